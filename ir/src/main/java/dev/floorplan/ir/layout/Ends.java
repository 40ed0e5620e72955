package dev.floorplan.ir.layout;

import dev.floorplan.ir.Wire;
import java.util.List;
import java.util.function.Function;

/** Says where a value ends. It needs no whole {@link Wire}, so the front end can ask while it builds one. */
public final class Ends {
    private Ends() {}

    /** Whether it always runs to the end of what holds it. {@code structs} gives the items of a record. */
    public static boolean takesRest(Wire.Coding coding, Function<String, List<Wire.Item>> structs) {
        return coding.accept(new Wire.Coding.Visitor<Boolean>() {
            @Override
            public Boolean visit(Wire.Coding.Bits bits) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Coding.Octets octets) {
                return isRest(octets.extent());
            }

            @Override
            public Boolean visit(Wire.Coding.Repeated list) {
                return !list.counted();
            }

            @Override
            public Boolean visit(Wire.Coding.Nested nested) {
                return structs.apply(nested.struct()).stream().anyMatch(item -> takesRest(item, structs));
            }
        });
    }

    public static boolean takesRest(Wire.Item item, Function<String, List<Wire.Item>> structs) {
        return item.accept(new Wire.Item.Visitor<Boolean>() {
            @Override
            public Boolean visit(Wire.Item.Value value) {
                return takesRest(value.coding(), structs);
            }

            @Override
            public Boolean visit(Wire.Item.ConstantBits other) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.ConstantText other) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Spare other) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Tag other) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Count other) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Length other) {
                return false;
            }
        });
    }

    public static boolean isRest(Wire.Extent extent) {
        return extent.accept(new Wire.Extent.Visitor<Boolean>() {
            @Override
            public Boolean visit(Wire.Extent.Rest rest) {
                return true;
            }

            @Override
            public Boolean visit(Wire.Extent.Fixed sized) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Extent.Prefixed sized) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Extent.Selected sized) {
                return false;
            }
        });
    }

    public static boolean isWholeOctets(Wire.Coding coding) {
        return Placement.bits(new Wire.Item.Value("", coding, null), 0) % 8 == 0;
    }
}
