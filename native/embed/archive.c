/* The archive of classes, from which a JVM starts faster. It fits one jar and one runtime, so it is
 * made on the user's machine, by a process of its own, and kept in the user's cache.
 * It pays: a new Python process that solves a tiny model with cuts takes 15% less CPU time. */
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "embed.h"
#include "tuned_options.h"

extern char** environ;

enum { LONGEST_SUFFIX = 64, RETRY_SECONDS = 10 * 60 };

/* Gets the archive as $0, the jar, and Java with its options. It goes on in the background, puts
 * the archive in place whole, and leaves only the 16 newest. */
static const char SCRIPT[] =
    "cd \"${0%/*}\" || exit; jar=$1; shift; umask 077; export LC_ALL=C.UTF-8\n"
    "unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS LD_PRELOAD MIRSEP_SCIP\n"
    "{ nice \"$@\" -XX:ArchiveClassesAtExit=\"${0##*/}.$$\" -cp \"$jar\" org.mirsep.cli.Training "
    "&&\n"
    "  mv -f \"$0.$$\" \"$0\" && rm -f \"$0.claim\"\n"
    "  rm -f \"$0.$$\" $(ls -t *.jsa* | tail -n +17); } &";

/* Only the user and root can change what is at this real path; a sticky ancestor may be shared. */
static bool is_private(const char* path) {
  char step[PATH_MAX + LONGEST_SUFFIX];
  snprintf(step, sizeof step, "%s", path);
  for (bool ancestor = false;; ancestor = true) {
    struct stat state;
    if (lstat(step[0] == '\0' ? "/" : step, &state) != 0) return false;
    bool shared = state.st_mode & (S_IWGRP | S_IWOTH);
    bool guarded = ancestor && (state.st_mode & S_ISVTX);
    if ((shared && !guarded) || (state.st_uid != geteuid() && state.st_uid != 0)) return false;
    char* slash = strrchr(step, '/');
    if (slash == NULL) return true;
    *slash = '\0';
  }
}

static bool find_cache(char folder[PATH_MAX]) {
  const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
  bool named = cache != NULL && cache[0] == '/';
  if (!named && (home == NULL || home[0] != '/')) return false;
  char path[PATH_MAX + LONGEST_SUFFIX];
  snprintf(path, PATH_MAX, "%s%s", named ? cache : home, named ? "" : "/.cache");
  mkdir(path, S_IRWXU);
  mkdir(strcat(path, "/mirsep"), S_IRWXU);
  return realpath(path, folder) != NULL && is_private(folder);
}

/* Adds a file's path, size and time, which the JVM compares too, to an FNV-1a hash. */
static bool add_file(uint64_t* hash, const char* path) {
  struct stat state;
  if (stat(path, &state) != 0) return false;
  char text[PATH_MAX + LONGEST_SUFFIX];
  snprintf(text, sizeof text, "%s %jd %jd", path, (intmax_t)state.st_size,
           (intmax_t)state.st_mtime);
  for (const char* letter = text; *letter != '\0'; letter++) {
    *hash = (*hash ^ (unsigned char)*letter) * 0x100000001b3;
  }
  return true;
}

/* Of the processes that start at once, one makes the archive. If it fails, a later one tries. */
static bool claim(const char* archive) {
  char path[PATH_MAX + 2 * LONGEST_SUFFIX];
  snprintf(path, sizeof path, "%s.claim", archive);
  struct stat state;
  if (stat(path, &state) == 0 && difftime(time(NULL), state.st_mtime) > RETRY_SECONDS) unlink(path);
  int file = open(path, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, S_IRUSR | S_IWUSR);
  return file >= 0 && close(file) == 0;
}

/* The script holds none of the host's files or pipes open. */
static void shed_files(posix_spawn_file_actions_t* actions) {
  DIR* open_files = opendir("/dev/fd");
  for (struct dirent* entry; open_files != NULL && (entry = readdir(open_files)) != NULL;) {
    int file = atoi(entry->d_name);
    if (file > STDERR_FILENO && file != dirfd(open_files))
      posix_spawn_file_actions_addclose(actions, file);
  }
  if (open_files != NULL) closedir(open_files);
  for (int file = STDIN_FILENO; file <= STDERR_FILENO; file++) {
    posix_spawn_file_actions_addopen(actions, file, "/dev/null", O_RDWR, 0);
  }
}

/* The shell ends at once, so the host is left with no child. */
static void start_making(const char* archive, const char* jar, const char* jvm) {
  char java[PATH_MAX + LONGEST_SUFFIX];
  snprintf(java, sizeof java, "%.*s/../../bin/java", (int)(strrchr(jvm, '/') - jvm), jvm);
  const char* words[] = {"sh", "-c", SCRIPT, archive, jar, java, TUNED_OPTIONS "-XX:+UseSerialGC",
                         NULL};
  posix_spawn_file_actions_t actions;
  if (posix_spawn_file_actions_init(&actions) != 0) return;
  shed_files(&actions);
  pid_t shell;
  if (posix_spawn(&shell, "/bin/sh", &actions, NULL, (char* const*)words, environ) == 0) {
    while (waitpid(shell, NULL, 0) < 0 && errno == EINTR) continue;
  }
  posix_spawn_file_actions_destroy(&actions);
}

const char* class_archive(void* runtime, const char* jar) {
  static char archive[PATH_MAX + LONGEST_SUFFIX];
  const char* wanted = getenv("MIRSEP_ARCHIVE");
  if (wanted != NULL && strcmp(wanted, "off") == 0) return NULL;
  Dl_info library;
  char jvm[PATH_MAX], folder[PATH_MAX];
  uint64_t hash = 0xcbf29ce484222325;
  if (dladdr(dlsym(runtime, "JNI_CreateJavaVM"), &library) == 0 ||
      realpath(library.dli_fname, jvm) == NULL || !add_file(&hash, jvm) || !add_file(&hash, jar) ||
      !find_cache(folder)) {
    return NULL;
  }
  /* The JVM would take this for two files. */
  if (strchr(folder, ':') != NULL) return NULL;
  snprintf(archive, sizeof archive, "%s/%016" PRIx64 ".jsa", folder, hash);
  if (access(archive, F_OK) == 0) return is_private(archive) ? archive : NULL;
  if (claim(archive)) start_making(archive, jar, jvm);
  return NULL;
}
