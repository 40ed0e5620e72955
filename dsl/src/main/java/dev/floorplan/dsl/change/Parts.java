package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.CasesStmt;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.StateDecl;
import dev.floorplan.dsl.syntax.StepSyntax;
import dev.floorplan.dsl.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** What the parts of a spec are called, and what they hold. */
final class Parts {
    private Parts() {}

    /** All below {@code root}, but for a repair's wording. What {@code isClosed} holds for is listed and not entered. */
    static List<EObject> inside(EObject root, Predicate<EObject> isClosed) {
        List<EObject> found = new ArrayList<>();
        for (TreeIterator<EObject> contents = root.eAllContents(); contents.hasNext(); ) {
            EObject element = contents.next();
            boolean isWording = element.eContainingFeature().getName().equals("worded");
            if (!isWording) {
                found.add(element);
            }
            if (isWording || isClosed.test(element)) {
                contents.prune();
            }
        }
        return found;
    }

    static boolean isStep(EObject element) {
        return element instanceof StepSyntax || element instanceof CaseSyntax;
    }

    /** How an edit addresses it, such as "clause 6.1", "procedure grant", "on Ask" or "step 2.a"; else empty. */
    static String key(EObject element) {
        if (element instanceof ClauseDecl clause) {
            return "clause " + Words.joined(clause.getNumber());
        } else if (element instanceof HandlerDecl handler) {
            return "on " + names(handler.getEvents(), " | ");
        } else if (element instanceof Declaration) {
            return keyword(element) + (element instanceof NamedDecl named ? " " + named.getName() : "");
        }
        return isStep(element) && label(element) != null ? "step " + path(element) : "";
    }

    /** Tells a handler from the others of its event. */
    static String heading(EObject element) {
        if (!(element instanceof HandlerDecl handler)) {
            return key(element);
        }
        boolean namesStates = !handler.isAnyState() && !handler.getStates().isEmpty();
        return key(handler)
                + (handler.getSender() == null
                        ? ""
                        : " from " + handler.getSender().getName())
                + (namesStates ? " in " + handler.getStates().get(0).getName() : "")
                + (handler.isFallback() ? " otherwise" : "");
    }

    /** For a message. */
    static String phrase(EObject element) {
        return element instanceof HandlerDecl ? "the handler \"" + heading(element) + "\"" : key(element);
    }

    static String names(List<Word> words, String separator) {
        return words.stream().map(Word::getName).collect(Collectors.joining(separator));
    }

    static @Nullable String label(EObject step) {
        return feature(step, "label") instanceof String label ? Words.joined(label) : null;
    }

    /** Its label after those of the steps around it, as the standard numbers it. */
    static String path(EObject step) {
        List<String> labels = new ArrayList<>();
        for (EObject at = step; at != null && !(at instanceof Declaration); at = at.eContainer()) {
            String label = isStep(at) ? label(at) : null;
            if (at.eContainer() instanceof CasesStmt cases && at.equals(cases.getOtherwise())) {
                label = cases.getOtherwiseLabel();
            }
            if (label != null) {
                labels.add(0, Words.joined(label));
            }
        }
        return String.join(".", labels);
    }

    /** A step from after its label on. */
    static Span unlabelled(EObject step) {
        Span whole = Span.of(step);
        int labelEnd =
                label(step) == null ? whole.start() : Span.of(step, "label").end();
        return tokens(step).stream()
                .filter(token -> token.getOffset() >= labelEnd)
                .skip(label(step) == null ? 0 : 1)
                .findFirst()
                .map(token -> new Span(token.getOffset(), whole.end()))
                .orElse(whole);
    }

    static String wordsWithoutLabel(EObject element) {
        String source = Words.source(element);
        return Words.of(
                isStep(element)
                        ? source.substring(
                                unlabelled(element).start() - Span.of(element).start())
                        : source);
    }

    static List<ILeafNode> tokens(EObject element) {
        return StreamSupport.stream(
                        NodeModelUtils.findActualNodeFor(element).getLeafNodes().spliterator(), false)
                .filter(leaf -> !leaf.isHidden())
                .toList();
    }

    /** The list that it stands in. */
    static List<EObject> siblings(EObject element) {
        return element.eContainer().eContents().stream()
                .filter(other -> other.eContainingFeature().equals(element.eContainingFeature()))
                .toList();
    }

    static @Nullable Object feature(EObject element, String name) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        return feature == null ? null : element.eGet(feature);
    }

    private static String keyword(EObject declaration) {
        if (declaration instanceof StateDecl) {
            return "state";
        }
        for (ILeafNode leaf : NodeModelUtils.getNode(declaration).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return leaf.getText();
            }
        }
        return "";
    }
}
