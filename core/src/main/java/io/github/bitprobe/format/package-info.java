/** The frame of a set file, as docs/format.md specifies it. */
@NullMarked
package io.github.bitprobe.format;

import org.jspecify.annotations.NullMarked;
