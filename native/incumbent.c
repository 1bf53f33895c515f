/* A solve that tells Java of each new best solution. */
#include "bridge.h"

static const Text HANDLER = "mirsep-incumbent";

typedef struct {
  const Api* api;
  JNIEnv* env;
  jobject listener;
  jmethodID run;
} Listener;

static Retcode on_best(SCIP* scip, SCIP_EVENTHDLR* handler UNUSED, SCIP_EVENT* event UNUSED,
                       SCIP_EVENTDATA* data) {
  const Listener* to = (Listener*)data;
  JNIEnv* env = to->env;
  if (!(*env)->ExceptionCheck(env)) (*env)->CallVoidMethod(env, to->listener, to->run);
  return (*env)->ExceptionCheck(env) ? to->api->interruptSolve(scip) : K_OKAY;
}

NATIVE(jdouble, bestObjective, INSTANCE) { return API->getSolOrigObj(HOST, API->getBestSol(HOST)); }

NATIVE(jint, prepareListening, INSTANCE) {
  SCIP_EVENTHDLR* handler;
  return API->includeEventhdlrBasic(HOST, &handler, HANDLER, "tells of best solutions", on_best,
                                    NULL);
}

NATIVE(jint, solveListening, INSTANCE, jobject listener) {
  jmethodID run = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, listener), "run", "()V");
  SCIP_EVENTHDLR* handler = API->findEventhdlr(HOST, HANDLER);
  if (run == NULL || handler == NULL) return K_ERROR;
  Listener to = {API, env, listener, run};
  uint64_t event = BEST_SOLUTION_EVENT(API->version[0]);
  TRY(API->catchEvent(HOST, event, handler, (SCIP_EVENTDATA*)&to, NULL));
  Retcode code = API->solve(HOST);
  TRY(API->dropEvent(HOST, event, handler, (SCIP_EVENTDATA*)&to, -1));
  return code;
}
