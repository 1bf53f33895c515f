/* For the Python package alone, which comes with its own copy of this library. */
#include <stdint.h>
#include <stdlib.h>

#include "embed.h"

#pragma GCC visibility push(default)

/* Message.java has the encoding of a request and its reply. */
SCIP_RETCODE mirsepAsk(const void* request, size_t size, void** reply, size_t* reply_size);
void mirsepFreeReply(void* reply);

/* For the package's commands: as `class_archive`. It starts no JVM in this process. */
const char* mirsepClassArchive(void);

#pragma GCC visibility pop

SCIP_RETCODE mirsepAsk(const void* request, size_t size, void** reply, size_t* reply_size) {
  if (size > INT32_MAX) return (SCIP_RETCODE)fail("the model is too large: it has over 2 GiB");
  JNIEnv* env = enter();
  if (env == NULL) return ERROR;
  jbyteArray bytes = call_java(env, NULL, "answer", "([B)[B", new_bytes(env, request, (jsize)size));
  if (bytes == NULL) return leave(env, false);
  jsize length = (*env)->GetArrayLength(env, bytes);
  *reply_size = (size_t)length;
  *reply = malloc(*reply_size + 1);
  if (*reply == NULL) return leave(env, fail("out of memory"));
  (*env)->GetByteArrayRegion(env, bytes, 0, length, *reply);
  return leave(env, true);
}

void mirsepFreeReply(void* reply) { free(reply); }

const char* mirsepClassArchive(void) {
  void* runtime = open_runtime();
  return runtime == NULL ? NULL : class_archive(runtime, jar_path());
}
