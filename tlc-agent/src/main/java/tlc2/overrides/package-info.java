/** TLC looks in this package for the class that lists operator overrides. */
@NullMarked
package tlc2.overrides;

import org.jspecify.annotations.NullMarked;
