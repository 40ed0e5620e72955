/**
 * Tests generated Java against its TLA+ model. Generated tests call {@link
 * dev.floorplan.checker.conformance.Conformance}; the packages below this one are internal.
 */
@NullMarked
package dev.floorplan.checker.conformance;

import org.jspecify.annotations.NullMarked;
