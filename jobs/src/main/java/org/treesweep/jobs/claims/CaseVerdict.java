package org.treesweep.jobs.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesweep.jobs.statistics.internal.ConfidenceInterval;
import org.treesweep.jobs.statistics.internal.PairedSample;
import org.treesweep.jobs.statistics.internal.Relation;
import org.treesweep.settings.Parameter;

/**
 * The verdict on one case of a claim.
 *
 * @param evidence null if the case could not be measured
 * @param interval the 95% one
 * @param notes what a reader must know besides, a sentence each
 */
record CaseVerdict(
    String label,
    Verdict verdict,
    @Nullable Evidence evidence,
    ConfidenceInterval interval,
    List<String> notes) {
  /** Fewer trials or networks than this decide nothing: Student's t needs a near-normal mean. */
  static final int FEWEST_UNITS = 10;

  private static final double RISK = 0.05;

  /** A finding for each case, and never none. */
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
        ConfidenceInterval.ANYTHING,
        List.of("Not measured: " + why));
  }

  /** Puts first the case that decides a claim: the worst, and among those the nearest to false. */
  static Comparator<CaseVerdict> worstFirst(AcceptedRange target) {
    return Comparator.comparing(CaseVerdict::verdict)
        .thenComparingDouble(
            finding ->
                finding.evidence == null
                    ? Double.NEGATIVE_INFINITY
                    : target.slack(finding.evidence.sample().estimate()));
  }

  private static CaseVerdict of(Claim claim, Measurement measurement, String label) {
    Evidence evidence = measurement.evidence().get(label);
    if (evidence == null || evidence.sample().n() == 0) {
      return unmeasured(
          label, evidence == null ? "no row matches." : "no trial has all the values needed.");
    }
    if (evidence.unit() == Evidence.Unit.MIXED) {
      return unmeasured(label, "generated topologies and real networks cannot share one mean.");
    }
    PairedSample sample = evidence.sample();
    if (!Double.isFinite(sample.estimate())) {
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
      verdict = claim.target().contains(interval) ? Verdict.HOLDS : Verdict.FAILS;
    } else if (sample.n() < FEWEST_UNITS) {
      notes.add("A verdict needs at least " + FEWEST_UNITS + " " + units + ".");
    } else {
      int cases = measurement.labels().size();
      // One case is enough to fail, so the cases share the risk (Bonferroni). All must hold.
      if (claim.target().excludes(interval(measurement, sample, RISK / cases))) {
        verdict = Verdict.FAILS;
      } else if (claim.target().contains(interval)) {
        verdict = Verdict.HOLDS;
      } else if (claim.target().excludes(interval)) {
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
