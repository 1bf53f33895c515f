/* The life of a SCIP instance: creating it, solving, and the figures of a solve. */
#include "bridge.h"

static const Text SEARCH_HANDLER = "mirsep-search";

/* The ordinals of ScipInstance.Output. */
enum { OUTPUT_NONE, OUTPUT_STDERR, OUTPUT_STDOUT };

static void print_to_stderr(SCIP_MESSAGEHDLR* handler UNUSED, FILE* file, Text message) {
  if (message != NULL) fputs(message, file == NULL || file == stdout ? stderr : file);
}

static Retcode direct_output(const Api* api, SCIP* scip, int output) {
  if (output == OUTPUT_STDOUT) return shell_prepare(api, scip);
  SCIP_MESSAGEHDLR* handler;
  TRY(api->messagehdlrCreate(&handler, true, NULL, output == OUTPUT_NONE, print_to_stderr,
                             print_to_stderr, print_to_stderr, NULL, NULL));
  Retcode code = api->setMessagehdlr(scip, handler);
  TRY(api->messagehdlrRelease(&handler));
  return code;
}

static Retcode include_lean_plugins(const Api* api, SCIP* scip) {
#define INCLUDE_PLUGIN(name) TRY(api->include##name(scip));
  MIRSEP_LEAN_PLUGINS(INCLUDE_PLUGIN)
  return K_OKAY;
}

static Retcode include_all_plugins(const Api* api, SCIP* scip) {
  TRY(api->includeDefaultPlugins(scip));
  return implied_include(api, scip);
}

NATIVE(jlong, create, jlong api_address, jboolean lean, jint output) {
  SCIP* scip = NULL;
  if (API->create(&scip) != K_OKAY) return 0;
  if (direct_output(API, scip, output) == K_OKAY && relay_include(API, scip) == K_OKAY &&
      (lean ? include_lean_plugins : include_all_plugins)(API, scip) == K_OKAY) {
    return ADDRESS(scip);
  }
  API->free(&scip);
  return 0;
}

NATIVE(jint, free, INSTANCE) {
  SCIP* scip = HOST;
  return API->free(&scip);
}

/* A search whose limits move: see Native.search. */
typedef struct {
  const Api* api;
  JNIEnv* env;
  jobject nodes_after;
  jmethodID apply;
  Long iterations;
  int lps_at_node;
} Search;

/* SCIP can solve a node's LP for ever, without a pivot, if it is numerically unbounded. */
enum { MOST_LPS_AT_NODE = 10000 };

static Retcode on_event(SCIP* scip, SCIP_EVENTHDLR* handler UNUSED, SCIP_EVENT* event,
                        SCIP_EVENTDATA* data) {
  Search* search = (Search*)data;
  const Api* api = search->api;
  JNIEnv* env = search->env;
  bool new_node = api->eventGetType(event) == NODE_EVENT(api->version[0]);
  if (api->eventGetType(event) != BEST_SOLUTION_EVENT(api->version[0])) {
    search->lps_at_node = new_node ? 0 : search->lps_at_node + 1;
    bool spent =
        api->getNLPIterations(scip) >= search->iterations || search->lps_at_node > MOST_LPS_AT_NODE;
    return spent ? api->interruptSolve(scip) : K_OKAY;
  }
  if ((*env)->ExceptionCheck(env)) return K_OKAY;
  double value = api->getSolOrigObj(scip, api->getBestSol(scip));
  jlong further = (*env)->CallLongMethod(env, search->nodes_after, search->apply, value);
  if ((*env)->ExceptionCheck(env)) return api->interruptSolve(scip);
  if (further < 0) return K_OKAY;
  Long nodes = api->getNTotalNodes(scip);
  return api->setLongintParam(scip, "limits/totalnodes",
                              further > INT64_MAX - nodes ? -1 : nodes + further);
}

NATIVE(jint, prepareSearch, INSTANCE) {
  SCIP_EVENTHDLR* handler;
  return API->includeEventhdlrBasic(HOST, &handler, SEARCH_HANDLER, "node and iteration limits",
                                    on_event, NULL);
}

NATIVE(jint, search, INSTANCE, jlong iterations, jobject nodes_after) {
  jclass function = (*env)->GetObjectClass(env, nodes_after);
  jmethodID apply = (*env)->GetMethodID(env, function, "applyAsLong", "(D)J");
  if (apply == NULL) return K_ERROR;
  Search search = {API, env, nodes_after, apply, iterations, 0};
  SCIP_EVENTHDLR* handler = API->findEventhdlr(HOST, SEARCH_HANDLER);
  int major = API->version[0];
  uint64_t events = NODE_EVENT(major) | LP_EVENT(major) | BEST_SOLUTION_EVENT(major);
  TRY(API->catchEvent(HOST, events, handler, (SCIP_EVENTDATA*)&search, NULL));
  Retcode code = API->solve(HOST);
  TRY(API->dropEvent(HOST, events, handler, (SCIP_EVENTDATA*)&search, -1));
  return code;
}

NATIVE(jdoubleArray, solution, INSTANCE, jint position) {
  ARENA(arena);
  int count = API->getNOrigVars(HOST);
  SCIP_VAR** variables = original_variables(&arena, API, HOST);
  double* values = ALLOCATE(&arena, double, count);
  if (arena.failed) return NULL;
  Retcode code = API->getSolVals(HOST, API->getSols(HOST)[position], count, variables, values);
  return code == K_OKAY ? new_doubles(env, values, count) : NULL;
}

NATIVE(jdoubleArray, costs, INSTANCE) {
  ARENA(arena);
  int count = API->getNOrigVars(HOST);
  SCIP_VAR** variables = original_variables(&arena, API, HOST);
  double* costs = ALLOCATE(&arena, double, count);
  if (arena.failed) return NULL;
  for (int j = 0; j < count; j++) costs[j] = API->varGetObj(variables[j]);
  return new_doubles(env, costs, count);
}

NATIVE(jint, setObjectiveLimit, INSTANCE, jdouble limit) { return API->setObjlimit(HOST, limit); }

NATIVE(jboolean, isExact, INSTANCE) { return API->isExact != NULL && API->isExact(HOST); }

/* Functions of the instance alone keep SCIP's names. */
#define FORWARD(result, name) \
  NATIVE(result, name, INSTANCE) { return (result)API->name(HOST); }

FORWARD(jint, transformProb)
FORWARD(jint, freeTransform)
FORWARD(jint, freeProb)
FORWARD(jint, solve)
FORWARD(jint, interruptSolve)
FORWARD(jboolean, isSolveInterrupted)
FORWARD(jboolean, pressedCtrlC)
FORWARD(jboolean, isStopped)
FORWARD(jint, getStage)
FORWARD(jint, getStatus)
FORWARD(jint, getNSols)
FORWARD(jint, getNRuns)
FORWARD(jint, getNActivePricers)
FORWARD(jint, getNActiveBenders)
FORWARD(jboolean, isReoptEnabled)
FORWARD(jint, getNNodesLeft)
FORWARD(jint, getObjsense)
FORWARD(jlong, getNNodes)
FORWARD(jdouble, getOrigObjoffset)
FORWARD(jdouble, getTransObjoffset)
FORWARD(jdouble, getTransObjscale)
FORWARD(jint, getLPSolstat)
FORWARD(jint, getNLPBranchCands)
FORWARD(jint, getDepth)
FORWARD(jint, getEffectiveRootDepth)
FORWARD(jint, getNLPRows)
FORWARD(jint, getNVars)
FORWARD(jint, getNCheckConss)
FORWARD(jint, restartSolve)
FORWARD(jlong, getNNZs)
FORWARD(jlong, getNStrongbranchLPIterations)
FORWARD(jlong, getNTotalNodes)
FORWARD(jlong, getNLPs)
FORWARD(jlong, getNLPIterations)
FORWARD(jlong, getMemTotal)
FORWARD(jlong, getMemExternEstim)
FORWARD(jdouble, infinity)
FORWARD(jdouble, epsilon)
FORWARD(jdouble, getPrimalbound)
FORWARD(jdouble, getDualbound)
FORWARD(jdouble, getDualboundRoot)
FORWARD(jdouble, getFirstLPDualboundRoot)
FORWARD(jdouble, getCutoffbound)
FORWARD(jdouble, getLPObjval)
FORWARD(jdouble, getSolvingTime)
FORWARD(jdouble, getLowerbound)
FORWARD(jdouble, getUpperbound)
FORWARD(jdouble, getPrimalDualIntegral)
