/** What a long job draws on: the heap, the cores, scratch files and a progress meter. */
@NullMarked
package io.github.bitprobe.work;

import org.jspecify.annotations.NullMarked;
