/**
 * Tests generated Java against its TLA+ model. Generated tests call {@link
 * dev.floorplan.testkit.Conformance}; the packages below this one are internal.
 */
@NullMarked
package dev.floorplan.testkit;

import org.jspecify.annotations.NullMarked;
