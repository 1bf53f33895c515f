/* The functions of mirsep.h for the separator, which hand over to Embedding.java. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "embed.h"

/* Both methods report their own failures, and then give null. */
static SCIP_RETCODE get_handle(const char* method, SCIP* scip, MIRSEP_HANDLE** handle) {
  if (scip == NULL || handle == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  *handle = NULL;
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  jobject found = call_java(env, NULL, method, "(J)" EMBEDDING, (jlong)(intptr_t)scip);
  if (found != NULL) *handle = (MIRSEP_HANDLE*)(*env)->NewGlobalRef(env, found);
  return leave(env, *handle != NULL);
}

SCIP_RETCODE mirsepInclude(SCIP* scip, MIRSEP_HANDLE** handle) {
  return get_handle("include", scip, handle);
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
  jobjectArray texts = call_java(env, (jobject)handle, "statistics", "([D)[[B", numbers);
  if (texts == NULL) return leave(env, false);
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
  SCIP_RETCODE code = get_handle("find", scip, &handle);
  if (code == OKAY) code = mirsepGetSizedStatistics(handle, statistics, size);
  mirsepRelease(handle);
  return code;
}
