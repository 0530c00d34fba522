package org.treesweep.jobs.sweep.internal;

/** A trial threw. The message says which, and how to run it again alone. */
final class TrialFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  TrialFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
