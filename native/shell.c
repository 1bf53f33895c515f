/* SCIP's shell, whose commands we run one by one. Those that would crash SCIP are held back, and
 * those that name a file go to Java first: SCIP's readers misread some ordinary files, the embedded
 * SCIP takes no compressed ones, and its writers replace any file. */
#include "bridge.h"
#include "dialog_head.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { STAGE_PROBLEM = 1, STAGE_PRESOLVING = 5, STAGE_SOLVING = 9, STAGE_SOLVED = 10 };
enum { COMMAND_BYTES = 256 };

typedef struct {
  const Api* api;
  JNIEnv* env;
  jobject files;
  jmethodID test;
} Shell;

static _Thread_local const Shell* shell;

/* What a command takes for granted. Without it, SCIP crashes, or ends the shell with an error. */
typedef struct {
  Text command;
  int arguments;
  Enum first_stage, last_stage;
  bool needs_solution;
  Text refusal;
} Precondition;

static const Precondition PRECONDITIONS[] = {
    {"write solution", 1, STAGE_PROBLEM, STAGE_SOLVED, false, "no problem exists"},
    {"write finitesolution", 1, STAGE_PROBLEM, STAGE_SOLVED, false, "no problem exists"},
    {"write statistics", 1, STAGE_PROBLEM, STAGE_SOLVED, false, "no problem exists"},
    {"validatesolve", 2, STAGE_PRESOLVING, STAGE_SOLVED, false, "no solve has begun"},
    {"display transsolution", 0, K_STAGE_TRANSFORMED, STAGE_SOLVED, true, "no solution available"},
    {"set limits objective", 1, 0, STAGE_SOLVING, false, "the problem is already solved"}};

/* Java carries out the first, and is asked about the second, as about all of the menu "write". */
static const Text READERS[] = {"read", "set load"};
static const Text WRITERS[] = {"set save", "set diffsave"};

static bool is_among(Text command, const Text* commands, size_t count) {
  for (size_t k = 0; k < count; k++) {
    if (strcmp(command, commands[k]) == 0) return true;
  }
  return false;
}

/* The command's words in full, however they were shortened. */
static void spell(const DialogHead* dialog, char* command) {
  command[0] = '\0';
  if (dialog->parent == NULL) return;
  spell(dialog->parent, command);
  size_t used = strlen(command);
  snprintf(command + used, COMMAND_BYTES - used, "%s%s", used == 0 ? "" : " ", dialog->name);
}

static const Precondition* unmet_precondition(SCIP* scip, Text command) {
  Enum stage = shell->api->getStage(scip);
  for (const Precondition* rule = PRECONDITIONS; rule < PRECONDITIONS + COUNT(PRECONDITIONS);
       rule++) {
    if (strcmp(command, rule->command) != 0) continue;
    bool in_stage = stage >= rule->first_stage && stage <= rule->last_stage;
    return in_stage && (!rule->needs_solution || shell->api->getNSols(scip) > 0) ? NULL : rule;
  }
  return NULL;
}

/* Drops the arguments that are on the command's line, so that the rest of the line can follow. */
static Retcode refuse(SCIP* scip, SCIP_DIALOG* dialog, SCIP_DIALOGHDLR* handler,
                      const Precondition* rule) {
  const DialoghdlrHead* input = (const DialoghdlrHead*)handler;
  shell->api->infoMessage(scip, NULL, "\ncannot %s: %s\n\n", rule->command, rule->refusal);
  for (int k = 0; k < rule->arguments && input->buffer[input->position] != '\0'; k++) {
    char* word;
    Bool end_of_input;
    TRY(shell->api->dialoghdlrGetWord(handler, dialog, "", &word, &end_of_input));
  }
  return K_OKAY;
}

/* Makes the word that was just taken the next one again; false if there is no room. */
static bool put_back(Arena* arena, SCIP_DIALOGHDLR* handler, Text word) {
  DialoghdlrHead* input = (DialoghdlrHead*)handler;
  char* line = ALLOCATE(arena, char, 3 * input->size);
  if (line == NULL) return false;
  char* end = line;
  *end++ = '"';
  for (; *word != '\0'; word++) {
    if (*word == '"' || *word == '\\') *end++ = '\\';
    *end++ = *word;
  }
  strcpy(stpcpy(end, "\" "), input->buffer + input->position);
  if (strlen(line) >= (size_t)input->size) return false;
  strcpy(input->buffer, line);
  input->position = 0;
  return true;
}

/* Java gets the command and the file as two lines. */
static bool java_accepts(Arena* arena, Text command, Text file) {
  JNIEnv* env = shell->env;
  char* request = ALLOCATE(arena, char, strlen(command) + strlen(file) + 2);
  if (request == NULL) return false;
  sprintf(request, "%s\n%s", command, file);
  jbyteArray text = new_text(env, request);
  bool accepted = text != NULL && (*env)->CallBooleanMethod(env, shell->files, shell->test, text);
  (*env)->DeleteLocalRef(env, text);
  return accepted && !(*env)->ExceptionCheck(env);
}

static Retcode run_on_file(SCIP* scip, SCIP_DIALOG* dialog, SCIP_DIALOGHDLR* handler, Text command,
                           SCIP_DIALOG** next) {
  const Api* api = shell->api;
  JNIEnv* env = shell->env;
  ARENA(arena);
  char* file;
  Bool end_of_input;
  TRY(api->dialoghdlrGetWord(handler, dialog, "enter filename: ", &file, &end_of_input));
  if (end_of_input) *next = NULL;
  if (end_of_input || file[0] == '\0') return K_OKAY;
  bool accepted = java_accepts(&arena, command, file);
  if (accepted && is_among(command, READERS, COUNT(READERS))) {
    return api->dialoghdlrAddHistory(handler, dialog, file, true);
  }
  if (accepted) {
    if (!put_back(&arena, handler, file)) return K_NOMEMORY;
    return ((const DialogHead*)dialog)->execute(scip, dialog, handler, next);
  }
  if ((*env)->ExceptionCheck(env)) *next = NULL;
  api->dialoghdlrClearBuffer(handler);
  return K_OKAY;
}

/* Runs a command, or lets a menu choose the next. */
static Retcode run(SCIP* scip, SCIP_DIALOG* dialog, SCIP_DIALOGHDLR* handler, SCIP_DIALOG** next) {
  const DialogHead* head = (const DialogHead*)dialog;
  if (head->parent == NULL) return head->menu(scip, dialog, handler, next);
  char command[COMMAND_BYTES];
  spell(head, command);
  *next = shell->api->dialoghdlrGetRoot(handler);
  const Precondition* unmet = unmet_precondition(scip, command);
  if (unmet != NULL) return refuse(scip, dialog, handler, unmet);
  bool names_file = is_among(command, READERS, COUNT(READERS)) ||
                    is_among(command, WRITERS, COUNT(WRITERS)) ||
                    strstr(command, "write ") == command;
  return names_file ? run_on_file(scip, dialog, handler, command, next)
                    : head->execute(scip, dialog, handler, next);
}

static Retcode run_all(SCIP* scip, SCIP_DIALOG* root, SCIP_DIALOGHDLR* handler,
                       SCIP_DIALOG** next) {
  for (*next = root; *next != NULL;) TRY(run(scip, *next, handler, next));
  return K_OKAY;
}

Retcode shell_prepare(const Api* api, SCIP* scip) {
  SCIP_DIALOG* root;
  TRY(api->createRootDialog(scip, &root));
  DialogHead* head = (DialogHead*)root;
  head->menu = head->execute;
  head->execute = run_all;
  return K_OKAY;
}

/* The threads of "concurrentopt" are SCIP's own, and print by the locale of the process. That may
 * be changed here, as the shell runs only in a process of its own. */
NATIVE(jint, shell, INSTANCE, jint count, jbyteArray arguments, jobject files) {
  ARENA(arena);
  char* text = copy_text(&arena, arguments);
  char** words = ALLOCATE(&arena, char*, count + 1);
  jclass predicate = (*env)->GetObjectClass(env, files);
  jmethodID test = (*env)->GetMethodID(env, predicate, "test", "(Ljava/lang/Object;)Z");
  if (arena.failed || test == NULL) return K_NOMEMORY;
  for (int k = 0; k < count; k++, text += strlen(text) + 1) words[k] = text;
  setlocale(LC_NUMERIC, "C");
  Shell running = {API, env, files, test};
  shell = &running;
  Retcode code = API->processShellArguments(HOST, count, words, "scip.set");
  shell = NULL;
  fflush(stdout);
  return code;
}
