/** Loopback servers, injected faults, and the tests that every remote store inherits. */
@NullMarked
package io.github.bitprobe.testkit;

import org.jspecify.annotations.NullMarked;
