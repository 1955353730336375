/**
 * Algorithms that trade coins for a search of a small sample space: MAX-CUT, MAX-3-SAT, and
 * threshold circuits of constant depth. The same input always gives the same result.
 */
@NullMarked
package io.github.bitprobe.derandomize;

import org.jspecify.annotations.NullMarked;
