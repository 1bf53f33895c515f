/* A JNI library that is a C program to mirsep: it finds a JVM running. */
#include <jni.h>
#include <mirsep.h>
#include <scip/scip.h>
#include <scip/scipdefplugins.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Whether a forked child gets statistics whose reason names the fork. */
static int child_is_told(SCIP* scip) {
  pid_t child = fork();
  if (child == 0) {
    MIRSEP_STATISTICS statistics;
    int told = SCIPgetStatisticsMirsep(scip, &statistics) == SCIP_OKAY && statistics.calls == 0 &&
               strstr(statistics.reason, "forked") != NULL;
    _exit(!told);
  }
  int status;
  return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

/* Whether a source that ran, one that did not, and a key of none each get their answer. */
static int has_sources(SCIP* scip) {
  MIRSEP_SOURCE ran, idle, none;
  return SCIPgetSourceMirsep(scip, "gomory", &ran) == SCIP_OKAY && ran.calls > 0 &&
         ran.seconds > 0 && SCIPgetSourceMirsep(scip, "intsep", &idle) == SCIP_OKAY &&
         idle.calls == 0 && SCIPgetSourceMirsep(scip, "best", &none) != SCIP_OKAY &&
         strstr(SCIPgetLastErrorMirsep(), "appxmirsep") != NULL;
}

static SCIP_RETCODE solve(const char* model, const char* settings, long long* applied) {
  SCIP* scip;
  MIRSEP_STATISTICS statistics;
  SCIP_CALL(SCIPcreate(&scip));
  SCIP_CALL(SCIPincludeDefaultPlugins(scip));
  if (SCIPgetStatisticsMirsep(scip, &statistics) == SCIP_OKAY) return 0;
  if (SCIPincludeSepaMirsep(NULL) == SCIP_OKAY) return 0;
  SCIP_CALL(SCIPincludeSepaMirsep(scip));
  SCIP_CALL(SCIPreadParams(scip, settings));
  SCIP_CALL(SCIPreadProb(scip, model, NULL));
  if (!child_is_told(scip)) return 0;
  SCIP_CALL(SCIPsolve(scip));
  SCIP_CALL(SCIPgetStatisticsMirsep(scip, &statistics));
  if (!has_sources(scip) || statistics.reason[0] != 0 || statistics.stopped[0] == 0) return 0;
  *applied = statistics.cuts_applied;
  return SCIPfree(&scip);
}

JNIEXPORT jlong JNICALL Java_Join_applied(JNIEnv* env, jclass type, jstring model, jstring set) {
  long long applied;
  SCIP_RETCODE code = solve((*env)->GetStringUTFChars(env, model, NULL),
                            (*env)->GetStringUTFChars(env, set, NULL), &applied);
  return code == SCIP_OKAY ? applied : -1;
}
