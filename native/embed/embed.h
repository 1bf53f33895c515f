/* What the files of the C library share. A function that fails has recorded why, with `fail`. */
#ifndef MIRSEP_EMBED_H
#define MIRSEP_EMBED_H

#include <jni.h>
#include <stdbool.h>

#define UNUSED __attribute__((unused))
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Sets this thread's last error, and returns false. */
bool fail(const char* format, ...) __attribute__((format(printf, 1, 2)));

/* Clears a pending exception and makes it the last error. True if there was one. */
bool threw(JNIEnv* env);

/* Loads the JVM library of the user's runtime; NULL on failure. */
void* open_runtime(void);

/* The running JVM, or else a new one with this jar on its class path; NULL on failure. For one
 * thread at a time. */
JavaVM* obtain_machine(const char* jar);

/* Whether this process was forked from one in which `obtain_machine` has got to a JVM. */
bool is_forked(void);

/* These enclose the start of a JVM. */
void signals_before_start(void);
void signals_after_start(bool started);

/* Gives the JVM that we started its handlers back, if the host has replaced them. */
void signals_reclaim(void);

/* The class org.mirsep.embed.Embedding, as a local reference; NULL on failure. */
jclass load_entry_class(JNIEnv* env, const char* jar);

#endif
