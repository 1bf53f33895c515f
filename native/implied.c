/* A presolver that keeps SCIP 10 from making invalid cuts of its own.
 *
 * The MIR and strong CG routines of cuts.c replace a continuous variable y by its distance to a
 * variable bound, such as 2.5 x + 27.5 - y. If y is implied integral, they then round that distance
 * as an integer, which it is only if the bound's numbers are whole. They leave the variable bounds
 * of integer variables alone, so such a y becomes one once presolving has found all bounds. */
#include <math.h>

#include "bridge.h"

static const Text NAME = "mirsepimplied";

/* Last in the last round, which SCIP always runs. */
enum { PRIORITY = -100000000 };

static bool are_whole(const double* numbers, int count, double epsilon) {
  for (int k = 0; k < count; k++) {
    if (fabs(numbers[k] - round(numbers[k])) > epsilon) return false;
  }
  return true;
}

static bool is_misrounded(const Api* api, SCIP_VAR* y, double epsilon) {
  if (api->varGetType(y) != K_VARTYPE_CONTINUOUS || !api->varIsIntegral(y)) return false;
  int lower = api->varGetNVlbs(y), upper = api->varGetNVubs(y);
  return !(are_whole(api->varGetVlbCoefs(y), lower, epsilon) &&
           are_whole(api->varGetVlbConstants(y), lower, epsilon) &&
           are_whole(api->varGetVubCoefs(y), upper, epsilon) &&
           are_whole(api->varGetVubConstants(y), upper, epsilon));
}

static Retcode on_presolve(SCIP* scip, SCIP_PRESOL* presolver, int rounds UNUSED,
                           Enum timing UNUSED, PRESOLVE_COUNTS(UNUSED int, new),
                           PRESOLVE_COUNTS(UNUSED int*, total), Enum* result) {
  const Api* api = registry_find(presolver);
  *result = K_DIDNOTFIND;
  for (int j = 0; j < api->getNVars(scip) && *result != K_CUTOFF; j++) {
    /* A new type moves another variable into this place. */
    while (is_misrounded(api, api->getVars(scip)[j], api->epsilon(scip))) {
      Bool infeasible;
      TRY(api->chgVarType(scip, api->getVars(scip)[j], K_VARTYPE_INTEGER, &infeasible));
      ++*total_types;
      if (*result != K_CUTOFF) *result = infeasible ? K_CUTOFF : K_SUCCESS;
    }
  }
  return K_OKAY;
}

static Retcode on_copy(SCIP* target, SCIP_PRESOL* source) {
  return implied_include(registry_find(source), target);
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_PRESOL* presolver) {
  registry_remove(presolver);
  return K_OKAY;
}

Retcode implied_include(const Api* api, SCIP* scip) {
  if (api->version[0] < 10 || api->findPresol(scip, NAME) != NULL) return K_OKAY;
  SCIP_PRESOL* presolver;
  TRY(api->includePresolBasic(scip, &presolver, NAME,
                              "makes integers of implied integers whose cuts could be invalid",
                              PRIORITY, -1, K_PRESOLTIMING_FINAL, on_presolve, NULL));
  if (!registry_add(presolver, (void*)api)) return K_NOMEMORY;
  TRY(api->setPresolFree(scip, presolver, on_free));
  return api->setPresolCopy(scip, presolver, on_copy);
}
