package org.mirsep.plugin;

import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.ObjectiveMap;

/** The plugin's lines in SCIP's log at normal verbosity. */
final class Log {
  private Log() {}

  static void line(Host host, String text) {
    host.mention("(" + Plugin.NAME + ") " + text);
  }

  /** Tells of the best solution, which SCIP has just got. */
  static void solution(Host host, FocusNode node, String origin) {
    ObjectiveMap objective = node.objectiveMap();
    double value = objective.toUser(objective.toLevel(node.primalBound()));
    line(host, "solution " + StatisticsTable.number(value) + " " + origin);
  }
}
