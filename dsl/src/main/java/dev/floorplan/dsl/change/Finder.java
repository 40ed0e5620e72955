package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.BlockStmt;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.ExtendDecl;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.ProcedureDecl;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Finds the part of a spec that an edit addresses. It finds exactly one, or throws a {@link Refusal}. */
final class Finder {
    private static final int MOST_LISTED = 12;

    /**
     * Where an edit looks.
     *
     * @param roots a node or machine comes with its extensions
     * @param phrase such as "procedure grant of clause 6.1"; empty for the whole spec
     */
    record Region(List<EObject> roots, String phrase) {
        String of(String part) {
            return phrase.isEmpty() ? part : part + " of " + phrase;
        }

        EObject root() {
            return roots.get(0);
        }
    }

    private final List<WovenFile> files;
    private final IdentityHashMap<EObject, WovenFile> byRoot = new IdentityHashMap<>();
    private final Region whole;
    private final Map<Region, List<Declaration>> declarations = new HashMap<>();
    private final Map<String, ClauseDecl> clauses = new HashMap<>();

    Finder(List<WovenFile> files) {
        this.files = files;
        files.forEach(file -> byRoot.put(file.parsed().root(), file));
        whole = new Region(
                files.stream().<EObject>map(file -> file.parsed().root()).toList(), "");
        List<ClauseDecl> all = declarations(whole, ClauseDecl.class).toList();
        all.forEach(clause -> clauses.putIfAbsent(Words.joined(clause.getNumber()), clause));
        all.forEach(clause -> clause.getFormerly().forEach(old -> clauses.putIfAbsent(Words.joined(old), clause)));
    }

    List<WovenFile> files() {
        return files;
    }

    WovenFile fileOf(EObject element) {
        return Objects.requireNonNull(byRoot.get(EcoreUtil.getRootContainer(element)));
    }

    Location locate(EObject element) {
        return fileOf(element).locate(element, element instanceof ClauseDecl ? "number" : "name");
    }

    Region whole() {
        return whole;
    }

    /** By its number, or one that it had. */
    @Nullable
    ClauseDecl clause(String number) {
        return clauses.get(Words.joined(number));
    }

    <T extends Declaration> Stream<T> declarations(Region region, Class<T> kind) {
        return declarations
                .computeIfAbsent(
                        region,
                        unused -> region.roots().stream()
                                .flatMap(root -> Stream.concat(
                                        Stream.of(root), Parts.inside(root, Finder::holdsNoDeclaration).stream()))
                                .filter(Declaration.class::isInstance)
                                .map(Declaration.class::cast)
                                .toList())
                .stream()
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    Region region(Leaf leaf) {
        return region(whole, leaf);
    }

    Region region(Region outer, Leaf leaf) {
        Region region = outer;
        for (Address place : leaf.places()) {
            region = within(region, find(region, place, leaf, ""));
        }
        return region;
    }

    Region within(Region outer, EObject found) {
        Stream<ExtendDecl> extensions = found instanceof NodeDecl || found instanceof MachineDecl
                ? declarations(whole, ExtendDecl.class)
                        .filter(extension -> extension.getOwner().equals(((NamedDecl) found).getName()))
                : Stream.empty();
        return new Region(Stream.concat(Stream.of(found), extensions).toList(), outer.of(Parts.phrase(found)));
    }

    /** What an edit replaces, removes or stands beside. For a guard, what it belongs to. */
    EObject target(Region region, Leaf leaf) {
        Address address = leaf.target();
        if (address == null) {
            return leaf.parts().get(0) instanceof Declaration declaration
                    ? counterpart(region, declaration, leaf)
                    : body(region, leaf, false);
        } else if ("guard".equals(address.getKind())) {
            return address.getStep() == null ? body(region, leaf, true) : find(region, address.getStep(), leaf, "");
        }
        boolean isActedOn = leaf.verb().equals("remove") || leaf.verb().equals("replace");
        return find(region, address, leaf, isActedOn ? " to " + leaf.verb() : "");
    }

    /** Those of its own handlers and procedures, and not of the clauses inside it. */
    List<EObject> steps(Region region) {
        return region.roots().stream()
                .flatMap(root ->
                        Parts.inside(root, part -> part instanceof Expression || part instanceof ClauseDecl).stream())
                .filter(Parts::isStep)
                .toList();
    }

    EObject find(Region region, Address address, Leaf leaf, String purpose) {
        Location where = leaf.locate(address);
        String kind = address.getKind();
        if (kind.equals("clause")) {
            return clause(address.getName(), where, purpose, null);
        } else if (kind.equals("step")) {
            return step(region, address, where, purpose);
        } else if (kind.equals("on")) {
            List<EObject> handlers = declarations(region, HandlerDecl.class)
                    .filter(handler -> matches(address, handler))
                    .map(EObject.class::cast)
                    .toList();
            return one(handlers, Words.source(address), "on " + address.getName(), region, where, purpose);
        }
        return named(region, kind + " " + address.getName(), where, purpose);
    }

    private EObject clause(String number, Location where, String purpose, @Nullable String help) {
        ClauseDecl clause = clause(number);
        String key = "clause " + Words.joined(number);
        if (clause == null) {
            throw new Refusal(
                    Diagnostic.error(where, "there is no " + key + purpose).withHelp(help), key);
        }
        return clause;
    }

    private EObject named(Region region, String key, Location where, String purpose) {
        List<EObject> found = declarations(region, Declaration.class)
                .filter(declaration -> Parts.key(declaration).equals(key))
                .map(EObject.class::cast)
                .toList();
        return one(found, key, key, region, where, purpose);
    }

    private EObject step(Region region, Address address, Location where, String purpose) {
        requireClause(region, where, "a step");
        if (address.getName() != null) {
            String key = "step " + Words.joined(address.getName());
            List<EObject> found = steps(region).stream()
                    .filter(step -> Parts.key(step).equals(key))
                    .toList();
            return one(found, key, key, region, where, purpose);
        }
        String start = quoted(address.getStart());
        List<EObject> found = steps(region).stream()
                .filter(step -> Parts.wordsWithoutLabel(step).startsWith(start)
                        || (Parts.feature(step, "statement") instanceof EObject statement
                                && Words.of(statement).startsWith(start)))
                .toList();
        return one(found, "step " + address.getStart(), "step", region, where, purpose);
    }

    /** The declaration that a new one takes the place of. */
    private EObject counterpart(Region region, Declaration declaration, Leaf leaf) {
        if (declaration instanceof ClauseDecl clause) {
            return clause(
                    clause.getNumber(),
                    leaf.location(),
                    " to replace",
                    "to bring in a new clause, write \"add clause\"");
        }
        EObject like = Objects.requireNonNullElse(leaf.was(), declaration);
        if (!(like instanceof HandlerDecl handler)) {
            return named(region, Parts.key(like), leaf.location(), " to replace");
        }
        requireClause(region, leaf.location(), "a handler");
        List<HandlerDecl> found = declarations(region, HandlerDecl.class)
                .filter(other -> Parts.key(other).equals(Parts.key(handler)))
                .toList();
        for (Function<HandlerDecl, Object> trait : List.<Function<HandlerDecl, Object>>of(
                each -> each.getSender() == null ? "" : each.getSender().getName(),
                each -> each.isAnyState() + Parts.names(each.getStates(), " "),
                each -> each.getGuard() == null ? each.isFallback() : Words.of(each.getGuard()))) {
            List<HandlerDecl> alike = found.stream()
                    .filter(other -> trait.apply(other).equals(trait.apply(handler)))
                    .toList();
            found = alike.isEmpty() ? found : alike;
        }
        return one(List.copyOf(found), Parts.key(handler), Parts.key(handler), region, leaf.location(), " to replace");
    }

    /** The one handler, or unless {@code isForGuard} procedure, of a region. */
    private EObject body(Region region, Leaf leaf, boolean isForGuard) {
        String what = isForGuard ? "handler" : "handler or procedure";
        requireClause(region, leaf.location(), "a " + what);
        List<EObject> found = declarations(region, Declaration.class)
                .filter(each -> each instanceof HandlerDecl || (each instanceof ProcedureDecl && !isForGuard))
                .map(EObject.class::cast)
                .toList();
        return one(found, what, what, region, leaf.location(), "");
    }

    private static void requireClause(Region region, Location where, String what) {
        if (region.phrase().isEmpty()) {
            throw new Refusal(Diagnostic.error(where, "an edit of " + what + " must say which clause it is in")
                    .withHelp("put it inside: in clause 1.2 { ... }"));
        }
    }

    private EObject one(
            List<EObject> found, String written, String key, Region region, Location where, String purpose) {
        if (found.size() == 1) {
            return found.get(0);
        }
        String what = written.startsWith("on ") ? "handler \"" + written + "\"" : written;
        String place = region.phrase().isEmpty() ? "" : " in " + region.phrase();
        if (found.isEmpty()) {
            throw new Refusal(
                    Diagnostic.error(where, "there is no " + what + place + purpose)
                            .withHelp(others(region, key)),
                    key);
        }
        Diagnostic error = Diagnostic.error(where, "there is more than one " + what + place);
        List<String> homes = new ArrayList<>();
        for (EObject each : found.subList(0, Math.min(found.size(), MOST_LISTED))) {
            error = error.withNote(locate(each), "one is here");
            homes.add("\"" + home(each) + "\"");
        }
        throw new Refusal(error.withHelp(
                homes.stream().distinct().count() == homes.size()
                        ? "say which after \"in\": " + String.join(" or ", homes)
                        : key.startsWith("step")
                                ? "quote enough of its first words to tell it from the others: step \"if ...\""
                                : "quote the start of its guard: in on Event when \"...\" { ... }"));
    }

    private static String home(EObject part) {
        Declaration around = EcoreUtil2.getContainerOfType(part, Declaration.class);
        if (around instanceof HandlerDecl || (around instanceof ProcedureDecl)) {
            return Parts.heading(around);
        }
        String owner = Owners.of(part);
        return owner == null ? Parts.heading(part) : "node " + owner;
    }

    /** What the region has of the kind that was asked for. */
    private @Nullable String others(Region region, String key) {
        String kind = key.split(" ", -1)[0];
        Stream<? extends EObject> parts =
                kind.equals("step") ? steps(region).stream() : declarations(region, Declaration.class);
        List<String> all = parts.map(Parts::heading)
                .filter(heading -> !heading.isEmpty())
                .distinct()
                .toList();
        Predicate<String> isOfKind = heading -> heading.startsWith(kind + " ");
        String name = key.substring(key.indexOf(' ') + 1);
        List<String> names = all.stream()
                .filter(isOfKind)
                .map(heading -> heading.substring(kind.length() + 1))
                .toList();
        String near = kind.equals("step") ? null : Spelling.suggest(name, names);
        return all.stream()
                .filter(isOfKind.negate().and(heading -> heading.endsWith(" " + name) && !heading.startsWith("on ")))
                .findFirst()
                .map(heading -> "did you mean \"" + heading + "\"?")
                .orElse(
                        near != null || names.isEmpty() || region.phrase().isEmpty()
                                ? near
                                : names.stream()
                                        .limit(MOST_LISTED)
                                        .collect(Collectors.joining(
                                                ", ",
                                                "it has: " + kind + " ",
                                                names.size() > MOST_LISTED ? ", ..." : "")));
    }

    private static boolean matches(Address address, HandlerDecl handler) {
        boolean namesState =
                handler.getStates().stream().anyMatch(state -> state.getName().equals(address.getState()));
        boolean isInState = (handler.isAnyState() || handler.getStates().isEmpty()) ? !namesState : namesState;
        return handler.getEvents().stream().anyMatch(event -> event.getName().equals(address.getName()))
                && (address.getSender() == null
                        || (handler.getSender() != null
                                && handler.getSender().getName().equals(address.getSender())))
                && (address.getState() == null || isInState)
                && (!address.isFallback() || handler.isFallback())
                && (address.getStart() == null
                        || (handler.getGuard() != null
                                && Words.of(handler.getGuard()).startsWith(quoted(address.getStart()))));
    }

    private static String quoted(String text) {
        return Words.of(text.substring(1, text.length() - 1).replace("\\\"", "\""));
    }

    private static boolean holdsNoDeclaration(EObject part) {
        return part instanceof BlockStmt || part instanceof Expression || part instanceof Item;
    }
}
