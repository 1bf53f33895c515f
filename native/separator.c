/* The separator's callbacks, which hand over to Java. */
#include "bridge.h"

/* The events of SeparatorLink.java. */
enum { ON_START, ON_SEPARATE, ON_FREE };

struct SCIP_SepaData {
  const Api* api;
  SCIP* scip;
  JavaVM* vm;
  jobject link;
  jmethodID dispatch;
  bool told_concurrent;
};

/* Calls Java, unless this is none of its threads. An exception that Java throws is meant for the
 * caller of SCIP, so it stays pending, and is set aside during later calls. */
static int dispatch(SCIP_SEPADATA* data, int event) {
  JNIEnv* env;
  if ((*data->vm)->GetEnv(data->vm, (void**)&env, JNI_VERSION_1_8) != JNI_OK) return K_DIDNOTRUN;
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
  return result;
}

static SCIP_SEPADATA* data_of(SCIP_SEPA* sepa) { return registry_find(sepa); }

static Retcode on_start(SCIP* scip UNUSED, SCIP_SEPA* sepa) {
  data_of(sepa)->told_concurrent = false;
  dispatch(data_of(sepa), ON_START);
  return K_OKAY;
}

static Retcode on_separate(SCIP* scip UNUSED, SCIP_SEPA* sepa, Enum* result, Bool local UNUSED,
                           int depth) {
  SCIP_SEPADATA* data = data_of(sepa);
  *result = (Enum)(depth == 0 && data != NULL ? dispatch(data, ON_SEPARATE) : K_DIDNOTRUN);
  return K_OKAY;
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  dispatch(data, ON_FREE);
  registry_remove(sepa);
  free(data);
  return K_OKAY;
}

/* Copies nothing, so sub-SCIPs and concurrent solvers run without the separator. */
static Retcode on_copy(SCIP* target UNUSED, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  const Api* api = data->api;
  if (api->syncstoreIsInitialized(api->getSyncstore(data->scip)) &&
      !__atomic_test_and_set(&data->told_concurrent, __ATOMIC_RELAXED)) {
    api->verbMessage(data->scip, K_VERBLEVEL_MINIMAL, NULL,
                     "mirsep: staying out, as concurrent solvers cannot call into Java\n");
  }
  return K_OKAY;
}

NATIVE(jlong, findSeparator, INSTANCE, jbyteArray name) {
  ARENA(arena);
  Text key = copy_text(&arena, name);
  return key == NULL ? 0 : ADDRESS(API->findSepa(HOST, key));
}

NATIVE(jint, includeSeparator, INSTANCE, jbyteArray name, jbyteArray description, jint priority,
       jobject link) {
  ARENA(arena);
  Text key = copy_text(&arena, name), help = copy_text(&arena, description);
  jmethodID method =
      (*env)->GetMethodID(env, (*env)->GetObjectClass(env, link), "dispatch", "(IZ)I");
  JavaVM* vm;
  if (arena.failed || method == NULL || (*env)->GetJavaVM(env, &vm) != JNI_OK) return K_NOMEMORY;
  SCIP_SEPA* sepa;
  TRY(API->includeSepaBasic(HOST, &sepa, key, help, priority, 0, 0.0, true, true, on_separate, NULL,
                            NULL));
  SCIP_SEPADATA* data = malloc(sizeof *data);
  if (data == NULL || !registry_add(sepa, data)) {
    free(data);
    return K_NOMEMORY;
  }
  *data = (SCIP_SEPADATA){API, HOST, vm, (*env)->NewGlobalRef(env, link), method, false};
  TRY(API->setSepaFree(HOST, sepa, on_free));
  TRY(API->setSepaCopy(HOST, sepa, on_copy));
  return API->setSepaInit(HOST, sepa, on_start);
}

NATIVE(jlong, cutsApplied, jlong api_address, jlong sepa) {
  return API->sepaGetNCutsApplied(POINTER(SCIP_SEPA, sepa));
}

NATIVE(void, say, INSTANCE, jbyteArray line) {
  ARENA(arena);
  Text text = copy_text(&arena, line);
  if (text != NULL) API->verbMessage(HOST, K_VERBLEVEL_MINIMAL, NULL, "%s\n", text);
}

NATIVE(jint, messageHandlerKind, INSTANCE) {
  SCIP_MESSAGEHDLR* handler = API->getMessagehdlr(HOST);
  if (handler == NULL || API->messagehdlrGetData(handler) == NULL) return 0;
  return API->messagehdlrGetLogfile(handler) != NULL ? 2 : !API->messagehdlrIsQuiet(handler);
}

NATIVE(void, setQuiet, INSTANCE, jboolean quiet) { API->setMessagehdlrQuiet(HOST, quiet); }
