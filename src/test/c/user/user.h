/* For the tests: what a user's program may do with SCIP, and the product never does. Each JNI
 * function is documented in UserProgram.java. */
#ifndef MIRSEP_TEST_USER_H
#define MIRSEP_TEST_USER_H

#include "bridge.h"
#include "user_api.h"

#define FIXTURE(result, name, ...)                                  \
  JNIEXPORT result JNICALL Java_org_mirsep_scip_UserProgram_##name( \
      JNIEnv* env UNUSED, jclass type UNUSED, __VA_ARGS__)

#define USER_MEMBER(result, name, ...) result (*name)(__VA_ARGS__);
typedef struct {
  USER_FUNCTIONS(USER_MEMBER)
} User;

/* The functions of the one library that the fixtures are bound to. */
extern User user;

/* The original variable named x<number>, or NULL. */
SCIP_VAR* user_variable(SCIP* scip, int number);

#endif
