/** The textbook two-level perfect hash table. */
@NullMarked
package io.github.bitprobe.scheme.fks;

import org.jspecify.annotations.NullMarked;
