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

/* The variable of each of the model's entries; NULL on failure. */
static SCIP_VAR** terms_of(Arena* arena, const Model* m, SCIP_VAR** variables) {
  SCIP_VAR** terms = ALLOCATE(arena, SCIP_VAR*, m->start[m->rows]);
  for (int k = 0; terms != NULL && k < m->start[m->rows]; k++) terms[k] = variables[m->index[k]];
  return terms;
}

static Cut cut_of(const Model* m, SCIP_VAR** terms, Long batch, int row) {
  int first = m->start[row];
  Cut cut = {"", m->start[row + 1] - first, terms + first, m->value + first, m->row_lower[row]};
  snprintf(cut.name, sizeof cut.name, "mirsep%lld_%d", batch, row);
  return cut;
}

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

/* One that does not define the problem has the flags that SCIP gives the cuts that it keeps over a
 * restart. */
static Retcode add_constraint(const Api* api, SCIP* scip, Cut* cut, bool defining) {
  SCIP_CONS* constraint;
  TRY(api->createConsLinear(scip, &constraint, cut->name, cut->count, cut->variables, cut->values,
                            cut->side, api->infinity(scip), true, true, defining, defining, true,
                            false, false, false, !defining, false));
  Retcode code = api->addCons(scip, constraint);
  TRY(api->releaseCons(scip, &constraint));
  return code;
}

NATIVE(jint, addCuts, INSTANCE, jlong sepa, jlong pool, jobject flat, jint rank,
       jboolean removable) {
  ARENA(arena);
  Model m;
  if (!model_read(&arena, flat, API->infinity(HOST), &m)) return K_NOMEMORY;
  if (API->getNVars(HOST) != m.variables) return K_ERROR;
  SCIP_VAR** terms = terms_of(&arena, &m, API->getVars(HOST));
  if (arena.failed) return K_NOMEMORY;
  Bool infeasible = false;
  for (int i = 0; i < m.rows && !infeasible; i++) {
    Cut cut = cut_of(&m, terms, API->getNLPs(HOST), i);
    TRY(sepa == 0 ? add_constraint(API, HOST, &cut, false)
                  : add_row(API, HOST, POINTER(SCIP_SEPA, sepa), POINTER(SCIP_CUTPOOL, pool), &cut,
                            rank, removable, &infeasible));
  }
  return infeasible ? K_CUTOFF : K_OKAY;
}

/* A cut keeps the start of its name through SCIP's upgrades and restarts. One that presolving has
 * put in the place of a constraint of the problem is checked from then on, and must stay. */
static bool may_drop(const Api* api, SCIP_CONS* constraint, Long first) {
  Long batch;
  return sscanf(api->consGetName(constraint), "mirsep%lld_", &batch) == 1 && batch >= first &&
         api->consIsActive(constraint) && !api->consIsChecked(constraint);
}

NATIVE(jint, dropCuts, INSTANCE, jlong batch) {
  ARENA(arena);
  for (int h = 0; h < API->getNConshdlrs(HOST); h++) {
    SCIP_CONSHDLR* handler = API->getConshdlrs(HOST)[h];
    int held = API->conshdlrGetNConss(handler), count = 0;
    SCIP_CONS** dropped = ALLOCATE(&arena, SCIP_CONS*, held);
    if (arena.failed) return K_NOMEMORY;
    for (int k = 0; k < held; k++) {
      SCIP_CONS* constraint = API->conshdlrGetConss(handler)[k];
      if (may_drop(API, constraint, batch)) dropped[count++] = constraint;
    }
    for (int k = 0; k < count; k++) TRY(API->delCons(HOST, dropped[k]));
  }
  return K_OKAY;
}

NATIVE(jint, addOriginalCuts, INSTANCE, jlongArray addresses, jobject flat) {
  ARENA(arena);
  Model m;
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  if (!model_read(&arena, flat, API->infinity(HOST), &m)) return K_NOMEMORY;
  SCIP_VAR** terms = terms_of(&arena, &m, variables);
  if (arena.failed) return K_NOMEMORY;
  for (int i = 0; i < m.rows; i++) {
    Cut cut = cut_of(&m, terms, 0, i);
    TRY(add_constraint(API, HOST, &cut, false));
  }
  return K_OKAY;
}

/* Sets the result only if the row is of use. From the pool it comes back once dropped, and it
 * survives a restart. */
static Retcode offer_row(const Api* api, SCIP* scip, Cut* cut, int* result) {
  SCIP_ROW* row;
  TRY(api->createEmptyRowSepa(scip, &row, api->findSepa(scip, USER_CUTS), cut->name, cut->side,
                              api->infinity(scip), false, false, true));
  Retcode code = api->addVarsToRow(scip, row, cut->count, cut->variables, cut->values);
  if (code == K_OKAY && api->isCutEfficacious(scip, NULL, row)) {
    Bool infeasible = false;
    code = api->addRow(scip, row, false, &infeasible);
    if (code == K_OKAY && !infeasible && api->rowGetNNonz(row) > 1)
      code = api->addPoolCut(scip, row);
    *result = infeasible ? K_CUTOFF : K_SEPARATED;
  }
  TRY(api->releaseRow(scip, &row));
  return code;
}

NATIVE(jint, addUserRows, INSTANCE, jlongArray addresses, jobject flat, jboolean as_cuts,
       jlong serial) {
  ARENA(arena);
  Model m;
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  if (!model_read(&arena, flat, API->infinity(HOST), &m)) return K_NOMEMORY;
  SCIP_VAR** originals = terms_of(&arena, &m, variables);
  SCIP_VAR** terms = ALLOCATE(&arena, SCIP_VAR*, m.start[m.rows]);
  if (arena.failed) return K_NOMEMORY;
  TRY(API->getTransformedVars(HOST, m.start[m.rows], originals, terms));
  int result = K_DIDNOTFIND;
  for (int i = 0; i < m.rows && result != K_CUTOFF; i++) {
    Cut cut = cut_of(&m, terms, 0, i);
    snprintf(cut.name, sizeof cut.name, "%s%lld", as_cuts ? USER_CUTS : "lazy", (Long)serial + i);
    TRY(as_cuts ? offer_row(API, HOST, &cut, &result) : add_constraint(API, HOST, &cut, true));
  }
  return result;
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
