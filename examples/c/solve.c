/* Solves a model with the separator mirsep. Usage: solve MODEL [SETTINGS] */
#include <mirsep.h>
#include <scip/scip.h>
#include <scip/scipdefplugins.h>
#include <stdio.h>

static SCIP_RETCODE solve(const char* model, const char* settings) {
  SCIP* scip;
  SCIP_CALL(SCIPcreate(&scip));
  SCIP_CALL(SCIPincludeDefaultPlugins(scip));
  SCIP_CALL(SCIPincludeSepaMirsep(scip));

  /* At the default effort, a model that SCIP solves at once gets no cuts. */
  SCIP_CALL(SCIPsetIntParam(scip, "separating/mirsep/effort", 1));
  SCIP_CALL(SCIPsetRealParam(scip, "separating/mirsep/timelimit", 2));
  if (settings != NULL) SCIP_CALL(SCIPreadParams(scip, settings));
  SCIP_CALL(SCIPreadProb(scip, model, NULL));
  SCIP_CALL(SCIPsolve(scip));

  MIRSEP_STATISTICS statistics;
  SCIP_CALL(SCIPgetStatisticsMirsep(scip, &statistics));
  printf("objective %g, %lld cuts applied\n", SCIPgetPrimalbound(scip), statistics.cuts_applied);
  return SCIPfree(&scip);
}

int main(int count, char** arguments) {
  if (count < 2 || count > 3) {
    fprintf(stderr, "usage: %s MODEL [SETTINGS]\n", arguments[0]);
    return 2;
  }
  if (solve(arguments[1], count == 3 ? arguments[2] : NULL) == SCIP_OKAY) return 0;
  fprintf(stderr, "failed. %s\n", SCIPgetLastErrorMirsep());
  return 1;
}
