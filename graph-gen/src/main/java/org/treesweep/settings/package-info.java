/**
 * Typed parameters and their checked values, the plugins that settings choose by name, and the
 * errors for bad input. It uses nothing else of Treesweep.
 */
package org.treesweep.settings;
