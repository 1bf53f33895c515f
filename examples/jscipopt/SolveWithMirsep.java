import jscip.Scip;
import org.mirsep.MirSeparator;

/** Solves a model with JSCIPOpt and mirsep. Arguments: a model, and optionally a settings file. */
public final class SolveWithMirsep {
  private SolveWithMirsep() {}

  public static void main(String[] args) {
    if (args.length == 0) {
      System.err.println("usage: SolveWithMirsep MODEL [SETTINGS]");
      System.exit(2);
    }
    MirSeparator.loadJscipOpt();
    Scip scip = new Scip();
    scip.create("example");
    try {
      MirSeparator mirsep = MirSeparator.includeIn(scip);

      if (args.length > 1) {
        scip.readParams(args[1]);
      }
      scip.readProb(args[0]);
      scip.solve();
      System.out.println("objective: " + scip.getPrimalbound());
      System.out.println("mirsep: " + mirsep.statistics());
    } finally {
      scip.free();
    }
  }
}
