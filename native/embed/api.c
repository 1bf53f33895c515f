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

/* Copies a struct that Structs.java has laid out. What the caller has beyond it is zero. */
static SCIP_RETCODE deliver(JNIEnv* env, jbyteArray bytes, void* into, size_t size) {
  if (bytes == NULL) return leave(env, false);
  size_t known = (size_t)(*env)->GetArrayLength(env, bytes);
  memset(into, 0, size);
  (*env)->GetByteArrayRegion(env, bytes, 0, (jsize)(size < known ? size : known), into);
  return leave(env, true);
}

/* The counts are kept in Java, and so even those from before the fork are out of reach. */
static SCIP_RETCODE get_forked_statistics(MIRSEP_STATISTICS* statistics, size_t size) {
  static const MIRSEP_STATISTICS all = {
      .reason = FORKED, .stopped = FORKED, .closure_bound = NAN, .race_bound = NAN};
  memset(statistics, 0, size);
  memcpy(statistics, &all, size < sizeof all ? size : sizeof all);
  return OKAY;
}

SCIP_RETCODE mirsepGetSizedStatistics(MIRSEP_HANDLE* handle, MIRSEP_STATISTICS* statistics,
                                      size_t size) {
  if (handle == NULL || statistics == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  if (is_forked()) return get_forked_statistics(statistics, size);
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  return deliver(env, call_java(env, (jobject)handle, "statistics", "()[B"), statistics, size);
}

SCIP_RETCODE mirsepGetSizedSource(MIRSEP_HANDLE* handle, const char* key, MIRSEP_SOURCE* source,
                                  size_t size) {
  if (!handle || !key || !source) return (SCIP_RETCODE)fail("an argument is NULL");
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  jbyteArray name = new_text(env, key);
  return deliver(env, call_java(env, (jobject)handle, "source", "([B)[B", name), source, size);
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

SCIP_RETCODE SCIPgetSizedSourceMirsep(SCIP* scip, const char* key, MIRSEP_SOURCE* source,
                                      size_t size) {
  MIRSEP_HANDLE* handle = NULL;
  SCIP_RETCODE code = get_handle("find", scip, &handle);
  if (code == OKAY) code = mirsepGetSizedSource(handle, key, source, size);
  mirsepRelease(handle);
  return code;
}
