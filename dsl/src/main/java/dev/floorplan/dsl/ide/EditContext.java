package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.change.Addresses;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Where in the spec the caret of a change file stands. It goes by tokens, since half-typed text has no syntax tree. */
final class EditContext {
    private EditContext() {}

    /** {@code tokens} are those before the caret. With {@code isInAddress}, the last one is the kind of an address. */
    static Addresses at(OpenFile change, List<String> tokens, boolean isInAddress) {
        SpecSources sources = change.compilation().sources();
        List<SourceFile> earlier =
                sources.changes().subList(0, sources.changes().indexOf(change.source()));
        Deque<List<String>> open = new ArrayDeque<>();
        List<String> header = new ArrayList<>();
        for (String token : tokens) {
            if (token.equals("{")) {
                open.addLast(header);
            } else if (token.equals("}")) {
                open.pollLast();
            }
            if (token.matches("[{}]")) {
                header = new ArrayList<>();
            } else {
                header.add(token);
            }
        }
        if (isInAddress) {
            open.addLast(header.subList(0, header.size() - 1));
        }
        Addresses addresses = Addresses.of(new SpecSources(sources.files(), earlier));
        for (List<String> each : open) {
            addresses = inside(addresses, each);
        }
        return addresses;
    }

    /** Edits without braces may stand before the header, so each "in" is tried as its start. */
    private static Addresses inside(Addresses outer, List<String> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            Optional<Addresses> inner = tokens.get(i).equals("in")
                    ? outer.within(
                            String.join(" ", tokens.subList(i, tokens.size())).replace(" . ", "."))
                    : Optional.empty();
            if (inner.isPresent()) {
                return inner.get();
            }
        }
        return outer;
    }
}
