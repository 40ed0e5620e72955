/** TLC looks in this package for the class that implements a module. */
@NullMarked
package tlc2.module;

import org.jspecify.annotations.NullMarked;
