/**
 * Checks every answer of an algorithm from a user's jar, before anything is measured on it. It may
 * use the contracts of the families, and no family uses it.
 */
package org.treesweep.checks.internal;
