package dev.floorplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tables of docs/packages.md are made from the first sentence of each package's comment. */
class PackageListTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final Pattern MODULE = Pattern.compile("<module>(.*?)</module>");
    private static final Pattern INFO = Pattern.compile("(?s)/\\*\\*(.*?)\\*/.*?package ([\\w.]+);");

    @Test
    void thePageListsEveryPackage() throws IOException {
        Path page = ROOT.resolve("docs/packages.md");
        String written = Files.readString(page);
        StringBuilder expected = new StringBuilder(written.split("\n## ", 2)[0]);
        for (Matcher module = MODULE.matcher(Files.readString(ROOT.resolve("pom.xml"))); module.find(); ) {
            Path sources = ROOT.resolve(module.group(1)).resolve("src/main/java");
            if (Files.isDirectory(sources)) {
                expected.append("\n## " + module.group(1) + "\n\n| Package | Job |\n|---|---|\n");
                jobs(sources).forEach((name, job) -> expected.append("| `" + name + "` | " + job + " |\n"));
            }
        }
        if (Boolean.getBoolean("floorplan.updateGolden")) {
            Files.writeString(page, expected);
        }
        assertThat(Files.readString(page))
                .as("to rewrite the page, run this test with -Dfloorplan.updateGolden=true")
                .isEqualTo(expected.toString());
    }

    private static Map<String, String> jobs(Path sources) throws IOException {
        Map<String, String> jobs = new TreeMap<>();
        for (Path folder : packages(sources)) {
            Matcher info = INFO.matcher(Files.readString(folder.resolve("package-info.java")));
            assertThat(info.find()).as("%s has a package comment", folder).isTrue();
            jobs.put(info.group(2).replace("dev.floorplan.", ""), firstSentence(info.group(1)));
        }
        return jobs;
    }

    private static List<Path> packages(Path sources) throws IOException {
        try (Stream<Path> files = Files.walk(sources)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .map(Path::getParent)
                    .distinct()
                    .toList();
        }
    }

    private static String firstSentence(String comment) {
        return comment.replaceAll("\\s*\n\\s*\\*?\\s*", " ")
                .replaceAll("\\{@\\w+ (.*?)}", "`$1`")
                .strip()
                .replaceFirst("\\.( .*)?$", "");
    }
}
