package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Chains;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.Places.Place;
import dev.floorplan.generator.java.node.NodePlan.Route;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Routine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Generates the {@code *Machine} class of a node or machine: its handlers, procedures and functions. Every branch in it
 * comes from the spec, so its coverage measures the spec's.
 */
final class MachineClass {
    private static final String FEWER_STEPS = "move some of its steps into procedures";

    private final NodePlan plan;
    private final Owner owner;
    private final @Nullable Machine machine;
    private final ClauseDocs docs;

    MachineClass(NodePlan plan, Owner owner) {
        this.plan = plan;
        this.owner = owner;
        this.machine = owner.machine();
        this.docs = new ClauseDocs(plan.home().spec());
    }

    TypeSpec generate(MethodSpec dataConstructor) {
        Node node = plan.node();
        String title = machine == null ? node.title() : machine.title();
        Place whole = machine == null
                ? Place.of(node.origin(), node.name(), "split the node")
                : Place.of(machine.origin(), machine.name(), "split the machine");
        plan.types().places().add(owner.logicClass(), whole);
        plan.types().places().add(owner.dataClass(), whole);
        TypeSpec.Builder type = TypeSpec.classBuilder(owner.logicClass())
                .addJavadoc(Javadoc.of(
                        plan.home().spec(),
                        machine == null ? node.origin() : machine.origin(),
                        "The clauses of " + owner.name() + ". " + Javadoc.sentence(title)))
                .addModifiers(FINAL)
                .superclass(owner.dataClass())
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameters(dataConstructor.parameters())
                        .addStatement("super($L)", Signatures.arguments(dataConstructor.parameters()))
                        .build());
        plan.routes().stream()
                .filter(route -> route.owner().equals(owner))
                .forEach(route -> type.addMethods(route(route)));
        (machine == null ? node.procedures() : machine.procedures()).forEach(each -> type.addMethod(procedure(each)));
        for (Routine.Function function : machine == null ? node.functions() : machine.functions()) {
            note(owner.function(function.name()), place(function));
            type.addMethod(function(Scope.of(plan, owner), owner.function(function.name()), function)
                    .addJavadoc(docs.of(function.origin()))
                    .build());
        }
        return type.build();
    }

    static MethodSpec.Builder function(Scope scope, String name, Routine.Function function) {
        return MethodSpec.methodBuilder(name)
                .returns(scope.home().types().of(function.type()))
                .addParameters(scope.declare(function.parameters()))
                .addStatement("return $L", new ExpressionWriter(scope).value(function.body()));
    }

    static Place place(Routine.Function function) {
        return Place.of(function.origin(), function.name(), "move parts of it into further functions");
    }

    private void note(String method, Place place) {
        plan.types().places().add(owner.logicClass(), method, place);
    }

    private MethodSpec procedure(Routine.Procedure procedure) {
        String name = owner.procedure(procedure.name());
        note(name, Place.of(procedure.origin(), procedure.name(), FEWER_STEPS));
        return routine(Scope.of(plan, owner), name, procedure.parameters(), procedure.body(), procedure.origin())
                .build();
    }

    private MethodSpec.Builder routine(
            Scope scope, String name, List<Parameter> parameters, Block body, Origin origin) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(docs.of(origin))
                .addParameters(scope.declare(parameters))
                .addCode(StepWriter.body(scope, origin, body));
    }

    /** The method that chooses between a route's handlers, then the handlers. */
    private List<MethodSpec> route(Route route) {
        Scope scope = Scope.of(plan, owner);
        List<ParameterSpec> parameters =
                scope.declare(route.passed(route.handlers().get(0).parameters()));
        List<MethodSpec> methods = new ArrayList<>();
        // Nobody asks whether a signal was taken.
        boolean answers = !route.trigger().isInternal();
        Choice choice = new Choice(answers, route.handlers().size() > Chains.LONGEST);
        for (Handler handler : route.handlers()) {
            List<Parameter> locals = route.passed(handler.parameters());
            Scope bodyScope = withKey(Scope.of(plan, owner), handler);
            MethodSpec method = routine(bodyScope, plan.method(handler), locals, handler.body(), handler.origin())
                    .addModifiers(PRIVATE)
                    .build();
            methods.add(method);
            note(method.name(), new Place(handler.origin().location(), "this handler", FEWER_STEPS));
            Scope guardScope = withKey(scope.block(), handler);
            for (int i = 0; i < parameters.size(); i++) {
                guardScope.alias(locals.get(i).name(), parameters.get(i));
            }
            choice.offer(handler, guardScope, CodeBlock.of("$N($L)", method, Signatures.arguments(parameters)));
        }
        note(
                route.method(),
                new Place(
                        route.handlers().get(0).origin().location(),
                        "the choice among the handlers of \"" + NodePlan.describe(route.trigger()) + '"',
                        "join handlers, or move their guards into functions"));
        methods.add(
                0,
                MethodSpec.methodBuilder(route.method())
                        .returns(answers ? TypeName.BOOLEAN : TypeName.VOID)
                        .addParameters(parameters)
                        .addCode(choice.close())
                        .build());
        return methods;
    }

    /** Lets the argument that selected the instance stand for the instance's key. */
    private Scope withKey(Scope scope, Handler handler) {
        if (handler.keyArgument() >= 0) {
            Parameter key = handler.parameters().get(handler.keyArgument());
            scope.alias(key.name(), Signatures.parameter(plan.types().of(key.type()), owner.key()));
        }
        return scope;
    }

    /** A chain of tests that never asks what the tests before it have settled. */
    private final class Choice {
        private final CodeBlock.Builder code = CodeBlock.builder();

        /** The states in which no handler so far is sure to take the event. */
        private final List<String> open = new ArrayList<>();

        private final boolean answers;

        /** Whether each test stands alone and returns, since the chain would be too long. */
        private final boolean flat;

        private boolean branched;
        private boolean exhausted;

        Choice(boolean answers, boolean flat) {
            this.answers = answers;
            this.flat = flat;
            if (machine != null) {
                machine.states().literals().forEach(state -> open.add(state.name()));
            }
        }

        void offer(Handler handler, Scope scope, CodeBlock call) {
            List<String> states =
                    open.stream().filter(handler.states()::contains).toList();
            if (exhausted || (machine != null && states.isEmpty())) {
                return;
            }
            List<Fragment> tests = new ArrayList<>();
            if (states.size() < open.size()) {
                tests.add(stateTest(states));
            }
            if (ExpressionWriter.isTrue(handler.guard())) {
                open.removeAll(states);
            } else {
                tests.add(new ExpressionWriter(scope).write(handler.guard()));
            }
            exhausted = tests.isEmpty();
            if (!exhausted) {
                CodeBlock test =
                        tests.stream().reduce(Fragment::and).orElseThrow().code();
                if (flat) {
                    code.beginControlFlow("if ($L)", test)
                            .addStatement(call)
                            .addStatement(answers ? "return true" : "return")
                            .endControlFlow();
                    return;
                } else if (branched) {
                    code.nextControlFlow("else if ($L)", test);
                } else {
                    code.beginControlFlow("if ($L)", test);
                }
                branched = true;
            } else if (branched) {
                code.nextControlFlow("else");
            }
            code.addStatement(call);
        }

        CodeBlock close() {
            if (answers && !exhausted) {
                if (!branched) {
                    return code.addStatement("return false").build();
                }
                code.nextControlFlow("else").addStatement("return false");
            }
            if (branched) {
                code.endControlFlow();
            }
            return (answers ? code.addStatement("return true") : code).build();
        }

        private Fragment stateTest(List<String> states) {
            List<String> others =
                    open.stream().filter(state -> !states.contains(state)).toList();
            boolean listsOthers = others.size() < states.size();
            List<Fragment> tests = (listsOthers ? others : states)
                    .stream()
                            .map(state -> Fragment.infix(
                                    Fragment.reference(Machine.STATE),
                                    listsOthers ? "!=" : "==",
                                    Fragment.Binding.EQUALITY,
                                    Fragment.reference("$L", owner.state(state))))
                            .toList();
            return Fragment.chain(tests, listsOthers ? Fragment::and : Fragment::or);
        }
    }
}
