/* The bridge to HiGHS's C API. Each JNI function is documented in highs/Native.java. */
#include <dlfcn.h>
#include <jni.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define UNUSED __attribute__((unused))
#define NATIVE(result, name, ...)                                                  \
  JNIEXPORT result JNICALL Java_org_mirsep_highs_Native_##name(JNIEnv* env UNUSED, \
                                                               jclass type UNUSED, ##__VA_ARGS__)
#define HIGHS ((void*)(intptr_t)address)

enum { ERROR = -1, MINIMISE = 1, BY_ROWS = 2, SIMPLEX_INTERRUPT = 1, IPM_INTERRUPT = 2 };

/* The leading fields of HighsCallbackDataOut. A count that does not apply is negative. */
typedef struct {
  void* owner;
  int log_type;
  double seconds;
  int simplex_iterations, ipm_iterations;
} Progress;

/* What Java reads and writes during a run. */
typedef struct {
  volatile int stop, simplex_iterations, ipm_iterations;
} Shared;

/* The first field of HighsCallbackDataIn asks for an interrupt. */
typedef void Callback(int kind, const char* message, const Progress*, int* interrupt, void* data);
typedef const double* Reals;

#define FUNCTIONS(F)                                                                        \
  F(int, getSizeofHighsInt, const void*)                                                    \
  F(void*, create, void)                                                                    \
  F(void, destroy, void*)                                                                   \
  F(int, setBoolOptionValue, void*, const char*, int)                                       \
  F(int, setStringOptionValue, void*, const char*, const char*)                             \
  F(int, passLp, void*, int, int, int, int, int, double, Reals, Reals, Reals, Reals, Reals, \
    const int*, const int*, Reals)                                                          \
  F(int, getNumCol, const void*)                                                            \
  F(int, setBasis, void*, const int*, const int*)                                           \
  F(int, setCallback, void*, Callback*, void*)                                              \
  F(int, startCallback, void*, int)                                                         \
  F(int, run, void*)                                                                        \
  F(int, getModelStatus, const void*)                                                       \
  F(int, getIntInfoValue, const void*, const char*, int*)                                   \
  F(int, getSolution, const void*, double*, double*, double*, double*)                      \
  F(int, getBasis, const void*, int*, int*)

#define DECLARE(result, name, ...) result (*name)(__VA_ARGS__);
static struct { FUNCTIONS(DECLARE) } api;

/* The elements of a Java array until the end of the block. NULL for a null array, or with an
 * exception pending. */
#define PINNED(Name, type)                                                               \
  typedef struct {                                                                       \
    JNIEnv* env;                                                                         \
    jarray array;                                                                        \
    jint mode;                                                                           \
    type* at;                                                                            \
  } Name##s;                                                                             \
  static Name##s pin_##Name(JNIEnv* env, jarray array, jint mode) {                      \
    bool skip = array == NULL || (*env)->ExceptionCheck(env);                            \
    return (Name##s){env, array, mode,                                                   \
                     skip ? NULL : (*env)->Get##Name##ArrayElements(env, array, NULL)};  \
  }                                                                                      \
  static void unpin_##Name(Name##s* pin) {                                               \
    if (pin->at == NULL) return;                                                         \
    (*pin->env)->Release##Name##ArrayElements(pin->env, pin->array, pin->at, pin->mode); \
  }
PINNED(Byte, jbyte)
PINNED(Int, jint)
PINNED(Double, jdouble)
#define PIN(Name, name, array, mode) \
  __attribute__((cleanup(unpin_##Name))) Name##s name = pin_##Name(env, array, mode)
#define READ(Name, name, array) PIN(Name, name, array, JNI_ABORT)
#define WRITE(Name, name, array) PIN(Name, name, array, 0)

static void refuse(JNIEnv* env, const char* reason) {
  jclass error = (*env)->FindClass(env, "java/lang/UnsatisfiedLinkError");
  if (error != NULL) (*env)->ThrowNew(env, error, reason);
}

static bool find(void* library, const char* name, void* function) {
  void* symbol = dlsym(library, name);
  memcpy(function, &symbol, sizeof symbol);
  return symbol != NULL;
}

NATIVE(void, open, jbyteArray path) {
  READ(Byte, name, path);
  if (name.at == NULL) return;
  void* library = dlopen((const char*)name.at, RTLD_NOW | RTLD_LOCAL);
#define BIND(result, function, ...) &&find(library, "Highs_" #function, &api.function)
  if (!(library != NULL FUNCTIONS(BIND))) {
    refuse(env, dlerror());
  } else if (api.getSizeofHighsInt(NULL) != sizeof(int)) {
    refuse(env, "this HiGHS counts in 64 bits");
  }
}

NATIVE(jlong, create) {
  void* highs = api.create();
  api.setBoolOptionValue(highs, "output_flag", false);
  return (jlong)(intptr_t)highs;
}

NATIVE(void, destroy, jlong address) { api.destroy(HIGHS); }

NATIVE(jboolean, setOption, jlong address, jstring name, jstring value) {
  const char* key = (*env)->GetStringUTFChars(env, name, NULL);
  if (key == NULL) return false;
  const char* text = (*env)->GetStringUTFChars(env, value, NULL);
  bool accepted = text != NULL && api.setStringOptionValue(HIGHS, key, text) != ERROR;
  if (text != NULL) (*env)->ReleaseStringUTFChars(env, value, text);
  (*env)->ReleaseStringUTFChars(env, name, key);
  return accepted;
}

NATIVE(jboolean, load, jlong address, jdoubleArray cost, jdoubleArray lower, jdoubleArray upper,
       jdoubleArray row_lower, jdoubleArray row_upper, jintArray start, jintArray index,
       jdoubleArray value) {
  int variables = (*env)->GetArrayLength(env, cost), rows = (*env)->GetArrayLength(env, row_lower);
  READ(Double, costs, cost);
  READ(Double, low, lower);
  READ(Double, high, upper);
  READ(Double, left, row_lower);
  READ(Double, right, row_upper);
  READ(Int, starts, start);
  READ(Int, indices, index);
  READ(Double, values, value);
  return !(*env)->ExceptionCheck(env) &&
         api.passLp(HIGHS, variables, rows, starts.at[rows], BY_ROWS, MINIMISE, 0, costs.at, low.at,
                    high.at, left.at, right.at, starts.at, indices.at, values.at) != ERROR;
}

static void on_iteration(int kind UNUSED, const char* message UNUSED, const Progress* progress,
                         int* interrupt, void* data) {
  Shared* shared = data;
  if (progress->simplex_iterations >= 0) shared->simplex_iterations = progress->simplex_iterations;
  if (progress->ipm_iterations >= 0) shared->ipm_iterations = progress->ipm_iterations;
  *interrupt = shared->stop;
}

NATIVE(jint, run, jlong address, jintArray start, jobject shared) {
  READ(Int, basis, start);
  if ((*env)->ExceptionCheck(env)) return ERROR;
  if (basis.at != NULL) api.setBasis(HIGHS, basis.at, basis.at + api.getNumCol(HIGHS));
  api.setCallback(HIGHS, on_iteration, (*env)->GetDirectBufferAddress(env, shared));
  api.startCallback(HIGHS, SIMPLEX_INTERRUPT);
  api.startCallback(HIGHS, IPM_INTERRUPT);
  api.run(HIGHS);
  return api.getModelStatus(HIGHS);
}

NATIVE(jint, info, jlong address, jstring name) {
  const char* key = (*env)->GetStringUTFChars(env, name, NULL);
  if (key == NULL) return 0;
  int value = 0;
  api.getIntInfoValue(HIGHS, key, &value);
  (*env)->ReleaseStringUTFChars(env, name, key);
  return value < 0 ? 0 : value;
}

NATIVE(jboolean, solution, jlong address, jdoubleArray primal, jdoubleArray duals,
       jintArray basis) {
  WRITE(Double, x, primal);
  WRITE(Double, y, duals);
  WRITE(Int, statuses, basis);
  return !(*env)->ExceptionCheck(env) && api.getSolution(HIGHS, x.at, NULL, NULL, y.at) != ERROR &&
         api.getBasis(HIGHS, statuses.at, statuses.at + api.getNumCol(HIGHS)) != ERROR;
}
