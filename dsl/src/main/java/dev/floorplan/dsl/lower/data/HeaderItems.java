package dev.floorplan.dsl.lower.data;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.syntax.FramingDecl;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.PacketDecl;
import dev.floorplan.dsl.syntax.TagItem;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the items of the packet header and of the framing of fields. */
public final class HeaderItems {
    private HeaderItems() {}

    public static List<Item> items(Entry header) {
        return header.syntax() instanceof PacketDecl packet
                ? packet.getItems()
                : ((FramingDecl) header.syntax()).getItems();
    }

    public static int tagBits(DataContext context, Entry header) {
        TagItem tag = single(context.reporter(), header, TagItem.class, "tag");
        if (tag == null) {
            throw context.reporter()
                    .fail(Diagnostic.error(header.location(), "this header has no tag")
                            .withHelp("say where the message's number or the field's ID stands, as in \"tag u8\""));
        }
        int bits = context.types().bits(tag.getWidth());
        if (bits > 16) {
            throw context.reporter().fail(tag, "a tag has at most 16 bits");
        }
        return bits;
    }

    public static <T extends Item> @Nullable T single(Reporter reporter, Entry header, Class<T> kind, String what) {
        List<T> found =
                items(header).stream().filter(kind::isInstance).map(kind::cast).toList();
        if (found.size() > 1) {
            reporter.duplicate(reporter.at(found.get(1)), "a header has only one " + what, reporter.at(found.get(0)));
        }
        return found.isEmpty() ? null : found.get(0);
    }
}
