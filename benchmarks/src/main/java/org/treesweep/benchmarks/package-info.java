/**
 * Speed and memory, measured as ratios side by side. {@code benchmarks/run.sh} runs each class. It
 * may use every module, and none uses it.
 */
package org.treesweep.benchmarks;
