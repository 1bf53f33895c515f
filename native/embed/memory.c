/* The functions of mirsep.h for a memory, which hand over to HeldMemory.java. */
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

#include "embed.h"

#define HELD_MEMORY "Lorg/mirsep/embed/HeldMemory;"

/* Java keeps the working directory of its start, so it gets absolute paths. */
static bool make_absolute(const char* path, char absolute[PATH_MAX]) {
  char folder[PATH_MAX] = "";
  if (path[0] != '/' && getcwd(folder, sizeof folder) == NULL) {
    return fail("%s: the working directory is gone", path);
  }
  int length = snprintf(absolute, PATH_MAX, "%s%s%s", folder, path[0] == '/' ? "" : "/", path);
  return length < PATH_MAX || fail("%s: the path is too long", path);
}

/* An empty path gives a new memory. */
static SCIP_RETCODE obtain(const char* absolute, MIRSEP_MEMORY** memory) {
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  jobject made = call_java(env, NULL, "memory", "([B)" HELD_MEMORY, new_text(env, absolute));
  if (made != NULL) *memory = (MIRSEP_MEMORY*)(*env)->NewGlobalRef(env, made);
  return leave(env, *memory != NULL);
}

SCIP_RETCODE mirsepCreateMemory(MIRSEP_MEMORY** memory) {
  if (memory == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  *memory = NULL;
  return obtain("", memory);
}

SCIP_RETCODE mirsepReadMemory(MIRSEP_MEMORY** memory, const char* path) {
  if (memory == NULL || path == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  *memory = NULL;
  char absolute[PATH_MAX];
  return make_absolute(path, absolute) ? obtain(absolute, memory) : ERROR;
}

SCIP_RETCODE mirsepWriteMemory(MIRSEP_MEMORY* memory, const char* path) {
  if (memory == NULL || path == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  char absolute[PATH_MAX];
  JNIEnv* env = make_absolute(path, absolute) ? enter() : NULL;
  if (env == NULL) return ERROR;
  jbyteArray file = new_text(env, absolute);
  return leave(env, call_java(env, (jobject)memory, "write", "([B)" HELD_MEMORY, file) != NULL);
}

void mirsepFreeMemory(MIRSEP_MEMORY** memory) {
  if (memory == NULL) return;
  mirsepRelease((MIRSEP_HANDLE*)*memory);
  *memory = NULL;
}

SCIP_RETCODE SCIPsetMemoryMirsep(SCIP* scip, MIRSEP_MEMORY* memory) {
  if (scip == NULL) return (SCIP_RETCODE)fail("an argument is NULL");
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  jobject found = call_java(env, NULL, "use", "(J" HELD_MEMORY ")" EMBEDDING, (jlong)(intptr_t)scip,
                            (jobject)memory);
  return leave(env, found != NULL);
}
