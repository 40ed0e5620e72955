package dev.floorplan.driver;

import dev.floorplan.generator.java.base.Places;
import dev.floorplan.generator.java.base.Places.Place;
import dev.floorplan.ir.Location;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.javac.MemoryCompiler;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/**
 * Finds the parts of a spec whose Java passes a limit of class files. Where {@link JavaScreen} has a doubt, the compiler
 * decides, so nothing is refused that it takes.
 */
final class JavaLimits {
    private static final int LONGEST_FILE_NAME = 255;
    private static final String SHORTER_NAME = "choose a shorter name";
    private static final Pattern MEMBER = Pattern.compile(
            " {4}(?:(?:\\w+ )*(?:class|record|enum|interface) (\\w+)|(?=\\w)[^=(\n]*?\\b(\\w++)\\(|\\w)");
    private static final String CODE = "65,535 octets of code in one method";
    private static final String POOL = "65,535 constants in one class";
    private static final String PARAMETERS = "255 parameters of one method, of which a u32 takes two";
    private static final String STRING = "65,535 octets in one name or constant";
    private static final Map<String, String> REMEDIES = Map.of(
            PARAMETERS, "use fewer members, and fewer named values inside one query",
            STRING, "choose shorter names, and shorter constant texts in layouts");
    private static final Map<String, String> LIMITS = Map.of(
            "compiler.err.limit.code", CODE,
            "compiler.err.limit.code.too.large.for.try.stmt", CODE,
            "compiler.err.limit.pool", POOL,
            "compiler.err.limit.pool.in.class", POOL,
            "compiler.err.limit.parameters", PARAMETERS,
            "compiler.err.limit.locals", "65,535 variables in one method",
            "compiler.err.limit.string", STRING,
            "compiler.err.limit.string.overflow", STRING);

    private final List<GeneratedFile> files;
    private final Places places;
    private final Place whole;

    /** {@code start} stands for the spec as a whole. */
    JavaLimits(List<GeneratedFile> files, Places places, Location start) {
        this.files = files;
        this.places = places;
        this.whole = new Place(start, "the spec", "choose shorter names, or split the spec");
    }

    List<Diagnostic> check() {
        Map<GeneratedFile, Place> doubts = new LinkedHashMap<>();
        files.stream()
                .sorted(Comparator.comparingInt(file -> -file.content().length()))
                .forEach(file -> JavaScreen.doubt(file).ifPresent(position -> doubts.put(file, place(file, position))));
        if (doubts.isEmpty()) {
            return List.of();
        }
        Place largest = doubts.values().iterator().next();
        if (!MemoryCompiler.isAvailable()) {
            return List.of(Diagnostic.warning(
                            largest.location(),
                            largest.subject() + " may be too large for Java, and there is no compiler to try it")
                    .withHelp("run Floorplan with a JDK"));
        }
        // Maven compiles with -g, which adds constants.
        MemoryCompiler.Attempt attempt = MemoryCompiler.attempt(
                List.copyOf(doubts.keySet()),
                files.stream().filter(file -> !doubts.containsKey(file)).toList(),
                List.of("-g", "-nowarn"));
        List<Diagnostic> errors = new ArrayList<>();
        attempt.errors().forEach(error -> errors.add(translate(error, largest)));
        if (!attempt.succeeded() && errors.isEmpty()) {
            errors.add(tooLarge(largest, "what the compiler's stack and memory hold", largest.remedy()));
        }
        attempt.classes().keySet().forEach(name -> fileName(name).ifPresent(errors::add));
        return errors.stream()
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::location))
                .toList();
    }

    private Diagnostic translate(javax.tools.Diagnostic<? extends JavaFileObject> error, Place otherwise) {
        JavaFileObject source = error.getSource();
        String path = source == null ? "" : source.toUri().getPath().substring(1);
        Place place = files.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .map(file -> place(file, (int) error.getPosition()))
                .orElse(otherwise);
        String limit = LIMITS.get(error.getCode());
        if (limit == null) {
            return Diagnostic.error(
                    place.location(),
                    "the Java of " + place.subject() + " does not compile: " + error.getMessage(Locale.ROOT));
        }
        return tooLarge(place, limit, REMEDIES.getOrDefault(limit, place.remedy()));
    }

    private Optional<Diagnostic> fileName(String binaryName) {
        List<String> steps = List.of((binaryName.replace('.', '/') + ".class").split("/", -1));
        if (steps.stream().allMatch(step -> step.length() <= LONGEST_FILE_NAME)) {
            return Optional.empty();
        }
        String[] nested = binaryName.split("\\$", 2);
        Place place = steps.get(steps.size() - 1).length() <= LONGEST_FILE_NAME
                ? whole
                : places.find(nested[0].replace('.', '/') + ".java", nested.length > 1 ? "$" + nested[1] : "")
                        .orElse(whole);
        return Optional.of(tooLarge(place, LONGEST_FILE_NAME + " characters in the name of a file", SHORTER_NAME));
    }

    private static Diagnostic tooLarge(Place place, String limit, String remedy) {
        return Diagnostic.error(place.location(), place.subject() + " is too large for Java; the limit is " + limit)
                .withHelp(remedy);
    }

    /** The member of the file's class that holds a position is the last that starts at its indentation. */
    private Place place(GeneratedFile file, int position) {
        String text = file.content();
        Matcher member = MEMBER.matcher(text);
        String name = "";
        for (int end = text.lastIndexOf('\n', position); end >= 0; end = text.lastIndexOf('\n', end - 1)) {
            if (member.region(end + 1, text.length()).lookingAt()) {
                name = Objects.requireNonNullElse(member.group(1), Objects.requireNonNullElse(member.group(2), ""));
                break;
            }
        }
        return places.find(file.path(), name).orElse(whole);
    }
}
