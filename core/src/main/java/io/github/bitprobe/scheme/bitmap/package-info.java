/** One bit for every key of the universe. */
@NullMarked
package io.github.bitprobe.scheme.bitmap;

import org.jspecify.annotations.NullMarked;
