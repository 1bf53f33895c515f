/* The first fields of struct SCIP_Dialog and struct SCIP_Dialoghdlr, the same in SCIP 9 and 10.
 * SCIP has no function to run a command, or to look at its argument without taking it. */
#ifndef MIRSEP_DIALOG_HEAD_H
#define MIRSEP_DIALOG_HEAD_H

#include "scip_api.h"

typedef struct DialogHead {
  DialogFn* copy;
  CommandFn* execute;
  DialogFn* describe;
  DialogFn* destroy;
  Text name;
  Text description;
  struct DialogHead* parent;
  void* entries;
  /* The user's data, which SCIP's root menu lacks. Ours keeps SCIP's own `execute` here. */
  CommandFn* menu;
} DialogHead;

typedef struct {
  SCIP_DIALOG* root;
  void* lines;
  void* last_line;
  char* buffer;
  int size;
  int position;
} DialoghdlrHead;

#endif
