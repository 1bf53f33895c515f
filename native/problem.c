/* Puts an original problem into SCIP, and takes its linear part out. */
#include "bridge.h"

NATIVE(jint, readProb, INSTANCE, jbyteArray path) {
  ARENA(arena);
  Text file = copy_text(&arena, path);
  return file == NULL ? K_NOMEMORY : API->readProb(HOST, file, NULL);
}

/* Takes one from a run of NUL-terminated names; without a run, every name is empty. */
static Text next_name(Text* names) {
  Text name = *names;
  if (name == NULL) return "";
  *names += strlen(name) + 1;
  return name;
}

static Retcode add_variable(const Api* api, SCIP* scip, const Model* m, int j, Text name,
                            SCIP_VAR** added) {
  Enum kind = !m->integer[j]                         ? K_VARTYPE_CONTINUOUS
              : m->lower[j] == 0 && m->upper[j] == 1 ? K_VARTYPE_BINARY
                                                     : K_VARTYPE_INTEGER;
  SCIP_VAR* variable;
  TRY(api->createVarBasic(scip, &variable, name, m->lower[j], m->upper[j], m->cost[j], kind));
  *added = variable;
  Retcode code = api->addVar(scip, variable);
  TRY(api->releaseVar(scip, &variable));
  return code;
}

static Retcode add_row(const Api* api, SCIP* scip, const Model* m, int i, Text name,
                       SCIP_VAR** terms) {
  SCIP_CONS* row;
  int first = m->start[i];
  TRY(api->createConsBasicLinear(scip, &row, name, m->start[i + 1] - first, terms + first,
                                 m->value + first, m->row_lower[i], m->row_upper[i]));
  Retcode code = api->addCons(scip, row);
  TRY(api->releaseCons(scip, &row));
  return code;
}

NATIVE(jint, load, INSTANCE, jobject flat, jbyteArray all_names) {
  ARENA(arena);
  Model m;
  if (!model_read(&arena, flat, API->infinity(HOST), &m)) return K_NOMEMORY;
  Text names = copy_text(&arena, all_names);
  SCIP_VAR** variables = ALLOCATE(&arena, SCIP_VAR*, m.variables);
  SCIP_VAR** terms = ALLOCATE(&arena, SCIP_VAR*, m.start[m.rows]);
  if (arena.failed) return K_NOMEMORY;
  TRY(API->createProbBasic(HOST, next_name(&names)));
  TRY(API->setObjsense(HOST, m.maximise ? K_OBJSENSE_MAXIMIZE : K_OBJSENSE_MINIMIZE));
  TRY(API->addOrigObjoffset(HOST, m.constant));
  for (int j = 0; j < m.variables; j++) {
    TRY(add_variable(API, HOST, &m, j, next_name(&names), &variables[j]));
  }
  for (int k = 0; k < m.start[m.rows]; k++) terms[k] = variables[m.index[k]];
  for (int i = 0; i < m.rows; i++) TRY(add_row(API, HOST, &m, i, next_name(&names), terms));
  return K_OKAY;
}

SCIP_VAR** original_variables(Arena* arena, const Api* api, SCIP* scip) {
  int count = api->getNOrigVars(scip), slots = 0;
  SCIP_VAR** by_type = api->getOrigVars(scip);
  for (int j = 0; j < count; j++) {
    int index = api->varGetIndex(by_type[j]);
    if (index >= slots) slots = index + 1;
  }
  SCIP_VAR** variables = ALLOCATE(arena, SCIP_VAR*, slots);
  if (variables == NULL) return NULL;
  for (int j = 0; j < count; j++) variables[api->varGetIndex(by_type[j])] = by_type[j];
  for (int slot = 0, j = 0; slot < slots; slot++) {
    if (variables[slot] != NULL) variables[j++] = variables[slot];
  }
  return variables;
}

bool is_linear(const Api* api, SCIP_CONS* constraint) {
  static const Text kinds[] = {"linear", "setppc", "logicor", "knapsack", "varbound"};
  Text kind = api->conshdlrGetName(api->consGetHdlr(constraint));
  for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++) {
    if (strcmp(kind, kinds[k]) == 0) return !api->consIsModifiable(constraint);
  }
  return false;
}

void model_set_variable(const Api* api, Model* model, int position, SCIP_VAR* variable) {
  model->cost[position] = api->varGetObj(variable);
  model->lower[position] = api->varGetLbGlobal(variable);
  model->upper[position] = api->varGetUbGlobal(variable);
  model->integer[position] = api->varGetType(variable) <= K_VARTYPE_INTEGER;
}

/* Appends a row, in which a variable may repeat. `position` is by SCIP's problem index. */
static Retcode append_constraint(const Api* api, SCIP* scip, SCIP_CONS* constraint,
                                 const int* position, SCIP_VAR** scratch, Model* m) {
  Bool known;
  int count, i = m->rows++, first = m->start[i];
  TRY(api->getConsNVars(scip, constraint, &count, &known));
  TRY(api->getConsVars(scip, constraint, scratch, count, &known));
  TRY(api->getConsVals(scip, constraint, m->value + first, count, &known));
  m->row_lower[i] = api->consGetLhs(scip, constraint, &known);
  m->row_upper[i] = api->consGetRhs(scip, constraint, &known);
  m->start[i + 1] = first + count;
  for (int k = 0; k < count; k++) {
    SCIP_VAR* variable = scratch[k];
    if (api->varIsNegated(variable)) {
      m->row_constant[i] += m->value[first + k] * api->varGetNegationConstant(variable);
      m->value[first + k] *= -1;
      variable = api->varGetNegationVar(variable);
    }
    if (api->varGetProbindex(variable) < 0) return K_ERROR;
    m->index[first + k] = position[api->varGetProbindex(variable)];
  }
  return K_OKAY;
}

NATIVE(jint, linearPart, INSTANCE, jobject flat) {
  ARENA(arena);
  int n = API->getNOrigVars(HOST), constraint_count = API->getNOrigConss(HOST);
  SCIP_CONS** constraints = API->getOrigConss(HOST);
  size_t entries = 0;
  for (int c = 0; c < constraint_count; c++) {
    int count = 0;
    Bool known;
    if (is_linear(API, constraints[c]))
      TRY(API->getConsNVars(HOST, constraints[c], &count, &known));
    entries += (size_t)count;
  }
  Model m;
  SCIP_VAR** variables = original_variables(&arena, API, HOST);
  SCIP_VAR** scratch = ALLOCATE(&arena, SCIP_VAR*, entries);
  int* position = ALLOCATE(&arena, int, n);
  if (!model_allocate(&arena, &m, n, constraint_count, entries)) return K_NOMEMORY;
  m.maximise = API->getObjsense(HOST) == K_OBJSENSE_MAXIMIZE;
  m.constant = API->getOrigObjoffset(HOST);
  for (int j = 0; j < n; j++) {
    position[API->varGetProbindex(variables[j])] = j;
    model_set_variable(API, &m, j, variables[j]);
  }
  m.rows = 0;
  for (int c = 0; c < constraint_count; c++) {
    if (!is_linear(API, constraints[c])) continue;
    TRY(append_constraint(API, HOST, constraints[c], position, scratch, &m));
  }
  return model_write(env, &m, flat) ? K_OKAY : K_NOMEMORY;
}

/* The names, each closed by a NUL; NULL if there is no room. */
static jbyteArray new_run(JNIEnv* env, const Text* names, int count) {
  size_t bytes = 0;
  for (int k = 0; k < count; k++) bytes += strlen(names[k]) + 1;
  jbyteArray run = bytes > INT32_MAX ? NULL : (*env)->NewByteArray(env, (jsize)bytes);
  for (jsize k = 0, at = 0; run != NULL && k < count; k++) {
    jsize length = (jsize)strlen(names[k]);
    (*env)->SetByteArrayRegion(env, run, at, length, (const jbyte*)names[k]);
    at += length + 1;
  }
  return run;
}

NATIVE(jbyteArray, names, INSTANCE) {
  ARENA(arena);
  int n = API->getNOrigVars(HOST), constraint_count = API->getNOrigConss(HOST), count = 0;
  SCIP_CONS** constraints = API->getOrigConss(HOST);
  SCIP_VAR** variables = original_variables(&arena, API, HOST);
  Text* names = ALLOCATE(&arena, Text, 1 + n + constraint_count);
  if (arena.failed) return NULL;
  names[count++] = API->getProbName(HOST);
  for (int j = 0; j < n; j++) names[count++] = API->varGetName(variables[j]);
  for (int c = 0; c < constraint_count; c++) {
    if (is_linear(API, constraints[c])) names[count++] = API->consGetName(constraints[c]);
  }
  for (int c = 0; c < constraint_count; c++) {
    if (is_linear(API, constraints[c])) continue;
    names[count++] = API->conshdlrGetName(API->consGetHdlr(constraints[c]));
  }
  return new_run(env, names, count);
}

NATIVE(jbyteArray, rowNames, INSTANCE) {
  ARENA(arena);
  SCIP_ROW** rows;
  int row_count, count = 0;
  if (API->getLPRowsData(HOST, &rows, &row_count) != K_OKAY) return NULL;
  Text* names = ALLOCATE(&arena, Text, row_count);
  if (arena.failed) return NULL;
  for (int i = 0; i < row_count; i++) {
    if (!is_global_row(API, rows[i])) continue;
    names[count++] = API->rowGetName(rows[i]);
  }
  return new_run(env, names, count);
}

NATIVE(jbyteArray, variableNames, INSTANCE, jint first) {
  ARENA(arena);
  int n = API->getNOrigVars(HOST), count = 0;
  SCIP_VAR** variables = original_variables(&arena, API, HOST);
  Text* names = ALLOCATE(&arena, Text, n);
  if (arena.failed) return NULL;
  for (int j = first; j < n; j++) names[count++] = API->varGetName(variables[j]);
  return new_run(env, names, count);
}
