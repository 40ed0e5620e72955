package dev.floorplan.dsl.lower;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.Records;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.syntax.EventDecl;
import dev.floorplan.dsl.syntax.FramingDecl;
import dev.floorplan.dsl.syntax.MemberItem;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.RecordDecl;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Versions;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Checks that whatever says {@code since} can be added without breaking what was written for earlier versions. */
final class GrowthCheck {
    private final Context context;
    private final Reporter reporter;

    GrowthCheck(Context context) {
        this.context = context;
        this.reporter = context.reporter();
    }

    void check(List<ParsedFile> files, Spec spec) {
        files.forEach(file -> file.root().eAllContents().forEachRemaining(this::place));
        for (Entry entry : context.scopes().spec().entries(RecordDecl.class)) {
            Failure.tolerate(() -> record(entry));
        }
        spec.nodes().forEach(this::node);
    }

    /** The grammar takes a version and a default in more places than they have a meaning. */
    private void place(EObject element) {
        String since = Reporter.since(element);
        if (since.contains("x")) {
            report(
                    reporter.at(element, "since"),
                    "a version is made of decimal numbers",
                    "write it as in \"since 1.2\"");
        }
        if (element instanceof ParameterDecl parameter && !(parameter.eContainer() instanceof EventDecl)) {
            if (parameter.getValue() != null) {
                report(
                        reporter.at(parameter, "value"),
                        "only a parameter of an input, output or signal can have a default",
                        "leave it out, and give the value wherever it is needed");
            }
            if (!since.isEmpty()) {
                report(
                        reporter.at(parameter, "since"),
                        "only a parameter of an input, output or signal can be added in a later version",
                        "leave out \"since\" here; a new port or machine says it after its brackets");
            }
        } else if (!since.isEmpty() && element.eContainer() instanceof FramingDecl) {
            report(
                    reporter.at(element, "since"),
                    "a new member of the framing changes the Java type of fields, so it breaks earlier code",
                    "leave out \"since\"");
        }
    }

    private void record(Entry entry) {
        Records records = context.records();
        RecordType type = records.get(entry, entry.location());
        List<MemberItem> own = Records.members(((RecordDecl) entry.syntax()).getItems());
        for (int i = 0; i < type.members().size(); i++) {
            RecordType.Member member = type.members().get(i);
            // The packet's members are older than a message that was added after them.
            if (i >= type.members().size() - own.size()) {
                notOlder(member.name(), member.origin(), type.name(), type.origin());
            }
            hasDefault(
                    member.name(),
                    member.origin(),
                    member.defaultValue(),
                    type.origin().since());
        }
        if (type.kind() == RecordType.Kind.FIELD && type.members().size() == own.size()) {
            field(type, own);
        }
    }

    /** A field with a single member has no class, so it cannot get that member or a second one later. */
    private void field(RecordType type, List<MemberItem> members) {
        List<String> versions = type.versions();
        for (String version : versions.size() > 1 ? versions : List.<String>of()) {
            List<MemberItem> then = members.stream()
                    .filter(member -> !Versions.isLater(Reporter.since(member), version))
                    .toList();
            if (then.size() == 1 && context.records().slotTarget(then.get(0)) == null) {
                MemberItem added = members.stream()
                        .filter(member -> Versions.isLater(Reporter.since(member), versions.get(0)))
                        .findFirst()
                        .orElseThrow();
                report(
                        reporter.at(added, "since"),
                        "a field with a single member stands for that member, so this changes the Java type of "
                                + Reporter.quote(type.name()),
                        "declare a new field for it, or leave out \"since\" and accept the break");
                return;
            }
        }
    }

    private void node(Node node) {
        node.options().forEach(one -> hasDefault(one.name(), one.origin(), one.defaultValue(), Versions.FIRST));
        Stream.of(node.inputs(), node.outputs(), node.signals())
                .flatMap(List::stream)
                .forEach(this::event);
        for (Machine machine : node.machines()) {
            machine.states().literals().forEach(one -> notOlder(one.name(), one.origin(), machine));
            machine.timers().forEach(one -> notOlder(one.name(), one.origin(), machine));
            machine.variables().forEach(one -> notOlder(one.name(), one.origin(), machine));
        }
    }

    /** Arguments and the names in a handler go by position, so the later parameter must stand last. */
    private void event(Node.Event event) {
        RecordType.Member newest = null;
        String reached = event.origin().since();
        for (RecordType.Member parameter : event.members()) {
            String since = parameter.origin().since();
            notOlder(parameter.name(), parameter.origin(), event.name(), event.origin());
            hasDefault(
                    parameter.name(),
                    parameter.origin(),
                    parameter.defaultValue(),
                    event.origin().since());
            if (Versions.isLater(since, reached)) {
                newest = parameter;
                reached = since;
            } else if (newest != null && Versions.isLater(reached, since)) {
                report(
                        newest.origin().location(),
                        Reporter.quote(newest.name()) + " is added in " + reached
                                + ", but stands before the older parameter " + Reporter.quote(parameter.name()),
                        "move it to the end");
                return;
            }
        }
    }

    private void hasDefault(String name, Origin origin, @Nullable Expr defaultValue, String ownersVersion) {
        if (defaultValue == null && Versions.isLater(origin.since(), ownersVersion)) {
            report(
                    origin.location(),
                    Reporter.quote(name) + " is added in " + origin.since()
                            + ", so it needs a default for earlier code",
                    "write \"= value\" before \"since\", or make its type optional");
        }
    }

    private void notOlder(String name, Origin origin, Machine machine) {
        notOlder(name, origin, machine.name(), machine.origin());
    }

    private void notOlder(String name, Origin origin, String owner, Origin owners) {
        if (!origin.since().isEmpty() && Versions.isLater(owners.since(), origin.since())) {
            report(
                    origin.location(),
                    Reporter.quote(name) + " cannot be older than " + Reporter.quote(owner) + ", which is added in "
                            + owners.since(),
                    "leave out its \"since\"");
        }
    }

    private void report(Location where, String message, String help) {
        reporter.report(Diagnostic.error(where, message).withHelp(help));
    }
}
