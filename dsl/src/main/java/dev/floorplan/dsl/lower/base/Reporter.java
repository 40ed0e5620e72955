package dev.floorplan.dsl.lower.base;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.parse.Lines;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Versions;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** Knows where each piece of syntax stands, and collects the errors. */
public final class Reporter {
    private final IdentityHashMap<EObject, Lines> files = new IdentityHashMap<>();
    private final Set<String> lostWords = new HashSet<>();
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    public Reporter(List<ParsedFile> parsed) {
        for (ParsedFile file : parsed) {
            files.put(file.root(), file.lines());
            lostWords.addAll(file.lostWords());
            errors.addAll(file.errors());
        }
    }

    public static String quote(String name) {
        return "\"" + name + "\"";
    }

    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    public void report(Diagnostic error) {
        errors.add(error);
    }

    public void report(Location where, String message) {
        report(Diagnostic.error(where, message));
    }

    public Failure fail(Diagnostic error) {
        report(error);
        return new Failure();
    }

    public Failure fail(Location where, String message) {
        return fail(Diagnostic.error(where, message));
    }

    public Failure fail(EObject where, String message) {
        return fail(at(where), message);
    }

    public Failure fail(EObject where, String message, @Nullable String help) {
        return fail(Diagnostic.error(at(where), message).withHelp(help));
    }

    /** Reports that something is missing, unless it may have stood in text that did not parse. */
    public Failure missing(String word, Diagnostic error) {
        return lostWords.contains(word) ? new Failure() : fail(error);
    }

    public Failure unknown(Location where, String what, String name, Collection<String> candidates) {
        return missing(
                name,
                Diagnostic.error(where, "there is no " + what + " " + quote(name))
                        .withHelp(Spelling.suggest(name, candidates)));
    }

    public void duplicate(Location where, String message, Location first) {
        report(Diagnostic.error(where, message).withNote(first, "the other one is here"));
    }

    public Location at(EObject element) {
        return at(element, NodeModelUtils.getNode(element));
    }

    public Location at(EObject element, String feature) {
        return at(element, feature, 0);
    }

    public Location at(EObject element, String feature, int index) {
        List<INode> nodes =
                NodeModelUtils.findNodesForFeature(element, element.eClass().getEStructuralFeature(feature));
        return index < nodes.size() ? at(element, nodes.get(index)) : at(element);
    }

    public Location nameOf(EObject element) {
        return element.eClass().getEStructuralFeature("name") == null ? at(element) : at(element, "name");
    }

    /** The {@code ///} lines above an element. */
    String doc(EObject element) {
        List<String> lines = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            } else if (leaf.getText().startsWith("///")) {
                lines.add(leaf.getText().substring(3).strip());
            }
        }
        if (lines.isEmpty()
                && element.eContainer() instanceof ClauseDecl clause
                && clause.getDeclarations().size() == 1) {
            return doc(clause);
        }
        return String.join("\n", lines);
    }

    public Origin origin(EObject element, @Nullable String clause) {
        return new Origin(clause, nameOf(element), doc(element), since(element));
    }

    /** The version that an element is marked with, if it can be and is. */
    public static String since(EObject element) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature("since");
        return feature != null && element.eGet(feature) instanceof String written
                ? written.replaceAll("\\s", "")
                : Versions.FIRST;
    }

    /** A number as written, which must lie in the range. */
    public long number(EObject element, String feature, long min, long max) {
        String digits = (String) element.eGet(element.eClass().getEStructuralFeature(feature));
        long value = Literals.number(digits);
        if (value < min || value > max) {
            throw fail(at(element, feature), "this number must be between " + min + " and " + max);
        }
        return value;
    }

    private Location at(EObject element, INode node) {
        int offset = node.getOffset();
        return requireNonNull(files.get(EcoreUtil.getRootContainer(element)))
                .locate(offset, node.getTotalEndOffset() - offset);
    }
}
