/* Takes the globally valid part of SCIP's LP out. */
#include "bridge.h"

bool is_global(const Api* api, SCIP_CONS* constraint) {
  return !api->consIsLocal(constraint) &&
         !(api->consIsActive(constraint) && api->consGetActiveDepth(constraint) > 0);
}

bool is_global_row(const Api* api, SCIP_ROW* row) {
  SCIP_CONS* origin = api->rowGetOriginCons(row);
  return !api->rowIsLocal(row) && !api->rowIsModifiable(row) &&
         (origin == NULL || is_global(api, origin));
}

static bool is_user_cut(Text name) { return strncmp(name, USER_CUTS, strlen(USER_CUTS)) == 0; }

/* SCIP gives rank 0 to some cuts too: covers of a knapsack, and cuts that a restart has turned
 * into unchecked constraints. A user's cuts count as rows of the model, before and after that. */
static int rank_of(const Api* api, SCIP* scip, SCIP_ROW* row) {
  if (api->rowGetRank(row) > 0) return api->rowGetRank(row);
  SCIP_CONS* origin = api->rowGetOriginCons(row);
  if (origin == NULL) return is_user_cut(api->rowGetName(row)) ? 0 : 1;
  if (!api->consIsChecked(origin) && !is_user_cut(api->consGetName(origin))) return 1;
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
    m->index[first + k] = api->varGetProbindex(api->colGetVar(columns[k]));
    m->value[first + k] = values[k];
  }
  m->start[i + 1] = first + count;
  m->row_lower[i] = api->rowGetLhs(row);
  m->row_upper[i] = api->rowGetRhs(row);
  m->row_constant[i] = api->rowGetConstant(row);
}

NATIVE(jintArray, snapshot, INSTANCE, jobject flat) {
  ARENA(arena);
  SCIP_VAR** variables = API->getVars(HOST);
  SCIP_ROW** rows;
  int n = API->getNVars(HOST), row_count;
  if (API->getLPRowsData(HOST, &rows, &row_count) != K_OKAY) return NULL;
  size_t entries = 0;
  for (int i = 0; i < row_count; i++) entries += (size_t)API->rowGetNNonz(rows[i]);
  Model m;
  int* codes = ALLOCATE(&arena, int, (size_t)n + 2 * (size_t)row_count);
  if (!model_allocate(&arena, &m, n, row_count, entries)) return NULL;
  for (int j = 0; j < n; j++) {
    SCIP_VAR* variable = variables[j];
    model_set_variable(API, &m, j, variable);
    codes[j] = API->varIsInLP(variable) ? (int)API->colGetBasisStatus(API->varGetCol(variable))
                                        : K_BASESTAT_LOWER;
    /* Implied integrality may hold in only one optimum, which is a strong dual reduction. */
    if (API->varIsIntegral(variable) && API->allowStrongDualReds(HOST)) m.integer[j] = true;
  }
  m.rows = 0;
  for (int i = 0; i < row_count; i++) {
    if (!is_global_row(API, rows[i])) continue;
    codes[n + 2 * m.rows] = (int)API->rowGetBasisStatus(rows[i]);
    codes[n + 2 * m.rows + 1] = rank_of(API, HOST, rows[i]);
    append_row(API, rows[i], &m);
  }
  return model_write(env, &m, flat) ? new_ints(env, codes, n + 2 * m.rows) : NULL;
}

NATIVE(jintArray, variableIds, INSTANCE) {
  ARENA(arena);
  SCIP_VAR** variables = API->getVars(HOST);
  int n = API->getNVars(HOST);
  int* ids = ALLOCATE(&arena, int, n);
  if (arena.failed) return NULL;
  for (int j = 0; j < n; j++) ids[j] = API->varGetIndex(variables[j]);
  return new_ints(env, ids, n);
}

NATIVE(jintArray, relaxationOnly, INSTANCE) {
  ARENA(arena);
  SCIP_VAR** variables = API->getVars(HOST);
  int n = API->getNVars(HOST), count = 0;
  int* positions = ALLOCATE(&arena, int, n);
  if (arena.failed) return NULL;
  for (int j = 0; j < n; j++) {
    if (API->varIsRelaxationOnly(variables[j])) positions[count++] = j;
  }
  return new_ints(env, positions, count);
}

NATIVE(jlong, lpNonZeros, INSTANCE) {
  SCIP_ROW** rows;
  int count;
  jlong sum = 0;
  if (API->getLPRowsData(HOST, &rows, &count) != K_OKAY) return 0;
  for (int i = 0; i < count; i++) sum += API->rowGetNNonz(rows[i]);
  return sum;
}
