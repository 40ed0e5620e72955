package dev.floorplan.generator.java.base;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Keeps chains of operators and of {@code else if} short, since the compiler goes one call deeper for each link. */
public final class Chains {
    public static final int LONGEST = 64;

    private Chains() {}

    public static CodeBlock join(List<CodeBlock> terms, String operator) {
        return join(terms, some -> CodeBlock.join(some, operator), group -> CodeBlock.of("($L)", group));
    }

    /** {@code chain} joins a few terms, and {@code enclose} makes one term of the result. */
    public static <T> T join(List<T> terms, Function<List<T>, T> chain, UnaryOperator<T> enclose) {
        if (terms.size() <= LONGEST) {
            return chain.apply(terms);
        }
        List<T> groups = new ArrayList<>();
        for (int from = 0; from < terms.size(); from += LONGEST) {
            groups.add(enclose.apply(chain.apply(terms.subList(from, Math.min(terms.size(), from + LONGEST)))));
        }
        return join(groups, chain, enclose);
    }
}
