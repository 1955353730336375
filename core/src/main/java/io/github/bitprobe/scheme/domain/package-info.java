/** One bit for each key of a known domain. */
@NullMarked
package io.github.bitprobe.scheme.domain;

import org.jspecify.annotations.NullMarked;
