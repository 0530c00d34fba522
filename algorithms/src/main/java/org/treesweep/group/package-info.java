/**
 * Groups whose members come and go: the events, the membership, and seeded sources of random
 * events. It may use only the seeds of the module graph-gen.
 */
package org.treesweep.group;
