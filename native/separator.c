/* The separator's callbacks, which hand over to Java. */
#include "separator.h"

#include <pthread.h>

/* After the constraint handlers and the separators for special structures, and before those of
 * Gomory, MIR, clique and zero-half cuts, which are the ones that a call may skip. */
enum { EARLY_PRIORITY = -100 };

/* Right after the table of the separators. */
enum { TABLE_POSITION = 9100 };

static pthread_key_t attached;
static pid_t attaching_process;
static pthread_once_t attached_once = PTHREAD_ONCE_INIT;

static void detach(void* machine) {
  JavaVM* vm = machine;
  if (getpid() == attaching_process) (*vm)->DetachCurrentThread(vm);
}

static void create_key(void) {
  attaching_process = getpid();
  pthread_key_create(&attached, detach);
}

/* Attaches a thread that the JVM does not know, until it ends. NULL if Java cannot be called, as in
 * a forked process, which has none of the JVM's threads. */
static JNIEnv* enter_java(const SCIP_SEPADATA* data) {
  JavaVM* vm = data->vm;
  JNIEnv* env;
  if (getpid() != data->process) return NULL;
  if ((*vm)->GetEnv(vm, (void**)&env, JNI_VERSION_1_8) == JNI_OK) return env;
  if ((*vm)->AttachCurrentThreadAsDaemon(vm, (void**)&env, NULL) != JNI_OK) return NULL;
  pthread_once(&attached_once, create_key);
  pthread_setspecific(attached, vm);
  return env;
}

/* An exception that Java throws is meant for the caller of SCIP, so it stays pending, and is set
 * aside during later calls. */
int separator_dispatch(SCIP_SEPADATA* data, int event) {
  JNIEnv* env = enter_java(data);
  if (env == NULL) return K_DIDNOTRUN;
  jthrowable pending = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  int result = (*env)->CallIntMethod(env, data->link, data->dispatch, event, pending != NULL);
  if ((*env)->ExceptionCheck(env)) result = K_DIDNOTRUN;
  if (event == ON_FREE) (*env)->DeleteGlobalRef(env, data->link);
  if (pending != NULL) {
    (*env)->ExceptionClear(env);
    (*env)->Throw(env, pending);
    (*env)->DeleteLocalRef(env, pending);
  }
  data->threw = (*env)->ExceptionCheck(env);
  return result;
}

static SCIP_SEPADATA* data_of(SCIP_SEPA* sepa) { return registry_find(sepa); }

static uint64_t events_of(const Api* api) {
  int major = api->version[0];
  return NODE_EVENT(major) | BRANCHED_EVENT(major) | ROW_EVENT(major);
}

/* Only a pooled cut comes back once dropped, and survives a restart. Pooled by the separator's own
 * call, it would count twice in SCIP's statistics. */
static Retcode on_event(SCIP* scip, SCIP_EVENTHDLR* handler UNUSED, SCIP_EVENT* event,
                        SCIP_EVENTDATA* user) {
  SCIP_SEPADATA* data = (SCIP_SEPADATA*)user;
  const Api* api = data->api;
  if (api->eventGetType(event) == NODE_EVENT(api->version[0])) {
    if (data->threw) separator_dispatch(data, ON_RESUME);
    return K_OKAY;
  }
  if (api->eventGetType(event) == BRANCHED_EVENT(api->version[0])) {
    bool awaited = data->awaits_branching;
    data->awaits_branching = false;
    if (awaited) separator_dispatch(data, ON_BRANCHED);
    return K_OKAY;
  }
  SCIP_ROW* row = api->eventGetRow(event);
  bool is_new = api->rowGetOriginSepa(row) == data->sepa && !api->rowIsInGlobalCutpool(row);
  return is_new ? api->addPoolCut(scip, row) : K_OKAY;
}

static Retcode on_start(SCIP* scip, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  const Api* api = data->api;
  separator_dispatch(data, ON_START);
  return api->catchEvent(scip, events_of(api), data->events, (SCIP_EVENTDATA*)data, NULL);
}

static Retcode on_run(SCIP* scip, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  if (enter_java(data) == NULL) {
    data->api->verbMessage(scip, K_VERBLEVEL_MINIMAL, NULL, "%s\n",
                           "mirsep: staying out, as Java cannot be called here; in a forked "
                           "process, use the 'spawn' method, or start Java only after the fork");
  }
  separator_dispatch(data, ON_RUN);
  return K_OKAY;
}

static Retcode on_run_end(SCIP* scip UNUSED, SCIP_SEPA* sepa) {
  separator_dispatch(data_of(sepa), ON_RUN_END);
  return K_OKAY;
}

static Retcode on_end(SCIP* scip, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  const Api* api = data->api;
  separator_dispatch(data, ON_END);
  return api->dropEvent(scip, events_of(api), data->events, (SCIP_EVENTDATA*)data, -1);
}

/* SCIPseparateSol also calls separators in probing and diving, as if at the root. The LP then has
 * other bounds, rows or costs than the problem, so the separator hears nothing of it.
 *
 * After an error SCIP takes the node for finished. A child keeps its subproblem, so that a caller
 * who solves on loses no solution. */
static Retcode separate(SCIP* scip, SCIP_SEPADATA* data, int event, Enum* result) {
  bool wanted = data != NULL && !data->api->inProbing(scip) && !data->api->inDive(scip);
  int code = wanted ? separator_dispatch(data, event) : K_DIDNOTRUN;
  *result = (Enum)(code == K_ERROR ? K_DIDNOTRUN : code);
  if (code != K_ERROR) return K_OKAY;
  SCIP_NODE* child;
  TRY(data->api->createChild(scip, &child, 0, data->api->getLocalTransEstimate(scip)));
  return K_ERROR;
}

static Retcode on_separate(SCIP* scip, SCIP_SEPA* sepa, Enum* result, Bool local UNUSED,
                           int depth UNUSED) {
  return separate(scip, data_of(sepa), ON_SEPARATE, result);
}

static Retcode on_round(SCIP* scip, SCIP_SEPA* early, Enum* result, Bool local UNUSED,
                        int depth UNUSED) {
  return separate(scip, data_of(early), ON_ROUND, result);
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  separator_dispatch(data, ON_FREE);
  registry_remove(sepa);
  free(data);
  return K_OKAY;
}

static Retcode on_free_early(SCIP* scip UNUSED, SCIP_SEPA* early) {
  registry_remove(early);
  return K_OKAY;
}

static Retcode on_table(SCIP* scip UNUSED, SCIP_TABLE* table, FILE* file) {
  SCIP_SEPADATA* data = registry_find(table);
  if (data == NULL) return K_OKAY;
  data->table_file = file;
  separator_dispatch(data, ON_TABLE);
  return K_OKAY;
}

static Retcode on_free_table(SCIP* scip UNUSED, SCIP_TABLE* table) {
  registry_remove(table);
  return K_OKAY;
}

static Retcode include_table(SCIP* scip, SCIP_SEPADATA* data, Text name) {
  const Api* api = data->api;
  Text help = "statistics of the separator";
  if (api->version[0] >= 10) {
    TRY(api->includeTable(scip, name, help, true, NULL, on_free_table, NULL, NULL, NULL, NULL,
                          on_table, NULL, NULL, TABLE_POSITION, K_STAGE_TRANSFORMED));
  } else {
    Retcode (*include)(TABLE_OF_9);
    memcpy(&include, &api->includeTable, sizeof include);
    TRY(include(scip, name, help, true, NULL, on_free_table, NULL, NULL, NULL, NULL, on_table, NULL,
                TABLE_POSITION, K_STAGE_TRANSFORMED));
  }
  return registry_add(api->findTable(scip, name), data) ? K_OKAY : K_NOMEMORY;
}

NATIVE(void, printInTable, INSTANCE, jlong sepa, jbyteArray line) {
  ARENA(arena);
  Text text = copy_text(&arena, line);
  if (text == NULL) return;
  API->infoMessage(HOST, data_of(POINTER(SCIP_SEPA, sepa))->table_file, "%s\n", text);
}

NATIVE(jlong, findSeparator, INSTANCE, jbyteArray name) {
  ARENA(arena);
  Text key = copy_text(&arena, name);
  return key == NULL ? 0 : ADDRESS(API->findSepa(HOST, key));
}

static Retcode call_at_every_depth(const Api* api, SCIP* scip, Text name) {
  char backoff[256];
  snprintf(backoff, sizeof backoff, "separating/%s/expbackoff", name);
  return api->setIntParam(scip, backoff, 1);
}

static Retcode include_early(SCIP* scip, SCIP_SEPADATA* data, Text owner) {
  const Api* api = data->api;
  char name[128], help[256];
  snprintf(name, sizeof name, "%searly", owner);
  snprintf(help, sizeof help, "lets %s work before SCIP's general-purpose separators", owner);
  SCIP_SEPA* early;
  TRY(api->includeSepaBasic(scip, &early, name, help, EARLY_PRIORITY, 1, 1.0, true, false, on_round,
                            NULL, NULL));
  TRY(call_at_every_depth(api, scip, name));
  return registry_add(early, data) ? api->setSepaFree(scip, early, on_free_early) : K_NOMEMORY;
}

/* Without a copy callback, sub-SCIPs and concurrent solvers run without the separator. */
NATIVE(jint, includeSeparator, INSTANCE, jbyteArray name, jbyteArray description, jint priority,
       jobject link) {
  ARENA(arena);
  Text key = copy_text(&arena, name), help = copy_text(&arena, description);
  jmethodID method =
      (*env)->GetMethodID(env, (*env)->GetObjectClass(env, link), "dispatch", "(IZ)I");
  JavaVM* vm;
  if (arena.failed || method == NULL || (*env)->GetJavaVM(env, &vm) != JNI_OK) return K_NOMEMORY;
  SCIP_SEPA* sepa;
  SCIP_EVENTHDLR* events;
  TRY(API->includeEventhdlrBasic(HOST, &events, key, "pools the separator's cuts", on_event, NULL));
  TRY(API->includeSepaBasic(HOST, &sepa, key, help, priority, 1, 1.0, true, true, on_separate, NULL,
                            NULL));
  SCIP_SEPADATA* data = malloc(sizeof *data);
  if (data == NULL || !registry_add(sepa, data)) {
    free(data);
    return K_NOMEMORY;
  }
  jobject held = (*env)->NewGlobalRef(env, link);
  *data = (SCIP_SEPADATA){.api = API,
                          .sepa = sepa,
                          .events = events,
                          .vm = vm,
                          .process = getpid(),
                          .link = held,
                          .dispatch = method};
  TRY(API->setSepaFree(HOST, sepa, on_free));
  TRY(API->setSepaInit(HOST, sepa, on_start));
  TRY(API->setSepaInitsol(HOST, sepa, on_run));
  TRY(API->setSepaExitsol(HOST, sepa, on_run_end));
  TRY(API->setSepaExit(HOST, sepa, on_end));
  TRY(call_at_every_depth(API, HOST, key));
  TRY(include_table(HOST, data, key));
  TRY(heuristic_include(HOST, data, key));
  return include_early(HOST, data, key);
}

NATIVE(void, awaitBranching, jlong sepa) {
  data_of(POINTER(SCIP_SEPA, sepa))->awaits_branching = true;
}

NATIVE(jint, constraintCount, INSTANCE, jbyteArray kind) {
  ARENA(arena);
  Text name = copy_text(&arena, kind);
  SCIP_CONSHDLR* handler = name == NULL ? NULL : API->findConshdlr(HOST, name);
  return handler == NULL ? 0 : API->conshdlrGetNConss(handler);
}

NATIVE(jlong, cutsApplied, jlong api_address, jlong sepa) {
  return API->sepaGetNCutsApplied(POINTER(SCIP_SEPA, sepa));
}

NATIVE(jboolean, isConcurrent, INSTANCE) {
  return API->syncstoreIsInitialized(API->getSyncstore(HOST)) != 0;
}

NATIVE(void, say, INSTANCE, jboolean important, jbyteArray line) {
  ARENA(arena);
  Text text = copy_text(&arena, line);
  Enum level = important ? K_VERBLEVEL_MINIMAL : K_VERBLEVEL_NORMAL;
  if (text != NULL) API->verbMessage(HOST, level, NULL, "%s\n", text);
}

NATIVE(jint, messageHandlerKind, INSTANCE) {
  SCIP_MESSAGEHDLR* handler = API->getMessagehdlr(HOST);
  if (handler == NULL || API->messagehdlrGetData(handler) == NULL) return 0;
  return API->messagehdlrGetLogfile(handler) != NULL ? 2 : !API->messagehdlrIsQuiet(handler);
}

NATIVE(void, setQuiet, INSTANCE, jboolean quiet) { API->setMessagehdlrQuiet(HOST, quiet); }
