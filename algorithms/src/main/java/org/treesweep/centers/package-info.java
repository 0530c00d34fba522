/**
 * Center-based trees: the contract of an algorithm that picks a center, and the family's catalog.
 * The algorithms, protocols and studies lie in the {@code internal} packages below, whose section
 * numbers refer to Thaler and Ravishankar, "Distributed Center-Location Algorithms". It may use
 * those packages, {@code tree} and {@code study}.
 */
package org.treesweep.centers;
