/** Two probes and one-sided error, built without a scan. */
@NullMarked
package io.github.bitprobe.scheme.twoprobe;

import org.jspecify.annotations.NullMarked;
