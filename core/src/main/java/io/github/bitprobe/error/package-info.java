/** The failures that a caller may want to tell apart. */
@NullMarked
package io.github.bitprobe.error;

import org.jspecify.annotations.NullMarked;
