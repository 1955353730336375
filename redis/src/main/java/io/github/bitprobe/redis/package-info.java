/** Sets in Redis, reached through redis and rediss URIs. */
@NullMarked
package io.github.bitprobe.redis;

import org.jspecify.annotations.NullMarked;
