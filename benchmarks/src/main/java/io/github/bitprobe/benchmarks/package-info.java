/** JMH benchmarks of bitprobe beside its rivals; docs/performance.md has their results. */
@NullMarked
package io.github.bitprobe.benchmarks;

import org.jspecify.annotations.NullMarked;
