import example.Routing;
import jscip.Constraint;
import jscip.SCIP_Vartype;
import jscip.Scip;
import jscip.Variable;
import org.mirsep.MirSeparator;

/**
 * Solves {@link Routing}, from examples/plain, with JSCIPOpt and its own variables. Arguments:
 * optionally a number of customers, and then a settings file.
 */
public final class RoutingWithJscipOpt {
  private RoutingWithJscipOpt() {}

  public static void main(String[] args) {
    MirSeparator.loadJscipOpt();
    Scip scip = new Scip();
    scip.create("routing");
    try {
      Routing<Variable> routing =
          new Routing<>(
              Routing.sites(args),
              (name, upper, cost) ->
                  scip.createVar(name, 0, upper, cost, SCIP_Vartype.SCIP_VARTYPE_INTEGER),
              (name, edges) -> {
                Variable[] terms = edges.toArray(Variable[]::new);
                Constraint row =
                    scip.createConsLinear(name, terms, Routing.ones(terms.length), 2, 2);
                scip.addCons(row);
                scip.releaseCons(row);
              });

      MirSeparator mirsep = MirSeparator.includeIn(scip);
      mirsep.useCallbacks(routing.callbacks());
      if (args.length > 1) {
        scip.readParams(args[1]);
      }
      scip.solve();

      System.out.println(
          "length "
              + Math.round(scip.getPrimalbound())
              + ", bound "
              + Math.round(scip.getDualbound()));
      routing.print(variable -> scip.getSolVal(scip.getBestSol(), variable));
      System.out.println("mirsep: " + mirsep.statistics());
      for (Variable variable : scip.getOrigVars()) {
        scip.releaseVar(variable);
      }
    } finally {
      scip.free();
    }
  }
}
