package dev.floorplan.review.report;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Generates the report: pages and one style sheet, with no script and nothing from the network. */
public final class ReportBackend {
    private ReportBackend() {}

    public static List<GeneratedFile> generate(Spec spec, Evidence evidence) {
        Site site = new Site(spec);
        ClausePages clauses = new ClausePages(site, evidence);
        List<GeneratedFile> files = new ArrayList<>(List.of(
                new OverviewPage(site, clauses, evidence).write(),
                clauses.index(),
                clauses.text(),
                RepairsPage.write(site),
                ModelsPage.models(site, evidence),
                ModelsPage.findings(site, evidence),
                styleSheet()));
        if (spec.wire() != null) {
            files.add(new LayoutsPage(site, spec.wire()).write());
        }
        for (Node node : spec.nodes()) {
            files.add(NodePage.write(site, node));
            node.machines().forEach(machine -> files.add(new MachinePage(site, node, machine).write()));
        }
        return files;
    }

    private static GeneratedFile styleSheet() {
        try (InputStream in = Objects.requireNonNull(ReportBackend.class.getResourceAsStream(Site.STYLE))) {
            return new GeneratedFile(
                    Site.STYLE, new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
