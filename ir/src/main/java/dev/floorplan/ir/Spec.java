package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole protocol with its changes applied.
 *
 * @param changes the names of the applied changes, in order
 * @param enums includes the message types and the states of every machine
 * @param wire absent when the spec has no packet
 */
public record Spec(
        String name,
        String title,
        String javaPackage,
        List<String> changes,
        List<Clause> clauses,
        List<EnumType> enums,
        List<RecordType> records,
        List<Constant> constants,
        @Nullable Wire wire,
        List<Routine.Function> functions,
        List<Node> nodes,
        List<Repair> repairs) {

    public Spec {
        clauses = NamedList.of(clauses, Clause::number);
        enums = NamedList.of(enums, EnumType::name);
        records = NamedList.of(records, RecordType::name);
        constants = NamedList.of(constants, Constant::name);
        functions = NamedList.of(functions, Routine::name);
        nodes = NamedList.of(nodes, Node::name);
    }

    public Clause clause(String number) {
        return Names.find(clauses, Clause::number, number);
    }

    public EnumType enumType(String enumName) {
        return Names.find(enums, EnumType::name, enumName);
    }

    public RecordType recordType(String recordName) {
        return Names.find(records, RecordType::name, recordName);
    }

    public Constant constant(String constantName) {
        return Names.find(constants, Constant::name, constantName);
    }

    public Node node(String nodeName) {
        return Names.find(nodes, Node::name, nodeName);
    }

    public Routine.Function function(Expr.Call call) {
        String owner = call.owner();
        return Names.find(owner == null ? functions : functionsOf(owner), Routine::name, call.function());
    }

    private List<Routine.Function> functionsOf(String owner) {
        for (Node node : nodes) {
            if (node.name().equals(owner)) {
                return node.functions();
            }
            for (Machine machine : node.machines()) {
                if (machine.name().equals(owner)) {
                    return machine.functions();
                }
            }
        }
        return List.of();
    }
}
