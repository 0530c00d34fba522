/**
 * Sets of rendezvous points (RPs): the contract of a selector, the results of Font and Mlynek's
 * method, PIM's hash, and the family's catalog. The method and the studies lie in the {@code
 * internal} packages below. It may use those packages and {@code tree}.
 */
package org.treesweep.rendezvous;
