/* Calls Java from whichever thread SCIP runs on. */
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

bool link_open(JNIEnv* env, Link* link, jobject object, Text signature) {
  jclass type = (*env)->GetObjectClass(env, object);
  *link =
      (Link){NULL, getpid(), NULL, (*env)->GetMethodID(env, type, "dispatch", signature), false};
  if (link->dispatch == NULL || (*env)->GetJavaVM(env, &link->vm) != JNI_OK) return false;
  link->object = (*env)->NewGlobalRef(env, object);
  return link->object != NULL;
}

void link_close(const Link* link) {
  JNIEnv* env = link_enter(link);
  if (env != NULL) (*env)->DeleteGlobalRef(env, link->object);
}

JNIEnv* link_enter(const Link* link) {
  JavaVM* vm = link->vm;
  JNIEnv* env;
  if (getpid() != link->process) return NULL;
  if ((*vm)->GetEnv(vm, (void**)&env, JNI_VERSION_1_8) == JNI_OK) return env;
  if ((*vm)->AttachCurrentThreadAsDaemon(vm, (void**)&env, NULL) != JNI_OK) return NULL;
  pthread_once(&attached_once, create_key);
  pthread_setspecific(attached, vm);
  return env;
}

/* An exception that Java throws is meant for the caller of SCIP, so it stays pending, and is set
 * aside during later calls. */
int link_call(Link* link, int event, jlong argument, int if_failed) {
  JNIEnv* env = link_enter(link);
  if (env == NULL) return if_failed;
  jthrowable pending = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  int result =
      (*env)->CallIntMethod(env, link->object, link->dispatch, event, pending != NULL, argument);
  if ((*env)->ExceptionCheck(env)) result = if_failed;
  if (pending != NULL) {
    (*env)->ExceptionClear(env);
    (*env)->Throw(env, pending);
    (*env)->DeleteLocalRef(env, pending);
  }
  link->threw = (*env)->ExceptionCheck(env);
  return result;
}

int link_dispatch(SCIP_SEPADATA* data, int event) {
  skipped_restore(data->api, &data->skipped);
  return link_call(&data->link, event, 0, K_DIDNOTRUN);
}
