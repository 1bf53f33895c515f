/* Pseudocosts on their way in and out of a solve, in terms of the original variables. */
#include <math.h>

#include "bridge.h"

static const Enum DIRECTIONS[] = {K_BRANCHDIR_DOWNWARDS, K_BRANCHDIR_UPWARDS};

NATIVE(jdoubleArray, pseudocosts, INSTANCE, jlongArray addresses) {
  ARENA(arena);
  int count = (*env)->GetArrayLength(env, addresses);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double* costs = ALLOCATE(&arena, double, 2 * count);
  if (arena.failed) return NULL;
  for (int k = 0; k < 2 * count; k++) {
    bool known = API->getVarPseudocostCount(HOST, variables[k / 2], DIRECTIONS[k % 2]) > 0;
    costs[k] = known ? API->getVarPseudocost(HOST, variables[k / 2], DIRECTIONS[k % 2]) : NAN;
  }
  return new_doubles(env, costs, 2 * count);
}

/* SCIP takes them only for a variable that stands for one active variable. */
static Retcode suggest(const Api* api, SCIP* scip, SCIP_VAR* variable, double step, double cost,
                       int times) {
  double factor = 1, constant = 0;
  TRY(api->getProbvarSum(scip, &variable, &factor, &constant));
  if (factor == 0 || api->varGetProbindex(variable) < 0) return K_OKAY;
  step /= factor;
  /* A branching score is the product of two costs per unit, and must stay finite for SCIP. */
  double huge = api->infinity(scip), unit = cost / step;
  bool usable = cost >= 0 && cost < huge && unit * unit < huge && fabs(step) < huge;
  if (usable && api->getVarPseudocostCountCurrentRun(scip, variable, DIRECTIONS[step > 0]) == 0) {
    for (int k = 0; k < times; k++) TRY(api->updateVarPseudocost(scip, variable, step, cost, 1));
  }
  return K_OKAY;
}

NATIVE(jint, suggestPseudocosts, INSTANCE, jlongArray addresses, jdoubleArray numbers, jint times) {
  ARENA(arena);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double* costs = copy_doubles(&arena, numbers);
  if (arena.failed) return K_NOMEMORY;
  for (int k = 0, n = (*env)->GetArrayLength(env, numbers); k < n; k++) {
    TRY(suggest(API, HOST, variables[k / 2], k % 2 == 0 ? -1 : 1, costs[k], times));
  }
  return K_OKAY;
}
