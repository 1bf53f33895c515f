/* Finds SCIP's functions, and passes on the calls that need no plugin. */
#include <dlfcn.h>

#include "user.h"

User user;

static bool find(void* library, Text name, void* function) {
  void* symbol = dlsym(library, name);
  memcpy(function, &symbol, sizeof symbol);
  return symbol != NULL;
}

FIXTURE(jint, bind, jlong api_address) {
  Dl_info owner;
  if (dladdr((void*)API->create, &owner) == 0) return K_ERROR;
  void* library = dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
#define BIND(result, name, ...) \
  if (library == NULL || !find(library, "SCIP" #name, &user.name)) return K_ERROR;
  USER_FUNCTIONS(BIND)
  return K_OKAY;
}

SCIP_VAR* user_variable(SCIP* scip, int number) {
  char name[16];
  snprintf(name, sizeof name, "x%d", number);
  return user.findVar(scip, name);
}

FIXTURE(jint, switchOff, jlong scip_address, jint part) {
  Retcode (*const setters[])(SCIP*, Enum, Bool) = {user.setPresolving, user.setHeuristics,
                                                   user.setSeparating};
  return setters[part](HOST, U_PARAMSETTING_OFF, true);
}

FIXTURE(jint, solve, jlong scip_address) { return user.solve(HOST); }

FIXTURE(jint, count, jlong scip_address) { return user.count(HOST); }

FIXTURE(jlong, counted, jlong scip_address) {
  Bool valid;
  return user.getNCountedSols(HOST, &valid);
}

FIXTURE(jint, limitObjective, jlong scip_address, jdouble limit) {
  return user.setObjlimit(HOST, limit);
}

FIXTURE(jint, changeCost, jlong scip_address, jint number, jdouble cost) {
  SCIP_VAR* variable = user_variable(HOST, number);
  return variable == NULL ? K_ERROR : user.chgVarObj(HOST, variable, cost);
}

FIXTURE(jint, changeUpper, jlong scip_address, jint number, jdouble upper) {
  SCIP_VAR* variable = user_variable(HOST, number);
  return variable == NULL ? K_ERROR : user.chgVarUb(HOST, variable, upper);
}

FIXTURE(jint, forbid, jlong scip_address, jint number, jboolean by_constraint, jboolean restarts) {
  SCIP_VAR* variable = user_variable(HOST, number);
  if (variable == NULL || user.getStage(HOST) != K_STAGE_SOLVING) return K_DIDNOTFIND;
  TRY(user.getTransformedVar(HOST, variable, &variable));
  if (!user.varIsActive(variable) || user.varGetLbGlobal(variable) > 0) return K_DIDNOTFIND;
  if (by_constraint) {
    SCIP_CONS* constraint;
    TRY(user.createConsBasicLinear(HOST, &constraint, "forbidden", 1, &variable, &(double){1}, 0,
                                   0));
    TRY(user.addCons(HOST, constraint));
    TRY(user.releaseCons(HOST, &constraint));
  } else if (user.varGetUbGlobal(variable) > 0) {
    TRY(user.chgVarUbGlobal(HOST, variable, 0));
  }
  return restarts ? user.restartSolve(HOST) : K_OKAY;
}

FIXTURE(jint, addToNode, jlong scip_address, jint number, jdouble value) {
  SCIP_VAR* variable = user_variable(HOST, number);
  if (variable == NULL) return K_ERROR;
  TRY(user.getTransformedVar(HOST, variable, &variable));
  SCIP_CONS* constraint;
  TRY(user.createConsBasicLinear(HOST, &constraint, "node", 1, &variable, &(double){1}, value,
                                 value));
  TRY(user.addConsLocal(HOST, constraint, NULL));
  return user.releaseCons(HOST, &constraint);
}

static Retcode on_separate(SCIP* scip UNUSED, SCIP_SEPA* sepa UNUSED, Enum* result,
                           Bool local UNUSED, int depth UNUSED) {
  *result = U_DIDNOTFIND;
  return K_OKAY;
}

FIXTURE(jint, includeIdleSeparator, jlong scip_address, jint priority) {
  SCIP_SEPA* sepa;
  return user.includeSepaBasic(HOST, &sepa, "idle", "finds nothing", priority, 1, 1, false, false,
                               on_separate, NULL, NULL);
}

FIXTURE(jlong, separatorCalls, jlong scip_address, jstring name) {
  Text text = (*env)->GetStringUTFChars(env, name, NULL);
  SCIP_SEPA* sepa = user.findSepa(HOST, text);
  (*env)->ReleaseStringUTFChars(env, name, text);
  return sepa == NULL ? -1 : user.sepaGetNCalls(sepa);
}

FIXTURE(jint, enableReoptimisation, jlong scip_address) {
  return user.enableReoptimization(HOST, true);
}

FIXTURE(jint, reoptimiseFor, jlong scip_address, jdoubleArray objective) {
  int count = (*env)->GetArrayLength(env, objective);
  SCIP_VAR* variables[count];
  double costs[count];
  (*env)->GetDoubleArrayRegion(env, objective, 0, count, costs);
  TRY(user.freeReoptSolve(HOST));
  for (int j = 0; j < count; j++) {
    variables[j] = user_variable(HOST, j);
    if (variables[j] == NULL) return K_ERROR;
  }
  return user.chgReoptObjective(HOST, user.getObjsense(HOST), variables, costs, count);
}

FIXTURE(jint, decompose, jlong scip_address, jlong subproblem_address) {
  SCIP* subproblem = POINTER(SCIP, subproblem_address);
  return user.createBendersDefault(HOST, &subproblem, 1);
}
