package dev.floorplan.review.report;

import dev.floorplan.ir.Repair;
import dev.floorplan.support.files.GeneratedFile;

/** Each named repair, with the wording beside it. */
final class RepairsPage {
    private RepairsPage() {}

    static GeneratedFile write(Site site) {
        return site.page(Site.REPAIRS, "Repairs", main -> {
            if (site.spec().repairs().isEmpty()) {
                main.add("p").text("This spec has no named repairs.");
                return;
            }
            main.add("p").text("A repair is a place where the spec departs from the standard's wording on purpose.");
            Element contents = main.add("ul");
            for (Repair repair : site.spec().repairs()) {
                contents.add("li").link("#" + repair.name(), repair.name());
                repair(site, main.add("section").set("id", repair.name()), repair);
            }
        });
    }

    private static void repair(Site site, Element section, Repair repair) {
        section.add("h3").text(repair.name());
        section.add("p").text(repair.reason());
        for (Repair.Saved saved : repair.saved()) {
            Element line = section.add("p").text("Saves ");
            line.add("b").text(saved.property());
            line.text((saved.model() == null ? "" : " in " + saved.model())
                    + (saved.without().isEmpty() ? "" : ", without " + String.join(" and ", saved.without())));
        }
        if (repair.saved().isEmpty()) {
            section.add("p", "hint").text("It names no property, so no check shows that it is needed.");
        }
        Element table = section.table("Clause", "As worded", "Repaired");
        for (Repair.Site place : repair.sites()) {
            Element row = table.add("tr");
            Element where = row.add("td");
            site.linkClause(where, place.clause());
            if (!place.label().isEmpty()) {
                where.add("div", "hint").text("step " + place.label());
            }
            side(row.add("td"), place.worded());
            side(row.add("td"), place.repaired());
        }
    }

    private static void side(Element cell, String text) {
        if (text.isEmpty()) {
            cell.add("span", "hint").text("nothing");
        } else {
            cell.add("pre", "side").text(text);
        }
    }
}
