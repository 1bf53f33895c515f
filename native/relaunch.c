/* Replaces this process by a new start of its program. */
#include <unistd.h>

#include "bridge.h"

extern char** environ;

/* The texts of a run, and a closing null. */
static char** split_run(Arena* arena, char* run, size_t bytes) {
  char** words = ALLOCATE(arena, char*, bytes + 1);
  if (arena->failed) return NULL;
  size_t count = 0;
  for (char* word = run; word < run + bytes; word += strlen(word) + 1) words[count++] = word;
  words[count] = NULL;
  return words;
}

/* This process's variables, with one NAME=value in place of those of that name. */
static char** environment_with(Arena* arena, char* assignment) {
  size_t count = 0, kept = 0, name_bytes = strcspn(assignment, "=") + 1;
  while (environ[count] != NULL) count++;
  char** variables = ALLOCATE(arena, char*, count + 2);
  if (variables == NULL) return NULL;
  for (size_t k = 0; k < count; k++) {
    if (strncmp(environ[k], assignment, name_bytes) != 0) variables[kept++] = environ[k];
  }
  variables[kept] = assignment;
  variables[kept + 1] = NULL;
  return variables;
}

NATIVE(void, execute, jbyteArray program, jbyteArray argument_run, jbyteArray variable) {
  ARENA(arena);
  char *path = copy_text(&arena, program), *run = copy_text(&arena, argument_run);
  char* assignment = copy_text(&arena, variable);
  if (arena.failed) return;
  char** arguments = split_run(&arena, run, (size_t)(*env)->GetArrayLength(env, argument_run));
  char** variables = environment_with(&arena, assignment);
  if (!arena.failed) execve(path, arguments, variables);
}
