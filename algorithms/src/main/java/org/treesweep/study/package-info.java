/**
 * The contract of a study, which turns one trial into typed rows and knows nothing of Spark. It may
 * use {@code tree} and the module graph-gen, and no family.
 */
package org.treesweep.study;
