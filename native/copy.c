/* Copies the presolved problem of a solve into another instance. */
#include <math.h>

#include "bridge.h"

static bool is_named(const Api* api, SCIP_CONSHDLR* handler, Text name) {
  return strcmp(api->conshdlrGetName(handler), name) == 0;
}

/* Nonlinear constraints bring in solvers that two threads cannot share. */
NATIVE(jboolean, isCopyable, INSTANCE, jlong target) {
  for (int h = 0; h < API->getNConshdlrs(HOST); h++) {
    SCIP_CONSHDLR* handler = API->getConshdlrs(HOST)[h];
    bool acts = API->conshdlrGetNConss(handler) > 0 || !API->conshdlrNeedsCons(handler);
    if (acts && (is_named(API, handler, "nonlinear") ||
                 API->findConshdlr(POINTER(SCIP, target), API->conshdlrGetName(handler)) == NULL)) {
      return false;
    }
  }
  for (int j = 0; j < API->getNVars(HOST); j++) {
    SCIP_VAR* variable = API->getVars(HOST)[j];
    if (API->varIsRelaxationOnly(variable) || API->varIsDeletable(variable)) return false;
  }
  return API->getNActivePricers(HOST) == 0 && API->getNActiveBenders(HOST) == 0;
}

/* Only the constraints that define the problem. The others lock no variable, so the copy's own dual
 * reductions could drop just those optima that they leave. */
static Retcode copy_constraints(const Api* api, SCIP* scip, SCIP* target, SCIP_HASHMAP* variables,
                                SCIP_HASHMAP* constraints) {
  for (int h = 0; h < api->getNConshdlrs(scip); h++) {
    SCIP_CONSHDLR* handler = api->getConshdlrs(scip)[h];
    for (int c = 0; c < api->conshdlrGetNCheckConss(handler); c++) {
      SCIP_CONS *source = api->conshdlrGetCheckConss(handler)[c], *copy = NULL;
      if (!is_global(api, source)) continue;
      Bool valid = false;
      TRY(api->getConsCopy(scip, target, source, &copy, handler, variables, constraints, NULL,
                           api->consIsInitial(source), api->consIsSeparated(source), true, true,
                           api->consIsPropagated(source), false, false, api->consIsDynamic(source),
                           api->consIsRemovable(source), false, true, &valid));
      if (copy == NULL) return K_INVALIDDATA;
      Retcode code = valid ? api->addCons(target, copy) : K_INVALIDDATA;
      TRY(api->releaseCons(target, &copy));
      TRY(code);
    }
  }
  return K_OKAY;
}

/* SCIPcopy would also run the callbacks of the user's plugins, and share data with the source. */
NATIVE(jint, copyProblem, INSTANCE, jlong target_address) {
  SCIP* target = POINTER(SCIP, target_address);
  TRY(API->copyParamSettings(HOST, target));
  for (int p = 0; p < API->getNParams(target); p++) {
    API->paramSetFixed(API->getParams(target)[p], false);
  }
  TRY(API->createProbBasic(target, "copy"));
  SCIP_HASHMAP *variables = NULL, *constraints = NULL;
  int size = API->getNVars(HOST) + 1;
  Retcode code = API->hashmapCreate(&variables, API->blkmem(target), size);
  if (code == K_OKAY) code = API->hashmapCreate(&constraints, API->blkmem(target), size);
  /* The bounds of the last open node hold for the whole problem. SCIP before 9.2.3 deletes the
   * constraints that they make redundant before it makes them global. */
  int depth = API->getDepth(HOST);
  bool global = depth == 0 || depth > API->getEffectiveRootDepth(HOST);
  if (code == K_OKAY)
    code = API->copyVars(HOST, target, variables, constraints, NULL, NULL, 0, global);
  if (code == K_OKAY) code = copy_constraints(API, HOST, target, variables, constraints);
  if (variables != NULL) API->hashmapFree(&variables);
  if (constraints != NULL) API->hashmapFree(&constraints);
  return code;
}

NATIVE(jlongArray, variables, INSTANCE, jboolean original) {
  ARENA(arena);
  int count = original ? API->getNOrigVars(HOST) : API->getNVars(HOST);
  SCIP_VAR** variables = original ? original_variables(&arena, API, HOST) : API->getVars(HOST);
  jlong* addresses = ALLOCATE(&arena, jlong, count);
  jlongArray array = arena.failed ? NULL : (*env)->NewLongArray(env, count);
  if (array == NULL) return NULL;
  for (int j = 0; j < count; j++) addresses[j] = ADDRESS(variables[j]);
  (*env)->SetLongArrayRegion(env, array, 0, count, addresses);
  return array;
}

NATIVE(jint, transformVariables, INSTANCE, jlongArray addresses) {
  ARENA(arena);
  int count = (*env)->GetArrayLength(env, addresses);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  if (arena.failed) return K_NOMEMORY;
  TRY(API->getTransformedVars(HOST, count, variables, variables));
  (*env)->SetLongArrayRegion(env, addresses, 0, count, (jlong*)variables);
  return K_OKAY;
}

NATIVE(jint, narrowBounds, INSTANCE, jlongArray addresses, jdoubleArray lower_array,
       jdoubleArray upper_array) {
  ARENA(arena);
  SCIP_VAR** variables = copy_variables(&arena, addresses);
  double *lower = copy_doubles(&arena, lower_array), *upper = copy_doubles(&arena, upper_array);
  if (arena.failed) return K_NOMEMORY;
  for (int j = 0, n = (*env)->GetArrayLength(env, addresses); j < n; j++) {
    double least = API->varGetLbGlobal(variables[j]), most = API->varGetUbGlobal(variables[j]);
    if (lower[j] > least) TRY(API->chgVarLb(HOST, variables[j], fmin(lower[j], most)));
    if (upper[j] < most) TRY(API->chgVarUb(HOST, variables[j], fmax(upper[j], least)));
  }
  return K_OKAY;
}

NATIVE(jint, lighten, INSTANCE) {
  TRY(API->setSubscipsOff(HOST, true));
  TRY(API->setSeparating(HOST, K_PARAMSETTING_OFF, true));
  return API->setPresolving(HOST, K_PARAMSETTING_FAST, true);
}

/* Adds a multiple of a variable to the model's last row, in terms of the active variables. Without
 * arrays, it only counts the entries. */
static Retcode expand(const Api* api, SCIP* scip, SCIP_VAR* variable, double factor, Model* m,
                      double* constant, size_t* entries) {
  TRY(api->getProbvarSum(scip, &variable, &factor, constant));
  if (factor == 0) return K_OKAY;
  if (api->varGetStatus(variable) == K_VARSTATUS_MULTAGGR) {
    *constant += factor * api->varGetMultaggrConstant(variable);
    for (int k = 0; k < api->varGetMultaggrNVars(variable); k++) {
      TRY(expand(api, scip, api->varGetMultaggrVars(variable)[k],
                 factor * api->varGetMultaggrScalars(variable)[k], m, constant, entries));
    }
    return K_OKAY;
  }
  if (api->varGetProbindex(variable) < 0) return K_INVALIDDATA;
  if (m != NULL) {
    m->index[*entries] = api->varGetProbindex(variable);
    m->value[*entries] = factor;
  }
  ++*entries;
  return K_OKAY;
}

NATIVE(jint, originalValues, INSTANCE, jobject flat) {
  ARENA(arena);
  int count = API->getNOrigVars(HOST);
  SCIP_VAR** originals = original_variables(&arena, API, HOST);
  if (arena.failed) return K_NOMEMORY;
  size_t entries = 0;
  for (int j = 0; j < count; j++) {
    double constant = 0;
    TRY(expand(API, HOST, originals[j], 1, NULL, &constant, &entries));
  }
  Model m;
  if (!model_allocate(&arena, &m, API->getNVars(HOST), count, entries)) return K_NOMEMORY;
  entries = 0;
  for (int j = 0; j < count; j++) {
    TRY(expand(API, HOST, originals[j], 1, &m, &m.row_lower[j], &entries));
    m.start[j + 1] = (int)entries;
  }
  return model_write(env, &m, flat) ? K_OKAY : K_NOMEMORY;
}
