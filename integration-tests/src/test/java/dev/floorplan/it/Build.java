package dev.floorplan.it;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/**
 * One run of Maven, on the local repository in which this build's artifacts are staged.
 *
 * @param startedXtext whether Maven or the tests' JVM loaded any of its classes
 */
record Build(int status, String log, boolean startedXtext, boolean startedTlc) {
    static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    static final Path PROJECTS = ROOT.resolve("integration-tests/src/it");

    static Build of(Path project, String... args) throws IOException, MavenInvocationException {
        Path classLogs = Files.createTempDirectory(ROOT.resolve("integration-tests/target"), "classes");
        Queue<String> log = new ConcurrentLinkedQueue<>();
        InvocationRequest request = new DefaultInvocationRequest()
                .setBaseDirectory(project.toFile())
                .setJavaHome(Path.of(System.getProperty("java.home")).toFile())
                .setLocalRepositoryDirectory(
                        Path.of(System.getProperty("staged.repository")).toFile())
                .setGlobalSettingsFile(PROJECTS.resolve("settings.xml").toFile())
                .setBatchMode(true)
                .setOffline(Boolean.getBoolean("outer.offline"))
                .setMavenOpts("-XX:+UseSerialGC")
                .addShellEnvironment("MAVEN_ARGS", "")
                .addShellEnvironment(
                        "JAVA_TOOL_OPTIONS",
                        "-XX:TieredStopAtLevel=1 '-Xlog:class+load:file=\"" + classLogs.resolve("%p.log") + "\"'")
                .addArg("-Daether.offline.protocols=file")
                .addArg("-Douter.url="
                        + Path.of(System.getProperty("outer.repository")).toUri())
                .addArg("-Dfloorplan.version=" + System.getProperty("floorplan.version"))
                .addArgs(List.of(args))
                .setOutputHandler(log::add)
                .setErrorHandler(log::add);
        request.setTimeoutInSeconds(600);
        Instant start = Instant.now();
        int status = new DefaultInvoker().execute(request).getExitCode();
        return new Build(
                status,
                String.join("\n", log),
                consume(classLogs).contains("] org.eclipse.xtext."),
                hasTlcLogAfter(start, project));
    }

    /** The jars that Surefire gave the JVM of a project's tests. */
    static List<Path> testJars(Path project) throws IOException {
        try (Stream<Path> reports = Files.list(project.resolve("target/surefire-reports"))) {
            Path report = reports.filter(file -> file.toString().endsWith(".xml"))
                    .findFirst()
                    .orElseThrow();
            String classPath = Pattern.compile("name=\"surefire.test.class.path\" value=\"([^\"]*)\"")
                    .matcher(Files.readString(report))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            return Pattern.compile(File.pathSeparator)
                    .splitAsStream(classPath)
                    .filter(entry -> entry.endsWith(".jar"))
                    .map(Path::of)
                    .toList();
        }
    }

    /** Those with classes of Xtext, EMF, Guice, LSP4J or ELK. */
    static List<Path> heavy(List<Path> jars) throws IOException {
        Pattern heavy = Pattern.compile("(org/eclipse/(xtext|emf|lsp4j|elk)|com/google/inject)/");
        List<Path> found = new ArrayList<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                if (zip.stream()
                        .anyMatch(entry -> heavy.matcher(entry.getName()).lookingAt())) {
                    found.add(jar);
                }
            }
        }
        return found;
    }

    private static boolean hasTlcLogAfter(Instant start, Path project) throws IOException {
        try (Stream<Path> logs = Files.find(
                project,
                Integer.MAX_VALUE,
                (file, facts) -> file.endsWith("tlc.log")
                        && facts.lastModifiedTime().toInstant().isAfter(start))) {
            return logs.findAny().isPresent();
        }
    }

    private static String consume(Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                text.append(Files.readString(file));
                Files.delete(file);
            }
        }
        Files.delete(folder);
        return text.toString();
    }
}
