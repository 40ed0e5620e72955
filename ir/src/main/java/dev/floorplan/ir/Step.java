package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One action. {@code label} is the full number in the standard, such as {@code 2.b.i}, if the step has one. */
public record Step(@Nullable String label, List<Remark> remarks, Action action, Location location) {}
