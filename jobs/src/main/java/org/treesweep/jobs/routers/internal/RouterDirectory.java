package org.treesweep.jobs.routers.internal;

import java.util.Map;
import org.treesweep.rendezvous.Ipv4;

/** The checked addresses and interfaces of one network's routers, where they are known. */
public record RouterDirectory(Map<Integer, Ipv4> addresses, Map<Integer, String> interfaces) {}
