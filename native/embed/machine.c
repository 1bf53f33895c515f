/* Joins the JVM of this process, or starts one that leaves the host as it was. */
#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "embed.h"
#include "tuned_options.h"

enum { MOST_OPTIONS = 128, LEAST_STACK = 1 << 20, MOST_STACK = 1 << 29, STARTER_STACK = 8 << 20 };

typedef jint Create(JavaVM**, void**, void*);
typedef jint ListCreated(JavaVM**, jsize, jsize*);

/* The process that has the JVM. A process cannot try to start one twice. */
static _Atomic pid_t owner;

/* The one attempt to start. */
static struct {
  Create* create;
  JavaVMOption options[MOST_OPTIONS];
  int count;
  JavaVM* machine;
  bool ended;
} start;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t ended = PTHREAD_COND_INITIALIZER;

bool is_forked(void) { return owner != 0 && owner != getpid(); }

static void add_option(const char* text, void* hook) {
  if (start.count < MOST_OPTIONS) start.options[start.count++] = (JavaVMOption){(char*)text, hook};
}

static bool selects_collector(const char* variable) {
  const char* options = getenv(variable);
  const char* use = options == NULL ? NULL : strstr(options, "+Use");
  return use != NULL && strstr(use, "GC") != NULL;
}

/* The JVM cuts the main thread's stack down to its own threads' size, so that is the host's. */
static unsigned long stack_bytes(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur > MOST_STACK) return MOST_STACK;
  return limit.rlim_cur < LEAST_STACK ? LEAST_STACK : (unsigned long)limit.rlim_cur;
}

static void end_start(JavaVM* machine) {
  pthread_mutex_lock(&lock);
  start.machine = machine;
  start.ended = true;
  pthread_cond_signal(&ended);
  pthread_mutex_unlock(&lock);
}

/* A JVM that cannot start, as for want of memory, would end the process. Its thread stays here. */
static void on_abort(void) {
  if (start.ended) return;
  end_start(NULL);
  for (;;) pause();
}

/* The JVM checks the archive, and does without one that is damaged or does not fit. */
static void add_archive(const char* archive) {
  static char option[PATH_MAX + 128];
  if (archive == NULL) return;
  snprintf(option, sizeof option, "-XX:SharedArchiveFile=%s", archive);
  add_option(option, NULL);
  add_option("-XX:+VerifySharedSpaces", NULL);
}

static void gather_options(const char* jar) {
  static const char* const fixed[] = {TUNED_OPTIONS "-Xrs", "-XX:+DisplayVMOutputToStderr",
                                      "--enable-native-access=ALL-UNNAMED"};
  static char class_path[PATH_MAX + 32], stack[32];
  for (size_t k = 0; k < COUNT(fixed); k++) add_option(fixed[k], NULL);
  /* For the classes that no archive has. The JVM runs no jar but ours. */
  add_option("-XX:-BytecodeVerificationRemote", NULL);
  add_option("-XX:-PrintWarnings", NULL);
  if (!selects_collector("MIRSEP_JAVA_OPTS") && !selects_collector("JAVA_TOOL_OPTIONS")) {
    add_option("-XX:+UseSerialGC", NULL);
  }
  snprintf(class_path, sizeof class_path, "-Djava.class.path=%s", jar);
  add_option(class_path, NULL);
  snprintf(stack, sizeof stack, "-Xss%lu", stack_bytes());
  add_option(stack, NULL);
  add_option("abort", (void*)on_abort);
  const char* extra = getenv("MIRSEP_JAVA_OPTS");
  char* words = extra == NULL ? NULL : strdup(extra);
  for (char* word; (word = strsep(&words, " \t\n")) != NULL;) {
    if (*word != '\0') add_option(word, NULL);
  }
}

/* The JVM's threads inherit this thread's mask, and so take none of the host's signals. */
static void* run_start(void* unused UNUSED) {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, NULL);
  JavaVMInitArgs arguments = {JNI_VERSION_1_8, start.count, start.options, JNI_FALSE};
  JavaVM* machine;
  void* env;
  bool started = start.create(&machine, &env, &arguments) == JNI_OK;
  if (started) (*machine)->DetachCurrentThread(machine);
  end_start(started ? machine : NULL);
  return NULL;
}

static void await_start(void) {
  pthread_t thread;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STARTER_STACK);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  if (pthread_create(&thread, &attributes, run_start, NULL) != 0) end_start(NULL);
  pthread_attr_destroy(&attributes);
  pthread_mutex_lock(&lock);
  while (!start.ended) pthread_cond_wait(&ended, &lock);
  pthread_mutex_unlock(&lock);
}

/* A JVM that its host has loaded locally is not in the default scope, but is known by its name. */
static JavaVM* running_machine(void) {
  void* library = dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
  void* list = dlsym(library != NULL ? library : RTLD_DEFAULT, "JNI_GetCreatedJavaVMs");
  JavaVM* machine;
  jsize count = 0;
  bool found = list != NULL && ((ListCreated*)list)(&machine, 1, &count) == JNI_OK && count > 0;
  return found ? machine : NULL;
}

JavaVM* obtain_machine(const char* jar) {
  JavaVM* running = start.ended ? start.machine : running_machine();
  if (running != NULL) {
    owner = getpid();
    return running;
  }
  if (!start.ended) {
    void* library = open_runtime();
    if (library == NULL) return NULL;
    owner = getpid();
    start.create = (Create*)dlsym(library, "JNI_CreateJavaVM");
    add_archive(class_archive(library, jar));
    gather_options(jar);
    locale_before_start();
    signals_before_start();
    if (start.create != NULL) await_start();
    signals_after_start(start.machine != NULL);
    locale_after_start();
  }
  if (start.machine == NULL) {
    fail(
        "Java could not start, for the reason that it has printed; check MIRSEP_JAVA_OPTS and "
        "JAVA_TOOL_OPTIONS");
  }
  return start.machine;
}
