/* Takes the globally valid part of the root LP out of SCIP, and puts cuts in. */
#include "bridge.h"

static bool is_global(const Api* api, SCIP_ROW* row) {
  if (api->rowIsLocal(row) || api->rowIsModifiable(row)) return false;
  SCIP_COL** columns = api->rowGetCols(row);
  for (int k = api->rowGetNNonz(row) - 1; k >= 0; k--) {
    if (api->colGetLPPos(columns[k]) < 0) return false;
  }
  return true;
}

/* SCIP gives rank 0 to some cuts too: covers of a knapsack, and cuts that a restart has turned
 * into unchecked constraints. */
static int rank_of(const Api* api, SCIP* scip, SCIP_ROW* row) {
  if (api->rowGetRank(row) > 0) return api->rowGetRank(row);
  SCIP_CONS* origin = api->rowGetOriginCons(row);
  if (origin == NULL || !api->consIsChecked(origin)) return 1;
  if (is_linear(api, origin)) return api->consGetRow(scip, origin) == row ? 0 : 1;
  /* Presolving turns linear rows into these gates, whose rows are a formulation of them. */
  Text kind = api->conshdlrGetName(api->consGetHdlr(origin));
  return strcmp(kind, "and") == 0 || strcmp(kind, "or") == 0 || strcmp(kind, "xor") == 0 ? 0 : 1;
}

static void append_row(const Api* api, SCIP_ROW* row, Model* m) {
  int i = m->rows++, count = api->rowGetNNonz(row), first = m->start[i];
  SCIP_COL** columns = api->rowGetCols(row);
  const double* values = api->rowGetVals(row);
  for (int k = 0; k < count; k++) {
    m->index[first + k] = api->colGetLPPos(columns[k]);
    m->value[first + k] = values[k];
  }
  m->start[i + 1] = first + count;
  m->row_lower[i] = api->rowGetLhs(row);
  m->row_upper[i] = api->rowGetRhs(row);
  m->row_constant[i] = api->rowGetConstant(row);
}

NATIVE(jintArray, snapshot, INSTANCE, jobject flat) {
  ARENA(arena);
  SCIP_COL** columns;
  SCIP_ROW** rows;
  int n, row_count;
  if (API->getLPColsData(HOST, &columns, &n) != K_OKAY) return NULL;
  if (API->getLPRowsData(HOST, &rows, &row_count) != K_OKAY) return NULL;
  size_t entries = 0;
  for (int i = 0; i < row_count; i++) entries += (size_t)API->rowGetNNonz(rows[i]);
  Model m;
  int* codes = ALLOCATE(&arena, int, (size_t)n + 2 * (size_t)row_count);
  if (!model_allocate(&arena, &m, n, row_count, entries)) return NULL;
  for (int j = 0; j < n; j++) {
    SCIP_VAR* variable = API->colGetVar(columns[j]);
    model_set_variable(API, &m, j, variable);
    codes[j] = (int)API->colGetBasisStatus(columns[j]);
    /* Implied integrality may hold in only one optimum, which is a strong dual reduction. */
    if (API->varIsIntegral(variable) && API->allowStrongDualReds(HOST)) m.integer[j] = true;
  }
  m.rows = 0;
  for (int i = 0; i < row_count; i++) {
    if (!is_global(API, rows[i])) continue;
    codes[n + 2 * m.rows] = (int)API->rowGetBasisStatus(rows[i]);
    codes[n + 2 * m.rows + 1] = rank_of(API, HOST, rows[i]);
    append_row(API, rows[i], &m);
  }
  return model_write(env, &m, flat) ? new_ints(env, codes, n + 2 * m.rows) : NULL;
}

static Retcode fill_and_add(const Api* api, SCIP* scip, SCIP_ROW* row, int count,
                            SCIP_VAR** variables, double* values, Bool* infeasible) {
  TRY(api->addVarsToRow(scip, row, count, variables, values));
  TRY(api->addRow(scip, row, true, infeasible));
  /* Only a pooled cut survives a restart. One with a single term becomes a bound. */
  return *infeasible || count < 2 ? K_OKAY : api->addPoolCut(scip, row);
}

NATIVE(jint, addCuts, INSTANCE, jlong sepa, jobject flat, jint rank, jboolean removable) {
  ARENA(arena);
  Model m;
  SCIP_COL** columns;
  int n;
  if (!model_read(&arena, flat, API->infinity(HOST), &m)) return K_NOMEMORY;
  SCIP_VAR** terms = ALLOCATE(&arena, SCIP_VAR*, m.start[m.rows]);
  if (arena.failed) return K_NOMEMORY;
  TRY(API->getLPColsData(HOST, &columns, &n));
  if (n != m.variables) return K_ERROR;
  for (int k = 0; k < m.start[m.rows]; k++) terms[k] = API->colGetVar(columns[m.index[k]]);
  Bool infeasible = false;
  for (int i = 0; i < m.rows && !infeasible; i++) {
    SCIP_ROW* row;
    char name[64];
    int first = m.start[i];
    snprintf(name, sizeof name, "mirsep%lld_%d", API->getNLPs(HOST), i);
    TRY(API->createEmptyRowSepa(HOST, &row, POINTER(SCIP_SEPA, sepa), name, m.row_lower[i],
                                m.row_upper[i], false, false, removable));
    API->rowChgRank(row, rank);
    Retcode code = fill_and_add(API, HOST, row, m.start[i + 1] - first, terms + first,
                                m.value + first, &infeasible);
    TRY(API->releaseRow(HOST, &row));
    TRY(code);
  }
  return infeasible ? K_CUTOFF : K_OKAY;
}
