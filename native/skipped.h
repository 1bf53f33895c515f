/* SCIP's separators while they sit out a round. */
#ifndef MIRSEP_SKIPPED_H
#define MIRSEP_SKIPPED_H

#include "bridge.h"

enum { REPLACED = 3 };

typedef struct {
  SCIP_SEPA* separators[REPLACED];
  int frequencies[REPLACED];
} Skipped;

void skipped_switch_off(const Api* api, SCIP* scip, Skipped* skipped);

/* For the first callback after the round, so that neither a copy nor the user sees the change. */
void skipped_restore(const Api* api, Skipped* skipped);

#endif
