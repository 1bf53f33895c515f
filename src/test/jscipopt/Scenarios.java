import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import jscip.MessageHandler;
import jscip.SCIP_Status;
import jscip.Scip;
import jscip.Variable;
import org.mirsep.Callbacks;
import org.mirsep.MirSeparator;
import org.mirsep.MirSolver;
import org.mirsep.Model;

/** What JscipOptTest runs against the real JSCIPOpt. Arguments: a small and a large model. */
public final class Scenarios {
  private Scenarios() {}

  public static void main(String[] args) throws Exception {
    System.loadLibrary("jscip");
    report("not created", () -> MirSeparator.includeIn(new Scip()));
    Scip freed = create(args[0]);
    freed.free();
    report("freed", () -> MirSeparator.includeIn(freed));

    Scip scip = create(args[0]);
    MirSeparator mirsep = MirSeparator.includeIn(scip);
    scip.setIntParam("separating/mirsep/effort", 1);
    scip.setIntParam("separating/mirsep/maxrounds", 3);
    report("twice", () -> MirSeparator.includeIn(scip));
    scip.setStringParam("separating/mirsep/strategy", "best");
    report("failure", scip::solve);
    scip.setStringParam("separating/mirsep/strategy", "default");
    scip.solve();
    double optimum = scip.getPrimalbound();
    scip.free();
    System.out.println("applied after free: " + (mirsep.statistics().cutsApplied() > 0));

    failWithHandler(args[0]);
    failInCallback(args[0]);
    useTransformedVariable(args[0]);
    interrupt(args[1]);
    double embedded = MirSolver.defaults().solve(Model.read(Path.of(args[0]))).primalBound();
    System.out.println("embedded agrees: " + (Math.abs(embedded - optimum) < 1e-6));
  }

  private static Scip create(String model) {
    Scip scip = new Scip();
    scip.create("scenario");
    scip.hideOutput(true);
    scip.readProb(model);
    return scip;
  }

  private static void report(String name, Runnable action) {
    try {
      action.run();
      System.out.println(name + ": no exception");
    } catch (IllegalStateException | IllegalArgumentException e) {
      System.out.println(name + ": " + (e.getCause() == null ? e : e.getCause()).getMessage());
    }
  }

  private static Scip createWithHandler(String model, StringBuilder log) {
    Scip scip = create(model);
    scip.setMessagehdlr(
        new MessageHandler() {
          @Override
          protected void error(String message) {}

          @Override
          protected void warning(String message) {}

          @Override
          protected void dialog(String message) {}

          @Override
          protected void info(String message) {
            log.append(message);
          }
        });
    return scip;
  }

  private static void failWithHandler(String model) {
    StringBuilder log = new StringBuilder();
    Scip scip = createWithHandler(model, log);
    MirSeparator.includeIn(scip);
    scip.setStringParam("separating/mirsep/strategy", "best");
    report("failure with a handler", scip::solve);
    scip.setIntParam("separating/mirsep/freq", -1);
    scip.solve();
    System.out.println("log resumes: " + log.toString().contains("optimal solution found"));
    scip.free();
  }

  private static MirSeparator failOnce(Scip scip) {
    AtomicBoolean first = new AtomicBoolean(true);
    MirSeparator mirsep = MirSeparator.includeIn(scip);
    mirsep.useCallbacks(
        Callbacks.<Variable>none()
            .withLazyConstraints(
                candidate -> {
                  if (first.getAndSet(false)) {
                    throw new IllegalStateException("no room");
                  }
                }));
    return mirsep;
  }

  private static void failInCallback(String model) {
    StringBuilder log = new StringBuilder();
    Scip scip = createWithHandler(model, log);
    failOnce(scip);
    report("a callback's failure with a handler", scip::solve);
    scip.solve();
    System.out.println("log resumes: " + log.toString().contains("optimal solution found"));
    scip.free();

    Scip logging = createWithHandler(model, log);
    logging.setMessagehdlrLogfile(model + ".log");
    MirSeparator mirsep = failOnce(logging);
    report("with a log file", logging::solve);
    report("then statistics", mirsep::statistics);
    logging.free();
  }

  private static void useTransformedVariable(String model) {
    Scip scip = create(model);
    MirSeparator.includeIn(scip)
        .useCallbacks(
            Callbacks.<Variable>none().withUserCuts(node -> node.value(scip.getVars()[0])));
    report("transformed variable", scip::solve);
    scip.free();
  }

  private static void interrupt(String model) throws InterruptedException {
    Scip scip = create(model);
    MirSeparator.includeIn(scip);
    scip.setIntParam("separating/mirsep/effort", 1);
    scip.setStringParam("separating/mirsep/strategy", "paper");
    scip.setIntParam("separating/mirsep/stallrounds", 1_000_000);
    scip.setRealParam("separating/mirsep/timelimit", 1e6);
    Thread solver = new Thread(scip::solve);
    solver.start();
    while (solver.isAlive() && !isInSubScip(solver)) {
      Thread.sleep(5);
    }
    scip.interruptSolve();
    solver.join();
    System.out.println(
        "interrupted: " + (scip.getStatus() == SCIP_Status.SCIP_STATUS_USERINTERRUPT));
    scip.free();
  }

  private static boolean isInSubScip(Thread thread) {
    StackTraceElement[] stack = thread.getStackTrace();
    return stack.length > 0 && stack[0].getMethodName().equals("search");
  }
}
