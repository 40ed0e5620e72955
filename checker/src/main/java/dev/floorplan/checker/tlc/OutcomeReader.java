package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.agent.observer.TlcMessage;
import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.agent.value.ValueFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an outcome from the files that a finished run left. */
final class OutcomeReader {
    private static final Pattern VIOLATED = Pattern.compile("(?:Invariant|[Pp]roperty) (\\w+) is violated");
    private static final Pattern DISTINCT = Pattern.compile("([\\d,]+) distinct states");
    private static final Pattern LEFT = Pattern.compile("([\\d,]+) states left on queue");
    private static final Pattern REACHED = Pattern.compile("\"" + ModelWrapper.REACHED + "(\\d{1,9})\"");
    private static final Pattern BROKEN = Pattern.compile("A node breaks the spec's invariants \\{([^}]*)}");
    private static final Pattern NAME = Pattern.compile("\\w+");
    private static final Pattern DEPTH = Pattern.compile("search is (\\d+)");
    private static final Pattern PARSER_CHATTER =
            Pattern.compile("(?m)^(Parsing file |Semantic processing of module |Linting of module ).*\\n?");

    private final List<TlcMessage> messages;

    private OutcomeReader(List<TlcMessage> messages) {
        this.messages = messages;
    }

    static Outcome read(Path folder, boolean stored) throws IOException {
        List<TlaValue> items = new ArrayList<>();
        ValueFile.read(folder.resolve(Protocol.OBSERVED), items::add);
        if (items.isEmpty()) {
            throw new IOException(folder.resolve(Protocol.OBSERVED) + " is empty");
        }
        String log = new String(Files.readAllBytes(folder.resolve(Protocol.LOG)), StandardCharsets.UTF_8);
        return new OutcomeReader(TlcMessage.parse(log)).outcome(items.get(0), folder, stored);
    }

    private Outcome outcome(TlaValue observed, Path folder, boolean stored) {
        List<String> broken = broken(observed);
        Optional<TlcMessage> violation =
                messages.stream().filter(TlcMessage::isViolation).findFirst();
        boolean complete = messages.stream().anyMatch(message -> message.code() == TlcMessage.SUCCESS)
                && messages.stream().noneMatch(TlcMessage::isError)
                && number(TlcMessage.STATISTICS, LEFT) == 0;
        Verdict verdict = violation.isPresent() || !broken.isEmpty()
                ? Verdict.VIOLATED
                : complete ? Verdict.HOLDS : Verdict.ERROR;
        return new Outcome(
                verdict,
                verdict == Verdict.ERROR ? errors() : "",
                violation.map(OutcomeReader::names).orElse(broken),
                number(TlcMessage.STATISTICS, DISTINCT),
                observed.get("steps").asInt(),
                (int) number(TlcMessage.SEARCH_DEPTH, DEPTH),
                observed.get("millis").asInt(),
                observed.get("cpuMillis").asInt(),
                observed.get("branches").asStrings(),
                printed()
                        .flatMap(line -> REACHED.matcher(line).results())
                        .map(found -> Integer.parseInt(found.group(1)))
                        .distinct()
                        .toList(),
                printed().filter(line -> !REACHED.matcher(line).matches()).toList(),
                messages.stream()
                        .filter(TlcMessage::isWarningAboutModel)
                        .map(message -> message.text().replaceAll("\\s*\\(Use the -nowarning option[^)]*\\)", ""))
                        .distinct()
                        .toList(),
                observed.has("trace") ? withStatesParsed(Trace.of(observed.get("trace"))) : null,
                folder,
                stored);
    }

    /** The spec's invariants that a step broke: the hooks name them, and so does the assertion in a plain run. */
    private List<String> broken(TlaValue observed) {
        Stream<String> asserted = messages.stream()
                .filter(TlcMessage::isError)
                .flatMap(message -> BROKEN.matcher(message.text()).results())
                .limit(1)
                .flatMap(set -> NAME.matcher(set.group(1)).results().map(MatchResult::group));
        return Stream.concat(observed.get("broken").asStrings().stream(), asserted)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> names(TlcMessage violation) {
        if (violation.code() == TlcMessage.DEADLOCK) {
            return List.of(Outcome.DEADLOCK);
        }
        Matcher name = VIOLATED.matcher(violation.text());
        return name.lookingAt() || (violation.text().startsWith("Action") && name.find())
                ? List.of(name.group(1))
                : List.of();
    }

    private String errors() {
        List<String> parts = new ArrayList<>();
        for (TlcMessage message : messages) {
            if (message.code() == TlcMessage.SANY_END) {
                break;
            } else if (message.code() == 0) {
                parts.add(PARSER_CHATTER.matcher(message.text()).replaceAll(""));
            }
        }
        messages.stream()
                .filter(message -> message.isError() && message.code() != TlcMessage.TRACE_FOLLOWS)
                .forEach(message -> parts.add(message.text()));
        String text = parts.stream().filter(part -> !part.isBlank()).collect(Collectors.joining("\n"));
        return text.isEmpty() ? "TLC stopped before the end, and did not say why" : text;
    }

    private Stream<String> printed() {
        return messages.stream()
                .dropWhile(message -> message.code() != TlcMessage.SANY_END)
                .filter(message -> message.code() == 0)
                .flatMap(message -> Pattern.compile("\\n(?=\\S)").splitAsStream(message.text()));
    }

    private long number(int code, Pattern pattern) {
        return messages.stream()
                .filter(message -> message.code() == code)
                .map(message -> pattern.matcher(message.text()))
                .filter(Matcher::find)
                .mapToLong(found -> Long.parseLong(found.group(1).replace(",", "")))
                .reduce(0, (earlier, later) -> later);
    }

    private static Trace withStatesParsed(Trace trace) {
        List<Trace.Transition> transitions = trace.transitions().stream()
                .map(move -> new Trace.Transition(move.action(), move.steps(), parsed(move.state())))
                .toList();
        return new Trace(trace.setup(), parsed(trace.initial()), transitions, trace.loop());
    }

    private static TlaValue parsed(TlaValue state) {
        return state instanceof TlaValue.Text text ? TlaValue.parse(text.value()) : state;
    }
}
