/* What the callbacks of the separator and of its heuristic share. */
#ifndef MIRSEP_LINK_H
#define MIRSEP_LINK_H

#include <unistd.h>

#include "skipped.h"

/* The events of SeparatorLink.java. */
enum {
  ON_START,
  ON_RUN,
  ON_SEPARATE,
  ON_ROUND,
  ON_RESUME,
  ON_END,
  ON_FREE,
  ON_RUN_END,
  ON_TABLE,
  ON_BRANCHED,
  ON_HEURISTIC,
  ON_RETURN
};

struct SCIP_SepaData {
  const Api* api;
  SCIP_SEPA* sepa;
  SCIP_EVENTHDLR* events;
  SCIP_HEUR* heuristic;
  JavaVM* vm;
  pid_t process;
  jobject link;
  jmethodID dispatch;
  bool threw;
  bool awaits_branching;
  bool awaits_heuristic;
  Skipped skipped;
  FILE* table_file;
};

/* Attaches a thread that the JVM does not know, until it ends. NULL if Java cannot be called, as in
 * a forked process, which has none of the JVM's threads. */
JNIEnv* link_enter(const SCIP_SEPADATA* data);

/* Calls Java, and returns its result. */
int link_dispatch(SCIP_SEPADATA* data, int event);

#endif
