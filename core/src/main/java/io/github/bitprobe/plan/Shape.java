package io.github.bitprobe.plan;

import io.github.bitprobe.key.Universe;
import io.github.bitprobe.members.Members;
import io.github.bitprobe.members.Runs;
import java.math.BigInteger;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** All that the planner knows of a list; {@link io.github.bitprobe.scheme.Job} has the terms. */
public record Shape(
    Universe universe, BigInteger count, OptionalInt runs, @Nullable BigInteger domainCount) {

  public static Shape of(Members members, @Nullable Members domain) {
    Runs runs = members.runs();
    return new Shape(
        members.universe(),
        members.count(),
        runs == null ? OptionalInt.empty() : OptionalInt.of(runs.size()),
        domain == null ? null : domain.count());
  }
}
