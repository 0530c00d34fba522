package org.treesweep.jobs.plan;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import java.io.File;
import java.net.URL;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.treesweep.jobs.storage.Locations;
import org.treesweep.settings.BadInputException;

/**
 * Reads a HOCON file and those that it includes, from any file system and in any usual encoding.
 * HOCON passes over a missing include in silence; here it is bad input.
 */
public final class SettingsFile {
  private static final int MOST_DEPTH = 20;

  private SettingsFile() {}

  /** The settings as written, not yet resolved. */
  public static Config read(String location, Supplier<Configuration> hadoop) {
    return new Includer(location, 0, hadoop).parse();
  }

  /**
   * Settings that are given as text, not yet resolved. Their paths start from the working folder.
   */
  public static Config parse(String text, Supplier<Configuration> hadoop) {
    return new Includer("the settings", 0, hadoop).parse(text);
  }

  static BadInputException refusal(ConfigException cause) {
    String problem = String.valueOf(cause.getMessage()).replaceFirst(": ([0-9]+): ", ", line $1: ");
    if (cause instanceof ConfigException.UnresolvedSubstitution) {
      return new BadInputException(
          problem
              + ". Between ${ and } stands the whole path of another key, as in ${defaults.small}."
              + " Set that key, or mend the path.");
    }
    // The parser's own advice speaks of tokens, and of renaming the file.
    return new BadInputException(
        problem.replaceFirst("(?s) \\(if you (intended|want) .*", "")
            + ". Write key = value, with { } around a block, [ ] around a list, and double quotes"
            + " around a text with any of : * # + ? in it.");
  }

  private record Includer(String location, int depth, Supplier<Configuration> hadoop)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL {
    Config parse() {
      return parse(Locations.readText(location, hadoop));
    }

    Config parse(String text) {
      try {
        return ConfigFactory.parseString(
            text, ConfigParseOptions.defaults().setOriginDescription(location).setIncluder(this));
      } catch (ConfigException e) {
        int line = e.origin() == null ? 0 : e.origin().lineNumber();
        throw SyntaxSlips.find(location, text, line)
            .map(BadInputException::new)
            .orElseGet(() -> refusal(e));
      }
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (depth == MOST_DEPTH) {
        throw new BadInputException(
            "includes are nested " + MOST_DEPTH + " deep. Does a file include itself?");
      }
      String file = name.matches(".*\\.\\w+") ? name : name + ".conf";
      try {
        return new Includer(Locations.beside(location, file), depth + 1, hadoop).parse().root();
      } catch (BadInputException e) {
        throw depth > 0
            ? e
            : new BadInputException(location + ": include \"" + name + "\": " + e.getMessage());
      }
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File file) {
      return include(context, file.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      throw new BadInputException(
          location
              + ": include url(...) is not read. Write include \"PATH\", with a path that Hadoop"
              + " can open.");
    }
  }
}
