package org.treesweep.jobs.claims;

import java.util.List;
import java.util.Map;

/**
 * What the results hold about a claim, before it is judged.
 *
 * @param isShare whether its values are yes or no, so that their mean is a share
 * @param labels the labels of all its cases
 * @param evidence by label, for the cases that have rows
 */
record Measurement(
    Relation relation, boolean isShare, List<String> labels, Map<String, Evidence> evidence) {}
