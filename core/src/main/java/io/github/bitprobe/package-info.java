/**
 * Static sets that answer in one read, with a guarantee for every key. Start at {@link StaticSet}.
 */
@NullMarked
package io.github.bitprobe;

import org.jspecify.annotations.NullMarked;
