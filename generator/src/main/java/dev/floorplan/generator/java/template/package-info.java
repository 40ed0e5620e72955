/**
 * The classes that are the same for every spec. The tool never runs them: their source is copied into each spec's
 * package, and they are compiled here so that the compiler and the linters see them. They may use only what Android has
 * at API level 26. A class whose comment starts with "Stands in" is not copied: the back end generates the real one.
 */
@NullMarked
package dev.floorplan.generator.java.template;

import org.jspecify.annotations.NullMarked;
