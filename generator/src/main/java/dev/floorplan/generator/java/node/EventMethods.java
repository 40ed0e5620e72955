package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Growth;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Generates the methods by which events enter a node: one for each input, {@code receive} and {@code expire}. */
final class EventMethods {
    private final NodePlan plan;
    private final Node node;
    private final ClassName outcome;
    private final List<MethodSpec> publicMethods = new ArrayList<>();
    private final List<MethodSpec> privateMethods = new ArrayList<>();

    private EventMethods(NodePlan plan) {
        this.plan = plan;
        this.node = plan.node();
        this.outcome = plan.runtime(RuntimeType.OUTCOME);
    }

    static EventMethods of(NodePlan plan) {
        EventMethods methods = new EventMethods(plan);
        plan.node().inputs().forEach(input -> methods.publicMethods.addAll(methods.input(input)));
        methods.publicMethods.add(methods.receive());
        methods.publicMethods.add(methods.expire());
        return methods;
    }

    List<MethodSpec> publicMethods() {
        return publicMethods;
    }

    List<MethodSpec> privateMethods() {
        return privateMethods;
    }

    /** A method that gives one expression for each of the node's timers, chosen by its parameter {@code timer}. */
    static MethodSpec byTimer(
            NodePlan plan, String name, TypeName result, BiFunction<Owner, Machine.Timer, CodeBlock> value) {
        MethodSpec.Builder method = Signatures.override(name, result)
                .addModifiers(PUBLIC)
                .addParameter(plan.runtime(RuntimeType.TIMER), "timer");
        CodeBlock unknown = CodeBlock.of(
                "throw new $T($S + timer.name())",
                IllegalArgumentException.class,
                plan.node().name() + " has no timer ");
        CodeBlock.Builder cases = CodeBlock.builder();
        for (Machine machine : plan.node().machines()) {
            for (Machine.Timer timer : machine.timers()) {
                cases.addStatement("case $S -> $L", timer.name(), value.apply(plan.owner(machine.name()), timer));
            }
        }
        if (cases.isEmpty()) {
            return method.addStatement(unknown).build();
        }
        return method.addCode("return switch (timer.name()) {\n$>")
                .addCode(cases.build())
                .addStatement("default -> $L", unknown)
                .addCode("$<};\n")
                .build();
    }

    /** The method with all the parameters, then those of earlier versions. */
    private List<MethodSpec> input(Node.Event input) {
        Namespace locals = locals();
        List<ParameterSpec> parameters = new ArrayList<>();
        CodeBlock.Builder checks = CodeBlock.builder();
        MethodSpec.Builder method = MethodSpec.methodBuilder(plan.names().inputMethod(input.name()))
                .addJavadoc(Javadoc.of(plan.home().spec(), newest(input), "The input " + input.name() + "."))
                .addJavadoc("\n")
                .addModifiers(PUBLIC)
                .returns(outcome);
        for (Parameter parameter : input.parameters()) {
            ParameterSpec declared = declare(locals, parameter);
            parameters.add(declared);
            checks.add(plan.home().checks().admit(parameter.type(), declared.name(), parameter.name()));
            method.addJavadoc(
                    "@param $N {@code $L}$L\n",
                    declared,
                    parameter.type().required().describe(),
                    parameter.type() instanceof Type.Maybe ? ", or null" : "");
        }
        if (!checks.isEmpty()) {
            String problem = locals.copy().claim("outOfRange");
            method.beginControlFlow("try")
                    .addCode(checks.build())
                    .nextControlFlow("catch ($T $L)", IllegalArgumentException.class, problem)
                    .addStatement("return node.decline($T.refused($L.getMessage()))", outcome, problem)
                    .endControlFlow();
        }
        MethodSpec full = method.addJavadoc("@return whether the event was taken\n")
                .addParameters(parameters)
                .addCode(new EventRunner(plan, new Trigger.Input(input.name()), locals).event(parameters))
                .build();
        List<MethodSpec> methods = new ArrayList<>(List.of(full));
        methods.addAll(Growth.of(plan.types(), input.origin().since(), parameters, input.members())
                .earlierMethods(full));
        return methods;
    }

    /** The method with all the parameters is as new as the last of them. */
    private static Origin newest(Node.Event input) {
        Origin own = input.origin();
        List<String> versions = input.versions();
        return new Origin(own.clause(), own.location(), own.doc(), versions.get(versions.size() - 1));
    }

    private MethodSpec receive() {
        MethodSpec.Builder method = Signatures.override("receive", outcome)
                .addModifiers(PUBLIC)
                .addParameter(plan.runtime(RuntimeType.PORT), "port")
                .addParameter(TypeName.LONG, "peer")
                .addParameter(plan.home().messageClass(), "message");
        for (Node.Port port : node.ports()) {
            method.beginControlFlow(
                            "if (port == $T.$L)",
                            plan.names().portsClass(),
                            plan.names().port(port.name()))
                    .addStatement("return $N(peer, message)", receiveFrom(port))
                    .endControlFlow();
        }
        return method.addStatement("$T.requireNonNull(port, $S)", Objects.class, "port")
                .addStatement(
                        "throw new $T($S + port + $S)",
                        IllegalArgumentException.class,
                        "port ",
                        " belongs to another node than " + node.name())
                .build();
    }

    private MethodSpec receiveFrom(Node.Port port) {
        Parameter peer = port.peer();
        Type.Int range = peer == null ? new Type.Int(0, 0) : (Type.Int) peer.type();
        MethodSpec.Builder method = privateMethod("receive from " + port.name())
                .addParameter(TypeName.LONG, "peer")
                .addParameter(plan.home().messageClass(), "message")
                .beginControlFlow(
                        "if ($L)",
                        peer == null
                                ? "peer != 0"
                                : CodeBlock.of(
                                        "peer < $L || peer > $L",
                                        JavaTypes.integer(range.min(), range),
                                        JavaTypes.integer(range.max(), range)))
                .addStatement(
                        "return node.decline($T.refused($S + peer))",
                        outcome,
                        "the peer of port " + port.name() + " must be "
                                + (peer == null ? "0" : range.min() + " to " + range.max()) + ", not ")
                .endControlFlow();
        String peerArgument = peer == null ? "" : range.wide() ? "peer, " : "(int) peer, ";
        Wire wire = plan.home().spec().wire();
        for (Wire.Message message : wire == null ? List.<Wire.Message>of() : wire.messages()) {
            Trigger.Receive trigger = new Trigger.Receive(port.name(), message.name());
            if (!plan.routes(trigger).isEmpty()) {
                method.beginControlFlow(
                                "if (message instanceof $T known)",
                                plan.types().names().type(message.name()))
                        .addStatement("return $N($Lknown)", receiveOne(trigger, peer), peerArgument)
                        .endControlFlow();
            }
        }
        return added(method.addStatement("$T.requireNonNull(message, $S)", Objects.class, "message")
                .addStatement(
                        "return node.decline($T.ignored($S + message.getClass().getSimpleName() + $S))",
                        outcome,
                        "no clause takes ",
                        " from " + port.name()));
    }

    private MethodSpec receiveOne(Trigger.Receive trigger, @Nullable Parameter peer) {
        Namespace locals = locals();
        List<ParameterSpec> parameters = new ArrayList<>();
        if (peer != null) {
            parameters.add(declare(locals, peer));
        }
        parameters.add(declare(locals, new Parameter("message", new Type.RecordRef(trigger.message()))));
        return added(privateMethod("receive " + NodePlan.describe(trigger))
                .addParameters(parameters)
                .addCode(new EventRunner(plan, trigger, locals).event(parameters)));
    }

    private MethodSpec expire() {
        return byTimer(plan, "expire", outcome, (owner, timer) -> {
            Trigger trigger = new Trigger.Expiry(owner.name(), timer.name());
            MethodSpec method = added(privateMethod("expire " + timer.name())
                    .addParameter(TypeName.LONG, "key")
                    .addCode(new EventRunner(plan, trigger, locals("key")).expiry(owner, timer.name())));
            return CodeBlock.of("$N(timer.key())", method);
        });
    }

    private Namespace locals(String... parameters) {
        Namespace locals = Namespace.reserving(parameters);
        locals.claim("node");
        plan.singleMachines().forEach(machine -> locals.claim(plan.root().machineField(machine.name())));
        return locals;
    }

    private ParameterSpec declare(Namespace locals, Parameter parameter) {
        return Signatures.parameter(
                plan.types().of(parameter.type()), locals.claim(plan.home().member(parameter.name())));
    }

    private MethodSpec.Builder privateMethod(String words) {
        return MethodSpec.methodBuilder(plan.names().privateMethod(plan.home().member(words)))
                .addModifiers(PRIVATE)
                .returns(outcome);
    }

    private MethodSpec added(MethodSpec.Builder method) {
        MethodSpec built = method.build();
        privateMethods.add(built);
        return built;
    }
}
