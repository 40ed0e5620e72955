package dev.floorplan.ir.layout;

import dev.floorplan.ir.Wire;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A member that is no field. Text, bytes, a list or a record is a segment of its own; a number stands in a {@link Run}.
 *
 * @param form of its value, or of each element if it is a {@code list}
 */
public record Member(Wire.Item.Value item, Form form, Wire.Coding.@Nullable Repeated list) implements Segment {
    static Member of(Wire.Item.Value item) {
        return of(item, item.coding(), null);
    }

    private static Member of(Wire.Item.Value item, Wire.Coding coding, Wire.Coding.@Nullable Repeated list) {
        return coding.accept(new Wire.Coding.Visitor<Member>() {
            @Override
            public Member visit(Wire.Coding.Bits bits) {
                return new Member(item, Form.Scalar.of(bits), list);
            }

            @Override
            public Member visit(Wire.Coding.Octets octets) {
                return new Member(item, new Form.Octets(octets), list);
            }

            @Override
            public Member visit(Wire.Coding.Nested nested) {
                return new Member(item, new Form.Nested(nested.struct()), list);
            }

            @Override
            public Member visit(Wire.Coding.Repeated repeated) {
                return of(item, repeated.element(), repeated);
            }
        });
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    public String name() {
        return item.member();
    }

    /** The member as a number, if it is one and so stands in a run. */
    Optional<Form.Scalar> asScalar() {
        return list == null ? scalar() : Optional.empty();
    }

    /** Its form, if that is a number. */
    public Optional<Form.Scalar> scalar() {
        return form instanceof Form.Scalar scalar ? Optional.of(scalar) : Optional.empty();
    }

    /** How an earlier member chooses its size, if one does. */
    public Optional<Wire.Extent.Selected> selection() {
        return form instanceof Form.Octets octets && octets.extent() instanceof Wire.Extent.Selected selected
                ? Optional.of(selected)
                : Optional.empty();
    }

    /** The record that it or each of its elements is. */
    Optional<String> struct() {
        return form.accept(new Form.Visitor<Optional<String>>() {
            @Override
            public Optional<String> visit(Form.Scalar other) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Form.Octets other) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Form.Nested nested) {
                return Optional.of(nested.struct());
            }
        });
    }

    /** Its size with padding, if its own declaration gives one; else 0. */
    int declaredBits() {
        return list != null
                ? 0
                : form.accept(new Form.Visitor<Integer>() {
                    @Override
                    public Integer visit(Form.Scalar scalar) {
                        return scalar.bits();
                    }

                    @Override
                    public Integer visit(Form.Octets octets) {
                        return 8 * octets.fixed().map(octets::span).orElse(0);
                    }

                    @Override
                    public Integer visit(Form.Nested nested) {
                        return 0;
                    }
                });
    }
}
