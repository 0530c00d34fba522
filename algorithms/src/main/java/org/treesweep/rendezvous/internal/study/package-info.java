/**
 * The {@code rp-sets} and {@code rp-levels} studies, and the traffic that tests a set of RPs. It
 * may use the rest of the family, {@code study}, and the group sizes of the centers' contract.
 */
package org.treesweep.rendezvous.internal.study;
