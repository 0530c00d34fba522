/**
 * The command line: it parses options, calls the other packages, and prints what they return. It
 * may use every package, and none uses it.
 */
package org.treesweep.jobs.cli;
