/**
 * Finds the plugins on the class path, and tells the built-in ones from those of users' jars. It
 * may use {@code settings} alone.
 */
package org.treesweep.settings.internal;
