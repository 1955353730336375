package io.github.bitprobe.plan;

import io.github.bitprobe.format.Layout;
import io.github.bitprobe.scheme.Design;

/** What the planner makes of one scheme. */
public sealed interface Candidate {
  Schemes scheme();

  /** The scheme meets every limit. */
  record Fit(Schemes scheme, Design design) implements Candidate {
    public long fileBytes() {
      return new Layout(design.cachedBytes(), design.tableBytes(), design.paged()).fileBytes();
    }
  }

  /** It does not, for a reason that is a clause. */
  record Miss(Schemes scheme, String reason) implements Candidate {}
}
