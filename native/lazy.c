/* A constraint handler whose callbacks hand over to Java.
 *
 * It has one constraint, which locks its variables both ways and tells SCIP nothing else. Symmetry
 * detection, the matrix presolvers and the split into components overlook a handler without
 * constraints, but stay out for a constraint that they cannot read. */
#include "bridge.h"

static const Text NAME = "mirsep-lazy";

/* After SCIP's own handlers, so that Java is asked only about points that pass those. */
enum { PRIORITY = -8000000 };

/* The events of LazyHandler.java. */
enum { ON_CHECK, ON_ENFORCE, ON_SEPARATE };

typedef struct {
  const Api* api;
  JavaVM* vm;
  jobject link;
  jmethodID dispatch;
  int count;
  SCIP_VAR* variables[];
} Lazy;

/* Only Java solves an instance that has this handler, so the thread is attached. */
static JNIEnv* env_of(const Lazy* lazy) {
  JNIEnv* env = NULL;
  (*lazy->vm)->GetEnv(lazy->vm, (void**)&env, JNI_VERSION_1_8);
  return env;
}

static Retcode dispatch(SCIP_CONSHDLR* handler, int event, SCIP_SOL* solution, Enum* result) {
  const Lazy* lazy = registry_find(handler);
  JNIEnv* env = env_of(lazy);
  if (env == NULL || (*env)->ExceptionCheck(env)) return K_ERROR;
  *result = (Enum)(*env)->CallIntMethod(env, lazy->link, lazy->dispatch, event, ADDRESS(solution));
  return (*env)->ExceptionCheck(env) ? K_ERROR : K_OKAY;
}

#define CONSTRAINTS SCIP_CONSHDLR *handler, SCIP_CONS **constraints UNUSED, int count UNUSED

static Retcode on_check(SCIP* scip UNUSED, CONSTRAINTS, SCIP_SOL* solution, Bool integrality UNUSED,
                        Bool rows UNUSED, Bool reason UNUSED, Bool completely UNUSED,
                        Enum* result) {
  return dispatch(handler, ON_CHECK, solution, result);
}

static Retcode on_enforce(SCIP* scip UNUSED, CONSTRAINTS, int useful UNUSED, Bool rejected,
                          Enum* result) {
  *result = K_INFEASIBLE;
  return rejected ? K_OKAY : dispatch(handler, ON_ENFORCE, NULL, result);
}

/* Other handlers skip a point that is cheaper than its node's bound, so it may violate rows. */
static Retcode on_enforce_pseudo(SCIP* scip UNUSED, CONSTRAINTS, int useful UNUSED, Bool rejected,
                                 Bool too_cheap, Enum* result) {
  *result = too_cheap ? K_DIDNOTRUN : K_INFEASIBLE;
  return rejected || too_cheap ? K_OKAY : dispatch(handler, ON_ENFORCE, NULL, result);
}

static Retcode on_separate(SCIP* scip, CONSTRAINTS, int useful UNUSED, Enum* result) {
  const Api* api = ((const Lazy*)registry_find(handler))->api;
  *result = K_DIDNOTRUN;
  if (api->inProbing(scip) || api->inDive(scip)) return K_OKAY;
  return dispatch(handler, ON_SEPARATE, NULL, result);
}

static Retcode on_lock(SCIP* scip, SCIP_CONSHDLR* handler, SCIP_CONS* constraint UNUSED, Enum kind,
                       int positive, int negative) {
  const Lazy* lazy = registry_find(handler);
  int locks = positive + negative;
  for (int j = 0; j < lazy->count; j++) {
    TRY(lazy->api->addVarLocksType(scip, lazy->variables[j], kind, locks, locks));
  }
  return K_OKAY;
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_CONSHDLR* handler) {
  Lazy* lazy = registry_find(handler);
  JNIEnv* env = env_of(lazy);
  if (env != NULL) (*env)->DeleteGlobalRef(env, lazy->link);
  registry_remove(handler);
  free(lazy);
  return K_OKAY;
}

static Retcode add_constraint(const Api* api, SCIP* scip, SCIP_CONSHDLR* handler) {
  SCIP_CONS* constraint;
  TRY(api->createCons(scip, &constraint, NAME, handler, NULL, false, true, true, true, false, false,
                      false, false, false, false));
  Retcode code = api->addCons(scip, constraint);
  TRY(api->releaseCons(scip, &constraint));
  return code;
}

NATIVE(jint, includeLazy, INSTANCE, jlongArray addresses, jobject link) {
  jmethodID method =
      (*env)->GetMethodID(env, (*env)->GetObjectClass(env, link), "dispatch", "(IJ)I");
  JavaVM* vm;
  if (method == NULL || (*env)->GetJavaVM(env, &vm) != JNI_OK) return K_ERROR;
  SCIP_CONSHDLR* handler;
  TRY(API->includeConshdlrBasic(HOST, &handler, NAME, "constraints from a callback", PRIORITY,
                                PRIORITY, -1, true, on_enforce, on_enforce_pseudo, on_check,
                                on_lock, NULL));
  int count = (*env)->GetArrayLength(env, addresses);
  Lazy* lazy = malloc(sizeof *lazy + sizeof(SCIP_VAR*) * (size_t)count);
  if (lazy == NULL || !registry_add(handler, lazy)) {
    free(lazy);
    return K_NOMEMORY;
  }
  *lazy = (Lazy){API, vm, (*env)->NewGlobalRef(env, link), method, count};
  (*env)->GetLongArrayRegion(env, addresses, 0, count, (jlong*)lazy->variables);
  TRY(API->setConshdlrFree(HOST, handler, on_free));
  TRY(API->setConshdlrSepa(HOST, handler, on_separate, NULL, 1, 0, false));
  return add_constraint(API, HOST, handler);
}

NATIVE(jlong, findLazy, INSTANCE) { return ADDRESS(API->findConshdlr(HOST, NAME)); }
