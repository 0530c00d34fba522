/** How the packages that read and write files reach a file system. It may use Hadoop alone. */
package org.treesweep.jobs.storage.internal;
