/* The way of a thread into Java, which is set up on the first call. */
#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "embed.h"

enum { LOCAL_REFERENCES = 32 };

static char jar[PATH_MAX];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attached;
static JavaVM* machine;
static jclass entry_class;

const char* jar_path(void) { return jar; }

static void detach(void* unused UNUSED) {
  if (is_forked()) return;
  signals_reclaim();
  (*machine)->DetachCurrentThread(machine);
}

/* Finds the jar now, as this library's path may be relative to the present working directory. */
__attribute__((constructor)) static void on_load(void) {
  pthread_key_create(&attached, detach);
  Dl_info self;
  char path[PATH_MAX];
  if (dladdr(jar, &self) == 0 || realpath(self.dli_fname, path) == NULL) return;
  snprintf(jar, sizeof jar, "%.*s/mirsep/mirsep.jar", (int)(strrchr(path, '/') - path), path);
}

static void JNICALL report(JNIEnv* env, jclass type UNUSED, jbyteArray cause) {
  char text[2048] = "";
  jsize length = (*env)->GetArrayLength(env, cause), room = sizeof text - 1;
  (*env)->GetByteArrayRegion(env, cause, 0, length < room ? length : room, (jbyte*)text);
  fail("%s", text);
}

static void JNICALL reclaim(JNIEnv* env UNUSED, jclass type UNUSED) { signals_reclaim(); }

/* Attaches this thread until it ends, and opens a frame for `leave` to close. NULL on failure. */
static JNIEnv* attach(void) {
  signals_reclaim();
  JNIEnv* env;
  if ((*machine)->GetEnv(machine, (void**)&env, JNI_VERSION_1_8) != JNI_OK) {
    if ((*machine)->AttachCurrentThreadAsDaemon(machine, (void**)&env, NULL) != JNI_OK) {
      fail("Java cannot run on this thread");
      return NULL;
    }
    pthread_setspecific(attached, machine);
  }
  return (*env)->PushLocalFrame(env, LOCAL_REFERENCES) == JNI_OK || !threw(env) ? env : NULL;
}

SCIP_RETCODE leave(JNIEnv* env, bool succeeded) {
  (*env)->PopLocalFrame(env, NULL);
  return succeeded ? OKAY : ERROR;
}

static bool link_class(JNIEnv* env) {
  static const JNINativeMethod natives[] = {{"report", "([B)V", (void*)report},
                                            {"reclaimSignals", "()V", (void*)reclaim}};
  jclass type = load_entry_class(env, jar);
  if (type == NULL) return false;
  if ((*env)->RegisterNatives(env, type, natives, COUNT(natives)) == JNI_OK) {
    entry_class = (*env)->NewGlobalRef(env, type);
  }
  return !threw(env) && entry_class != NULL;
}

static bool set_up(void) {
  if (access(jar, R_OK) != 0) return fail("cannot read %s; install mirsep again", jar);
  machine = obtain_machine(jar);
  JNIEnv* env = machine == NULL ? NULL : attach();
  return env != NULL && leave(env, link_class(env)) == OKAY;
}

JNIEnv* enter(void) {
  if (is_forked()) {
    fail(FORKED);
    return NULL;
  }
  pthread_mutex_lock(&lock);
  bool ready = entry_class != NULL || set_up();
  pthread_mutex_unlock(&lock);
  return ready ? attach() : NULL;
}

jobject call_java(JNIEnv* env, jobject target, const char* name, const char* signature, ...) {
  if (threw(env)) return NULL;
  jmethodID method = target == NULL ? (*env)->GetStaticMethodID(env, entry_class, name, signature)
                                    : (*env)->GetMethodID(env, (*env)->GetObjectClass(env, target),
                                                          name, signature);
  if (threw(env)) return NULL;
  va_list arguments;
  va_start(arguments, signature);
  jobject result = target == NULL
                       ? (*env)->CallStaticObjectMethodV(env, entry_class, method, arguments)
                       : (*env)->CallObjectMethodV(env, target, method, arguments);
  va_end(arguments);
  return threw(env) ? NULL : result;
}

jbyteArray new_bytes(JNIEnv* env, const void* bytes, jsize count) {
  jbyteArray array = (*env)->NewByteArray(env, count);
  if (array != NULL) (*env)->SetByteArrayRegion(env, array, 0, count, bytes);
  return array;
}

jbyteArray new_text(JNIEnv* env, const char* text) {
  return new_bytes(env, text, (jsize)strlen(text));
}
