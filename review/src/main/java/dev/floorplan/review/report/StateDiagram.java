package dev.floorplan.review.report;

import dev.floorplan.review.report.StateGraph.Arrow;
import dev.floorplan.review.report.StateGraph.Box;
import dev.floorplan.review.report.StateGraph.Cause;
import dev.floorplan.review.report.StateGraph.Shape;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a state graph out with ELK and draws it as SVG. The font is monospaced, so widths are known without it. */
final class StateDiagram {
    private static final double CHARACTER = 7.3;
    private static final double LINE = 15;
    private static final double DOT = 18;
    private static final double ARROW_PITCH = 18;
    private static final int LONGEST_LINE = 48;

    private final Site site;
    private final StateGraph graph;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Box, ElkNode> boxes = new LinkedHashMap<>();
    private final Map<Arrow, ElkEdge> arrows = new LinkedHashMap<>();

    private StateDiagram(Site site, StateGraph graph) {
        this.site = site;
        this.graph = graph;
    }

    static void draw(Site site, StateGraph graph, Element parent) {
        StateDiagram diagram = new StateDiagram(site, graph);
        diagram.layOut();
        diagram.paint(parent);
    }

    private void layOut() {
        root.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        root.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        root.setProperty(LayeredOptions.THOROUGHNESS, 30);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 22.0);
        graph.boxes().forEach(box -> boxes.put(box, place(box)));
        graph.arrows().forEach(arrow -> arrows.put(arrow, connect(arrow)));
        // ELK fills static tables on first use, and Maven may run several modules at once.
        synchronized (StateDiagram.class) {
            new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor());
        }
    }

    private ElkNode place(Box box) {
        ElkNode node = ElkGraphUtil.createNode(root);
        if (box.lines().isEmpty()) {
            node.setDimensions(DOT, DOT);
        } else {
            long ends = graph.arrows().stream()
                    .filter(arrow -> arrow.from().equals(box) || arrow.to().equals(box))
                    .count();
            node.setDimensions(
                    Math.max(
                            width(box.lines().stream().map(StateDiagram::shortened)) + 24, (double) ends * ARROW_PITCH),
                    box.lines().size() * LINE + 18);
        }
        return node;
    }

    private ElkEdge connect(Arrow arrow) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(boxes.get(arrow.from()), boxes.get(arrow.to()));
        if (!arrow.causes().isEmpty()) {
            ElkLabel label = ElkGraphUtil.createLabel("events", edge);
            label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
            label.setDimensions(
                    width(arrow.causes().stream().flatMap(cause -> Stream.of(cause.event(), cause.clause()))) + 10,
                    arrow.causes().size() * 2 * LINE + 6);
        }
        return edge;
    }

    private static double width(Stream<String> lines) {
        return lines.mapToInt(StateDiagram::columns).max().orElse(0) * CHARACTER;
    }

    /** East Asian scripts and emoji, which start about here, take two columns. */
    private static int columns(String line) {
        return line.codePoints().map(point -> point >= 0x2E80 ? 2 : 1).sum();
    }

    private static String shortened(String line) {
        return line.codePointCount(0, line.length()) <= LONGEST_LINE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE - 1)) + "…";
    }

    private void paint(Element parent) {
        Element svg = parent.add("div", "scroll")
                .add("svg", "states")
                .set("width", root.getWidth())
                .set("viewBox", "0 0 " + Math.round(root.getWidth()) + " " + Math.round(root.getHeight()))
                .set("style", "min-width:" + Math.round(root.getWidth() * 0.85) + "px");
        svg.add("marker")
                .set("id", "head")
                .set("markerUnits", "userSpaceOnUse")
                .set("markerWidth", 10)
                .set("markerHeight", 10)
                .set("refX", 10)
                .set("refY", 5)
                .set("orient", "auto")
                .add("path")
                .set("d", "M0 1L10 5L0 9z");
        arrows.forEach((arrow, edge) -> paint(arrow, edge, svg.add("g", "arrow")));
        boxes.forEach((box, node) -> paint(box, node, svg));
    }

    private void paint(Arrow arrow, ElkEdge edge, Element group) {
        ElkEdgeSection route = edge.getSections().get(0);
        StringBuilder path = new StringBuilder("M" + point(route.getStartX(), route.getStartY()));
        route.getBendPoints().forEach(bend -> path.append('L').append(point(bend.getX(), bend.getY())));
        path.append('L').append(point(route.getEndX(), route.getEndY()));
        group.add("path").set("d", path.toString()).set("marker-end", "url(#head)");
        for (ElkLabel label : edge.getLabels()) {
            rectangle(group, label).set("rx", 3);
            double y = label.getY();
            for (Cause cause : arrow.causes()) {
                text(group, label, y + LINE).text(cause.event());
                text(group.add("a").set("href", Site.textOf(cause.clause())), label, y + 2 * LINE - 2)
                        .text(cause.clause())
                        .add("title")
                        .text(site.spec().clause(cause.clause()).title());
                y += 2 * LINE;
            }
        }
    }

    private static void paint(Box box, ElkNode node, Element svg) {
        if (box.shape() == Shape.START) {
            svg.add("circle")
                    .set("cx", node.getX() + DOT / 2)
                    .set("cy", node.getY() + DOT / 2)
                    .set("r", DOT / 2);
        } else {
            Element group = svg.add("g", box.shape().name().toLowerCase(Locale.ROOT));
            rectangle(group, node).set("rx", 9);
            for (int i = 0; i < box.lines().size(); i++) {
                text(group, node, node.getY() + 5 + (i + 1) * LINE)
                        .text(shortened(box.lines().get(i)));
            }
        }
    }

    private static String point(double x, double y) {
        return Math.round(x) + " " + Math.round(y);
    }

    private static Element rectangle(Element parent, ElkShape shape) {
        return parent.add("rect")
                .set("x", shape.getX())
                .set("y", shape.getY())
                .set("width", shape.getWidth())
                .set("height", shape.getHeight());
    }

    private static Element text(Element parent, ElkShape shape, double baseline) {
        return parent.add("text").set("x", shape.getX() + shape.getWidth() / 2).set("y", baseline);
    }
}
