package org.mirsep.bench.plan;

import java.util.List;
import org.mirsep.bench.util.Hashes;

/**
 * All that decides the result of a run. A stored result is reused only for equal settings.
 *
 * @param modelSha256 of the file's bytes; in a series, of that and the figure of the run before
 * @param arguments as in {@link Configuration}
 */
public record RunSettings(
    String instance,
    String modelSha256,
    String configuration,
    Configuration.Kind kind,
    List<String> arguments,
    List<String> scipSettings,
    int seed,
    CutFiles cutFiles,
    Versions versions) {
  private static final int LONGEST_NAME = 60;

  /** Release 0.1.0 spelt out the plugin's default frequency; later ones leave it alone. */
  private static final String DEFAULT_FREQUENCY = "--set=separating/mirsep/freq=0";

  /** The folder and base name of this run's files: legible, safe anywhere and unique. */
  public String id() {
    String identity =
        String.join(
            "\n",
            instance,
            modelSha256,
            configuration,
            kind.name(),
            String.join(" ", arguments),
            String.join(";", scipSettings),
            cutFiles.name(),
            versions.mirsep(),
            versions.scip());
    return safe(configuration)
        + "/"
        + safe(instance)
        + ".s"
        + seed
        + "."
        + Hashes.shortOf(identity);
  }

  /** For messages. */
  public String label() {
    return label(configuration);
  }

  /** With the name that the configuration has in a report. */
  public String label(String shown) {
    return instance + " (" + shown + ", seed " + seed + ")";
  }

  /** The same run, as another release makes it. */
  public RunSettings with(List<String> spelling, Versions release) {
    return new RunSettings(
        instance,
        modelSha256,
        configuration,
        kind,
        spelling,
        scipSettings,
        seed,
        cutFiles,
        release);
  }

  /** Equal for the runs that one command makes under different releases. */
  RunSettings withoutRelease() {
    return with(
        arguments.stream().filter(each -> !each.equals(DEFAULT_FREQUENCY)).toList(),
        new Versions("", ""));
  }

  private static String safe(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_+=-]", "_");
    return safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
  }
}
