/* Each thread's last error. */
#include <stdarg.h>
#include <stdio.h>

#include "embed.h"

static _Thread_local char last[2048];

const char* SCIPgetLastErrorMirsep(void) { return last; }

void mirsepClearError(void) { last[0] = '\0'; }

bool fail(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(last, sizeof last, format, arguments);
  va_end(arguments);
  return false;
}

bool threw(JNIEnv* env) {
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  if (thrown == NULL) return false;
  (*env)->ExceptionClear(env);
  jclass type = (*env)->GetObjectClass(env, thrown);
  jmethodID describe = (*env)->GetMethodID(env, type, "toString", "()Ljava/lang/String;");
  jstring text = describe == NULL ? NULL : (*env)->CallObjectMethod(env, thrown, describe);
  (*env)->ExceptionClear(env);
  const char* chars = text == NULL ? NULL : (*env)->GetStringUTFChars(env, text, NULL);
  fail("Java failed: %s", chars == NULL ? "out of memory or stack" : chars);
  if (chars != NULL) (*env)->ReleaseStringUTFChars(env, text, chars);
  return true;
}
