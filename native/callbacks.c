/* The plugins that hand over to a user's callbacks: a separator, a heuristic and, for lazy
 * constraints, a constraint handler. */
#include "link.h"

static const Text LAZY = "mirsep-lazy";

/* The handler comes after SCIP's own, so that Java is asked only about points that pass those. The
 * separator and the heuristic come before SCIP's, which gain from what they bring. */
enum { LAST = -8000000, FIRST = 8000000 };

/* The events of CallbackLink.java. */
enum { START, RUN, END, CHECK, ENFORCE, SEPARATE, LP_SOLVED, TAKE_OFFERS };

/* In place of a result: a callback has failed, and the solve is interrupted. */
enum { FAILED = 0 };

typedef struct {
  const Api* api;
  Link link;
} Callbacks;

static const Api* api_of(const void* plugin) { return ((Callbacks*)registry_find(plugin))->api; }

static Enum dispatch(const void* plugin, int event, SCIP_SOL* solution, Enum if_failed) {
  Callbacks* callbacks = registry_find(plugin);
  int result = link_call(&callbacks->link, event, ADDRESS(solution), FAILED);
  return result == FAILED ? if_failed : (Enum)result;
}

#define CONSTRAINTS SCIP_CONSHDLR *handler, SCIP_CONS **constraints UNUSED, int count UNUSED

static Retcode on_check(SCIP* scip UNUSED, CONSTRAINTS, SCIP_SOL* solution, Bool integrality UNUSED,
                        Bool rows UNUSED, Bool reason UNUSED, Bool completely UNUSED,
                        Enum* result) {
  *result = dispatch(handler, CHECK, solution, K_INFEASIBLE);
  return K_OKAY;
}

/* After a failure a child keeps the node's subproblem, so that a caller who solves on loses no
 * solution. */
static Retcode on_enforce(SCIP* scip, CONSTRAINTS, int useful UNUSED, Bool rejected, Enum* result) {
  *result = rejected ? K_INFEASIBLE : dispatch(handler, ENFORCE, NULL, K_BRANCHED);
  if (*result != K_BRANCHED) return K_OKAY;
  const Api* api = api_of(handler);
  SCIP_NODE* child;
  return api->createChild(scip, &child, 0, api->getLocalTransEstimate(scip));
}

/* Other handlers skip a point that is cheaper than its node's bound, so it may violate rows. */
static Retcode on_enforce_pseudo(SCIP* scip, CONSTRAINTS, int useful, Bool rejected, Bool too_cheap,
                                 Enum* result) {
  *result = K_DIDNOTRUN;
  return too_cheap ? K_OKAY
                   : on_enforce(scip, handler, constraints, count, useful, rejected, result);
}

/* Any variable may turn up in a lazy constraint, with either sign. */
static Retcode on_lock(SCIP* scip, SCIP_CONSHDLR* handler, SCIP_CONS* constraint UNUSED, Enum kind,
                       int positive, int negative) {
  const Api* api = api_of(handler);
  SCIP_VAR** variables = api->getOrigVars(scip);
  int count = api->getNOrigVars(scip), locks = positive + negative;
  for (int j = 0; j < count; j++) TRY(api->addVarLocksType(scip, variables[j], kind, locks, locks));
  return K_OKAY;
}

/* Symmetry detection, the matrix presolvers and the split into components overlook a handler
 * without constraints, but stay out for a constraint that they cannot read. Only the transformed
 * problem gets it, so that the user's own can be written or replaced. */
static Retcode on_transformed(SCIP* scip, CONSTRAINTS) {
  const Api* api = api_of(handler);
  SCIP_CONS* constraint;
  TRY(api->createCons(scip, &constraint, LAZY, handler, NULL, false, false, true, true, false,
                      false, false, false, false, false));
  Retcode code = api->addCons(scip, constraint);
  TRY(api->releaseCons(scip, &constraint));
  return code;
}

static Retcode on_free_handler(SCIP* scip UNUSED, SCIP_CONSHDLR* handler) {
  registry_remove(handler);
  return K_OKAY;
}

static Retcode include_handler(SCIP* scip, Callbacks* callbacks) {
  const Api* api = callbacks->api;
  SCIP_CONSHDLR* handler;
  TRY(api->includeConshdlrBasic(scip, &handler, LAZY, "constraints from a callback", LAST, LAST, -1,
                                false, on_enforce, on_enforce_pseudo, on_check, on_lock, NULL));
  if (!registry_add(handler, callbacks)) return K_NOMEMORY;
  TRY(api->setConshdlrFree(scip, handler, on_free_handler));
  return api->setConshdlrInit(scip, handler, on_transformed);
}

/* Probing and diving have other bounds, rows or costs than the node. */
static bool has_lp_solution(const Api* api, SCIP* scip) {
  return !api->inProbing(scip) && !api->inDive(scip) && api->hasCurrentNodeLP(scip) &&
         api->getLPSolstat(scip) == K_LPSOLSTAT_OPTIMAL;
}

static Retcode on_heuristic(SCIP* scip, SCIP_HEUR* heuristic, Enum timing, Bool infeasible,
                            Enum* result) {
  bool solved = (timing & K_HEURTIMING_AFTERLPLOOP) != 0 && !infeasible &&
                has_lp_solution(api_of(heuristic), scip);
  *result = dispatch(heuristic, solved ? LP_SOLVED : TAKE_OFFERS, NULL, K_DIDNOTRUN);
  return K_OKAY;
}

static Retcode on_free_heuristic(SCIP* scip UNUSED, SCIP_HEUR* heuristic) {
  registry_remove(heuristic);
  return K_OKAY;
}

static Retcode include_heuristic(SCIP* scip, Callbacks* callbacks) {
  const Api* api = callbacks->api;
  Enum timing = K_HEURTIMING_BEFORENODE | K_HEURTIMING_DURINGLPLOOP | K_HEURTIMING_AFTERLPLOOP;
  SCIP_HEUR* heuristic;
  TRY(api->includeHeurBasic(scip, &heuristic, USER_SOLUTIONS, "solutions from a callback", 'U',
                            FIRST, 1, 0, -1, timing, false, on_heuristic, NULL));
  if (!registry_add(heuristic, callbacks)) return K_NOMEMORY;
  return api->setHeurFree(scip, heuristic, on_free_heuristic);
}

static Retcode on_separate(SCIP* scip, SCIP_SEPA* sepa, Enum* result, Bool local UNUSED,
                           int depth UNUSED) {
  bool wanted = has_lp_solution(api_of(sepa), scip);
  *result = wanted ? dispatch(sepa, SEPARATE, NULL, K_DIDNOTRUN) : K_DIDNOTRUN;
  return K_OKAY;
}

#define ANNOUNCE(name, event)                               \
  static Retcode name(SCIP* scip UNUSED, SCIP_SEPA* sepa) { \
    dispatch(sepa, event, NULL, K_DIDNOTRUN);               \
    return K_OKAY;                                          \
  }

ANNOUNCE(on_start, START)
ANNOUNCE(on_run, RUN)
ANNOUNCE(on_end, END)

static Retcode on_free(SCIP* scip UNUSED, SCIP_SEPA* sepa) {
  Callbacks* callbacks = registry_find(sepa);
  link_close(&callbacks->link);
  registry_remove(sepa);
  free(callbacks);
  return K_OKAY;
}

/* None of the three has a copy callback, so sub-SCIPs run without them. */
NATIVE(jint, includeCallbacks, INSTANCE, jboolean lazy, jobject link) {
  Link opened;
  if (!link_open(env, &opened, link, "(IZJ)I")) return K_NOMEMORY;
  SCIP_SEPA* sepa;
  TRY(API->includeSepaBasic(HOST, &sepa, USER_CUTS, "cuts from a callback", FIRST, 1, 1.0, false,
                            false, on_separate, NULL, NULL));
  Callbacks* callbacks = malloc(sizeof *callbacks);
  if (callbacks == NULL || !registry_add(sepa, callbacks)) {
    free(callbacks);
    return K_NOMEMORY;
  }
  *callbacks = (Callbacks){API, opened};
  TRY(API->setSepaFree(HOST, sepa, on_free));
  TRY(API->setSepaInit(HOST, sepa, on_start));
  TRY(API->setSepaInitsol(HOST, sepa, on_run));
  TRY(API->setSepaExit(HOST, sepa, on_end));
  TRY(API->setIntParam(HOST, "separating/" USER_CUTS "/expbackoff", 1));
  TRY(include_heuristic(HOST, callbacks));
  return lazy ? include_handler(HOST, callbacks) : K_OKAY;
}

NATIVE(jlong, focusNumber, INSTANCE) { return API->nodeGetNumber(API->getFocusNode(HOST)); }

NATIVE(jdouble, bound, jlong api_address, jlong address, jboolean upper, jboolean local) {
  SCIP_VAR* variable = POINTER(SCIP_VAR, address);
  if (local) return (upper ? API->varGetUbLocal : API->varGetLbLocal)(variable);
  return (upper ? API->varGetUbGlobal : API->varGetLbGlobal)(variable);
}

NATIVE(jint, setBranchingPriority, INSTANCE, jlong variable, jint priority) {
  return API->chgVarBranchPriority(HOST, POINTER(SCIP_VAR, variable), priority);
}
