/* The way from SCIP's callbacks to Java, and what the separator shares with its heuristic. */
#ifndef MIRSEP_LINK_H
#define MIRSEP_LINK_H

#include <unistd.h>

#include "skipped.h"

/* A Java object with a method "dispatch". */
typedef struct {
  JavaVM* vm;
  pid_t process;
  jobject object;
  jmethodID dispatch;
  bool threw;
} Link;

/* Returns false on failure. The object is held until link_close. */
bool link_open(JNIEnv* env, Link* link, jobject object, Text signature);
void link_close(const Link* link);

/* Attaches a thread that the JVM does not know, until it ends. NULL if Java cannot be called, as in
 * a forked process, which has none of the JVM's threads. */
JNIEnv* link_enter(const Link* link);

/* Java gets the event, whether an exception is pending, and the argument if it takes one. */
int link_call(Link* link, int event, jlong argument, int if_failed);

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
  Link link;
  bool awaits_branching;
  bool awaits_heuristic;
  Skipped skipped;
  FILE* table_file;
};

/* Calls the separator's Java side, and returns its result. */
int link_dispatch(SCIP_SEPADATA* data, int event);

#endif
