package dev.floorplan.dsl;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Records where the parser stopped and what it wanted there, in words that need no knowledge of the grammar. */
public final class SyntaxMessages extends SyntaxErrorMessageProvider {
    private static final String CODE = "floorplan.syntax";
    private static final String END = "-1";

    private static final Map<String, String> WANTED = byName(
            Map.ofEntries(
                    Map.entry("a name", "RULE_ID PlainWord Name Word DottedName Segment"),
                    Map.entry("a number", "RULE_NUMBER"),
                    Map.entry("text in double quotes", "RULE_TEXT"),
                    Map.entry("a declaration", "EOF Declaration NamedDecl FloorFile"),
                    Map.entry("a clause number such as 6.5.4", "ClauseNumber Label"),
                    Map.entry("a type", "TypeChoice TypeTerm TypeName"),
                    Map.entry("a member such as \"name: type\"", "Item"),
                    Map.entry("a parameter such as \"name: type\"", "ParameterDecl"),
                    Map.entry("a step", "StepSyntax Statement"),
                    Map.entry("\"when\" and a guard", "CaseSyntax"),
                    Map.entry("an edit such as \"add\", \"replace\" or \"remove\"", "Edit"),
                    Map.entry("a version such as 1.2", "Version"),
                    Map.entry(
                            "a value",
                            "Expression Disjunction Conjunction Negation Comparison Fallback Sum Product Postfix Primary Argument")));

    private final AtomicLong sequence = new AtomicLong();

    /** {@code sequence} orders faults as the parser met them; {@code wanted} may be empty. */
    public record Fault(long sequence, int offset, String wanted) {}

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException cause = context.getRecognitionException();
        String wanted = wanted(context);
        String offset = cause != null && cause.token instanceof CommonToken token && token.getType() != Token.EOF
                ? Integer.toString(token.getStartIndex())
                : END;
        return new SyntaxErrorMessage(
                wanted.isEmpty() ? "this cannot stand here" : "expected " + wanted,
                CODE,
                new String[] {Long.toString(sequence.incrementAndGet()), offset, wanted});
    }

    public static Fault faultOf(INode node, int textLength) {
        SyntaxErrorMessage message = node.getSyntaxErrorMessage();
        if (!CODE.equals(message.getIssueCode())) {
            // The lexer's own errors: a comment or text that is never closed.
            return new Fault(0, node.getTotalOffset(), "");
        }
        String[] data = message.getIssueData();
        return new Fault(
                Long.parseLong(data[0]), data[1].equals(END) ? textLength : Integer.parseInt(data[1]), data[2]);
    }

    private static String wanted(IParserErrorContext context) {
        if (context.getRecognitionException() instanceof MismatchedTokenException mismatch) {
            String token = mismatch.expecting < 0 ? "EOF" : context.getTokenNames()[mismatch.expecting];
            return WANTED.getOrDefault(token, token.replace('\'', '"'));
        }
        RecognitionException cause = context.getRecognitionException();
        if (cause != null
                && cause.input instanceof TokenStream tokens
                && !tokens.LT(1).equals(cause.token)) {
            // The rule began well and failed while looking ahead, so it is not the rule that is missing.
            return "";
        }
        INode node = context.getCurrentNode();
        return node != null && node.getGrammarElement() instanceof RuleCall call
                ? WANTED.getOrDefault(call.getRule().getName(), "")
                : "";
    }

    private static Map<String, String> byName(Map<String, String> namesByPhrase) {
        Map<String, String> phrases = new HashMap<>();
        namesByPhrase.forEach((phrase, names) ->
                Pattern.compile(" ").splitAsStream(names).forEach(name -> phrases.put(name, phrase)));
        return Map.copyOf(phrases);
    }
}
