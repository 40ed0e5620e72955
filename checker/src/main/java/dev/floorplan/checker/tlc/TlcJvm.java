package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.Store;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The command that starts a JVM for TLC. The observer gets a small jar of its own, which can stand before any release of
 * TLC on the class path, and lets the JVM keep an archive of loaded classes that shortens every later start.
 */
final class TlcJvm {
    private static final String MAIN = "dev.floorplan.agent.observer.ObservedTlc";
    private static final List<String> OBSERVER = List.of(
            "dev/floorplan/agent/inspect/",
            "dev/floorplan/agent/observer/",
            "dev/floorplan/agent/value/",
            "tlc2/overrides/TLCOverrides",
            "tlc2/module/Floorplan");
    private static final String JAR = "observer.jar";
    private static final String ARCHIVE = "classes.jsa";

    private final TlcSettings settings;
    private final Store store;
    private final TlcRelease release;
    private final SortedMap<String, byte[]> observer;
    private final String fingerprint;
    private final AtomicBoolean archiveWanted = new AtomicBoolean();

    TlcJvm(Store store, TlcSettings settings) throws IOException {
        this.settings = settings;
        this.store = store;
        this.release = TlcRelease.of(settings.tlaTools());
        this.observer = observerClasses();
        List<String> parts = new ArrayList<>(List.of(release.fingerprint()));
        observer.values().forEach(code -> parts.add(Fingerprint.of(code)));
        this.fingerprint = Fingerprint.of(parts);
    }

    TlcRelease release() {
        return release;
    }

    /** Of the observer and TLC alone, so that other work on Floorplan leaves stored results good. */
    String fingerprint() {
        return fingerprint;
    }

    /** Writing the archive costs as much as it saves in a few runs. */
    void expectManyRuns() {
        archiveWanted.set(true);
    }

    /** For a JVM whose working folder is {@code folder}. */
    List<String> command(Path folder, int threads, List<String> options, List<String> arguments) throws IOException {
        Path home = home();
        // TLC does not see the user's own choice, so it must not take silence for leave to look for a statistics host.
        Files.writeString(Files.createDirectories(folder.resolve(".tlaplus")).resolve("esc.txt"), "NO_STATISTICS\n");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                threads > 1 ? "-XX:+UseParallelGC" : "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "-Xss32m",
                "-Xlog:disable",
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                // TLC unpacks modules into the one, and looks for leave to send usage statistics in the other.
                "-Djava.io.tmpdir=" + folder.toAbsolutePath(),
                "-Duser.home=" + folder.toAbsolutePath()));
        if (settings.heap() != null) {
            command.add("-Xmx" + settings.heap());
        }
        if (!settings.longRunning()) {
            command.add("-XX:TieredStopAtLevel=1");
        }
        if (Files.exists(home.resolve(ARCHIVE))) {
            command.add("-XX:SharedArchiveFile=" + home.resolve(ARCHIVE));
        } else if (archiveWanted.getAndSet(false)) {
            command.add("-XX:ArchiveClassesAtExit=" + ARCHIVE);
        }
        command.addAll(options);
        command.addAll(List.of("-cp", home.resolve(JAR) + File.pathSeparator + release.jar(), MAIN));
        command.addAll(arguments);
        return command;
    }

    /** Call when a JVM has ended by itself. */
    void keepArchive(Path folder) throws IOException {
        if (Files.exists(folder.resolve(ARCHIVE))) {
            Files.move(folder.resolve(ARCHIVE), home().resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** An archive holds only for one JVM and the very same jars. */
    private synchronized Path home() throws IOException {
        String digest = Fingerprint.of(List.of(
                fingerprint,
                System.getProperty("java.home"),
                Runtime.version().toString(),
                release.jar() + " " + Files.getLastModifiedTime(release.jar())));
        return store.obtain("jvm", digest, this::writeJar).toAbsolutePath();
    }

    private void writeJar(Path draft) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(draft.resolve(JAR)))) {
            for (Map.Entry<String, byte[]> entry : observer.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
    }

    private static SortedMap<String, byte[]> observerClasses() throws IOException {
        Path code = Fingerprint.codeSource(Protocol.class);
        if (Files.isDirectory(code)) {
            return observerClasses(code);
        }
        try (FileSystem jar = FileSystems.newFileSystem(code)) {
            return observerClasses(jar.getPath("/"));
        }
    }

    private static SortedMap<String, byte[]> observerClasses(Path root) throws IOException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        for (String prefix : OBSERVER) {
            String folder = prefix.substring(0, prefix.lastIndexOf('/') + 1);
            if (Files.isDirectory(root.resolve(folder))) {
                try (Stream<Path> files = Files.list(root.resolve(folder))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        if (isObserver(folder + file.getFileName())) {
                            classes.put(folder + file.getFileName(), Files.readAllBytes(file));
                        }
                    }
                }
            }
        }
        return classes;
    }

    private static boolean isObserver(String path) {
        return OBSERVER.stream().anyMatch(path::startsWith);
    }
}
