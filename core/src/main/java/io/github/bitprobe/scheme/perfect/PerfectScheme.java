package io.github.bitprobe.scheme.perfect;

import io.github.bitprobe.bits.Bits;
import io.github.bitprobe.error.DamagedSetException;
import io.github.bitprobe.key.Universe;
import io.github.bitprobe.members.Members;
import io.github.bitprobe.scheme.Claim;
import io.github.bitprobe.scheme.Design;
import io.github.bitprobe.scheme.Encoded;
import io.github.bitprobe.scheme.Job;
import io.github.bitprobe.scheme.Lookup;
import io.github.bitprobe.scheme.Materials;
import io.github.bitprobe.scheme.Scheme;
import io.github.bitprobe.scheme.Stored;
import io.github.bitprobe.scheme.Unfit;
import io.github.bitprobe.scheme.WordReader;
import io.github.bitprobe.scheme.WordWriter;
import io.github.bitprobe.scheme.slots.Geometry;
import io.github.bitprobe.scheme.slots.PerfectHash;
import io.github.bitprobe.scheme.slots.PerfectHashBuilder;
import io.github.bitprobe.table.TableWriter;

/**
 * Fredman, Komlós and Szemerédi showed that a perfect hash makes membership exact in constant time
 * and linear space. Here the whole hash is the cached word, so a query reads one cell, and a cell
 * keeps only the bits of its key that its position does not imply: about log2(universe / n).
 *
 * <p>The invariant: a slot and its cell determine at most one key, whichever bucket a query came
 * from. An empty slot holds a remainder that no key could bring there, so it needs no mark.
 */
public final class PerfectScheme implements Scheme {
  @Override
  public Design design(Job job) throws Unfit {
    long keys = job.countUpTo(Geometry.MAX_KEYS);
    Geometry geometry = Geometry.of(job.universe(), keys);
    int cellBits = cellBits(job.universe(), geometry);
    long tableBytes = Bits.wordBytes(geometry.expectedSlots(keys) * cellBits);
    return new Design(
        Claim.exact(1, cellBits),
        geometry.cachedBytes(),
        tableBytes,
        materials -> encode(materials, new CellPacker(geometry, cellBits), tableBytes));
  }

  @Override
  public Lookup open(Stored stored) throws DamagedSetException {
    WordReader word = stored.reader();
    PerfectHash hash = PerfectHash.read(word, stored);
    word.end();
    int cellBits = cellBits(stored.universe(), hash.geometry());
    stored.require(cellBits > 0, "the width of a cell");
    stored.requireTableBits((double) hash.slots() * cellBits);
    return NarrowLookup.suits(stored, cellBits)
        ? new NarrowLookup(hash, stored.table(), cellBits)
        : new PerfectLookup(hash, stored.table(), cellBits);
  }

  /** A cell is the remainder and then, for a key of more than 64 bits, the rest. */
  private static int cellBits(Universe universe, Geometry geometry) {
    return geometry.remainderBits() + universe.bits() - geometry.topBits();
  }

  private static Encoded encode(Materials materials, CellPacker packer, long expectedBytes) {
    Members members = materials.members();
    for (int attempt = 0; ; attempt++) {
      try (TableWriter table =
          new TableWriter(materials.workspace(), expectedBytes + expectedBytes / 100)) {
        PerfectHash hash =
            PerfectHashBuilder.attempt(
                members,
                attempt,
                packer,
                words -> table.append(words, words.length),
                materials.workspace().meter());
        if (hash != null) {
          return new Encoded(hash.write(new WordWriter()).toBytes(), table.finish());
        }
      }
    }
  }
}
