package dev.floorplan.generator.java.node;

/** A class of the node package that is the same for every spec. Its source is in {@code template.node}. */
enum RuntimeType {
    NODE("Node"),
    HOST("Host"),
    OUTCOME("Outcome"),
    PORT("Port"),
    TIMER("Timer"),
    CLAUSE("Clause"),
    CLAUSE_LISTENER("ClauseListener"),
    ENGINE("Engine"),
    JOURNALING_ENGINE("JournalingEngine"),
    JOURNAL("Journal"),
    JOURNALED_INSTANCE("JournaledInstance"),
    INSTANCE("Instance"),
    INSTANCES("Instances"),
    QUEUED_SIGNAL("QueuedSignal"),
    REFUSAL("Refusal"),
    VALUES("Values");

    private final String simpleName;

    RuntimeType(String simpleName) {
        this.simpleName = simpleName;
    }

    String simpleName() {
        return simpleName;
    }
}
