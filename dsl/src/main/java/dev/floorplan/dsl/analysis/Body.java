package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Block;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import java.util.List;
import java.util.stream.Stream;

/** The steps of a handler or procedure, and where it stands. */
record Body(Block block, Origin origin) {
    static List<Body> all(Node node) {
        return Stream.concat(
                        node.handlers().stream().map(handler -> new Body(handler.body(), handler.origin())),
                        node.allProcedures().stream().map(procedure -> new Body(procedure.body(), procedure.origin())))
                .toList();
    }
}
