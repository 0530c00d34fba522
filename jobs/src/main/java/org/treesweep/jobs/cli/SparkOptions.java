package org.treesweep.jobs.cli;

import java.util.List;

/** The options of spark-submit, which {@code submit.sh} takes before the command. */
final class SparkOptions {
  static final List<String> WITH_VALUE =
      List.of(
          "--archives",
          "--class",
          "--conf",
          "-c",
          "--deploy-mode",
          "--driver-class-path",
          "--driver-cores",
          "--driver-default-class-path",
          "--driver-java-options",
          "--driver-library-path",
          "--driver-memory",
          "--exclude-packages",
          "--executor-cores",
          "--executor-memory",
          "--extra-properties-file",
          "--files",
          "--jars",
          "--keytab",
          "--kill",
          "--master",
          "--name",
          "--num-executors",
          "--packages",
          "--principal",
          "--properties-file",
          "--proxy-user",
          "--py-files",
          "--queue",
          "--remote",
          "--repositories",
          "--status",
          "--total-executor-cores");
  static final List<String> SWITCHES =
      List.of("--load-spark-defaults", "--supervise", "--verbose", "-v");

  private SparkOptions() {}

  static boolean has(String name) {
    return WITH_VALUE.contains(name) || SWITCHES.contains(name);
  }
}
