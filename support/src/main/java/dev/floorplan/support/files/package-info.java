/** Writing files whole or not at all, and keeping results under a digest of their inputs. */
@NullMarked
package dev.floorplan.support.files;

import org.jspecify.annotations.NullMarked;
