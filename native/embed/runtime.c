/* Finds the user's Java runtime: the one in JAVA_HOME if that is set, else one on the path. */
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "embed.h"

#define REMEDY "; install Java 17 or later, and set JAVA_HOME to its folder"

enum { OLDEST_JAVA = 17, LONGEST_SUFFIX = 64 };

/* The feature release that the runtime declares, or 0. */
static int release_of(const char* home) {
  char path[PATH_MAX + LONGEST_SUFFIX], line[256];
  snprintf(path, sizeof path, "%.*s/release", PATH_MAX, home);
  FILE* file = fopen(path, "r");
  if (file == NULL) return 0;
  int first = 0, second = 0;
  while (first == 0 && fgets(line, sizeof line, file) != NULL) {
    sscanf(line, "JAVA_VERSION=\"%4d.%4d", &first, &second);
  }
  fclose(file);
  return first == 1 ? second : first;
}

static void* open_home(const char* home, const char* origin) {
  char path[PATH_MAX + LONGEST_SUFFIX];
  snprintf(path, sizeof path, "%.*s/lib/server/libjvm.so", PATH_MAX, home);
  int release = release_of(home);
  if (release != 0 && release < OLDEST_JAVA) {
    fail("the Java in %s (from %s) is version %d, which is too old" REMEDY, home, origin, release);
  } else if (access(path, R_OK) != 0) {
    fail("no Java runtime that mirsep can use is in %s (from %s)" REMEDY, home, origin);
  } else {
    void* library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
    if (library == NULL) fail("cannot load Java: %s" REMEDY, dlerror());
    return library;
  }
  return NULL;
}

/* The runtime of the command `java` in a folder, which is two levels above the real file. */
static void* open_command(const char* folder, int length) {
  char command[PATH_MAX], home[PATH_MAX];
  snprintf(command, sizeof command, "%.*s/java", length, folder);
  if (access(command, X_OK) != 0 || realpath(command, home) == NULL) return NULL;
  for (int level = 0; level < 2; level++) {
    char* slash = strrchr(home, '/');
    if (slash != NULL) *slash = '\0';
  }
  return open_home(home, "PATH");
}

void* open_runtime(void) {
  const char* home = getenv("JAVA_HOME");
  if (home != NULL && home[0] != '\0') return open_home(home, "JAVA_HOME");
  fail("no Java runtime: JAVA_HOME is not set, and no java is on the PATH" REMEDY);
  const char* rest = getenv("PATH");
  while (rest != NULL && *rest != '\0') {
    size_t length = strcspn(rest, ":");
    void* library = open_command(rest, (int)length);
    if (library != NULL) {
      mirsepClearError();
      return library;
    }
    rest += length + (rest[length] == ':');
  }
  return NULL;
}
