package org.mirsep.closure.schedule;

import java.util.List;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;

/** How long a round separates, at which point, and how many cuts it adds. */
public final class RoundBudget {
  /**
   * A round separates for a multiple of the last master LP's work, plus a share of all work so far:
   * early on a few cuts move the point, and later only many together do.
   */
  private static final double LEAST_MULTIPLE = 0.7;

  private static final double MOST_MULTIPLE = 25;
  private static final double SHARE_OF_RUN = 0.025;

  /** Remembered cuts put a search where about so many times its work would have. */
  private static final double MEMORY_LEAD = 10;

  /** The first LP starts from nothing, so its work overstates that of the next. */
  private static final double FIRST_MULTIPLE = 0.3;

  /** In operations: about what setting up a round costs on a small model. */
  private static final long SHORTEST_ROUND = 300_000;

  /** Separation ends this many times the last master LP's time before the deadline, and more. */
  private static final double MASTER_MARGIN = 1.5;

  private static final double SHORTEST_MARGIN_SECONDS = 0.05;

  /** One round in so many separates the LP solution itself, and the others a mean of solutions. */
  private static final int PLAIN_EVERY = 10;

  /** The least slack of a row in the split LPs at a mean, as a share of its terms. */
  public static final double MEAN_SLACK = 0.01;

  /** That slack hides slight violations, so one round in so many does without. */
  private static final int EXACT_EVERY = 4;

  /**
   * The master's work grows faster than the cuts that it gets, and a cut is worth most at the point
   * that it was made for. So a round takes as many as the master can absorb in this much work: a
   * fixed part, a part per entry and non-zero of the model, and a share of all work so far.
   */
  private static final double MASTER_WORK = 7e7;

  private static final double MASTER_WORK_PER_ENTRY = 500;
  private static final double MASTER_SHARE_OF_RUN = 0.03;
  private static final int FEWEST_CUTS = 100;
  private static final int CUTS_ALIKE = 15;
  private static final int ROWS_PER_FIRST_CUT = 100;

  /** The master would ignore a smaller violation. */
  private static final double MIN_VIOLATION = 1e-7;

  private final long size;
  private final long earlierWork;
  private long masterWork;
  private double masterSeconds;
  private double mostCuts;
  private double maturity = 1;

  /**
   * A budget for the first round.
   *
   * @param earlierWork what the LP took before presolve. From its basis, the first here may take
   *     nothing.
   */
  public RoundBudget(Mip model, long earlierWork) {
    this.earlierWork = earlierWork;
    size = model.size();
    mostCuts = 2.0 * FEWEST_CUTS + (double) model.rowCount() / ROWS_PER_FIRST_CUT;
  }

  /** The cuts that the next round adds. */
  public Intake intake() {
    return new Intake((int) mostCuts, CUTS_ALIKE, MIN_VIOLATION);
  }

  /** Revises their number from the cuts that the last master LP had to absorb. */
  public void adaptCuts(int added, long workSoFar) {
    double aim =
        MASTER_WORK
            + MASTER_WORK_PER_ENTRY * (double) size
            + MASTER_SHARE_OF_RUN * (double) workSoFar;
    double ratio = aim / (1.0 + (double) masterWork);
    double fitting = added * Math.min(2, Math.sqrt(ratio));
    if (added > 0) {
      mostCuts = Math.max(FEWEST_CUTS, ratio < 1 ? fitting : Math.max(mostCuts, fitting));
    }
  }

  /** Notes what the last master LP took. */
  public void record(long work, double seconds) {
    masterWork = work;
    masterSeconds = seconds;
  }

  /** Of the last master LP. */
  public long masterWork() {
    return masterWork;
  }

  /** Notes how much of the master's optimum rests on cuts from a memory. */
  public void noteTight(List<FoundCut> cuts) {
    double remembered = 0;
    for (FoundCut cut : cuts) {
      remembered += cut.variant().kind() == SourceKind.MEMORY ? 1 : 0;
    }
    maturity = 1 + MEMORY_LEAD * remembered / Math.max(1, cuts.size());
  }

  /** The operations after which a round that has a cut ends. */
  public long enough(int round, long workSoFar) {
    double last = (double) masterWork;
    double grown = LEAST_MULTIPLE * last + SHARE_OF_RUN * maturity * (double) workSoFar;
    double first = FIRST_MULTIPLE * (double) Math.max(masterWork, earlierWork);
    double work =
        round == 0
            ? Math.min(first, MASTER_WORK + MASTER_WORK_PER_ENTRY * (double) size)
            : Math.min(MOST_MULTIPLE * last, grown);
    return (long) work + SHORTEST_ROUND;
  }

  /** An earlier deadline, which leaves the master LP time to use the cuts. */
  public Stop beforeMaster(Stop stop) {
    double margin = MASTER_MARGIN * masterSeconds + SHORTEST_MARGIN_SECONDS;
    return stop.earlierBy(() -> margin);
  }

  public static boolean separatesMean(int round) {
    return round % PLAIN_EVERY != 0;
  }

  public static double slackAtMean(int round) {
    return round % EXACT_EVERY == EXACT_EVERY - 1 ? 0 : MEAN_SLACK;
  }
}
