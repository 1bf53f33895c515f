/* The macro that defines a method of Native.java. */
#ifndef MIRSEP_NATIVE_METHOD_H
#define MIRSEP_NATIVE_METHOD_H

#include <jni.h>
#include <locale.h>

#define UNUSED __attribute__((unused))

/* Gives this thread the C locale, and returns the one that it had. */
locale_t locale_enter(void);
void locale_leave(const locale_t* previous);

/* The head of a function, whose body sees `env`. Each parameter is a JNI type and a name.
 *
 * The body runs in the C locale: SCIP reads and prints numbers, and folds case, by the locale, and
 * the JVM has set the user's. The process and its other threads keep theirs. */
#define NATIVE(result, name, ...)                                                              \
  static result native_##name(JNIEnv* env, __VA_ARGS__);                                       \
  JNIEXPORT result JNICALL Java_org_mirsep_scip_Native_##name(JNIEnv* env, jclass type UNUSED, \
                                                              __VA_ARGS__) {                   \
    __attribute__((cleanup(locale_leave))) locale_t outer_locale UNUSED = locale_enter();      \
    return native_##name(env, NAMES(__VA_ARGS__));                                             \
  }                                                                                            \
  static result native_##name(JNIEnv* env UNUSED, __VA_ARGS__)

/* The names of up to twelve parameters: NAMES(jint a, jlong b) is a, b. */
#define NAMES(...)                                                                          \
  THIRTEENTH(__VA_ARGS__, NAMES_12, NAMES_11, NAMES_10, NAMES_9, NAMES_8, NAMES_7, NAMES_6, \
             NAMES_5, NAMES_4, NAMES_3, NAMES_2, NAMES_1, )                                 \
  (__VA_ARGS__)
#define THIRTEENTH(a, b, c, d, e, f, g, h, i, j, k, l, chosen, ...) chosen
#define NAMES_1(only) DROP_##only
#define NAMES_2(first, ...) DROP_##first, NAMES_1(__VA_ARGS__)
#define NAMES_3(first, ...) DROP_##first, NAMES_2(__VA_ARGS__)
#define NAMES_4(first, ...) DROP_##first, NAMES_3(__VA_ARGS__)
#define NAMES_5(first, ...) DROP_##first, NAMES_4(__VA_ARGS__)
#define NAMES_6(first, ...) DROP_##first, NAMES_5(__VA_ARGS__)
#define NAMES_7(first, ...) DROP_##first, NAMES_6(__VA_ARGS__)
#define NAMES_8(first, ...) DROP_##first, NAMES_7(__VA_ARGS__)
#define NAMES_9(first, ...) DROP_##first, NAMES_8(__VA_ARGS__)
#define NAMES_10(first, ...) DROP_##first, NAMES_9(__VA_ARGS__)
#define NAMES_11(first, ...) DROP_##first, NAMES_10(__VA_ARGS__)
#define NAMES_12(first, ...) DROP_##first, NAMES_11(__VA_ARGS__)
#define DROP_jboolean
#define DROP_jint
#define DROP_jlong
#define DROP_jdouble
#define DROP_jobject
#define DROP_jstring
#define DROP_jbyteArray
#define DROP_jbooleanArray
#define DROP_jintArray
#define DROP_jlongArray
#define DROP_jdoubleArray
#define DROP_jobjectArray

#endif
