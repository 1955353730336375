/**
 * Finite fields, hash families of limited independence, and generators with random access.
 *
 * <p>Everything here is immutable and thread-safe. A random member of a family is drawn from a
 * {@link java.util.function.LongSupplier} of uniform words, in the order that its factory
 * documents. That order never changes, so the same words give the same function on every JDK.
 */
@NullMarked
package io.github.bitprobe.hash;

import org.jspecify.annotations.NullMarked;
