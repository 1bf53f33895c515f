/* Solutions on their way in and out of a solve. */
#include "link.h"

NATIVE(jlong, bestSolution, INSTANCE) { return ADDRESS(API->getBestSol(HOST)); }

NATIVE(jdoubleArray, values, INSTANCE, jlong solution, jlongArray addresses) {
  ARENA(arena);
  int count = (*env)->GetArrayLength(env, addresses);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double* values = ALLOCATE(&arena, double, count);
  if (arena.failed) return NULL;
  Retcode code = API->getSolVals(HOST, POINTER(SCIP_SOL, solution), count, variables, values);
  return code == K_OKAY ? new_doubles(env, values, count) : NULL;
}

/* Presolving may have replaced a variable by another, which then gets the value, or have fixed it.
 */
static Retcode set_values(const Api* api, SCIP* scip, SCIP_SOL* solution, int count,
                          SCIP_VAR** variables, const double* values) {
  for (int active = 0; active <= 1; active++) {
    for (int j = 0; j < count; j++) {
      SCIP_VAR* variable = variables[j];
      if ((api->varGetProbindex(variable) >= 0) != active) continue;
      double factor = 1, constant = 0;
      TRY(api->getProbvarSum(scip, &variable, &factor, &constant));
      if (factor == 0 || api->varGetProbindex(variable) < 0) continue;
      TRY(api->setSolVal(scip, solution, variable, (values[j] - constant) / factor));
    }
  }
  return K_OKAY;
}

NATIVE(jint, trySolution, INSTANCE, jlong sepa, jlongArray addresses, jdoubleArray numbers,
       jdoubleArray objective) {
  ARENA(arena);
  int count = (*env)->GetArrayLength(env, addresses);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double* values = copy_doubles(&arena, numbers);
  if (arena.failed) return K_NOMEMORY;
  const SCIP_SEPADATA* data = registry_find(POINTER(SCIP_SEPA, sepa));
  SCIP_SOL* solution;
  TRY(API->createSol(HOST, &solution, data->heuristic));
  Retcode code = set_values(API, HOST, solution, count, variables, values);
  if (code == K_OKAY) code = API->getSolVals(HOST, solution, count, variables, values);
  if (code != K_OKAY) {
    TRY(API->freeSol(HOST, &solution));
    return code;
  }
  (*env)->SetDoubleArrayRegion(env, numbers, 0, count, values);
  (*env)->SetDoubleArrayRegion(env, objective, 0, 1,
                               &(double){API->getSolTransObj(HOST, solution)});
  /* SCIP itself can lose a constraint below the root, so the original problem is asked too. */
  Bool feasible, stored;
  TRY(API->checkSolOrig(HOST, solution, &feasible, false, false));
  if (!feasible) return API->freeSol(HOST, &solution);
  return API->trySolFree(HOST, &solution, false, false, true, true, true, &stored);
}

/* The solution is one of the original problem, so it may be one that presolving has ruled out. */
NATIVE(jint, offerSolution, INSTANCE, jlongArray addresses, jdoubleArray numbers) {
  ARENA(arena);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double* values = copy_doubles(&arena, numbers);
  if (arena.failed) return K_NOMEMORY;
  bool solving = API->getStage(HOST) == K_STAGE_SOLVING;
  SCIP_SOL* solution;
  TRY(API->createOrigSol(HOST, &solution, solving ? API->findHeur(HOST, USER_SOLUTIONS) : NULL));
  Retcode code =
      API->setSolVals(HOST, solution, (*env)->GetArrayLength(env, addresses), variables, values);
  Bool feasible = false, stored;
  if (code == K_OKAY) code = API->checkSolOrig(HOST, solution, &feasible, false, false);
  if (code == K_OKAY && feasible) {
    TRY(API->addSolFree(HOST, &solution, &stored));
    return K_FOUNDSOL;
  }
  TRY(API->freeSol(HOST, &solution));
  return code == K_OKAY ? K_DIDNOTFIND : code;
}
