/** Where the bytes of a set live: implement {@link Store} to read a set from anywhere. */
@NullMarked
package io.github.bitprobe.store;

import org.jspecify.annotations.NullMarked;
