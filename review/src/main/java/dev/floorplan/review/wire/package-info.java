/** Has the generated codecs of two specs read each other's packets. Internal. */
@NullMarked
package dev.floorplan.review.wire;

import org.jspecify.annotations.NullMarked;
