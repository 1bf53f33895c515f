/* Solves similar models in turn, each from what the earlier ones have taught.
 * Usage: series SETTINGS MEMORY MODEL... */
#include <mirsep.h>
#include <scip/scip.h>
#include <scip/scipdefplugins.h>
#include <stdio.h>
#include <unistd.h>

static SCIP_RETCODE solve(const char* settings, MIRSEP_MEMORY* memory, const char* model) {
  SCIP* scip;
  SCIP_CALL(SCIPcreate(&scip));
  SCIP_CALL(SCIPincludeDefaultPlugins(scip));
  SCIP_CALL(SCIPincludeSepaMirsep(scip));
  SCIP_CALL(SCIPsetMemoryMirsep(scip, memory));
  SCIP_CALL(SCIPreadParams(scip, settings));
  SCIP_CALL(SCIPreadProb(scip, model, NULL));
  SCIP_CALL(SCIPsolve(scip));
  printf("objective %g\n", SCIPgetPrimalbound(scip));
  return SCIPfree(&scip);
}

static SCIP_RETCODE solve_all(const char* settings, const char* file, char** models) {
  MIRSEP_MEMORY* memory;
  SCIP_CALL(access(file, F_OK) == 0 ? mirsepReadMemory(&memory, file)
                                    : mirsepCreateMemory(&memory));
  for (; *models != NULL; models++) SCIP_CALL(solve(settings, memory, *models));
  SCIP_CALL(mirsepWriteMemory(memory, file));
  mirsepFreeMemory(&memory);
  return SCIP_OKAY;
}

int main(int count, char** arguments) {
  if (count < 4) {
    fprintf(stderr, "usage: %s SETTINGS MEMORY MODEL...\n", arguments[0]);
    return 2;
  }
  if (solve_all(arguments[1], arguments[2], arguments + 3) == SCIP_OKAY) return 0;
  fprintf(stderr, "failed. %s\n", SCIPgetLastErrorMirsep());
  return 1;
}
