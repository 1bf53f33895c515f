package example;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.mirsep.ClosureResult;
import org.mirsep.ClosureSettings;
import org.mirsep.Cut;
import org.mirsep.MirClosure;
import org.mirsep.MirSolver;
import org.mirsep.Model;
import org.mirsep.SolveResult;
import org.mirsep.Verification;

/** Uses mirsep with no SCIP of its own: bounds a small model, separates a point, and solves. */
public final class PlainExample {
  private PlainExample() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Model model = workshop();
    System.out.println(model);

    ClosureSettings settings = ClosureSettings.defaults().withTimeLimit(Duration.ofSeconds(10));
    MirClosure closure = MirClosure.of(model, settings);
    ClosureResult result =
        closure.optimize(round -> print("round %d: bound %.2f", round.number(), round.bound()));
    print("closure: LP bound %.2f, bound %.2f", result.lpBound(), result.bound());
    result.cuts().forEach(cut -> print("cut of rank %d: %s", cut.rank(), cut));
    Verification check = result.verify(Verification.Reading.DECIMAL);
    print("proved in exact arithmetic: %s", check.valid());
    print("no plan earns more than %s", check.provedBound().orElseThrow());

    // What another solver's cut callback does with its LP solution.
    double[] point = {3, 1.5};
    List<Cut> cuts = closure.separate(point);
    print("cut: %s, violated by %.2f", cuts.get(0), cuts.get(0).violation(point));

    SolveResult solved = MirSolver.defaults().withTimeLimit(Duration.ofSeconds(10)).solve(model);
    double tables = solved.solution().orElseThrow()[model.variableIndex("tables")];
    print("SCIP: %s, profit %.2f with %.0f tables", solved.status(), solved.primalBound(), tables);
  }

  /** Whole tables and shelves, from 24 boards and in 6 days. */
  private static Model workshop() {
    double none = Double.POSITIVE_INFINITY;
    Model.Builder model = Model.builder().name("workshop").maximize();
    int[] products = {
      model.addInteger("tables", 0, none, 5), model.addInteger("shelves", 0, none, 4)
    };
    model.addRow("boards", -none, products, new double[] {6, 4}, 24);
    model.addRow("days", -none, products, new double[] {1, 2}, 6);
    return model.build();
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
