/* Finds mirsep's classes: on the JVM's class path, or else in the jar, through a loader of their
 * own. That loader sees none of the host's classes, so their libraries cannot clash with ours. */
#include <stdarg.h>
#include <stddef.h>

#include "embed.h"

/* Each of these does nothing but return NULL while an exception is pending. */

static jclass find(JNIEnv* env, const char* name) {
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, name);
}

static jobject create(JNIEnv* env, const char* name, const char* signature, ...) {
  jclass type = find(env, name);
  jmethodID constructor = type == NULL ? NULL : (*env)->GetMethodID(env, type, "<init>", signature);
  if (constructor == NULL) return NULL;
  va_list arguments;
  va_start(arguments, signature);
  jobject made = (*env)->NewObjectV(env, type, constructor, arguments);
  va_end(arguments);
  return made;
}

static jobject call(JNIEnv* env, jobject target, const char* name, const char* signature,
                    jobject argument) {
  if ((*env)->ExceptionCheck(env)) return NULL;
  jmethodID method = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, target), name, signature);
  return method == NULL ? NULL : (*env)->CallObjectMethod(env, target, method, argument);
}

static jstring text(JNIEnv* env, const char* chars) {
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->NewStringUTF(env, chars);
}

jclass load_entry_class(JNIEnv* env, const char* jar) {
  jclass entry = find(env, "org/mirsep/embed/Embedding");
  if (entry != NULL) return entry;
  (*env)->ExceptionClear(env);
  jobject file = create(env, "java/io/File", "(Ljava/lang/String;)V", text(env, jar));
  jobject uri = call(env, file, "toURI", "()Ljava/net/URI;", NULL);
  jobject url = call(env, uri, "toURL", "()Ljava/net/URL;", NULL);
  jclass url_type = find(env, "java/net/URL");
  jobject urls = url_type == NULL ? NULL : (*env)->NewObjectArray(env, 1, url_type, url);
  jobject loader = create(env, "java/net/URLClassLoader",
                          "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls, NULL);
  entry = call(env, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;",
               text(env, "org.mirsep.embed.Embedding"));
  return threw(env) ? NULL : entry;
}
