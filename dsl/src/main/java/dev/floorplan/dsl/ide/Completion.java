package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.change.Addresses;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.MemberItem;
import dev.floorplan.dsl.syntax.PacketDecl;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.EcoreUtil2;

/** Proposes what may stand at the caret. The editor narrows the list to the word that is being typed. */
final class Completion {
    private static final Pattern TOKEN =
            Pattern.compile("//[^\n]*|/\\*(?s:.*?)(?:\\*/|\\z)|\"(?:[^\"\\\\\n]|\\\\.)*+\"?|\\w+|\\?\\.|\\S");

    private final OpenFile file;
    private final Visibility visibility;
    private final List<String> tokens;

    private Completion(OpenFile file, Position caret, List<String> tokens) {
        this.file = file;
        this.visibility = new Visibility(
                file,
                caret,
                Optional.of(file).filter(OpenFile::isChange).map(change -> EditContext.at(change, tokens, false)));
        this.tokens = tokens;
    }

    static List<CompletionItem> at(OpenFile file, Position caret, Expectations expectations) {
        String text = file.source().text();
        int offset = Places.offset(text, caret);
        List<MatchResult> before = new ArrayList<>(
                TOKEN.matcher(text.substring(0, offset)).results().toList());
        int wordStart = offset;
        if (!before.isEmpty() && before.get(before.size() - 1).end() == offset) {
            String touching = before.get(before.size() - 1).group();
            if (isComment(touching) || touching.startsWith("\"")) {
                return List.of();
            } else if (touching.matches("\\w+")) {
                wordStart = before.remove(before.size() - 1).start();
            }
        }
        List<CompletionItem> addresses =
                file.isChange() ? addresses(file, caret, before, wordStart, expectations) : List.of();
        if (!addresses.isEmpty()) {
            return addresses;
        }
        Completion completion = new Completion(withoutUnfinishedLine(file, offset), caret, words(before));
        boolean afterDot = wordStart > 0 && text.charAt(wordStart - 1) == '.';
        return afterDot ? completion.members() : completion.allowed(expectations.after(text.substring(0, wordStart)));
    }

    private static List<String> words(List<MatchResult> tokens) {
        return tokens.stream()
                .map(MatchResult::group)
                .filter(token -> !isComment(token))
                .toList();
    }

    /** The clauses, steps or declarations that an edit can name at the caret. */
    private static List<CompletionItem> addresses(
            OpenFile change, Position caret, List<MatchResult> before, int wordStart, Expectations expectations) {
        String text = change.source().text();
        // Editors take the dot in "6.3" for the end of a word, so each item says what it replaces.
        int start = wordStart;
        int count = before.size();
        while (count > 0
                && before.get(count - 1).end() == start
                && before.get(count - 1).group().matches("\\w+|\\.")) {
            start = before.get(--count).start();
        }
        List<String> tokens = words(before.subList(0, count));
        if (tokens.size() < 2) {
            return List.of();
        }
        String kind = tokens.get(tokens.size() - 1);
        boolean isReplaced = tokens.get(tokens.size() - 2).equals("replace") && !kind.equals("on");
        if (!isReplaced && !expectations.after(text.substring(0, start)).hasAddress()) {
            return List.of();
        }
        Range typed = new Range(
                new Position(caret.getLine(), caret.getCharacter() - (Places.offset(text, caret) - start)), caret);
        Map<String, CompletionItem> items = new LinkedHashMap<>();
        for (Addresses.Choice choice : EditContext.at(change, tokens, true).choices(kind)) {
            CompletionItem item = item(choice.name(), CompletionItemKind.Reference, items.size());
            item.setDetail(choice.text().lines().findFirst().orElse(""));
            item.setTextEdit(Either.forLeft(new TextEdit(typed, choice.name())));
            items.putIfAbsent(choice.name(), item);
        }
        return List.copyOf(items.values());
    }

    /** The front end leaves out a clause that has a syntax error. Without the line being typed, the rest is kept. */
    private static OpenFile withoutUnfinishedLine(OpenFile file, int offset) {
        SourceFile source = file.source();
        if (SpecParser.parse(source).errors().isEmpty()) {
            return file;
        }
        StringBuilder text = new StringBuilder(source.text());
        for (int i = text.lastIndexOf("\n", offset - 1) + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) != '{' && text.charAt(i) != '}') {
                text.setCharAt(i, ' ');
            }
        }
        SourceFile mended = SourceFile.of(source.name(), text.toString());
        SpecSources sources = file.compilation().sources();
        return new OpenFile(
                file.name(),
                SpecCompiler.compile(
                        new SpecSources(replace(sources.files(), mended), replace(sources.changes(), mended))));
    }

    private static List<SourceFile> replace(List<SourceFile> files, SourceFile mended) {
        return files.stream()
                .map(each -> each.name().equals(mended.name()) ? mended : each)
                .toList();
    }

    private List<CompletionItem> allowed(Expectations.Allowed allowed) {
        Stream<Symbol> names = symbols()
                .filter(symbol -> allowed.kinds().contains(symbol.kind()) && visibility.shows(symbol))
                .filter(this::suitsKeyword);
        Stream<Symbol> arguments = token(0).matches("[(,]") ? membersOf(callee()) : Stream.empty();
        return items(Stream.concat(arguments, names), allowed.words().stream());
    }

    /** The grammar has one slot for the targets of sending and of assignment, and one kind for all events. */
    private boolean suitsKeyword(Symbol symbol) {
        String keyword = token(0);
        return switch (symbol.kind()) {
            case VARIABLE -> !keyword.equals("to");
            case PORT -> keyword.equals("to") || keyword.equals("from");
            case TIMER -> keyword.matches("on|start|stop|retry|,") || token(1).equals("running");
            case EVENT ->
                switch (keyword) {
                    case "notify" -> symbol.detail().startsWith("output");
                    case "on", "|" -> !symbol.detail().startsWith("output");
                    default -> keyword.equals("send") && symbol.detail().startsWith("signal");
                };
            default -> true;
        };
    }

    private List<CompletionItem> members() {
        Optional<Symbol> target = resolve(1);
        boolean isMachine =
                target.filter(symbol -> symbol.kind() == Symbol.Kind.MACHINE).isPresent();
        return items(target.stream().flatMap(this::partsOf), isMachine ? Stream.of("state") : Stream.empty());
    }

    /** What the chain of names that ends {@code back} tokens before the caret stands for. */
    private Optional<Symbol> resolve(int back) {
        if (token(back).matches("[\\])]")) {
            return resolve(opening(back + 1) + 1);
        }
        // A dot after a step's label is followed by a space in practice, and a label resolves to nothing.
        Optional<Symbol> outer = token(back + 1).endsWith(".") ? resolve(back + 2) : Optional.empty();
        Stream<Symbol> candidates = outer.map(this::partsOf)
                .orElseGet(() ->
                        symbols().filter(symbol -> symbol.kind() != Symbol.Kind.MEMBER && visibility.shows(symbol)));
        return candidates
                .filter(symbol -> symbol.name().equals(token(back)))
                .min(Comparator.comparing(Completion::rank));
    }

    private Stream<Symbol> partsOf(Symbol symbol) {
        return switch (symbol.kind()) {
            case MACHINE ->
                inside(symbol.name())
                        .filter(part -> part.kind() == Symbol.Kind.VARIABLE || part.kind() == Symbol.Kind.STATE);
            case TYPE -> inside(symbol.name()).filter(part -> part.kind() == Symbol.Kind.LITERAL);
            // The type is the last name in a detail such as "Route?", "list<Turn>" or "(a: u8): Turn".
            default -> membersOf(symbol.detail().replaceAll("\\W+$", "").replaceAll(".*\\W", ""));
        };
    }

    private Stream<Symbol> membersOf(String type) {
        boolean isMessage = symbols()
                .anyMatch(symbol ->
                        symbol.kind() == Symbol.Kind.MESSAGE && symbol.name().equals(type));
        return Stream.concat(inside(type), isMessage ? packetMembers() : Stream.empty())
                .filter(part -> part.kind() == Symbol.Kind.MEMBER);
    }

    /** Members of the packet and of the framing alike have no container, so the syntax must tell them apart. */
    private Stream<Symbol> packetMembers() {
        return symbols()
                .filter(symbol -> symbol.kind() == Symbol.Kind.MEMBER && symbol.container() == null)
                .filter(member -> file.compilation().sources().all().stream()
                        .filter(source -> source.name().equals(member.location().file()))
                        .map(source -> SpecParser.parse(source).root())
                        .flatMap(root -> EcoreUtil2.getAllContentsOfType(root, MemberItem.class).stream())
                        .anyMatch(item -> item.eContainer() instanceof PacketDecl
                                && member.name().equals(item.getName())));
    }

    /** The name before the bracket that is open at the caret. */
    private String callee() {
        return token(opening(0) + 1);
    }

    /** How many tokens before the caret stands the bracket that is open {@code back} tokens before it. */
    private int opening(int back) {
        int depth = 0;
        int at = back;
        for (; at < tokens.size() && !(depth == 0 && token(at).matches("[(\\[{]")); at++) {
            depth += token(at).matches("[)\\]}]") ? 1 : token(at).matches("[(\\[{]") ? -1 : 0;
        }
        return at;
    }

    private String token(int back) {
        return back < tokens.size() ? tokens.get(tokens.size() - 1 - back) : "";
    }

    private Stream<Symbol> inside(String container) {
        return symbols().filter(symbol -> container.equals(symbol.container()));
    }

    private Stream<Symbol> symbols() {
        return file.compilation().symbols().stream();
    }

    private static boolean isComment(String token) {
        return token.startsWith("//") || token.startsWith("/*");
    }

    private static List<CompletionItem> items(Stream<Symbol> symbols, Stream<String> words) {
        Map<String, CompletionItem> items = new LinkedHashMap<>();
        symbols.sorted(Comparator.comparing(Completion::rank)).forEach(symbol -> {
            CompletionItem item = item(symbol.name(), kind(symbol), items.size());
            item.setDetail(Navigation.signature(symbol));
            item.setDocumentation(symbol.doc());
            items.putIfAbsent(symbol.name(), item);
        });
        words.forEach(word -> items.putIfAbsent(word, item(word, CompletionItemKind.Keyword, items.size())));
        return List.copyOf(items.values());
    }

    private static CompletionItem item(String label, CompletionItemKind kind, int position) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setSortText(String.format(Locale.ROOT, "%05d", position));
        return item;
    }

    /** The nearest names come first. */
    private static int rank(Symbol symbol) {
        return switch (symbol.kind()) {
            case LOCAL -> 0;
            case MEMBER -> 1;
            case VARIABLE, OPTION -> 2;
            case LITERAL, STATE -> 4;
            default -> 3;
        };
    }

    private static CompletionItemKind kind(Symbol symbol) {
        return switch (symbol.kind()) {
            case TYPE, MESSAGE, FIELD -> CompletionItemKind.Struct;
            case MEMBER -> CompletionItemKind.Field;
            case LITERAL, STATE -> CompletionItemKind.EnumMember;
            case CONSTANT -> CompletionItemKind.Constant;
            case NODE, MACHINE -> CompletionItemKind.Class;
            case OPTION, INVARIANT, REPAIR -> CompletionItemKind.Property;
            case PORT -> CompletionItemKind.Interface;
            case EVENT, TIMER -> CompletionItemKind.Event;
            case VARIABLE, LOCAL -> CompletionItemKind.Variable;
            case FUNCTION, PROCEDURE -> CompletionItemKind.Function;
        };
    }
}
