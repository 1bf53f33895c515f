/* The separator's callbacks, which hand over to Java. */
#include "link.h"

/* After the constraint handlers and the separators for special structures, and before those of
 * Gomory, MIR and zero-half cuts, which a call may skip. */
enum { EARLY_PRIORITY = -100 };

/* Right after the table of the separators. */
enum { TABLE_POSITION = 9100 };

static SCIP_SEPADATA* data_of(SCIP_SEPA* sepa) { return registry_find(sepa); }

static uint64_t events_of(const Api* api) {
  int major = api->version[0];
  return NODE_EVENT(major) | SOLVED_EVENTS(major) | DELETED_EVENT(major) | LP_EVENT(major) |
         ROW_EVENT(major);
}

static bool has_reached(const Api* api, SCIP* scip, Text limit, Long count) {
  Long most = -1;
  return api->getLongintParam(scip, limit, &most) == K_OKAY && most >= 0 && count >= most;
}

/* SCIP has no callback for the return of SCIPsolve. These events come shortly before it, unless a
 * limit is met between them. */
static bool is_returning(const Api* api, SCIP* scip, SCIP_EVENT* event) {
  int major = api->version[0];
  uint64_t type = api->eventGetType(event);
  if (api->getStage(scip) != K_STAGE_SOLVING) return false;
  if (type == DELETED_EVENT(major)) return api->nodeGetDepth(api->eventGetNode(event)) == 0;
  return api->isStopped(scip) ||
         ((type & SOLVED_EVENTS(major)) != 0 &&
          (has_reached(api, scip, "limits/nodes", api->getNNodes(scip)) ||
           has_reached(api, scip, "limits/totalnodes", api->getNTotalNodes(scip))));
}

/* Only a pooled cut comes back once dropped, and survives a restart. Pooled by the separator's own
 * call, it would count twice in SCIP's statistics. */
static Retcode pool_own_cut(SCIP* scip, const SCIP_SEPADATA* data, SCIP_ROW* row) {
  const Api* api = data->api;
  bool is_new = api->rowGetOriginSepa(row) == data->sepa && !api->rowIsInGlobalCutpool(row);
  return is_new ? api->addPoolCut(scip, row) : K_OKAY;
}

static Retcode on_event(SCIP* scip, SCIP_EVENTHDLR* handler UNUSED, SCIP_EVENT* event,
                        SCIP_EVENTDATA* user) {
  SCIP_SEPADATA* data = (SCIP_SEPADATA*)user;
  const Api* api = data->api;
  int major = api->version[0];
  uint64_t type = api->eventGetType(event);
  skipped_restore(api, &data->skipped);
  if (type == ROW_EVENT(major)) return pool_own_cut(scip, data, api->eventGetRow(event));
  if (type == NODE_EVENT(major)) {
    if (data->link.threw) link_dispatch(data, ON_RESUME);
    return K_OKAY;
  }
  if (type == BRANCHED_EVENT(major) && data->awaits_branching) {
    data->awaits_branching = false;
    link_dispatch(data, ON_BRANCHED);
  }
  if (is_returning(api, scip, event)) link_dispatch(data, ON_RETURN);
  return K_OKAY;
}

static Retcode on_start(SCIP* scip, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  const Api* api = data->api;
  link_dispatch(data, ON_START);
  return api->catchEvent(scip, events_of(api), data->events, (SCIP_EVENTDATA*)data, NULL);
}

static Retcode on_run(SCIP* scip, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  if (link_enter(&data->link) == NULL) {
    data->api->verbMessage(scip, K_VERBLEVEL_MINIMAL, NULL, "%s\n",
                           "mirsep: staying out, as Java cannot be called here; in a forked "
                           "process, use the 'spawn' method, or start Java only after the fork");
  }
  link_dispatch(data, ON_RUN);
  return K_OKAY;
}

static Retcode on_run_end(SCIP* scip UNUSED, SCIP_SEPA* sepa) {
  link_dispatch(data_of(sepa), ON_RUN_END);
  return K_OKAY;
}

static Retcode on_end(SCIP* scip, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  const Api* api = data->api;
  link_dispatch(data, ON_END);
  return api->dropEvent(scip, events_of(api), data->events, (SCIP_EVENTDATA*)data, -1);
}

/* SCIPseparateSol also calls separators in probing and diving, as if at the root. The LP then has
 * other bounds, rows or costs than the problem, so the separator hears nothing of it.
 *
 * After an error SCIP takes the node for finished. A child keeps its subproblem, so that a caller
 * who solves on loses no solution. */
static Retcode separate(SCIP* scip, SCIP_SEPADATA* data, int event, Enum* result) {
  bool wanted = data != NULL && !data->api->inProbing(scip) && !data->api->inDive(scip);
  int code = wanted ? link_dispatch(data, event) : K_DIDNOTRUN;
  *result = (Enum)(code == K_ERROR ? K_DIDNOTRUN : code);
  if (code != K_ERROR) return K_OKAY;
  SCIP_NODE* child;
  TRY(data->api->createChild(scip, &child, 0, data->api->getLocalTransEstimate(scip)));
  return K_ERROR;
}

static Retcode on_separate(SCIP* scip, SCIP_SEPA* sepa, Enum* result, Bool local UNUSED,
                           int depth UNUSED) {
  return separate(scip, data_of(sepa), ON_SEPARATE, result);
}

static Retcode on_round(SCIP* scip, SCIP_SEPA* early, Enum* result, Bool local UNUSED,
                        int depth UNUSED) {
  SCIP_SEPADATA* data = data_of(early);
  *result = K_DIDNOTRUN;
  if (data == NULL) return K_OKAY;
  int cuts = data->api->getNCuts(scip);
  TRY(separate(scip, data, ON_ROUND, result));
  if (*result == K_NEWROUND) {
    skipped_switch_off(data->api, scip, &data->skipped);
    *result = data->api->getNCuts(scip) > cuts ? K_SEPARATED : K_DIDNOTRUN;
  }
  return K_OKAY;
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_SEPA* sepa) {
  SCIP_SEPADATA* data = data_of(sepa);
  link_dispatch(data, ON_FREE);
  link_close(&data->link);
  registry_remove(sepa);
  free(data);
  return K_OKAY;
}

static Retcode on_free_early(SCIP* scip UNUSED, SCIP_SEPA* early) {
  registry_remove(early);
  return K_OKAY;
}

static Retcode on_table(SCIP* scip UNUSED, SCIP_TABLE* table, FILE* file) {
  SCIP_SEPADATA* data = registry_find(table);
  if (data == NULL) return K_OKAY;
  data->table_file = file;
  link_dispatch(data, ON_TABLE);
  return K_OKAY;
}

static Retcode on_free_table(SCIP* scip UNUSED, SCIP_TABLE* table) {
  registry_remove(table);
  return K_OKAY;
}

static Retcode include_table(SCIP* scip, SCIP_SEPADATA* data, Text name) {
  const Api* api = data->api;
  Text help = "statistics of the separator";
  if (api->version[0] >= 10) {
    TRY(api->includeTable(scip, name, help, true, NULL, on_free_table, NULL, NULL, NULL, NULL,
                          on_table, NULL, NULL, TABLE_POSITION, K_STAGE_TRANSFORMED));
  } else {
    Retcode (*include)(TABLE_OF_9);
    memcpy(&include, &api->includeTable, sizeof include);
    TRY(include(scip, name, help, true, NULL, on_free_table, NULL, NULL, NULL, NULL, on_table, NULL,
                TABLE_POSITION, K_STAGE_TRANSFORMED));
  }
  return registry_add(api->findTable(scip, name), data) ? K_OKAY : K_NOMEMORY;
}

NATIVE(void, printInTable, INSTANCE, jlong sepa, jbyteArray line) {
  ARENA(arena);
  Text text = copy_text(&arena, line);
  if (text == NULL) return;
  API->infoMessage(HOST, data_of(POINTER(SCIP_SEPA, sepa))->table_file, "%s\n", text);
}

NATIVE(jlong, findSeparator, INSTANCE, jbyteArray name) {
  ARENA(arena);
  Text key = copy_text(&arena, name);
  return key == NULL ? 0 : ADDRESS(API->findSepa(HOST, key));
}

static Retcode call_at_every_depth(const Api* api, SCIP* scip, Text name) {
  char backoff[256];
  snprintf(backoff, sizeof backoff, "separating/%s/expbackoff", name);
  return api->setIntParam(scip, backoff, 1);
}

static Retcode include_early(SCIP* scip, SCIP_SEPADATA* data, Text owner) {
  const Api* api = data->api;
  char name[128], help[256];
  snprintf(name, sizeof name, "%searly", owner);
  snprintf(help, sizeof help, "lets %s work before SCIP's general-purpose separators", owner);
  SCIP_SEPA* early;
  TRY(api->includeSepaBasic(scip, &early, name, help, EARLY_PRIORITY, 1, 1.0, true, false, on_round,
                            NULL, NULL));
  TRY(call_at_every_depth(api, scip, name));
  return registry_add(early, data) ? api->setSepaFree(scip, early, on_free_early) : K_NOMEMORY;
}

/* Without a copy callback, sub-SCIPs and concurrent solvers run without the separator. */
NATIVE(jint, includeSeparator, INSTANCE, jbyteArray name, jbyteArray description, jint priority,
       jobject link) {
  ARENA(arena);
  Text key = copy_text(&arena, name), help = copy_text(&arena, description);
  Link opened;
  if (arena.failed || !link_open(env, &opened, link, "(IZ)I")) return K_NOMEMORY;
  SCIP_SEPA* sepa;
  SCIP_EVENTHDLR* events;
  TRY(API->includeEventhdlrBasic(HOST, &events, key, "pools the separator's cuts", on_event, NULL));
  TRY(API->includeSepaBasic(HOST, &sepa, key, help, priority, 1, 1.0, true, true, on_separate, NULL,
                            NULL));
  SCIP_SEPADATA* data = malloc(sizeof *data);
  if (data == NULL || !registry_add(sepa, data)) {
    free(data);
    return K_NOMEMORY;
  }
  *data = (SCIP_SEPADATA){.api = API, .sepa = sepa, .events = events, .link = opened};
  TRY(API->setSepaFree(HOST, sepa, on_free));
  TRY(API->setSepaInit(HOST, sepa, on_start));
  TRY(API->setSepaInitsol(HOST, sepa, on_run));
  TRY(API->setSepaExitsol(HOST, sepa, on_run_end));
  TRY(API->setSepaExit(HOST, sepa, on_end));
  TRY(call_at_every_depth(API, HOST, key));
  TRY(implied_include(API, HOST));
  TRY(include_table(HOST, data, key));
  TRY(heuristic_include(HOST, data, key));
  return include_early(HOST, data, key);
}

NATIVE(void, awaitBranching, jlong sepa) {
  data_of(POINTER(SCIP_SEPA, sepa))->awaits_branching = true;
}

NATIVE(jlong, cutsApplied, jlong api_address, jlong sepa) {
  return API->sepaGetNCutsApplied(POINTER(SCIP_SEPA, sepa));
}

NATIVE(jboolean, isConcurrent, INSTANCE) {
  return API->syncstoreIsInitialized(API->getSyncstore(HOST)) != 0;
}

NATIVE(void, say, INSTANCE, jboolean important, jbyteArray line) {
  ARENA(arena);
  Text text = copy_text(&arena, line);
  Enum level = important ? K_VERBLEVEL_MINIMAL : K_VERBLEVEL_NORMAL;
  if (text != NULL) API->verbMessage(HOST, level, NULL, "%s\n", text);
}

NATIVE(jint, messageHandlerKind, INSTANCE) {
  SCIP_MESSAGEHDLR* handler = API->getMessagehdlr(HOST);
  if (handler == NULL || API->messagehdlrGetData(handler) == NULL) return 0;
  return API->messagehdlrGetLogfile(handler) != NULL ? 2 : !API->messagehdlrIsQuiet(handler);
}

NATIVE(void, setQuiet, INSTANCE, jboolean quiet) { API->setMessagehdlrQuiet(HOST, quiet); }
