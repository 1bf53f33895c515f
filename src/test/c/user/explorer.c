/* A heuristic that has SCIP separate another LP, in probing or in a dive, and finds no solution. */
#include "user.h"

static const Text NAME = "explorer";

/* The components of UserProgram.Exploration, and the counts so far. */
typedef struct {
  bool dives, as_root;
  int period, fixings;
  double factor;
  int calls, separations;
} Explorer;

static Explorer* explorer_of(SCIP_HEUR* heuristic) {
  return (Explorer*)user.heurGetData(heuristic);
}

static Retcode change_lp(SCIP* scip, const Explorer* explorer) {
  int fixings = explorer->fixings;
  for (int j = 0; j < user.getNVars(scip); j++) {
    SCIP_VAR* variable = user.getVars(scip)[j];
    if (!user.varIsInLP(variable)) continue;
    if (explorer->factor != 1) {
      double cost = explorer->factor * user.varGetObj(variable);
      TRY((explorer->dives ? user.chgVarObjDive : user.chgVarObjProbing)(scip, variable, cost));
    }
    double lower = user.varGetLbLocal(variable);
    if (user.varIsIntegral(variable) && lower < user.varGetUbLocal(variable) && fixings-- > 0) {
      TRY((explorer->dives ? user.chgVarUbDive : user.chgVarUbProbing)(scip, variable, lower));
    }
  }
  return K_OKAY;
}

static Retcode explore(SCIP* scip, Explorer* explorer) {
  Bool failed, cutoff, delayed;
  TRY(change_lp(scip, explorer));
  TRY((explorer->dives ? user.solveDiveLP : user.solveProbingLP)(scip, -1, &failed, &cutoff));
  if (failed || cutoff || user.getLPSolstat(scip) != U_LPSOLSTAT_OPTIMAL) return K_OKAY;
  explorer->separations++;
  TRY(user.separateSol(scip, NULL, explorer->as_root, false, false, &delayed, &cutoff));
  if (delayed && !cutoff && user.getLPSolstat(scip) == U_LPSOLSTAT_OPTIMAL) {
    TRY(user.separateSol(scip, NULL, explorer->as_root, false, true, &delayed, &cutoff));
  }
  return user.clearCuts(scip);
}

static Retcode on_call(SCIP* scip, SCIP_HEUR* heuristic, unsigned timing UNUSED, Bool infeasible,
                       Enum* result) {
  Explorer* explorer = explorer_of(heuristic);
  *result = U_DIDNOTFIND;
  if (infeasible || !user.hasCurrentNodeLP(scip) ||
      user.getLPSolstat(scip) != U_LPSOLSTAT_OPTIMAL || user.getNCuts(scip) > 0 ||
      explorer->calls++ % explorer->period != 0) {
    return K_OKAY;
  }
  if (explorer->dives) {
    TRY(user.startDive(scip));
    TRY(explore(scip, explorer));
    return user.endDive(scip);
  }
  TRY(user.startProbing(scip));
  TRY(user.newProbingNode(scip));
  TRY(explore(scip, explorer));
  return user.endProbing(scip);
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_HEUR* heuristic) {
  free(explorer_of(heuristic));
  return K_OKAY;
}

FIXTURE(jint, explore, jlong scip_address, jboolean dives, jboolean in_lp_loop, jboolean as_root,
        jint period, jdouble factor, jint fixings) {
  Explorer* explorer = malloc(sizeof *explorer);
  if (explorer == NULL) return K_NOMEMORY;
  *explorer = (Explorer){dives, as_root, period, fixings, factor, 0, 0};
  unsigned timing = in_lp_loop ? U_HEURTIMING_DURINGLPLOOP : U_HEURTIMING_AFTERLPNODE;
  SCIP_HEUR* heuristic;
  TRY(user.includeHeurBasic(HOST, &heuristic, NAME, "separates another LP", 'x', 0, 1, 0, -1,
                            timing, false, on_call, (SCIP_HEURDATA*)explorer));
  return user.setHeurFree(HOST, heuristic, on_free);
}

FIXTURE(jint, explorations, jlong scip_address) {
  SCIP_HEUR* heuristic = user.findHeur(HOST, NAME);
  return heuristic == NULL ? 0 : explorer_of(heuristic)->separations;
}
