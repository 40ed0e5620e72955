/** What the back ends for values, codecs and nodes share: names, types, files and comments. */
@NullMarked
package dev.floorplan.generator.java.base;

import org.jspecify.annotations.NullMarked;
