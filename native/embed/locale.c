/* Keeps the host's locale through the start of a JVM, which sets the one of the environment.
 *
 * SCIP reads numbers by the locale, and may do so on another thread meanwhile. So for that time,
 * entries in front of the environment name the host's own format of numbers. */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "embed.h"

enum { LONGEST_ENTRY = 512 };

static char* host_locale;
static char **host_environment, **masked;

void locale_before_start(void) {
  static char no_override[] = "LC_ALL=", numbers[LONGEST_ENTRY], file_names[LONGEST_ENTRY];
  host_locale = strdup(setlocale(LC_ALL, NULL));
  host_environment = environ;
  size_t count = 0;
  while (environ != NULL && environ[count] != NULL) count++;
  /* Never freed, as another thread may still be reading it. */
  masked = calloc(count + 4, sizeof *masked);
  if (masked == NULL) return;
  char** next = masked;
  snprintf(numbers, sizeof numbers, "LC_NUMERIC=%s", setlocale(LC_NUMERIC, NULL));
  *next++ = numbers;
  const char* all = getenv("LC_ALL");
  if (all != NULL && all[0] != '\0') {
    snprintf(file_names, sizeof file_names, "LC_CTYPE=%s", all);
    *next++ = file_names;
    *next++ = no_override;
  }
  for (size_t k = 0; k < count; k++) *next++ = environ[k];
  environ = masked;
}

void locale_after_start(void) {
  if (environ == masked) environ = host_environment;
  setlocale(LC_ALL, host_locale);
  free(host_locale);
}
