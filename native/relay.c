/* Interrupts a solve from another thread, together with the sub-SCIPs of its heuristics, which
 * SCIPinterruptSolve does not reach. An event handler that follows SCIP into its copies keeps the
 * list of those that have an LP. */
#include <pthread.h>

#include "bridge.h"

typedef struct Member {
  const Api* api;
  const SCIP* origin;
  SCIP* scip;
  struct Member* next;
} Member;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Member* active;

static Retcode join(const Api* api, SCIP* scip, const SCIP* origin);

static Retcode on_event(SCIP* scip UNUSED, SCIP_EVENTHDLR* handler UNUSED, SCIP_EVENT* event UNUSED,
                        SCIP_EVENTDATA* data UNUSED) {
  return K_OKAY;
}

static Retcode on_copy(SCIP* target, SCIP_EVENTHDLR* source) {
  const Member* parent = registry_find(source);
  return join(parent->api, target, parent->origin);
}

static Retcode on_start(SCIP* scip UNUSED, SCIP_EVENTHDLR* handler) {
  Member* member = registry_find(handler);
  pthread_mutex_lock(&lock);
  member->next = active;
  active = member;
  pthread_mutex_unlock(&lock);
  return K_OKAY;
}

static Retcode on_end(SCIP* scip UNUSED, SCIP_EVENTHDLR* handler) {
  const Member* member = registry_find(handler);
  pthread_mutex_lock(&lock);
  Member** link = &active;
  while (*link != NULL && *link != member) link = &(*link)->next;
  if (*link != NULL) *link = member->next;
  pthread_mutex_unlock(&lock);
  return K_OKAY;
}

static Retcode on_free(SCIP* scip, SCIP_EVENTHDLR* handler) {
  on_end(scip, handler);
  free(registry_find(handler));
  registry_remove(handler);
  return K_OKAY;
}

static Retcode join(const Api* api, SCIP* scip, const SCIP* origin) {
  SCIP_EVENTHDLR* handler;
  TRY(api->includeEventhdlrBasic(scip, &handler, "mirsep-relay", "passes interrupts to sub-SCIPs",
                                 on_event, NULL));
  Member* member = malloc(sizeof *member);
  if (member == NULL || !registry_add(handler, member)) {
    free(member);
    return K_NOMEMORY;
  }
  *member = (Member){api, origin, scip, NULL};
  TRY(api->setEventhdlrFree(scip, handler, on_free));
  TRY(api->setEventhdlrCopy(scip, handler, on_copy));
  TRY(api->setEventhdlrInit(scip, handler, on_start));
  return api->setEventhdlrExit(scip, handler, on_end);
}

Retcode relay_include(const Api* api, SCIP* scip) { return join(api, scip, scip); }

NATIVE(void, interruptAll, jlong scip_address, jboolean on) {
  pthread_mutex_lock(&lock);
  for (const Member* member = active; member != NULL; member = member->next) {
    if (member->origin == HOST) member->api->interruptLP(member->scip, on);
  }
  pthread_mutex_unlock(&lock);
}
