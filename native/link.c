/* Calls the Java side of the separator, from whichever thread SCIP runs on. */
#include "link.h"

#include <pthread.h>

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

JNIEnv* link_enter(const SCIP_SEPADATA* data) {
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
int link_dispatch(SCIP_SEPADATA* data, int event) {
  skipped_restore(data->api, &data->skipped);
  JNIEnv* env = link_enter(data);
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
