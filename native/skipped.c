/* Skips, for one round, those of SCIP's separators that the closure replaces. */
#include "skipped.h"

/* They seek cuts of our kind, and take much of a short solve. "aggregation" also makes the MIR,
 * flow cover and knapsack cover cuts, and "gomory" the strong CG cuts. */
static const Text SEPARATORS[REPLACED] = {"gomory", "aggregation", "zerohalf"};

enum { NEVER = -1 };

void skipped_switch_off(const Api* api, SCIP* scip, Skipped* skipped) {
  for (int k = 0; k < REPLACED; k++) {
    SCIP_SEPA* sepa = skipped->separators[k] = api->findSepa(scip, SEPARATORS[k]);
    if (sepa == NULL) continue;
    skipped->frequencies[k] = api->sepaGetFreq(sepa);
    api->sepaSetFreq(sepa, NEVER);
  }
}

void skipped_restore(const Api* api, Skipped* skipped) {
  for (int k = 0; k < REPLACED; k++) {
    SCIP_SEPA* sepa = skipped->separators[k];
    skipped->separators[k] = NULL;
    if (sepa != NULL && api->sepaGetFreq(sepa) == NEVER)
      api->sepaSetFreq(sepa, skipped->frequencies[k]);
  }
}
