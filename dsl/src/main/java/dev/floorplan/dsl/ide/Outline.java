package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.dsl.syntax.ExtendDecl;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.LiteralDecl;
import dev.floorplan.dsl.syntax.MemberItem;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.RemoveEdit;
import dev.floorplan.dsl.syntax.RepairDecl;
import dev.floorplan.dsl.syntax.WithinEdit;
import dev.floorplan.support.source.SourceFile;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A file's clauses, each with what it declares. A clause is named by its number and title. */
final class Outline {
    private static final SymbolKind CLAUSE = SymbolKind.Namespace;

    private static final int MAX_HANDLER_NAME = 80;

    private Outline() {}

    static List<DocumentSymbol> of(SourceFile file) {
        return children(SpecParser.parse(file).root());
    }

    /** Every entry, parents before their children. */
    static Stream<DocumentSymbol> flatten(List<DocumentSymbol> entries) {
        return entries.stream().flatMap(entry -> Stream.concat(Stream.of(entry), flatten(entry.getChildren())));
    }

    private static List<DocumentSymbol> children(EObject parent) {
        return parent.eContents().stream()
                .filter(part -> !part.eContainingFeature().getName().equals("was"))
                .flatMap(Outline::entries)
                .sorted(Comparator.comparingInt(
                        entry -> entry.getRange().getStart().getLine()))
                .toList();
    }

    private static Stream<DocumentSymbol> entries(EObject syntax) {
        if (syntax instanceof ClauseDecl clause) {
            String title = clause.getTitle();
            String name = clause.getNumber() + " " + title.substring(1, title.length() - 1);
            return entry(syntax, name.strip(), CLAUSE, "number");
        } else if (syntax instanceof RemoveEdit edit
                && "clause".equals(edit.getTarget().getKind())) {
            return entry(edit.getTarget(), edit.getTarget().getName() + " (removed)", CLAUSE, "name");
        } else if (syntax instanceof WithinEdit edit) {
            return entry(syntax, upTo(edit.getPlaces().get(edit.getPlaces().size() - 1), edit), CLAUSE, "places");
        } else if (syntax instanceof Edit edit) {
            return edit(edit);
        } else if (syntax instanceof RepairDecl repair) {
            return entry(syntax, "repair " + repair.getHead().getName(), SymbolKind.Operator, "head");
        } else if (syntax instanceof ChangeDecl change) {
            return entry(syntax, change.getName(), SymbolKind.Package, "name");
        } else if (syntax instanceof ExtendDecl extend) {
            return entry(syntax, "extend " + extend.getOwner(), SymbolKind.Class, "owner");
        } else if (syntax instanceof HandlerDecl handler) {
            return entry(syntax, heading(handler), SymbolKind.Event, "events");
        } else if (syntax instanceof NamedDecl named) {
            return entry(syntax, named.getName(), kind(keyword(syntax)), "name");
        } else if (syntax instanceof MemberItem member) {
            return entry(syntax, member.getName(), SymbolKind.Field, "name");
        } else if (syntax instanceof LiteralDecl literal) {
            return entry(syntax, literal.getName(), SymbolKind.EnumMember, "name");
        }
        return syntax instanceof Declaration ? entry(syntax, keyword(syntax), SymbolKind.Struct, "") : Stream.empty();
    }

    /** An edit that declares something is shown as that; any other by its first words, such as "after step 2". */
    private static Stream<DocumentSymbol> edit(Edit edit) {
        List<DocumentSymbol> declared = children(edit);
        if (!declared.isEmpty()) {
            return declared.stream();
        }
        String name = edit.eContents().stream()
                .filter(Address.class::isInstance)
                .findFirst()
                .map(target -> upTo(target, edit))
                .orElse("before end");
        return entry(edit, name, SymbolKind.Operator, "target");
    }

    private static String upTo(EObject last, Edit edit) {
        INode node = NodeModelUtils.getNode(edit);
        int end = NodeModelUtils.getNode(last).getEndOffset();
        return node.getRootNode().getText().substring(node.getOffset(), end).replaceAll("\\s+", " ");
    }

    private static Stream<DocumentSymbol> entry(EObject syntax, String name, SymbolKind kind, String nameFeature) {
        Range whole = Places.range(NodeModelUtils.getNode(syntax));
        EStructuralFeature feature = syntax.eClass().getEStructuralFeature(nameFeature);
        List<INode> names = feature == null ? List.of() : NodeModelUtils.findNodesForFeature(syntax, feature);
        Range selection = names.isEmpty() ? whole : Places.range(names.get(0));
        String detail = syntax instanceof NamedDecl ? keyword(syntax) : "";
        return Stream.of(new DocumentSymbol(name, kind, whole, selection, detail, children(syntax)));
    }

    private static String keyword(EObject syntax) {
        for (ILeafNode leaf : NodeModelUtils.getNode(syntax).getLeafNodes()) {
            if (!leaf.isHidden() && !leaf.getText().equals("initial")) {
                return leaf.getText();
            }
        }
        throw new IllegalArgumentException("a declaration has no token");
    }

    private static String heading(HandlerDecl handler) {
        String text = NodeModelUtils.getTokenText(NodeModelUtils.getNode(handler));
        String heading = text.substring(0, text.indexOf('{')).strip();
        return heading.length() <= MAX_HANDLER_NAME ? heading : heading.substring(0, MAX_HANDLER_NAME) + "...";
    }

    private static SymbolKind kind(String keyword) {
        return switch (keyword) {
            case "protocol" -> SymbolKind.Package;
            case "node" -> SymbolKind.Module;
            case "machine" -> SymbolKind.Class;
            case "enum", "flags" -> SymbolKind.Enum;
            case "state" -> SymbolKind.EnumMember;
            case "const" -> SymbolKind.Constant;
            case "option" -> SymbolKind.Property;
            case "var" -> SymbolKind.Variable;
            case "port" -> SymbolKind.Interface;
            case "input", "output", "signal", "timer" -> SymbolKind.Event;
            case "function" -> SymbolKind.Function;
            case "procedure" -> SymbolKind.Method;
            case "invariant" -> SymbolKind.Boolean;
            default -> SymbolKind.Struct;
        };
    }
}
