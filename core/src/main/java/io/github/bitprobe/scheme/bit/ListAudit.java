package io.github.bitprobe.scheme.bit;

import io.github.bitprobe.members.Members;
import io.github.bitprobe.scheme.Audit;
import io.github.bitprobe.table.BitArray;

/** Holds a labelling against the list that it is said to hold. */
public final class ListAudit {
  private ListAudit() {}

  /** Encodes a one-sided labelling again and compares; of any other, counts the members' hits. */
  public static void run(Labelling labelling, Members members, Audit audit) {
    if (labelling.margin().isOneSided()) {
      BitArray expected = Labelling.markNeighbours(labelling.graph(), members, audit.meter());
      long differing = 0;
      for (int word = 0; word < expected.wordCount(); word++) {
        differing += Long.bitCount(expected.words()[word] ^ labelling.labels().word(word));
      }
      if (differing > 0) {
        audit.fault("encoding the list again gives a table that differs in " + differing + " bits");
      }
      return;
    }
    members.forEach(
        (hi, lo) -> {
          if (labelling.graph().hits(hi, lo, labelling.labels())
              < labelling.margin().memberHits()) {
            audit.fault("a key of the list has fewer bits set than a member must");
          }
        });
  }
}
