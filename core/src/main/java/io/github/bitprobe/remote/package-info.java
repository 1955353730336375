/** The HTTP store, and what all remote stores share. Not exported. */
@NullMarked
package io.github.bitprobe.remote;

import org.jspecify.annotations.NullMarked;
