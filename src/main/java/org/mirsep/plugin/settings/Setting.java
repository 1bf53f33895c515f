package org.mirsep.plugin.settings;

import java.util.Locale;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.Parameters.Definition;
import org.mirsep.scip.Parameters.Kind;
import org.mirsep.source.Epsilons;

/** The parameters under {@code separating/mirsep/}, with their defaults and ranges. */
public enum Setting {
  EFFORT(
      Kind.INT,
      -1,
      -1,
      1,
      "0: as much as pays, for solving; 1: the strongest root bound in the time; -1: 0, or 1 with"
          + " strategy 'paper'"),
  RANK(Kind.INT, 0, -1, 1e4, "highest rank of a cut (-1: any; 0: any at effort 0, 1 at effort 1)"),
  STRATEGY("default", "'default', or 'paper' for the loop of Dash, Gunluk and Lodi"),
  SOURCES("all", "'all', or the sources of cuts to use, separated by commas"),
  KBAR(
      Kind.INT,
      Epsilons.DEFAULT_BITS,
      1,
      Epsilons.MAX_BITS,
      "APPX-MIR-SEP uses the epsilons 1/2, ..., 1/2^kbar"),
  EPSILONS("", "numbers in (0,1], separated by commas, as those epsilons in place of kbar"),
  THREADS(Kind.INT, 1, 1, 256, "number of threads in all, SCIP's included"),
  RACE(Kind.BOOL, 1, 0, 1, "at effort 0, should further threads solve a copy that has the cuts?"),
  MEMORY("", "file in which solves of similar models share what their searches find"),
  SEED(Kind.INT, 0, 0, Integer.MAX_VALUE, "seed of every random choice"),
  VERIFY(Kind.BOOL, 0, 0, 1, "should each cut's proof be checked in exact arithmetic?"),
  TIMELIMIT(
      Kind.REAL,
      -1,
      -1,
      1e20,
      "seconds for all calls of a solve (-1: none, or 60 at effort 1 unless that and SCIP's own"
          + " limit are set)"),
  TIMESHARE(Kind.REAL, 0.8, 0, 1, "share of SCIP's remaining time that one call may take"),
  MAXROUNDS(Kind.INT, -1, -1, Integer.MAX_VALUE, "rounds of look-ahead in one call (-1: no limit)"),
  STALLROUNDS(
      Kind.INT, -1, -1, Integer.MAX_VALUE, "idle rounds that end a look-ahead (-1: no limit)"),
  MAXCUTS(Kind.INT, -1, -1, Integer.MAX_VALUE, "most cuts from one call (-1: no limit)"),
  MAXTERMS(Kind.INT, -1, -1, Integer.MAX_VALUE, "most non-zeros in a cut (-1: as pays)"),
  MAXDYNAMISM(Kind.REAL, -1, -1, 1e8, "largest ratio of a cut's coefficients (-1: 1e6)"),
  WORKFACTOR(Kind.REAL, -1, -1, 1e9, "at effort 0, work per unit of SCIP's own (-1: as earned)"),
  MINWORK(Kind.REAL, 0, 0, 1e9, "at effort 0, work allowed in any case, in millions of steps"),
  MINGAIN(Kind.REAL, 0.01, 0, 1, "at effort 0, share of the gap that cuts must close to be added"),
  TAKEBACK(
      Kind.REAL,
      1,
      0,
      1e20,
      "at effort 0, multiple of SCIP's expected gain that cuts must bring to stay (0: any)");

  public static final String NAME = "mirsep";
  public static final String PREFIX = "separating/" + NAME + "/";

  private final Kind kind;
  private final double value;
  private final double least;
  private final double most;
  private final String text;
  private final String description;

  Setting(Kind kind, double value, double least, double most, String description) {
    this(kind, value, least, most, "", description);
  }

  Setting(String text, String description) {
    this(Kind.STRING, 0, 0, 0, text, description);
  }

  Setting(Kind kind, double value, double least, double most, String text, String description) {
    this.kind = kind;
    this.value = value;
    this.least = least;
    this.most = most;
    this.text = text;
    this.description = description;
  }

  boolean isNumber() {
    return kind != Kind.STRING;
  }

  public String key() {
    return PREFIX + name().toLowerCase(Locale.ROOT);
  }

  public void addTo(Parameters parameters) {
    parameters.add(new Definition(key(), description, kind, value, least, most, text));
  }
}
