/* The functions of mirsep.h, which hand over to Embedding.java. */
#include <dlfcn.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "embed.h"
#include "mirsep.h"

#define OKAY ((SCIP_RETCODE)1)
#define ERROR ((SCIP_RETCODE)0)
#define FROM_ADDRESS "(J)Lorg/mirsep/embed/Embedding;"

enum { LOCAL_REFERENCES = 32 };

/* The size of MIRSEP_STATISTICS in release 0.2.0. */
enum { FIRST_STATISTICS_SIZE = offsetof(MIRSEP_STATISTICS, closure_bound) };

static char jar[PATH_MAX];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attached;
static JavaVM* machine;
static jmethodID include_method, find_method, statistics_method;
static jclass entry;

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

static void copy_text(JNIEnv* env, jbyteArray bytes, char* into, jsize room) {
  jsize length = (*env)->GetArrayLength(env, bytes);
  if (length >= room) length = room - 1;
  (*env)->GetByteArrayRegion(env, bytes, 0, length, (jbyte*)into);
  into[length] = '\0';
}

static void JNICALL report(JNIEnv* env, jclass type UNUSED, jbyteArray cause) {
  char text[2048];
  copy_text(env, cause, text, sizeof text);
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

static SCIP_RETCODE leave(JNIEnv* env, bool succeeded) {
  (*env)->PopLocalFrame(env, NULL);
  return succeeded ? OKAY : ERROR;
}

static bool link_class(JNIEnv* env) {
  static const JNINativeMethod natives[] = {{"report", "([B)V", (void*)report},
                                            {"reclaimSignals", "()V", (void*)reclaim}};
  jclass type = load_entry_class(env, jar);
  if (type == NULL) return false;
  if ((*env)->RegisterNatives(env, type, natives, COUNT(natives)) == JNI_OK &&
      (include_method = (*env)->GetStaticMethodID(env, type, "include", FROM_ADDRESS)) &&
      (find_method = (*env)->GetStaticMethodID(env, type, "find", FROM_ADDRESS)) &&
      (statistics_method = (*env)->GetMethodID(env, type, "statistics", "([D)[[B"))) {
    entry = (*env)->NewGlobalRef(env, type);
  }
  return !threw(env) && entry != NULL;
}

static bool set_up(void) {
  if (access(jar, R_OK) != 0) return fail("cannot read %s; install mirsep again", jar);
  machine = obtain_machine(jar);
  JNIEnv* env = machine == NULL ? NULL : attach();
  return env != NULL && leave(env, link_class(env)) == OKAY;
}

/* As `attach`, and first sets Java up if need be. */
static JNIEnv* enter(void) {
  if (is_forked()) {
    fail(
        "this process was forked after mirsep had started Java, which cannot run in such a child. "
        "Include mirsep only after the fork, or start new processes: in Python, use "
        "multiprocessing.get_context(\"spawn\")");
    return NULL;
  }
  pthread_mutex_lock(&lock);
  bool ready = entry != NULL || set_up();
  pthread_mutex_unlock(&lock);
  return ready ? attach() : NULL;
}

/* Both methods report their own failures, and then give null. */
static SCIP_RETCODE get_handle(const jmethodID* method, SCIP* scip, MIRSEP_HANDLE** handle) {
  if (scip == NULL || handle == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  *handle = NULL;
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  jobject found = (*env)->CallStaticObjectMethod(env, entry, *method, (jlong)(intptr_t)scip);
  if (!threw(env) && found != NULL) *handle = (MIRSEP_HANDLE*)(*env)->NewGlobalRef(env, found);
  return leave(env, *handle != NULL);
}

SCIP_RETCODE mirsepInclude(SCIP* scip, MIRSEP_HANDLE** handle) {
  return get_handle(&include_method, scip, handle);
}

/* Fields that the caller has and this release has not are zero. */
static SCIP_RETCODE deliver(const MIRSEP_STATISTICS* all, MIRSEP_STATISTICS* into, size_t size) {
  memset(into, 0, size);
  memcpy(into, all, size < sizeof *all ? size : sizeof *all);
  return OKAY;
}

/* The counts are kept in Java, and so even those from before the fork are out of reach. */
static SCIP_RETCODE get_forked_statistics(MIRSEP_STATISTICS* statistics, size_t size) {
  MIRSEP_STATISTICS all = {
      .reason =
          "this process was forked after mirsep had started Java, which cannot run in such a "
          "child; use the 'spawn' method, or include mirsep only after the fork",
      .closure_bound = NAN,
      .race_bound = NAN};
  strcpy(all.stopped, all.reason);
  return deliver(&all, statistics, size);
}

SCIP_RETCODE mirsepGetSizedStatistics(MIRSEP_HANDLE* handle, MIRSEP_STATISTICS* statistics,
                                      size_t size) {
  if (handle == NULL || statistics == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  if (is_forked()) return get_forked_statistics(statistics, size);
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  double n[11];
  jdoubleArray numbers = (*env)->NewDoubleArray(env, COUNT(n));
  if (threw(env)) return leave(env, false);
  jobjectArray texts = (*env)->CallObjectMethod(env, (jobject)handle, statistics_method, numbers);
  if (threw(env)) return leave(env, false);
  (*env)->GetDoubleArrayRegion(env, numbers, 0, COUNT(n), n);
  MIRSEP_STATISTICS all = {.calls = (long long)n[0],
                           .cuts_found = (long long)n[1],
                           .cuts_applied = (long long)n[2],
                           .seconds = n[3],
                           .closure_bound = n[4],
                           .bound_gained = n[5],
                           .restarts = (long long)n[6],
                           .solutions = (long long)n[7],
                           .heuristic_seconds = n[8],
                           .race_solutions = (long long)n[9],
                           .race_bound = n[10]};
  copy_text(env, (*env)->GetObjectArrayElement(env, texts, 0), all.reason, sizeof all.reason);
  copy_text(env, (*env)->GetObjectArrayElement(env, texts, 1), all.stopped, sizeof all.stopped);
  deliver(&all, statistics, size);
  return leave(env, true);
}

SCIP_RETCODE(mirsepGetStatistics)(MIRSEP_HANDLE* handle, MIRSEP_STATISTICS* statistics) {
  return mirsepGetSizedStatistics(handle, statistics, FIRST_STATISTICS_SIZE);
}

void mirsepRelease(MIRSEP_HANDLE* handle) {
  JNIEnv* env = handle == NULL || is_forked() ? NULL : enter();
  if (env == NULL) return;
  (*env)->DeleteGlobalRef(env, (jobject)handle);
  leave(env, true);
}

SCIP_RETCODE SCIPincludeSepaMirsep(SCIP* scip) {
  MIRSEP_HANDLE* handle = NULL;
  SCIP_RETCODE code = mirsepInclude(scip, &handle);
  if (code != OKAY) fprintf(stderr, "mirsep: %s\n", SCIPgetLastErrorMirsep());
  mirsepRelease(handle);
  return code;
}

SCIP_RETCODE SCIPgetSizedStatisticsMirsep(SCIP* scip, MIRSEP_STATISTICS* statistics, size_t size) {
  if (scip == NULL || statistics == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  if (is_forked()) return get_forked_statistics(statistics, size);
  MIRSEP_HANDLE* handle = NULL;
  SCIP_RETCODE code = get_handle(&find_method, scip, &handle);
  if (code == OKAY) code = mirsepGetSizedStatistics(handle, statistics, size);
  mirsepRelease(handle);
  return code;
}

SCIP_RETCODE(SCIPgetStatisticsMirsep)(SCIP* scip, MIRSEP_STATISTICS* statistics) {
  return SCIPgetSizedStatisticsMirsep(scip, statistics, FIRST_STATISTICS_SIZE);
}
