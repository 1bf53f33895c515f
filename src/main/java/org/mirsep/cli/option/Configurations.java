package org.mirsep.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureSettings;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Peer;
import org.mirsep.cli.process.UsageException;
import org.mirsep.source.SourceKind;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads the values of {@code bench --config}: a name, then any number of {@code :KEY=VALUE}. */
public final class Configurations {
  private static final Pattern PEER = Pattern.compile("([a-z-]+)(\\+mirsep([01])?)?");
  private static final String PLUGIN = "--set=separating/mirsep/";
  private static final String OFF = "freq=-1";
  private static final String NO_MEMORY = "memory=off";
  private static final String LABEL = "name=";

  private Configurations() {}

  /**
   * With no specification, the one search that the shared options describe.
   *
   * @param series whether those that search have a memory, unless they decline it
   */
  public static List<Configuration> parse(
      List<String> specifications, SearchFlags shared, boolean series) {
    Map<String, Configuration> byName = new LinkedHashMap<>();
    for (String given : specifications.isEmpty() ? List.of(shared.strategy()) : specifications) {
      for (String specification : expand(given)) {
        Configuration next = parse(specification, shared, series);
        Configuration earlier = byName.putIfAbsent(next.name(), next);
        if (earlier != null && !earlier.equals(next)) {
          throw refusal(specification, "another configuration has the name " + next.name());
        }
      }
    }
    if (byName.isEmpty()) {
      throw new UsageException("--config names no configuration");
    }
    return List.copyOf(byName.values());
  }

  /** The members of a group, each with the group's options. */
  private static List<String> expand(String specification) {
    String name = specification.split(":", 2)[0];
    List<String> members =
        switch (name) {
          case "peers" -> List.of("scip-cuts", "cgmip", "lagromory", "scip-root");
          case "ablations" ->
              ClosureSettings.sourceNames().stream()
                  .filter(key -> !key.equals(SourceKind.MEMORY.key()))
                  .filter(key -> !key.equals(SourceKind.USER.key()))
                  .map(key -> "no-" + key)
                  .toList();
          default -> List.of(name);
        };
    return members.stream().map(member -> member + specification.substring(name.length())).toList();
  }

  private static Configuration parse(String specification, SearchFlags shared, boolean series) {
    List<String> parts = List.of(specification.split(":", -1));
    String label = specification;
    List<String> options = new ArrayList<>();
    for (String part : parts.subList(1, parts.size())) {
      if (!part.matches("[^=\\s]+=\\P{Cc}+")) {
        throw refusal(specification, "expected KEY=VALUE after ':', not '" + part + "'");
      } else if (part.startsWith(LABEL)) {
        label = part.substring(LABEL.length());
      } else if (!part.equals(NO_MEMORY)) {
        options.add(part);
      }
    }
    try {
      Configuration alone = named(parts.get(0), label, options, shared);
      boolean searches = !alone.arguments().contains(PLUGIN + OFF);
      return series && searches && !parts.contains(NO_MEMORY) ? alone.asSeries() : alone;
    } catch (ParameterException | UsageException e) {
      throw refusal(specification, String.valueOf(e.getMessage()));
    }
  }

  private static Configuration named(
      String name, String label, List<String> options, SearchFlags shared) {
    Matcher parts = PEER.matcher(name);
    for (Peer peer : Peer.values()) {
      if (parts.matches() && peer.key().equals(parts.group(1))) {
        String effort = parts.group(3) == null ? "0" : parts.group(3);
        return peer(label, peer, parts.group(2) == null ? null : effort, options, shared);
      }
    }
    if (name.startsWith("no-")) {
      options.add(0, "without=" + name.substring("no-".length()));
    } else if (name.equals("default") || name.equals("paper")) {
      options.add(0, "strategy=" + name);
    } else {
      throw new UsageException("no such configuration (see 'mirsep bench --help')");
    }
    SearchFlags search = search(options, shared);
    return new Configuration(
        label,
        Configuration.Kind.BOUND,
        search.arguments(),
        List.of(),
        search.timeLimit(),
        search.threads());
  }

  private static Configuration peer(
      String label, Peer peer, @Nullable String effort, List<String> options, SearchFlags shared) {
    List<String> parameters = new ArrayList<>();
    List<String> limits = new ArrayList<>();
    int threads = 1;
    for (String option : options) {
      if (option.startsWith("time-limit=")) {
        limits.add(option);
      } else if (effort != null && option.startsWith("threads=")) {
        threads = search(List.of(option), shared).threads();
        parameters.add(PLUGIN + "threads=" + threads);
      } else if (effort != null && option.startsWith("rank=")) {
        int rank = search(List.of(option), shared).rank();
        parameters.add(PLUGIN + "rank=" + (rank == ClosureSettings.ANY_RANK ? -1 : rank));
      } else if (option.matches("[^=]+/.*")) {
        parameters.add("--set=" + option);
      } else {
        throw new UsageException(
            "SCIP's runs take name, time-limit, SCIP parameters and, with +mirsep, threads and"
                + " rank, not "
                + option);
      }
    }
    double seconds = search(limits, shared).timeLimitOrDefault();
    List<String> arguments = new ArrayList<>();
    if (Double.isFinite(seconds)) {
      arguments.add("--time-limit=" + Converters.Seconds.text(seconds));
    }
    if (peer.kind() == Configuration.Kind.ROOT) {
      arguments.add("--root-only");
    }
    arguments.add(PLUGIN + (effort == null ? OFF : "effort=" + effort));
    arguments.addAll(parameters);
    return new Configuration(label, peer.kind(), arguments, peer.settings(), seconds, threads);
  }

  /** Commas separate configurations, so here a plus sign separates the items of a list. */
  private static SearchFlags search(List<String> options, SearchFlags shared) {
    SearchFlags search = new SearchFlags();
    new CommandLine(search)
        .setOverwrittenOptionsAllowed(true)
        .parseArgs(
            options.stream().map(option -> "--" + option.replace('+', ',')).toArray(String[]::new));
    search.inherit(shared);
    return search;
  }

  private static UsageException refusal(String specification, String cause) {
    return new UsageException("--config " + specification + ": " + cause);
  }
}
