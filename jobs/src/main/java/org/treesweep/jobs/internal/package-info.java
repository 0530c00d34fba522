/** What the Python package needs of Java, beyond the library itself. */
package org.treesweep.jobs.internal;
