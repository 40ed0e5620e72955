package dev.floorplan.generator.java.base;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.regex.Pattern;

/** Whether generated Java says with JSpecify's annotations what may be null. */
public enum Nullness {
    /** It compiles with nothing but the JDK. */
    UNMARKED,
    /** It needs JSpecify to compile, though not to run. */
    JSPECIFY;

    private static final String PACKAGE = "org.jspecify.annotations";
    private static final Pattern MARKS = Pattern.compile(
            "import org\\.jspecify\\..*\n|@NullMarked\n| extends @Nullable Object| @Nullable (?=\\[)|@Nullable\\s+");

    /** The boxed form of a type, as one that may be null. */
    public TypeName nullable(TypeName type) {
        return this == UNMARKED
                ? type.box()
                : type.withoutAnnotations()
                        .box()
                        .annotated(AnnotationSpec.builder(ClassName.get(PACKAGE, "Nullable"))
                                .build());
    }

    /**
     * Marks a public class rather than its package, where a project may have classes and a package-info of its own. It
     * works on the text, because JavaPoet's copy of a record loses the components. Only a declaration starts a line
     * with "public".
     */
    String mark(String source) {
        return this == UNMARKED ? source : source.replaceFirst("\npublic ", "\n@" + PACKAGE + ".NullMarked$0");
    }

    /** A template is written with its marks. It holds no text of a spec, so a pattern can take them out. */
    String adapt(String template) {
        return this == UNMARKED ? MARKS.matcher(template).replaceAll("").replace("\n\n\n", "\n\n") : template;
    }
}
