/** What the bit-probe schemes share: a rule that turns labels into an answer, and its proof. */
@NullMarked
package io.github.bitprobe.scheme.bit;

import org.jspecify.annotations.NullMarked;
