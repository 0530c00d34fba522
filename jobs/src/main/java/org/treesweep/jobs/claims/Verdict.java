package org.treesweep.jobs.claims;

/** What the results say of a claim. The constants run from worst to best. */
enum Verdict {
  FAILS,
  INCONCLUSIVE,
  HOLDS
}
