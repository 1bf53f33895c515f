/* A solve that tells Java of each new best solution, and if asked of its other progress. */
#include "bridge.h"

static const Text HANDLER = "mirsep-incumbent";

typedef struct {
  const Api* api;
  JNIEnv* env;
  jobject listener;
  jmethodID run;
} Listener;

static Retcode on_event(SCIP* scip, SCIP_EVENTHDLR* handler UNUSED, SCIP_EVENT* event UNUSED,
                        SCIP_EVENTDATA* data) {
  const Listener* to = (Listener*)data;
  JNIEnv* env = to->env;
  if (!(*env)->ExceptionCheck(env)) (*env)->CallVoidMethod(env, to->listener, to->run);
  return (*env)->ExceptionCheck(env) ? to->api->interruptSolve(scip) : K_OKAY;
}

NATIVE(jdouble, objective, INSTANCE, jint position) {
  return API->getSolOrigObj(HOST, API->getSols(HOST)[position]);
}

NATIVE(jint, prepareListening, INSTANCE) {
  SCIP_EVENTHDLR* handler;
  return API->includeEventhdlrBasic(HOST, &handler, HANDLER, "tells of progress", on_event, NULL);
}

NATIVE(jint, solveListening, INSTANCE, jboolean all, jobject listener) {
  jmethodID run = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, listener), "run", "()V");
  SCIP_EVENTHDLR* handler = API->findEventhdlr(HOST, HANDLER);
  if (run == NULL || handler == NULL) return K_ERROR;
  Listener to = {API, env, listener, run};
  int major = API->version[0];
  /* The rounds of cuts at a node have no event but that of their rows. */
  uint64_t progress = NODE_EVENT(major) | LP_EVENT(major) | ROW_EVENT(major);
  uint64_t event = BEST_SOLUTION_EVENT(major) | (all ? progress : 0);
  TRY(API->catchEvent(HOST, event, handler, (SCIP_EVENTDATA*)&to, NULL));
  Retcode code = API->solve(HOST);
  TRY(API->dropEvent(HOST, event, handler, (SCIP_EVENTDATA*)&to, -1));
  return code;
}
