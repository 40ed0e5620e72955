/** What every section of the table is made with. */
@NullMarked
package dev.floorplan.benchmarks.table;

import org.jspecify.annotations.NullMarked;
