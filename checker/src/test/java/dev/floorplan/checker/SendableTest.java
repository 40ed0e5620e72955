package dev.floorplan.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Specs without a model of their own, whose nodes send messages of a tight layout. */
class SendableTest {
    @TempDir
    Path folder;

    @Test
    void aSendThatTheEncoderRefusesIsAViolationThoughItChangesNoState() throws IOException {
        RunResult result = check("""
                protocol R "r" package org.demo.r
                clause 1 "x" { packet { tag u8, length u8 = value }
                message M = 1 { mac: bytes sized 6 } }
                node N { port p  input Go
                 clause 2 "send" on Go { send M(mac: []) to p } }
                """);

        assertThat(result.violation().property().name()).isEqualTo("Fp_Sendable");
        assertThat(result.violation().ladder().text()).contains("2 send", "send M to p");
    }

    @Test
    void aRelayIsGivenOnlyWhatCanTravel() throws IOException {
        RunResult result = check("""
                protocol R "r" package org.demo.r
                clause 1 "x" {
                  packet { tag u8, length u8 = value }
                  framing { tag u8, length u8 = value }
                  enum Kind: u8 { Short = 1, Long = 2 }
                  record Address { kind: Kind, data: bytes sized by kind { Short: 4, Long: 16 } }
                  field Mac = 1 { mac: bytes sized 6 }
                  field Hops = 2 { hops: list<u8> min 2 max 2 }
                  message M = 1 { name: text sized 3, address: Address, macs: list<Mac> min 1, hops: Hops, other: Other? }
                  field Other = 3 { spare u8, first: bytes sized 2 }
                }
                node N { port p  port q
                  clause 2 "relay" on M m from p {
                    if m.address.kind == Long and m.other != none and m.hops != [] and m.name == "abc" {
                      send m to q
                    } else {
                      send m to p
                    }
                  }
                }
                """);

        assertThat(result.problems()).isEmpty();
        assertThat(result.violation()).isNull();
    }

    private RunResult check(String spec) throws IOException {
        Project project = new Project(folder).write("spec/door.floor", spec);
        Files.delete(project.root.resolve("tla/Visit.tla"));
        return project.checkOne();
    }
}
