/* SCIP's shell, whose command "read" hands the file to Java: SCIP's readers misread some ordinary
 * files, and the embedded SCIP takes no compressed ones. */
#include "bridge.h"

typedef struct {
  const Api* api;
  JNIEnv* env;
  jobject reader;
  jmethodID test;
} Shell;

static _Thread_local const Shell* shell;

static Retcode on_read(SCIP* scip UNUSED, SCIP_DIALOG* dialog, SCIP_DIALOGHDLR* handler,
                       SCIP_DIALOG** next) {
  const Api* api = shell->api;
  JNIEnv* env = shell->env;
  char* file;
  Bool end_of_input;
  TRY(api->dialoghdlrGetWord(handler, dialog, "enter filename: ", &file, &end_of_input));
  *next = end_of_input ? NULL : api->dialoghdlrGetRoot(handler);
  if (end_of_input || file[0] == '\0') return K_OKAY;
  TRY(api->dialoghdlrAddHistory(handler, dialog, file, true));
  jbyteArray name = new_text(env, file);
  bool read = name != NULL && (*env)->CallBooleanMethod(env, shell->reader, shell->test, name);
  if ((*env)->ExceptionCheck(env)) *next = NULL;
  (*env)->DeleteLocalRef(env, name);
  if (!read) api->dialoghdlrClearBuffer(handler);
  return K_OKAY;
}

Retcode shell_prepare(const Api* api, SCIP* scip) {
  SCIP_DIALOG *root, *read;
  TRY(api->createRootDialog(scip, &root));
  TRY(api->includeDialog(scip, &read, NULL, on_read, NULL, NULL, "read", "read a problem", false,
                         NULL));
  TRY(api->addDialogEntry(scip, root, read));
  return api->releaseDialog(scip, &read);
}

/* The threads of "concurrentopt" are SCIP's own, and print by the locale of the process. That may
 * be changed here, as the shell runs only in a process of its own. */
NATIVE(jint, shell, INSTANCE, jint count, jbyteArray arguments, jobject reader) {
  ARENA(arena);
  char* text = copy_text(&arena, arguments);
  char** words = ALLOCATE(&arena, char*, count + 1);
  jclass predicate = (*env)->GetObjectClass(env, reader);
  jmethodID test = (*env)->GetMethodID(env, predicate, "test", "(Ljava/lang/Object;)Z");
  if (arena.failed || test == NULL) return K_NOMEMORY;
  for (int k = 0; k < count; k++, text += strlen(text) + 1) words[k] = text;
  setlocale(LC_NUMERIC, "C");
  Shell running = {API, env, reader, test};
  shell = &running;
  Retcode code = API->processShellArguments(HOST, count, words, "scip.set");
  shell = NULL;
  fflush(stdout);
  return code;
}
