/** One probe and two-sided error on an explicit expander, built without a scan. */
@NullMarked
package io.github.bitprobe.scheme.guv;

import org.jspecify.annotations.NullMarked;
