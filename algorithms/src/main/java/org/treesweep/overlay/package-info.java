/**
 * Trees from one source whose links may be tunnels between members: the contract of such an
 * algorithm, and the family's catalog. The algorithms, protocol and study lie in the {@code
 * internal} packages below. It may use those packages, {@code tree}, {@code group}, and the dynamic
 * family, two of whose algorithms it offers.
 */
package org.treesweep.overlay;
