package dev.floorplan.dsl.ide;

import static dev.floorplan.dsl.lower.base.Symbol.Kind.CONSTANT;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.EVENT;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.FIELD;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.FUNCTION;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.LITERAL;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.LOCAL;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.MACHINE;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.MESSAGE;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.NODE;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.OPTION;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.PORT;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.PROCEDURE;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.STATE;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.TIMER;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.TYPE;
import static dev.floorplan.dsl.lower.base.Symbol.Kind.VARIABLE;

import com.google.inject.Inject;
import com.google.inject.Provider;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.expression.Calls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.TextRegion;

/** Asks Xtext's content-assist parser what the grammar allows at an offset. */
final class Expectations {
    /**
     * @param words keywords and the names that the language itself declares
     * @param slots such as "StepAddress.name"
     */
    record Allowed(Set<String> words, Set<Symbol.Kind> kinds, Set<String> slots) {
        /** Whether the name of what an edit addresses may follow. */
        boolean hasAddress() {
            return slots.stream().anyMatch(slot -> slot.matches("(?!Owner)\\w*(Address|Place)\\.name"));
        }
    }

    /** They list the keywords that may also serve as names, which is no reason to propose them. */
    private static final Set<String> NAME_RULES = Set.of("Name", "PlainWord", "Segment", "Label");

    private static final List<String> WIDTHS = List.of("u8", "u16", "u32");
    private static final List<String> TYPES = List.of("bool", "text", "bytes", "list", "set", "map", "MessageType");
    private static final List<String> FUNCTIONS =
            Stream.concat(Calls.BUILT_IN.stream(), Stream.of("state")).toList();

    private final Provider<XtextResource> resources;
    private final Provider<ContentAssistContextFactory> factories;
    private final ExecutorService pool;

    @Inject
    Expectations(
            Provider<XtextResource> resources, Provider<ContentAssistContextFactory> factories, ExecutorService pool) {
        this.resources = resources;
        this.factories = factories;
        this.pool = pool;
    }

    /** What may follow {@code text}, which does not end inside a word. */
    Allowed after(String text) {
        Allowed allowed = new Allowed(new TreeSet<>(), EnumSet.noneOf(Symbol.Kind.class), new TreeSet<>());
        ContentAssistContextFactory factory = factories.get();
        factory.setPool(pool);
        String spaced = text + " ";
        int end = spaced.length();
        for (ContentAssistContext context : factory.create(spaced, new TextRegion(end, 0), end, load(spaced))) {
            context.getFirstSetGrammarElements().forEach(element -> add(element, allowed));
        }
        return allowed;
    }

    private static void add(AbstractElement element, Allowed allowed) {
        String rule = GrammarUtil.containingRule(element).getName();
        if (element instanceof Keyword keyword
                && !NAME_RULES.contains(rule)
                && keyword.getValue().matches("\\w+")) {
            allowed.words().add(keyword.getValue());
        } else if (element instanceof Assignment assignment) {
            String slot = rule + "." + assignment.getFeature();
            allowed.slots().add(slot);
            allowed.kinds().addAll(kinds(slot));
            switch (slot) {
                case "TypeName.name" -> allowed.words().addAll(WIDTHS);
                case "TypeTerm.name" -> {
                    allowed.words().addAll(WIDTHS);
                    allowed.words().addAll(TYPES);
                }
                case "Primary.name" -> allowed.words().addAll(FUNCTIONS);
                case "TimerDecl.unit" -> allowed.words().addAll(List.of("ms", "s"));
                default -> {}
            }
        }
    }

    private static Set<Symbol.Kind> kinds(String slot) {
        return switch (slot) {
            case "TypeTerm.name" -> Set.of(TYPE, MESSAGE, FIELD);
            case "Primary.name" ->
                EnumSet.of(
                        LOCAL, VARIABLE, OPTION, CONSTANT, FUNCTION, LITERAL, STATE, MESSAGE, FIELD, TYPE, MACHINE,
                        EVENT, TIMER);
            case "RecordDecl.sharesWith", "Modifier.name" -> Set.of(FIELD);
            case "ExtendDecl.owner", "OwnerAddress.name" -> Set.of(NODE, MACHINE);
            case "HandlerDecl.events" -> Set.of(MESSAGE, EVENT, TIMER);
            case "HandlerDecl.sender", "HandlerAddress.sender" -> Set.of(PORT, MACHINE, NODE);
            case "HandlerDecl.states", "HandlerAddress.state", "Statement.state" -> Set.of(STATE);
            case "Statement.target" -> Set.of(VARIABLE, PORT, MACHINE);
            case "Statement.procedure" -> Set.of(PROCEDURE);
            case "Statement.output" -> Set.of(EVENT);
            case "Statement.timers" -> Set.of(TIMER);
            case "Statement.machine" -> Set.of(MACHINE);
            case "RepairHead.name", "SavedProperty.without" -> Set.of(Symbol.Kind.REPAIR);
            case "SavedProperty.property" -> Set.of(Symbol.Kind.INVARIANT);
            default -> Set.of();
        };
    }

    private XtextResource load(String text) {
        XtextResource resource = resources.get();
        resource.setURI(URI.createURI("caret.floor"));
        try {
            resource.load(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }
}
