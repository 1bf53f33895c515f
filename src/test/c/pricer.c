/* For the tests: activates a real pricer, which finds no variables. */
#include <dlfcn.h>

#include "bridge.h"

enum { SUCCESS = 17 };

static Retcode price(SCIP* scip UNUSED, void* pricer UNUSED, double* bound UNUSED,
                     Bool* stop UNUSED, Enum* result) {
  *result = SUCCESS;
  return K_OKAY;
}

JNIEXPORT jint JNICALL Java_org_mirsep_scip_IdlePricer_activate(JNIEnv* env UNUSED,
                                                                jclass type UNUSED, INSTANCE) {
  Dl_info owner;
  if (dladdr((void*)API->create, &owner) == 0) return K_ERROR;
  void* library = dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
  Retcode (*include)(SCIP*, void**, Text, Text, int, Bool, void*, void*, void*) =
      dlsym(library, "SCIPincludePricerBasic");
  Retcode (*activate)(SCIP*, void*) = dlsym(library, "SCIPactivatePricer");
  void* pricer;
  TRY(include(HOST, &pricer, "idle", "finds nothing", 0, false, (void*)price, NULL, NULL));
  return activate(HOST, pricer);
}
