package org.mirsep.plugin.report;

import org.mirsep.backend.Logs;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.ObjectiveMap;
import org.slf4j.Logger;

/** The plugin's lines in SCIP's log at normal verbosity. */
public final class Log {
  private Log() {}

  /** Made on demand, as a solve without a search should not pay for starting the logging. */
  public static Logger logger() {
    return Logs.of(Log.class);
  }

  public static void line(Host host, String text) {
    host.mention("(" + Setting.NAME + ") " + text);
  }

  /** Tells of the best solution, which SCIP has just got. */
  public static void solution(Host host, FocusNode node, String origin) {
    ObjectiveMap objective = node.objectiveMap();
    double value = objective.toUser(objective.toMinimised(node.primalBound()));
    line(host, "solution " + StatisticsTable.number(value) + " " + origin);
  }
}
