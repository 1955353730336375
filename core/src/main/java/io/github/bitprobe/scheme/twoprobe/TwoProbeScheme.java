package io.github.bitprobe.scheme.twoprobe;

import io.github.bitprobe.bits.Mix;
import io.github.bitprobe.error.CannotBuildException;
import io.github.bitprobe.error.DamagedSetException;
import io.github.bitprobe.graph.ParvareshVardyGraph;
import io.github.bitprobe.graph.RowGraph;
import io.github.bitprobe.members.Members;
import io.github.bitprobe.members.Points;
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
import io.github.bitprobe.scheme.bit.Budget;
import io.github.bitprobe.scheme.bit.Labelling;
import io.github.bitprobe.scheme.bit.Margin;
import io.github.bitprobe.scheme.bit.Rule;
import io.github.bitprobe.scheme.bit.Tails;
import io.github.bitprobe.scheme.expander.Expander;
import io.github.bitprobe.table.Table;
import io.github.bitprobe.work.Meter;
import java.util.stream.IntStream;

/**
 * Romashchenko's Theorem 6: two probes, no error for a member and at most ε for any other key, and
 * a build in time polynomial in n and log m. The members mark their cells in an explicit expander,
 * whose list recovery gives the set W of non-members with too many hits. They mark seeded rows too,
 * and the seed is one under which every key of W has few hits there.
 *
 * <p>The paper's first graph has too little expansion for its lemma, and as printed gives an error
 * of 4ε. Here the decoder runs at ε itself, so W is complete whatever the expansion. The paper
 * draws its two edges apart. One draw serves here, since each non-member relies on one stage alone.
 */
public final class TwoProbeScheme implements Scheme {
  private static final int FIELD_BYTES = 16;
  private static final int MAX_TRIES = 64;

  /** The chance that a seed fails, even if W is as long as the decoder's list can be. */
  private static final double SEED_FAILURE = 1.0 / 16;

  @Override
  public Design design(Job job) throws Unfit {
    int probes = job.probes().orElse(2);
    if (probes < 2) {
      throw new Unfit("it reads 2 bits per query");
    }
    Budget budget = new Budget(probes / 2, job.error(), false);
    Expander expander = Expander.sizedFor(job, budget, "bucketed");
    int degree = expander.degree();
    Rule rule = budget.rule(degree, expander.wrong());
    double fill =
        Tails.largestChance(degree, expander.wrong() + 1, SEED_FAILURE / expander.listBound());
    int rowWords = (int) Math.max(1, Math.ceil(job.count().doubleValue() / fill / Long.SIZE));
    return new Design(
        TwoProbeLookup.ofBoth(rule.claim(Claim.Proof.CONSTRUCTION, 0)),
        FIELD_BYTES + expander.storedBytes(),
        Unfit.heapTableBytes(tableBits(expander, rowWords)),
        materials -> encode(expander, rule, rowWords, materials));
  }

  @Override
  public Lookup open(Stored stored) throws DamagedSetException {
    WordReader word = stored.reader();
    int readsEach = word.u32(1, Margin.MAX_DEGREE, "the probe budget");
    Expander expander = Expander.read(word, stored);
    ParvareshVardyGraph first = expander.readGraph(word, stored);
    int rowWords = word.u32(1, RowGraph.MAX_ROW_WORDS, "a row's length");
    long seed = word.u64();
    word.end();
    stored.requireTableBits(tableBits(expander, rowWords));
    Stages stages = Stages.of(first, stored.universe(), rowWords, seed);
    return new TwoProbeLookup(expander, stages, stored.table(), readsEach);
  }

  private static Encoded encode(Expander expander, Rule rule, int rowWords, Materials materials) {
    Members members = materials.members();
    Meter meter = materials.workspace().meter();
    ParvareshVardyGraph first = expander.graph(Mix.draw(~materials.seed(), 0));
    Points heavy =
        expander.heavyOthers(
            first,
            Labelling.markNeighbours(first, members, meter).asTable(),
            members.sorted(),
            meter);
    for (int tries = 1; tries <= MAX_TRIES; tries++) {
      long seed = Mix.draw(~materials.seed(), tries);
      Stages stages = Stages.of(first, members.universe(), rowWords, seed);
      Table labels = Labelling.markNeighbours(stages, members, meter).asTable();
      if (IntStream.range(0, heavy.size())
          .allMatch(
              i -> stages.second().hits(heavy.hi(i), heavy.lo(i), labels) <= expander.wrong())) {
        WordWriter word = new WordWriter().u32(rule.reads());
        expander.write(word, first);
        return new Encoded(word.u32(rowWords).u64(seed).toBytes(), labels);
      }
    }
    throw new CannotBuildException(
        "none of " + MAX_TRIES + " second stages suits these keys; use another --seed");
  }

  private static double tableBits(Expander expander, int rowWords) {
    return expander.cellCount() + (double) expander.degree() * rowWords * Long.SIZE;
  }
}
