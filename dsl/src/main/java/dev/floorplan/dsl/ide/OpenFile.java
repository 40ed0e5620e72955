package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;

/** A file that the editor asks about, with the compilation of the spec that it belongs to. */
record OpenFile(String name, Compilation compilation) {

    /** A name as it stands in the text, and what it means. */
    record Mention(Symbol symbol, Location span) {}

    SourceFile source() {
        return compilation.sources().all().stream()
                .filter(file -> file.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    boolean isChange() {
        return compilation.sources().changes().contains(source());
    }

    /** In the shorthand {@code Turn(member)} one span is a value and a member. The value comes first. */
    List<Mention> mentionsAt(Position caret) {
        return compilation.symbols().stream()
                .flatMap(symbol -> spans(symbol)
                        .filter(span -> Places.holds(span, name, caret))
                        .map(span -> new Mention(symbol, span)))
                .sorted(Comparator.comparing(mention -> mention.symbol().kind() == Symbol.Kind.MEMBER))
                .toList();
    }

    Optional<Mention> mentionAt(Position caret) {
        return mentionsAt(caret).stream().findFirst();
    }

    /** The declaration, then the uses. */
    static Stream<Location> spans(Symbol symbol) {
        return Stream.concat(Stream.of(symbol.location()), symbol.uses().stream())
                .distinct();
    }
}
