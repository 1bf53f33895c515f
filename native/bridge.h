/* What the files of the bridge share. Each JNI function is documented in Native.java. */
#ifndef MIRSEP_BRIDGE_H
#define MIRSEP_BRIDGE_H

#include <jni.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "native_method.h"
#include "scip_api.h"

#define POINTER(type, address) ((type*)(intptr_t)(address))
#define ADDRESS(pointer) ((jlong)(intptr_t)(pointer))

/* Most functions take these two parameters first, and name them API and HOST. */
#define INSTANCE jlong api_address, jlong scip_address
#define API POINTER(const Api, api_address)
#define HOST POINTER(SCIP, scip_address)

/* The separator and the heuristic of a user's callbacks. The name of each cut begins with the
 * first. */
#define USER_CUTS "usercuts"
#define USER_SOLUTIONS "usersolutions"

/* Returns a failed call's code. */
#define TRY(call)                      \
  do {                                 \
    Retcode tried = (call);            \
    if (tried != K_OKAY) return tried; \
  } while (0)

/* Native memory that lives for one call. After a failure, every further request gives NULL. */
typedef struct {
  JNIEnv* env;
  struct Block* blocks;
  bool failed;
} Arena;

#define ARENA(name) __attribute__((cleanup(arena_free))) Arena name = {env, NULL, false}
#define ALLOCATE(arena, type, count) ((type*)arena_allocate(arena, sizeof(type) * (size_t)(count)))

void arena_free(Arena* arena);
void* arena_allocate(Arena* arena, size_t bytes);

/* Copies of Java arrays; a null array gives NULL. The text gets a closing NUL. */
char* copy_text(Arena* arena, jbyteArray array);
int* copy_ints(Arena* arena, jintArray array);
double* copy_doubles(Arena* arena, jdoubleArray array);
SCIP_VAR** copy_variables(Arena* arena, jlongArray addresses);

/* New Java arrays; NULL with a pending exception if there is no room. */
jbyteArray new_text(JNIEnv* env, Text text);
jintArray new_ints(JNIEnv* env, const int* values, int count);
jdoubleArray new_doubles(JNIEnv* env, const double* values, int count);

/* The fields of FlatMip.java. */
typedef struct {
  int variables, rows;
  bool maximise;
  double constant;
  double *cost, *lower, *upper, *row_lower, *row_upper, *row_constant, *value;
  int *integer, *start, *index;
} Model;

/* Each returns false on failure. Infinite numbers are read as plus or minus `infinity`. */
bool model_allocate(Arena* arena, Model* model, int variables, int rows, size_t entries);
bool model_read(Arena* arena, jobject flat, double infinity, Model* model);
bool model_write(JNIEnv* env, const Model* model, jobject flat);

/* Sets the bounds, cost and integrality of one variable. */
void model_set_variable(const Api* api, Model* model, int position, SCIP_VAR* variable);

/* Whether the constraint is one linear row. */
bool is_linear(const Api* api, SCIP_CONS* constraint);

/* Whether it belongs to the whole problem. One that a node has got need not be marked as local. */
bool is_global(const Api* api, SCIP_CONS* constraint);
bool is_global_row(const Api* api, SCIP_ROW* row);

/* The original variables in the order of their creation; NULL on failure. */
SCIP_VAR** original_variables(Arena* arena, const Api* api, SCIP* scip);

/* Thread-safe. Finding gives NULL for a plugin that was not added. */
bool registry_add(const void* plugin, void* data);
void* registry_find(const void* plugin);
void registry_remove(const void* plugin);

/* Makes an instance reachable by Native.interruptAll. */
Retcode relay_include(const Api* api, SCIP* scip);

/* Adds the presolver of implied.c, which SCIP's copies inherit, where it is needed and missing. */
Retcode implied_include(const Api* api, SCIP* scip);

/* Adds the heuristic of a separator. */
Retcode heuristic_include(SCIP* scip, SCIP_SEPADATA* data, Text name);

/* Puts in the shell's own "read", which must precede SCIP's default plugins. */
Retcode shell_prepare(const Api* api, SCIP* scip);

#endif
