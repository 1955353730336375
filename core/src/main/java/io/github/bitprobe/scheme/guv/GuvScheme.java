package io.github.bitprobe.scheme.guv;

import io.github.bitprobe.bits.Mix;
import io.github.bitprobe.error.CannotBuildException;
import io.github.bitprobe.error.DamagedSetException;
import io.github.bitprobe.graph.ParvareshVardyGraph;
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
import io.github.bitprobe.scheme.bit.BitLookup;
import io.github.bitprobe.scheme.bit.Budget;
import io.github.bitprobe.scheme.bit.Labelling;
import io.github.bitprobe.scheme.bit.Margin;
import io.github.bitprobe.scheme.bit.Relabelling;
import io.github.bitprobe.scheme.bit.Rule;
import io.github.bitprobe.scheme.expander.Expander;
import io.github.bitprobe.scheme.expander.RecoveryAudit;
import io.github.bitprobe.table.BitArray;
import io.github.bitprobe.work.Meter;

/**
 * Relabelling on the expander of Guruswami, Umans and Vadhan (Theorems 4 and 7 in Romashchenko):
 * one random probe errs with probability at most ε either way, and the build takes time polynomial
 * in n and log m, because list recovery finds the heavy non-members.
 *
 * <p>The theorem's expansion, with a loss of ε/4, would make certain that relabelling ends, and is
 * out of reach at any useful size. Here a stall is seen, and another modulus is drawn. The table
 * that results is right in either case.
 */
public final class GuvScheme implements Scheme {
  private static final int MAX_TRIES = 16;

  @Override
  public Design design(Job job) throws Unfit {
    Budget budget = Budget.twoSided(job);
    Expander expander = Expander.sizedFor(job, budget, "bucketed");
    Rule rule = budget.rule(expander.degree(), expander.wrong());
    return new Design(
        rule.claim(Claim.Proof.CONSTRUCTION, 0),
        Integer.BYTES + expander.storedBytes(),
        Unfit.heapTableBytes((double) expander.cellCount()),
        materials -> encode(expander, rule, materials));
  }

  @Override
  public Lookup open(Stored stored) throws DamagedSetException {
    WordReader word = stored.reader();
    int probes = word.u32(1, Margin.MAX_DEGREE, "the probe budget");
    Expander expander = Expander.read(word, stored);
    stored.require(2 * expander.wrong() < expander.degree(), "the margin");
    stored.requireTableBits((double) expander.cellCount());
    ParvareshVardyGraph graph = expander.readGraph(word, stored);
    word.end();
    Margin margin = Margin.twoSided(expander.degree(), expander.wrong());
    Labelling labelling = new Labelling(graph, stored.table(), margin, Claim.Proof.CONSTRUCTION);
    return new BitLookup(labelling, probes, new RecoveryAudit(expander, graph, labelling));
  }

  private static Encoded encode(Expander expander, Rule rule, Materials materials) {
    Meter meter = materials.workspace().meter();
    Points members = materials.members().sorted();
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      ParvareshVardyGraph graph = expander.graph(Mix.draw(~materials.seed(), tries));
      BitArray labels = Labelling.markNeighbours(graph, materials.members(), meter);
      Points heavy = expander.heavyOthers(graph, labels.asTable(), members, meter);
      if (Relabelling.run(graph, labels, rule.margin(), members, heavy)) {
        WordWriter word = new WordWriter().u32(rule.reads());
        expander.write(word, graph);
        return new Encoded(word.toBytes(), labels.asTable());
      }
    }
    throw new CannotBuildException(
        "relabelling stalled on "
            + MAX_TRIES
            + " expanders; use --scheme two-probe, which never does");
  }
}
