package org.treesweep.steiner.internal.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.treesweep.settings.Parameter;
import org.treesweep.settings.Settings;

/** The three changes to distributed K-SPH that Bauer and Varma propose at the end of 3.3. */
public enum SpeedUp {
  REDIRECT("after a former leader's reject, ask its new leader without a discovery"),
  PARTIAL("after a merge, only the smaller fragment and the new path discover"),
  OVERLAP("discovery runs during the connect, and again if that is blocked");

  private final String help;

  SpeedUp(String help) {
    this.help = help;
  }

  private Parameter<Boolean> parameter() {
    return Parameter.flag(Parameter.spelling(this), help);
  }

  public static List<Parameter<?>> parameters() {
    return Arrays.stream(values()).<Parameter<?>>map(SpeedUp::parameter).toList();
  }

  public static Set<SpeedUp> chosen(Settings settings) {
    return Arrays.stream(values())
        .filter(speedUp -> settings.get(speedUp.parameter()))
        .collect(Collectors.toUnmodifiableSet());
  }
}
