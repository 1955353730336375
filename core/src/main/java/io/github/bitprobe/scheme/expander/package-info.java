/** What the two schemes on the Parvaresh-Vardy expander share: its sizing, storage and audit. */
@NullMarked
package io.github.bitprobe.scheme.expander;

import org.jspecify.annotations.NullMarked;
