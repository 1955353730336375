/** The bitprobe command: a class for each subcommand, and what they share. */
@NullMarked
package io.github.bitprobe.cli;

import org.jspecify.annotations.NullMarked;
