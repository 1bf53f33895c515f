/* What the callbacks of the separator and of its heuristic share. */
#ifndef MIRSEP_SEPARATOR_H
#define MIRSEP_SEPARATOR_H

#include <unistd.h>

#include "bridge.h"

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
  ON_HEURISTIC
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
  FILE* table_file;
};

/* Calls Java, and returns its result. */
int separator_dispatch(SCIP_SEPADATA* data, int event);

Retcode heuristic_include(SCIP* scip, SCIP_SEPADATA* data, Text name);

#endif
