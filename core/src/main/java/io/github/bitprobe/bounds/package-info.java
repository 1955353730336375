/** What theory allows: upper and lower bounds on the bits that a static set takes. */
@NullMarked
package io.github.bitprobe.bounds;

import org.jspecify.annotations.NullMarked;
