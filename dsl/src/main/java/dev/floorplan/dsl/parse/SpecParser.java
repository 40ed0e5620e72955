package dev.floorplan.dsl.parse;

import com.google.common.base.Throwables;
import com.google.inject.Injector;
import dev.floorplan.dsl.FloorStandaloneSetup;
import dev.floorplan.dsl.SyntaxMessages;
import dev.floorplan.dsl.syntax.FloorFile;
import dev.floorplan.dsl.syntax.SyntaxFactory;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ParseException;
import org.jspecify.annotations.Nullable;

/**
 * Parses one file. After a syntax error the parser's own recovery gives follow-up errors that mislead, so the clause
 * that holds the error is blanked out instead and the file is parsed again.
 */
public final class SpecParser {
    private static final int MAX_SYNTAX_ERRORS = 20;
    private static final Pattern WORD = Pattern.compile("[0-9][0-9a-zA-Z.]*|[A-Za-z]\\w*");

    /** Loaded on first use. */
    private static final class Xtext {
        static final Injector INJECTOR = new FloorStandaloneSetup().createInjectorAndDoEMFRegistration();
        static final IParser PARSER = INJECTOR.getInstance(IParser.class);
        static final Set<String> KEYWORDS = GrammarUtil.getAllKeywords(
                INJECTOR.getInstance(IGrammarAccess.class).getGrammar());
    }

    private final SourceFile source;
    private final Lines lines;
    private final StringBuilder text;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<String> lostWords = new HashSet<>();

    private SpecParser(SourceFile source, Lines.@Nullable Origins origins) {
        this.source = source;
        this.lines = new Lines(source, origins);
        this.text = new StringBuilder(source.text());
    }

    public static ParsedFile parse(SourceFile source) {
        return parse(source, null);
    }

    public static ParsedFile parse(SourceFile source, Lines.@Nullable Origins origins) {
        SpecParser parser = new SpecParser(source, origins);
        FloorFile root = parser.parseWhatParses();
        if (root == null) {
            parser.blank(0, source.text().length());
            root = SyntaxFactory.eINSTANCE.createFloorFile();
        }
        return new ParsedFile(parser.lines, root, List.copyOf(parser.errors), Set.copyOf(parser.lostWords));
    }

    private @Nullable FloorFile parseWhatParses() {
        if (source.problem() != null) {
            errors.add(source.problem());
            lostWords.add("protocol");
            return null;
        }
        Diagnostic tooDeep = Nesting.ofBrackets(source.text(), lines);
        if (tooDeep != null) {
            errors.add(tooDeep);
            return null;
        }
        try {
            return parseAndRecover();
        } catch (ParseException e) {
            // Prefixes such as "not not not" nest without brackets, and Xtext wraps the overflow that they cause.
            if (!(Throwables.getRootCause(e) instanceof StackOverflowError)) {
                throw e;
            }
            errors.add(Nesting.error(lines.locate(0, 0)));
            return null;
        }
    }

    private @Nullable FloorFile parseAndRecover() {
        int recoveredUpTo = -1;
        while (errors.size() < MAX_SYNTAX_ERRORS) {
            IParseResult result = Xtext.PARSER.parse(new StringReader(text.toString()));
            SyntaxMessages.Fault fault = firstFault(result);
            if (fault == null) {
                return withinLimits((FloorFile) result.getRootASTElement());
            }
            String current = text.toString();
            boolean atEnd = fault.offset() >= current.length();
            if (!errors.isEmpty() && (atEnd || fault.offset() <= recoveredUpTo)) {
                return null;
            }
            errors.add(new SyntaxErrors(current, lines, Xtext.KEYWORDS).explain(fault));
            Recovery.Span span = new Recovery(current, lines).around(fault.offset());
            blank(span.start(), span.end());
            recoveredUpTo = Math.max(fault.offset(), span.nextToken());
        }
        return null;
    }

    private @Nullable FloorFile withinLimits(@Nullable FloorFile root) {
        Diagnostic tooDeep = root == null ? null : Nesting.ofTree(root, lines);
        if (tooDeep != null) {
            errors.add(tooDeep);
            return null;
        }
        return root;
    }

    private SyntaxMessages.@Nullable Fault firstFault(IParseResult result) {
        SyntaxMessages.Fault first = null;
        for (INode node : result.getSyntaxErrors()) {
            SyntaxMessages.Fault fault = SyntaxMessages.faultOf(node, text.length());
            if (first == null || fault.sequence() < first.sequence()) {
                first = fault;
            }
        }
        int unclosed = first == null ? -1 : Nesting.firstUnclosedTextOrComment(text.toString());
        return first != null && unclosed >= 0 && unclosed <= first.offset()
                ? new SyntaxMessages.Fault(0, unclosed, "")
                : first;
    }

    private void blank(int start, int end) {
        WORD.matcher(text.substring(start, end)).results().forEach(word -> lostWords.add(word.group()));
        for (int i = start; i < end; i++) {
            if (text.charAt(i) != '\n') {
                text.setCharAt(i, ' ');
            }
        }
    }
}
