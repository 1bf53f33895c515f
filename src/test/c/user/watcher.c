/* An event handler that counts the ends of runs, interrupts the solve at a chosen event, and may
 * hold it up; and a heuristic that may fail. */
#include <unistd.h>

#include "user.h"

static const Text NAME = "watcher";

enum { SLOW_MICROSECONDS = 2000 };

typedef struct {
  uint64_t events;
  int events_left;
  int ended_runs;
  int slow_events;
  int nodes_to_failure;
} Watcher;

static Watcher* watcher_of(SCIP_EVENTHDLR* handler) {
  return (Watcher*)user.eventhdlrGetData(handler);
}

static Retcode on_event(SCIP* scip, SCIP_EVENTHDLR* handler, SCIP_EVENT* event UNUSED,
                        SCIP_EVENTDATA* data UNUSED) {
  Watcher* watcher = watcher_of(handler);
  if (watcher->slow_events > 0) {
    watcher->slow_events--;
    usleep(SLOW_MICROSECONDS);
  }
  return watcher->events_left > 0 && --watcher->events_left == 0 ? user.interruptSolve(scip)
                                                                 : K_OKAY;
}

/* After the error of an event handler, a SCIP with assertions could not even be freed. */
static Retcode on_node(SCIP* scip UNUSED, SCIP_HEUR* heuristic, unsigned timing UNUSED,
                       Bool infeasible UNUSED, Enum* result) {
  Watcher* watcher = (Watcher*)user.heurGetData(heuristic);
  *result = K_DIDNOTRUN;
  return --watcher->nodes_to_failure == 0 ? K_ERROR : K_OKAY;
}

static Retcode on_run(SCIP* scip, SCIP_EVENTHDLR* handler) {
  return user.catchEvent(scip, watcher_of(handler)->events, handler, NULL, NULL);
}

static Retcode on_end_of_run(SCIP* scip, SCIP_EVENTHDLR* handler) {
  watcher_of(handler)->ended_runs++;
  return user.dropEvent(scip, watcher_of(handler)->events, handler, NULL, -1);
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_EVENTHDLR* handler) {
  free(watcher_of(handler));
  return K_OKAY;
}

FIXTURE(jint, watch, INSTANCE) {
  Watcher* watcher = calloc(1, sizeof *watcher);
  if (watcher == NULL) return K_NOMEMORY;
  int major = API->version[0];
  /* FIRSTLPSOLVED is the bit below LPSOLVED. */
  watcher->events = NODE_EVENT(major) | LP_EVENT(major) | LP_EVENT(major) >> 1;
  SCIP_EVENTHDLR* handler;
  TRY(user.includeEventhdlrBasic(HOST, &handler, NAME, "counts runs, and interrupts", on_event,
                                 (SCIP_EVENTHDLRDATA*)watcher));
  SCIP_HEUR* heuristic;
  TRY(user.includeHeurBasic(HOST, &heuristic, NAME, "fails", 'f', 0, -1, 0, -1,
                            K_HEURTIMING_BEFORENODE, false, on_node, (SCIP_HEURDATA*)watcher));
  TRY(user.setEventhdlrInitsol(HOST, handler, on_run));
  TRY(user.setEventhdlrExitsol(HOST, handler, on_end_of_run));
  return user.setEventhdlrFree(HOST, handler, on_free);
}

FIXTURE(void, interruptAt, jlong scip_address, jint event) {
  watcher_of(user.findEventhdlr(HOST, NAME))->events_left = event;
}

FIXTURE(void, failAt, jlong scip_address, jint node) {
  watcher_of(user.findEventhdlr(HOST, NAME))->nodes_to_failure = node;
}

FIXTURE(void, dawdle, jlong scip_address, jint events) {
  watcher_of(user.findEventhdlr(HOST, NAME))->slow_events = events;
}

FIXTURE(jint, endedRuns, jlong scip_address) {
  return watcher_of(user.findEventhdlr(HOST, NAME))->ended_runs;
}
