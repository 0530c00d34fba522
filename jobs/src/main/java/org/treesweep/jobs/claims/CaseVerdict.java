package org.treesweep.jobs.claims;

import static org.treesweep.jobs.statistics.internal.ConfidenceInterval.RISK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.statistics.internal.ConfidenceInterval;
import org.treesweep.jobs.statistics.internal.PairedSample;
import org.treesweep.settings.Parameter;

/**
 * The verdict on one case of a claim.
 *
 * @param evidence null if the case could not be measured
 * @param interval the 95% interval of the estimate
 * @param notes what a reader must know besides, a sentence each
 */
record CaseVerdict(
    String label,
    Verdict verdict,
    @Nullable Evidence evidence,
    ConfidenceInterval interval,
    List<String> notes) {
  /**
   * Fewer trials or networks than this decide nothing, since Student's t needs a mean that is
   * nearly normal.
   */
  private static final int FEWEST_UNITS = 10;

  /** Judges each case. A claim without cases gets one verdict, which says so. */
  static List<CaseVerdict> all(Claim claim, Measurement measurement) {
    return measurement.labels().isEmpty()
        ? List.of(unmeasured("", "the query gives no rows."))
        : measurement.labels().stream().map(label -> of(claim, measurement, label)).toList();
  }

  static CaseVerdict unmeasured(String label, String why) {
    return new CaseVerdict(
        label,
        Verdict.INCONCLUSIVE,
        null,
        ConfidenceInterval.UNBOUNDED,
        List.of("Not measured: " + why));
  }

  /**
   * Puts first the case that decides a claim: of those with the worst verdict, the nearest to being
   * false.
   */
  static Comparator<CaseVerdict> worstFirst(AcceptedRange accepted) {
    return Comparator.comparing(CaseVerdict::verdict)
        .thenComparingDouble(
            each ->
                each.evidence == null
                    ? Double.NEGATIVE_INFINITY
                    : accepted.slack(each.evidence.sample().ratio().estimate()));
  }

  private static CaseVerdict of(Claim claim, Measurement measurement, String label) {
    Evidence evidence = measurement.evidence().get(label);
    if (evidence == null || evidence.sample().ratio().n() == 0) {
      return unmeasured(
          label, evidence == null ? "no row matches." : "no trial has all the values needed.");
    }
    if (evidence.unit() == Evidence.Unit.MIXED) {
      return unmeasured(label, "generated topologies and real networks cannot share one mean.");
    }
    PairedSample sample = evidence.sample();
    if (!Double.isFinite(sample.ratio().estimate())) {
      return unmeasured(label, "a value is not finite, or the denominator's mean is 0.");
    }
    List<String> notes = new ArrayList<>();
    if (evidence.dropped() > 0) {
      notes.add(evidence.dropped() + " trials lack a value, and are left out.");
    }
    ConfidenceInterval interval = interval(measurement, sample, RISK);
    Verdict verdict = Verdict.INCONCLUSIVE;
    String units = Parameter.spelling(evidence.unit()) + "s";
    if (claim.isExact() && sample.unusual() > 0) {
      notes.add("Declared exact, but the " + units + " differ.");
    } else if (claim.isExact()) {
      notes.add("Declared exact, so judged without an interval.");
      interval = new ConfidenceInterval(sample.rounded(), sample.rounded());
      verdict = claim.accepted().contains(interval) ? Verdict.HOLDS : Verdict.FAILS;
    } else if (sample.ratio().n() < FEWEST_UNITS) {
      notes.add("A verdict needs at least " + FEWEST_UNITS + " " + units + ".");
    } else {
      int cases = measurement.labels().size();
      // One case is enough to fail the claim, so for that the cases share the risk (Bonferroni).
      // To hold, every case must hold, which needs no such correction.
      if (claim.accepted().excludes(interval(measurement, sample, RISK / cases))) {
        verdict = Verdict.FAILS;
      } else if (claim.accepted().contains(interval)) {
        verdict = Verdict.HOLDS;
      } else if (claim.accepted().excludes(interval)) {
        notes.add("Among " + cases + " cases, one may miss by this much by chance.");
      }
      if (sample.isFlat() && !measurement.isShare()) {
        notes.add(
            (sample.unusual() == 0 ? "All " : "Nearly all ")
                + units
                + " give one value, so the interval allows for rare others.");
      }
    }
    return new CaseVerdict(label, verdict, evidence, interval, notes);
  }

  private static ConfidenceInterval interval(
      Measurement measurement, PairedSample sample, double risk) {
    if (!measurement.isShare()) {
      return sample.ofMeans(risk);
    }
    return measurement.relation() == Relation.ALONE ? sample.ofShare(risk) : sample.ofShares(risk);
  }
}
