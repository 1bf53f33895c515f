/* Takes the globally valid part of SCIP's LP out, and puts cuts and bounds in. */
#include "bridge.h"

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
    if (API->rowIsLocal(rows[i]) || API->rowIsModifiable(rows[i])) continue;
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

/* One inequality with a finite lower side. */
typedef struct {
  char name[64];
  int count;
  SCIP_VAR** variables;
  double* values;
  double side;
} Cut;

static Retcode add_row(const Api* api, SCIP* scip, SCIP_SEPA* sepa, Cut* cut, int rank,
                       bool removable, Bool* infeasible) {
  SCIP_ROW* row;
  TRY(api->createEmptyRowSepa(scip, &row, sepa, cut->name, cut->side, api->infinity(scip), false,
                              false, removable));
  api->rowChgRank(row, rank);
  Retcode code = api->addVarsToRow(scip, row, cut->count, cut->variables, cut->values);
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

NATIVE(jint, addCuts, INSTANCE, jlong sepa, jobject flat, jint rank, jboolean removable) {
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
    TRY(sepa == 0
            ? add_constraint(API, HOST, &cut)
            : add_row(API, HOST, POINTER(SCIP_SEPA, sepa), &cut, rank, removable, &infeasible));
  }
  return infeasible ? K_CUTOFF : K_OKAY;
}

NATIVE(jint, raiseLowerbound, INSTANCE, jdouble bound) {
  SCIP_NODE** open[3];
  int counts[3];
  TRY(API->getOpenNodesData(HOST, &open[0], &open[1], &open[2], &counts[0], &counts[1],
                            &counts[2]));
  for (int kind = 0; kind < 3; kind++) {
    for (int k = 0; k < counts[kind]; k++) {
      TRY(API->updateNodeLowerbound(HOST, open[kind][k], bound));
    }
  }
  return API->updateNodeLowerbound(HOST, API->getCurrentNode(HOST), bound);
}
