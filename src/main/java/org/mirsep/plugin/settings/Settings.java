package org.mirsep.plugin.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.scip.Parameters;
import org.mirsep.source.Epsilons;
import org.mirsep.source.SourceKind;

/** The values of the separator's parameters at one moment, for any thread. */
public final class Settings {
  private static final String PAPER = "paper";

  private final boolean rootEffort;
  private final Map<Setting, Double> numbers = new EnumMap<>(Setting.class);
  private final boolean delayed;
  private final SearchPlan search;

  /**
   * Reads the parameters. SCIP checks the numbers; this checks the texts.
   *
   * @throws BadSettingException naming the parameter and what it accepts
   */
  public static Settings read(Parameters parameters) {
    return new Settings(parameters);
  }

  /** Whether effort 1 holds. Unless the user sets one, it comes with the paper's strategy. */
  public static boolean isRootEffort(Parameters parameters) {
    double effort = parameters.number(Setting.EFFORT.key());
    return effort < 0 ? parameters.text(Setting.STRATEGY.key()).strip().equals(PAPER) : effort == 1;
  }

  private Settings(Parameters parameters) {
    for (Setting setting : Setting.values()) {
      if (setting.isNumber()) {
        numbers.put(setting, parameters.number(setting.key()));
      }
    }
    rootEffort = isRootEffort(parameters);
    delayed = parameters.number(Setting.PREFIX + "delay") != 0;
    Epsilons powers = Epsilons.powersOfTwo(whole(Setting.KBAR));
    search =
        SearchPlan.DEFAULT
            .withPaper(parse(parameters, Setting.STRATEGY, Settings::isPaper))
            .withSources(parse(parameters, Setting.SOURCES, Settings::sources))
            .withEpsilons(
                parse(
                    parameters,
                    Setting.EPSILONS,
                    text -> text.isEmpty() ? powers : Epsilons.parse(text)))
            .withThreads(whole(Setting.THREADS))
            .withSeed(whole(Setting.SEED));
  }

  /** The options of the search, as yet without limits. */
  public SearchPlan search() {
    return search;
  }

  public double number(Setting setting) {
    return Objects.requireNonNull(numbers.get(setting));
  }

  public boolean isRootEffort() {
    return rootEffort;
  }

  public boolean isDelayed() {
    return delayed;
  }

  public int whole(Setting setting) {
    return (int) number(setting);
  }

  /** The value, or the fallback if it is negative. */
  public double numberOr(Setting setting, double fallback) {
    double value = number(setting);
    return value < 0 ? fallback : value;
  }

  public int wholeOr(Setting setting, int fallback) {
    return (int) numberOr(setting, fallback);
  }

  private static <T> T parse(Parameters parameters, Setting setting, Function<String, T> parser) {
    try {
      return parser.apply(parameters.text(setting.key()).strip());
    } catch (IllegalArgumentException e) {
      throw new BadSettingException(setting, String.valueOf(e.getMessage()));
    }
  }

  private static boolean isPaper(String strategy) {
    if (!List.of("default", PAPER).contains(strategy)) {
      throw new IllegalArgumentException("'" + strategy + "' is not 'default' or 'paper'");
    }
    return strategy.equals(PAPER);
  }

  private static Set<SourceKind> sources(String text) {
    if (text.equals("all")) {
      return EnumSet.allOf(SourceKind.class);
    }
    List<String> keys = Arrays.stream(SourceKind.values()).map(SourceKind::key).toList();
    Set<SourceKind> sources = EnumSet.noneOf(SourceKind.class);
    for (String key : text.split("[,+\\s]+", -1)) {
      if (!keys.contains(key)) {
        throw new IllegalArgumentException("'" + key + "' is not 'all' or one of " + keys);
      }
      sources.add(SourceKind.values()[keys.indexOf(key)]);
    }
    return sources;
  }
}
