package dev.floorplan.dsl.lower.layout;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.DataContext;
import dev.floorplan.dsl.lower.data.HeaderItems;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.syntax.AlignItem;
import dev.floorplan.dsl.syntax.BinaryExpr;
import dev.floorplan.dsl.syntax.CriticalItem;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.FramingDecl;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.LengthItem;
import dev.floorplan.dsl.syntax.NameExpr;
import dev.floorplan.dsl.syntax.NumberExpr;
import dev.floorplan.dsl.syntax.TagItem;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;

/** Lowers the packet header and the framing of fields. */
final class Headers {
    private static final String LENGTH_FORMS =
            "write \"value\" or \"total\", then \"/ unit\" and \"+ n\" or \"- n\" as needed";

    private final DataContext context;
    private final Reporter reporter;
    private final Codings codings;

    Headers(DataContext context, Codings codings) {
        this.context = context;
        this.reporter = context.reporter();
        this.codings = codings;
    }

    Wire.Header lower(Entry header) {
        boolean framing = header.syntax() instanceof FramingDecl;
        int tagBits = HeaderItems.tagBits(context, header);
        if (HeaderItems.single(reporter, header, LengthItem.class, "length") == null && framing) {
            reporter.report(Diagnostic.error(header.location(), "the framing has no length")
                    .withHelp("add one such as \"length u8 = value\""));
        }
        AlignItem align = framing ? HeaderItems.single(reporter, header, AlignItem.class, "alignment") : null;
        CriticalItem critical =
                framing ? HeaderItems.single(reporter, header, CriticalItem.class, "rule for unknown fields") : null;
        List<Item> written = HeaderItems.items(header).stream()
                .filter(item -> !item.equals(align) && !item.equals(critical))
                .toList();
        List<Wire.Item> items = Failure.all(written, (Item item) -> item(item, framing, tagBits));
        Alignment.check(reporter, written, items);
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Wire.Item.Length length
                    && length.wideBits() > 0
                    && !items.subList(0, i).contains(new Wire.Item.Tag(tagBits))) {
                reporter.report(
                        reporter.at(written.get(i)), "a length whose width depends on the ID must follow the tag");
            }
        }
        int octets = align == null ? 1 : (int) reporter.number(align, "octets", 1, 64);
        return new Wire.Header(
                items, octets, critical == null ? null : flag(critical, written, items), header.origin());
    }

    private String flag(CriticalItem critical, List<Item> written, List<Wire.Item> items) {
        Location use = reporter.at(critical, "flag");
        int position = items.indexOf(new Wire.Item.Value(critical.getFlag(), new Wire.Coding.Bits(1, Type.BOOL), null));
        if (position < 0) {
            throw reporter.fail(use, Reporter.quote(critical.getFlag()) + " is not a bool member of the framing");
        }
        context.symbols().use(reporter.nameOf(written.get(position)), use);
        return critical.getFlag();
    }

    private Wire.Item item(Item item, boolean framing, int tagBits) {
        if (item instanceof TagItem) {
            return new Wire.Item.Tag(tagBits);
        } else if (item instanceof LengthItem length) {
            return length(length, framing, tagBits);
        }
        Wire.Item lowered = codings.item(item, List.of(item));
        if (lowered instanceof Wire.Item.Value value) {
            if (!(value.coding() instanceof Wire.Coding.Bits bits)) {
                throw reporter.fail(item, "a member of a header must be an integer, bool, wire enum or flags");
            } else if (value.trait() != null && !hasZero(bits)) {
                throw reporter.fail(item, "\"only\" needs a bool, an integer or flags");
            }
        }
        return lowered;
    }

    /** A message that lacks a member sends zero, which must then be a value of its type. */
    private static boolean hasZero(Wire.Coding.Bits coding) {
        return switch (Form.Scalar.of(coding).kind()) {
            case INTEGER, BOOL, FLAGS -> true;
            case ENUM -> false;
        };
    }

    private Wire.Item length(LengthItem item, boolean framing, int tagBits) {
        Expression formula = item.getFormula();
        int offset = 0;
        int unit = 1;
        if (formula instanceof BinaryExpr sum && List.of("+", "-").contains(sum.getOperator())) {
            offset = number(sum.getRight(), 0) * (sum.getOperator().equals("-") ? -1 : 1);
            formula = sum.getLeft();
        }
        if (formula instanceof BinaryExpr quotient && quotient.getOperator().equals("/")) {
            unit = number(quotient.getRight(), 1);
            formula = quotient.getLeft();
        }
        if (!(formula instanceof NameExpr name && List.of("value", "total").contains(name.getName()))) {
            throw reporter.fail(formula, "this is no formula for a length", LENGTH_FORMS);
        }
        int bits = context.types().bits(item.getWidth());
        int wideBits = item.getWideWidth() == null ? 0 : context.types().bits(item.getWideWidth());
        if (wideBits > 0 && (!framing || wideBits <= bits || (wideBits - bits) % 8 != 0)) {
            throw reporter.fail(item.getWideWidth(), "\"wide\" belongs to the framing, and must add whole octets");
        }
        long wideFrom = wideBits == 0
                ? 0
                : reporter.number(
                        item, "wideFrom", 1, Type.Int.unsigned(tagBits).max());
        return new Wire.Item.Length(bits, name.getName().equals("total"), unit, offset, wideBits, wideFrom);
    }

    private int number(Expression operand, int min) {
        if (operand instanceof NumberExpr) {
            return (int) reporter.number(operand, "digits", min, 255);
        }
        throw reporter.fail(operand, "expected a number", LENGTH_FORMS);
    }
}
