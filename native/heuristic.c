/* The separator's heuristic. */
#include "link.h"

/* Before SCIP's dives and neighbourhood searches, which gain from a good solution. */
enum { PRIORITY = -900000 };

static Retcode on_heuristic(SCIP* scip, SCIP_HEUR* heuristic, Enum timing UNUSED,
                            Bool infeasible UNUSED, Enum* result) {
  SCIP_SEPADATA* data = registry_find(heuristic);
  *result = K_DIDNOTRUN;
  if (data != NULL && data->awaits_heuristic && !data->api->inProbing(scip) &&
      !data->api->inDive(scip)) {
    data->awaits_heuristic = false;
    *result = (Enum)link_dispatch(data, ON_HEURISTIC);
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
