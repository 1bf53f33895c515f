/* The separator's heuristic, and solutions on their way in and out of a solve. */
#include "separator.h"

/* Before SCIP's dives and neighbourhood searches, which gain from a good solution. */
enum { PRIORITY = -900000 };

static Retcode on_heuristic(SCIP* scip, SCIP_HEUR* heuristic, Enum timing UNUSED,
                            Bool infeasible UNUSED, Enum* result) {
  SCIP_SEPADATA* data = registry_find(heuristic);
  *result = K_DIDNOTRUN;
  if (data != NULL && data->awaits_heuristic && !data->api->inProbing(scip) &&
      !data->api->inDive(scip)) {
    data->awaits_heuristic = false;
    *result = (Enum)separator_dispatch(data, ON_HEURISTIC);
  }
  return K_OKAY;
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_HEUR* heuristic) {
  registry_remove(heuristic);
  return K_OKAY;
}

Retcode heuristic_include(SCIP* scip, SCIP_SEPADATA* data, Text name) {
  const Api* api = data->api;
  TRY(api->includeHeurBasic(
      scip, &data->heuristic, name, "searches near the MIR closure's point", 'M', PRIORITY, 1, 0,
      -1, K_HEURTIMING_DURINGLPLOOP | K_HEURTIMING_AFTERLPLOOP, true, on_heuristic, NULL));
  return registry_add(data->heuristic, data) ? api->setHeurFree(scip, data->heuristic, on_free)
                                             : K_NOMEMORY;
}

NATIVE(void, awaitHeuristic, jlong sepa) {
  ((SCIP_SEPADATA*)registry_find(POINTER(SCIP_SEPA, sepa)))->awaits_heuristic = true;
}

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

NATIVE(jint, trySolution, INSTANCE, jlong sepa, jboolean original, jlongArray addresses,
       jdoubleArray numbers) {
  ARENA(arena);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double* values = copy_doubles(&arena, numbers);
  if (arena.failed) return K_NOMEMORY;
  const SCIP_SEPADATA* data = registry_find(POINTER(SCIP_SEPA, sepa));
  SCIP_SOL* solution;
  TRY((original ? API->createOrigSol : API->createSol)(HOST, &solution, data->heuristic));
  Retcode code =
      API->setSolVals(HOST, solution, (*env)->GetArrayLength(env, addresses), variables, values);
  Bool stored;
  if (code == K_OKAY)
    return API->trySolFree(HOST, &solution, false, false, true, true, true, &stored);
  TRY(API->freeSol(HOST, &solution));
  return code;
}

NATIVE(jint, addStart, INSTANCE, jboolean partial, jlongArray addresses, jdoubleArray numbers) {
  ARENA(arena);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double* values = copy_doubles(&arena, numbers);
  if (arena.failed) return K_NOMEMORY;
  SCIP_SOL* solution;
  TRY((partial ? API->createPartialSol : API->createOrigSol)(HOST, &solution, NULL));
  Retcode code =
      API->setSolVals(HOST, solution, (*env)->GetArrayLength(env, addresses), variables, values);
  Bool stored;
  if (code == K_OKAY) return API->addSolFree(HOST, &solution, &stored);
  TRY(API->freeSol(HOST, &solution));
  return code;
}
