package dev.floorplan.dsl.lower;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.change.Weaver;
import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.behaviour.Nodes;
import dev.floorplan.dsl.lower.clause.Clauses;
import dev.floorplan.dsl.lower.clause.Repairs;
import dev.floorplan.dsl.lower.data.Enums;
import dev.floorplan.dsl.lower.data.Types;
import dev.floorplan.dsl.lower.layout.Layouts;
import dev.floorplan.dsl.lower.limit.Sizes;
import dev.floorplan.dsl.lower.limit.Widths;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.syntax.AliasDecl;
import dev.floorplan.dsl.syntax.ConstantDecl;
import dev.floorplan.dsl.syntax.ProtocolDecl;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.source.Diagnostic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Turns the syntax trees of a spec and its changes into the IR, or into every error that can be found. */
public final class Lowering {
    /** {@code spec} is absent when there are errors. */
    public record Result(@Nullable Spec spec, List<Diagnostic> diagnostics, List<Symbol> symbols) {}

    private final Weaver woven;
    private final Reporter reporter;
    private final Clauses clauses;
    private final Context context;
    private final Scope top;

    private Lowering(List<ParsedFile> files, List<ParsedFile> changes) {
        this.woven = new Weaver(files, changes);
        this.reporter = new Reporter(
                Stream.concat(woven.files().stream(), changes.stream()).toList());
        woven.diagnostics().stream().filter(Diagnostic::isError).forEach(reporter::report);
        this.clauses = new Clauses(reporter, woven);
        this.context = Context.of(reporter, clauses);
        woven.targets().forEachEcho(context.symbols()::echo);
        this.top = context.scopes().spec();
    }

    public static Result run(List<ParsedFile> files, List<ParsedFile> changes) {
        Lowering lowering = new Lowering(files, changes);
        Location start = files.isEmpty()
                ? new Location("", 1, 1, 0)
                : files.get(0).lines().locate(0, 0);
        Spec spec = Failure.attempt(() -> lowering.spec(start));
        List<Diagnostic> errors = lowering.reporter.errors();
        return new Result(
                errors.isEmpty() ? requireNonNull(spec) : null,
                Stream.concat(errors.stream(), lowering.woven.diagnostics().stream())
                        .distinct()
                        .toList(),
                lowering.context.symbols().all());
    }

    private Spec spec(Location start) {
        checkReservedNames();
        List<EnumType> enums = context.enums().all();
        top.entries(AliasDecl.class)
                .forEach(alias -> Failure.tolerate(() -> context.types().of(alias, alias.location())));
        List<RecordType> records = context.records().all();
        List<Constant> constants = Failure.survivors(
                top.entries(ConstantDecl.class).stream()
                        .sorted(Comparator.comparing(Entry::name))
                        .toList(),
                (Entry entry) -> context.values().constant(entry, entry.location()));
        Wire wire = new Layouts(context).lower();
        List<Node> nodes = Failure.survivors(context.scopes().nodes(), new Nodes(context)::lower);
        context.routines().lowerUncalled(top);
        ProtocolDecl protocol = protocol(start);
        Spec spec = new Spec(
                protocol.getName(),
                Literals.text(protocol.getTitle()),
                javaPackage(protocol),
                woven.applied(),
                clauses.lower(),
                enums,
                records,
                constants,
                wire,
                context.routines().functions(top),
                nodes,
                new Repairs(
                                reporter,
                                context.symbols(),
                                woven.files(),
                                !woven.applied().isEmpty())
                        .lower());
        new GrowthCheck(context).check(woven.files(), spec);
        new Widths(reporter).check(spec);
        if (reporter.errors().isEmpty()) {
            new Sizes(spec, reporter).check(reporter.nameOf(protocol));
        }
        return spec;
    }

    private void checkReservedNames() {
        Map<String, String> reserved =
                new HashMap<>(Map.of(Scope.spelling(EnumType.MESSAGE_TYPE), "the type of the messages' numbers"));
        context.scopes()
                .machines()
                .forEach(machine -> reserved.put(
                        Scope.spelling(Enums.statesName(machine)), "the type of the states of " + machine.name()));
        for (String name : top.visible(Space.TYPE)) {
            String meaning = Types.isBuiltIn(name) && !name.equals(EnumType.MESSAGE_TYPE)
                    ? "a built-in type"
                    : reserved.get(Scope.spelling(name));
            if (meaning != null) {
                reporter.report(Diagnostic.error(
                                requireNonNull(top.own(Space.TYPE, name)).location(),
                                Reporter.quote(name) + " already names " + meaning)
                        .withHelp("choose another name"));
            }
        }
    }

    private ProtocolDecl protocol(Location start) {
        List<Entry> protocols = top.entries(ProtocolDecl.class);
        if (protocols.isEmpty()) {
            throw reporter.missing(
                    "protocol",
                    Diagnostic.error(start, "the spec has no protocol line")
                            .withHelp("start one of its files with: protocol Name package com.example.name"));
        } else if (protocols.size() > 1) {
            reporter.duplicate(
                    protocols.get(1).location(),
                    "a spec has only one protocol line",
                    protocols.get(0).location());
        }
        return (ProtocolDecl) protocols.get(0).syntax();
    }

    private String javaPackage(ProtocolDecl protocol) {
        String name = protocol.getJavaPackage().replaceAll("\\s", "");
        if (!SourceVersion.isName(name, SourceVersion.RELEASE_17) || (name + ".").startsWith("java.")) {
            reporter.report(
                    reporter.at(protocol, "javaPackage"),
                    "Java does not allow a package named " + Reporter.quote(name));
        }
        return name;
    }
}
