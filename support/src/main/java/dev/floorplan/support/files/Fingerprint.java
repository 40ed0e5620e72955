package dev.floorplan.support.files;

import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Digests that tell whether work must be done again. They depend on content alone, never on paths or times. */
public final class Fingerprint {
    /** Those whose code decides what is stored. */
    private static final List<String> MODULES =
            List.of("ir", "support", "dsl", "generator", "checker", "testkit", "driver", "review");

    private Fingerprint() {}

    public static String of(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    public static String of(List<String> parts) {
        MessageDigest digest = sha256();
        for (String part : parts) {
            byte[] octets = part.getBytes(StandardCharsets.UTF_8);
            digest.update(
                    ByteBuffer.allocate(Integer.BYTES).putInt(octets.length).array());
            digest.update(octets);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** This build of Floorplan. The version number would not do: it stays the same while the tool is worked on. */
    public static String ofTool() {
        return Tool.FINGERPRINT;
    }

    /** The jar or folder that a class was loaded from. */
    public static Path codeSource(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class Tool {
        static final String FINGERPRINT = of(MODULES.stream()
                .flatMap(Tool::marker)
                .map(Fingerprint::codeSource)
                .distinct()
                .map(Tool::checksum)
                .toList());

        /** None for a module that is not on the class path, as the front end is not for a project's tests. */
        private static Stream<Class<?>> marker(String module) {
            try {
                return Stream.of(Class.forName("dev.floorplan." + module + ".package-info"));
            } catch (ClassNotFoundException absent) {
                return Stream.empty();
            }
        }

        /** A CRC, because SHA-256 over the packaged jar would take longer than a build with nothing to do. */
        private static String checksum(Path code) {
            CRC32 crc = new CRC32();
            try (Stream<Path> paths = Files.walk(code)) {
                for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                    crc.update(Files.readAllBytes(file));
                }
            } catch (IOException e) {
                throw new FaultException("cannot read Floorplan's own code", e);
            }
            return Long.toHexString(crc.getValue());
        }
    }
}
