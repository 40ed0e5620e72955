/** The one wrapper of the JDK's compiler. */
@NullMarked
package dev.floorplan.support.javac;

import org.jspecify.annotations.NullMarked;
