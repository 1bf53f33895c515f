package org.mirsep.plugin.race;

import java.util.function.Consumer;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.host.FocusNode;

/** The separator in a racing copy, as the race sees it. */
public interface CopySeparator {
  /** Has each call of the separator begin with this one. */
  void watchNodes(Consumer<FocusNode> watcher);

  WarmStart memory();

  /** For any thread, also after SCIP is freed. */
  Statistics statistics();
}
