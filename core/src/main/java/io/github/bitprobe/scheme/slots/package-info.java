/** A perfect hash that fits a cached word, and from whose slot and remainder a key follows. */
@NullMarked
package io.github.bitprobe.scheme.slots;

import org.jspecify.annotations.NullMarked;
