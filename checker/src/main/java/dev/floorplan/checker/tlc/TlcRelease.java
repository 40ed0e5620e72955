package dev.floorplan.checker.tlc;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import tlc2.TLC;

/**
 * A jar that holds TLC.
 *
 * @param fingerprint of all that TLC can load from it, and from the jars beside it that it names
 * @param sharesLiveness whether it checks temporal properties soundly on several workers. Up to 2.18 TLC can then miss a
 *     violation (tlaplus#971)
 */
record TlcRelease(Path jar, String fingerprint, boolean sharesLiveness) {
    private static final List<String> PACKAGES = List.of("tlc2/", "tla2sany/", "util/");
    private static final Pattern MENDED = Pattern.compile("Version 2\\.(19|[2-9]\\d) of");

    /** The user's own, or else the bundled one. */
    static TlcRelease of(@Nullable Path own) throws IOException {
        Path jar = (own == null ? Fingerprint.codeSource(TLC.class) : own).toAbsolutePath();
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            if (file.getEntry("tlc2/overrides/Evaluation.class") == null) {
                throw new FaultException(jar + " does not hold TLC 2.18 or later; give the path of a tla2tools.jar");
            }
            // The bundled TLC may share its jar with Floorplan, whose other classes change no result.
            List<String> parts =
                    checksums(file, name -> own != null || PACKAGES.stream().anyMatch(name::startsWith));
            for (Path companion : companions(jar, file.getManifest())) {
                try (ZipFile other = new ZipFile(companion.toFile())) {
                    parts.addAll(checksums(other, name -> true));
                }
            }
            return new TlcRelease(jar, Fingerprint.of(parts), sharesLiveness(file));
        } catch (ZipException e) {
            throw new FaultException(jar + " is not a jar; give the path of a tla2tools.jar");
        }
    }

    private static List<String> checksums(ZipFile zip, Predicate<String> wanted) {
        return new ArrayList<>(zip.stream()
                .filter(entry -> wanted.test(entry.getName()))
                .map(entry -> entry.getName() + " " + entry.getCrc())
                .sorted()
                .toList());
    }

    /** The official jar names the Community Modules so. */
    private static List<Path> companions(Path jar, @Nullable Manifest manifest) throws IOException {
        String names = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
        Path real = jar.toRealPath();
        return Stream.ofNullable(names)
                .flatMap(Pattern.compile("\\s+")::splitAsStream)
                .map(real::resolveSibling)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Since 1.8.0 a class of its own holds the version, which is a date. */
    private static boolean sharesLiveness(ZipFile zip) throws IOException {
        ZipEntry globals = zip.getEntry("tlc2/TLCGlobals.class");
        if (globals == null || zip.getEntry("tlc2/TLCGlobals$Version.class") != null) {
            return globals != null;
        }
        try (InputStream code = zip.getInputStream(globals)) {
            return MENDED.matcher(new String(code.readAllBytes(), StandardCharsets.ISO_8859_1))
                    .find();
        }
    }
}
