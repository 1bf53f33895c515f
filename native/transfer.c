/* Puts cuts and bounds into a solve. */
#include "bridge.h"

/* One inequality with a finite lower side. */
typedef struct {
  char name[64];
  int count;
  SCIP_VAR** variables;
  double* values;
  double side;
} Cut;

static Retcode add_row(const Api* api, SCIP* scip, SCIP_SEPA* sepa, SCIP_CUTPOOL* pool, Cut* cut,
                       int rank, bool removable, Bool* infeasible) {
  SCIP_ROW* row;
  TRY(api->createEmptyRowSepa(scip, &row, sepa, cut->name, cut->side, api->infinity(scip), false,
                              false, removable));
  api->rowChgRank(row, rank);
  Retcode code = api->addVarsToRow(scip, row, cut->count, cut->variables, cut->values);
  if (code == K_OKAY && pool != NULL && cut->count > 1) code = api->addRowCutpool(scip, pool, row);
  if (code == K_OKAY) code = api->addRow(scip, row, true, infeasible);
  TRY(api->releaseRow(scip, &row));
  return code;
}

/* With the flags that SCIP gives the cuts that it keeps over a restart. */
static Retcode add_constraint(const Api* api, SCIP* scip, Cut* cut) {
  SCIP_CONS* constraint;
  TRY(api->createConsLinear(scip, &constraint, cut->name, cut->count, cut->variables, cut->values,
                            cut->side, api->infinity(scip), true, true, false, false, true, false,
                            false, false, true, false));
  Retcode code = api->addCons(scip, constraint);
  TRY(api->releaseCons(scip, &constraint));
  return code;
}

NATIVE(jint, addCuts, INSTANCE, jlong sepa, jlong pool, jobject flat, jint rank,
       jboolean removable) {
  ARENA(arena);
  Model m;
  if (!model_read(&arena, flat, API->infinity(HOST), &m)) return K_NOMEMORY;
  SCIP_VAR** terms = ALLOCATE(&arena, SCIP_VAR*, m.start[m.rows]);
  if (arena.failed) return K_NOMEMORY;
  if (API->getNVars(HOST) != m.variables) return K_ERROR;
  for (int k = 0; k < m.start[m.rows]; k++) terms[k] = API->getVars(HOST)[m.index[k]];
  Bool infeasible = false;
  for (int i = 0; i < m.rows && !infeasible; i++) {
    int first = m.start[i];
    Cut cut = {"", m.start[i + 1] - first, terms + first, m.value + first, m.row_lower[i]};
    snprintf(cut.name, sizeof cut.name, "mirsep%lld_%d", API->getNLPs(HOST), i);
    TRY(sepa == 0 ? add_constraint(API, HOST, &cut)
                  : add_row(API, HOST, POINTER(SCIP_SEPA, sepa), POINTER(SCIP_CUTPOOL, pool), &cut,
                            rank, removable, &infeasible));
  }
  return infeasible ? K_CUTOFF : K_OKAY;
}

NATIVE(jint, raiseFocusBound, INSTANCE, jdouble bound) {
  return API->updateLocalLowerbound(HOST, bound);
}

NATIVE(jint, cutOffRoot, INSTANCE) { return API->cutoffNode(HOST, API->getRootNode(HOST)); }

NATIVE(jlong, poolCreate, INSTANCE) {
  SCIP_CUTPOOL* pool = NULL;
  return API->createCutpool(HOST, &pool, -1) == K_OKAY ? ADDRESS(pool) : 0;
}

NATIVE(jint, poolSeparate, INSTANCE, jlong pool) {
  Enum result;
  Retcode code = API->separateCutpool(HOST, POINTER(SCIP_CUTPOOL, pool), &result);
  return code == K_OKAY ? (jint)result : code;
}

NATIVE(jint, poolFree, INSTANCE, jlong pool_address) {
  SCIP_CUTPOOL* pool = POINTER(SCIP_CUTPOOL, pool_address);
  return API->freeCutpool(HOST, &pool);
}
