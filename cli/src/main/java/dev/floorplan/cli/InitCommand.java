package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.FileTransaction;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Start a Maven project with a small spec of its own, or on a published one.")
final class InitCommand extends Subcommand {
    private static final String TEMPLATE_PACKAGE = "com.example.lock";
    private static final String VENDOR_PACKAGE = "com.example.vendor";
    private static final List<String> COPIED = List.of(
            "src/main/floorplan/lock.floor",
            "src/test/tla/Locking.tla",
            "src/test/tla/Locking.cfg",
            "mutants/grant-always.floor",
            "mutants/never-refuse.floor");
    private static final List<String> COPIED_ON_STANDARD = List.of(
            "changes/mute.floor", "src/test/tla/Muting.tla", "src/test/tla/Muting.cfg", "mutants/mute-ignored.floor");

    enum Standard {
        TS24380
    }

    @Parameters(paramLabel = "DIR", description = "The project's folder. It may exist, but no file is replaced.")
    @Nullable
    Path folder;

    @Option(
            names = "--package",
            paramLabel = "NAME",
            description =
                    "The Java package and Maven group. Default: " + TEMPLATE_PACKAGE + ". With --on, only the group.")
    @Nullable
    String javaPackage;

    @Option(
            names = "--on",
            paramLabel = "SPEC",
            description = "Build on a published spec and its models, with a change of your own. There is ts24380.")
    @Nullable
    Standard standard;

    @Override
    public Integer call() throws IOException {
        Path project = requireNonNull(folder);
        if (javaPackage != null) {
            requireUsablePackage();
        }
        Map<Path, String> files = files(project);
        FileTransaction transaction = new FileTransaction();
        for (Map.Entry<Path, String> file : files.entrySet()) {
            if (Files.exists(file.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                throw new FaultException(file.getKey() + " already exists; nothing was written");
            }
            transaction.write(file.getKey(), file.getValue().getBytes(UTF_8));
        }
        transaction.commit();
        files.keySet().forEach(out()::println);
        err().println("Next, in " + project + ": floorplan build, or mvn verify");
        return SUCCESS;
    }

    private Map<Path, String> files(Path project) {
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(project.resolve("pom.xml"), pom(project));
        for (String path : standard == null ? COPIED : COPIED_ON_STANDARD) {
            files.put(project.resolve(path), template(path.substring(path.lastIndexOf('/') + 1)));
        }
        if (standard == null) {
            files.put(
                    project.resolve("src/test/java/" + group().replace('.', '/') + "/ServerTest.java"),
                    template("ServerTest.java.txt"));
        }
        if (!Files.exists(project.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS)) {
            files.put(project.resolve(".gitignore"), "target/\n");
        }
        return files;
    }

    /** The lines that start with {@code @on@} are those of a project on a published spec. */
    private String pom(Path project) {
        return template("pom.xml.txt")
                .replaceAll(standard == null ? "(?m)^@on@.*\\R" : "(?m)^@on@", "")
                .replace("@version@", Main.version())
                .replace("@name@", artifactId(project));
    }

    private String group() {
        return javaPackage != null ? javaPackage : standard == null ? TEMPLATE_PACKAGE : VENDOR_PACKAGE;
    }

    private String template(String name) {
        return Main.resource("starter/" + name).replace(TEMPLATE_PACKAGE, group());
    }

    /** The name must suit Java, and the language, which takes ASCII alone. */
    private void requireUsablePackage() {
        String problem = "it is not a Java package name";
        if (SourceVersion.isName(group())) {
            List<Diagnostic> errors = SpecCompiler.compile(SpecSources.of("protocol Lock package " + javaPackage))
                    .diagnostics();
            if (errors.isEmpty()) {
                return;
            }
            problem = errors.get(0).message();
        }
        throw wrongCall("\"" + javaPackage + "\" cannot be the package: " + problem);
    }

    private static String artifactId(Path project) {
        Path name = project.toAbsolutePath().normalize().getFileName();
        String id = String.valueOf(name == null ? "" : name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "lock" : id;
    }
}
