/* For the tests: the native methods of src/test/java/jscip/Scip.java. An address of 0 is a failure.
 */
#include <dlfcn.h>

#include "bridge.h"

#define METHOD(result, name, ...)                                                         \
  JNIEXPORT result JNICALL Java_jscip_Scip_##name(JNIEnv* env UNUSED, jclass type UNUSED, \
                                                  __VA_ARGS__)

METHOD(jlong, create, jlong api_address) {
  SCIP* scip;
  bool created = API->create(&scip) == K_OKAY && API->createProbBasic(scip, "test") == K_OKAY &&
                 API->includeDefaultPlugins(scip) == K_OKAY;
  return created ? ADDRESS(scip) : 0;
}

METHOD(jlong, createVar, INSTANCE, jstring name, jdouble lower, jdouble upper, jdouble cost,
       jint kind) {
  Text text = (*env)->GetStringUTFChars(env, name, NULL);
  SCIP_VAR* variable;
  Retcode code = API->createVarBasic(HOST, &variable, text, lower, upper, cost, (Enum)kind);
  (*env)->ReleaseStringUTFChars(env, name, text);
  return code == K_OKAY && API->addVar(HOST, variable) == K_OKAY ? ADDRESS(variable) : 0;
}

METHOD(jint, solveConcurrent, INSTANCE) {
  Dl_info owner;
  if (dladdr((void*)API->create, &owner) == 0) return K_ERROR;
  Retcode (*solve)(SCIP*) =
      dlsym(dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD), "SCIPsolveConcurrent");
  return solve(HOST);
}

METHOD(jint, maximise, INSTANCE) { return API->setObjsense(HOST, K_OBJSENSE_MAXIMIZE); }

METHOD(jint, releaseVar, INSTANCE, jlong address) {
  SCIP_VAR* variable = POINTER(SCIP_VAR, address);
  return API->releaseVar(HOST, &variable);
}

METHOD(jlong, createCons, INSTANCE, jstring name, jlongArray addresses, jdoubleArray numbers,
       jdouble lower, jdouble upper) {
  Text text = (*env)->GetStringUTFChars(env, name, NULL);
  jlong* variables = (*env)->GetLongArrayElements(env, addresses, NULL);
  double* values = (*env)->GetDoubleArrayElements(env, numbers, NULL);
  SCIP_CONS* constraint;
  Retcode code =
      API->createConsBasicLinear(HOST, &constraint, text, (*env)->GetArrayLength(env, numbers),
                                 (SCIP_VAR**)variables, values, lower, upper);
  (*env)->ReleaseDoubleArrayElements(env, numbers, values, JNI_ABORT);
  (*env)->ReleaseLongArrayElements(env, addresses, variables, JNI_ABORT);
  (*env)->ReleaseStringUTFChars(env, name, text);
  return code == K_OKAY ? ADDRESS(constraint) : 0;
}

METHOD(jint, addCons, INSTANCE, jlong address) {
  return API->addCons(HOST, POINTER(SCIP_CONS, address));
}

METHOD(jint, releaseCons, INSTANCE, jlong address) {
  SCIP_CONS* constraint = POINTER(SCIP_CONS, address);
  return API->releaseCons(HOST, &constraint);
}
