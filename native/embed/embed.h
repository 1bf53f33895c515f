/* What the files of the C library share. A function that fails has recorded why, with `fail`. */
#ifndef MIRSEP_EMBED_H
#define MIRSEP_EMBED_H

#include <jni.h>
#include <stdbool.h>

#include "mirsep.h"

#define OKAY ((SCIP_RETCODE)1)
#define ERROR ((SCIP_RETCODE)0)
#define EMBEDDING "Lorg/mirsep/embed/Embedding;"
#define UNUSED __attribute__((unused))
#define COUNT(array) (sizeof(array) / sizeof *(array))
#define FORKED                                                                                \
  "this process was forked after mirsep had started Java, which cannot run in such a child. " \
  "Use mirsep only after the fork, or start new processes: in Python, use "                   \
  "multiprocessing.get_context(\"spawn\")"

/* Sets this thread's last error, and returns false. */
bool fail(const char* format, ...) __attribute__((format(printf, 1, 2)));

/* Clears a pending exception and makes it the last error. True if there was one. */
bool threw(JNIEnv* env);

/* Sets Java up if need be, attaches this thread until it ends, and opens a frame of local
 * references. NULL on failure. */
JNIEnv* enter(void);

/* Closes that frame, and gives the return code. */
SCIP_RETCODE leave(JNIEnv* env, bool succeeded);

/* Calls a method that returns an object: a static one of Embedding if the target is NULL. Gives
 * NULL on failure, as when an exception is pending. A method that gives null has reported why. */
jobject call_java(JNIEnv* env, jobject target, const char* name, const char* signature, ...);

/* NULL, with an exception pending, if there is no room. */
jbyteArray new_bytes(JNIEnv* env, const void* bytes, jsize count);
jbyteArray new_text(JNIEnv* env, const char* text);

/* Where mirsep's jar should be. */
const char* jar_path(void);

/* The archive of the jar's classes for a runtime from `open_runtime`. If there is none, this gives
 * NULL, which is no failure, and has one made for later processes. For one thread at a time. */
const char* class_archive(void* runtime, const char* jar);

/* Loads the JVM library of the user's runtime; NULL on failure. */
void* open_runtime(void);

/* The running JVM, or else a new one with this jar on its class path; NULL on failure. For one
 * thread at a time. */
JavaVM* obtain_machine(const char* jar);

/* Whether this process was forked from one in which `obtain_machine` has got to a JVM. */
bool is_forked(void);

/* These enclose the start of a JVM. */
void locale_before_start(void);
void locale_after_start(void);
void signals_before_start(void);
void signals_after_start(bool started);

/* Gives the JVM that we started its handlers back, if the host has replaced them. */
void signals_reclaim(void);

/* The class org.mirsep.embed.Embedding, as a local reference; NULL on failure. */
jclass load_entry_class(JNIEnv* env, const char* jar);

#endif
