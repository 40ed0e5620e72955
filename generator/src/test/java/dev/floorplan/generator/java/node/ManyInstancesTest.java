package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Among many instances, one is looked for where it was last found, and each coming or going moves the others. */
class ManyInstancesTest {
    private static final String SPEC = """
            protocol Crowd package com.example.crowd

            clause 1 "Wire" standard {
              packet { tag u8, length u8 = value }
              message Ping = 1 { }
            }

            node Hall {
              input Arrive(guest: u32, ticket: u31)
              input Ask(guest: u32)
              input Leave(guest: u32, regret: bool)
              output Holds(ticket: u31)
              signal Keep(ticket: u31)

              clause 2 "Arriving" standard
              on Arrive(guest, ticket) {
                create Seat[guest]
                send Keep(ticket) to Seat[guest]
              }

              machine Seat[guest: u32] max 1000 {
                state Taken
                var held: u31 = 0

                clause 3 "Staying and leaving" standard {
                  on Keep(ticket) { held = ticket }
                  on Ask { notify Holds(held) }
                  on Leave(guest, regret) {
                    end
                    if regret { refuse "stays" }
                  }
                }
              }
            }
            """;

    @Test
    void eachIsFoundWhileTheirNumberRisesAndFalls(@TempDir Path folder) throws IOException {
        DrivenNode hall = new DrivenNode(CompiledSpec.of(SPEC, folder), "Hall", Map.of());
        Random random = new Random(1);
        long[] guests = random.longs(300, 0, 1L << 32).toArray();
        Map<Long, Integer> tickets = new HashMap<>();
        int most = 0;
        for (int step = 0; step < 12_000; step++) {
            long guest = guests[random.nextInt(guests.length)];
            boolean filling = step / 2_000 % 2 == 0;
            if (random.nextInt(4) == 0) {
                hall.event("leave", guest, true);
            } else if (filling) {
                assertThat(hall.event("arrive", guest, step).contains("taken"))
                        .isEqualTo(tickets.putIfAbsent(guest, step) == null);
            } else {
                assertThat(hall.event("leave", guest, false).contains("taken"))
                        .isEqualTo(tickets.remove(guest) != null);
            }
            most = Math.max(most, tickets.size());

            long asked = guests[random.nextInt(guests.length)];
            assertThat(hall.event("ask", asked))
                    .isEqualTo(
                            tickets.containsKey(asked)
                                    ? List.of("Holds[ticket=" + tickets.get(asked) + "]", "taken")
                                    : List.of("ignored: no clause takes Ask while there is no Seat[" + asked + "]"));
        }
        assertThat(most).isGreaterThan(250);
        assertThat(tickets).hasSizeLessThan(16);
    }
}
