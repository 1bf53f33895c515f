/* Declares what the C example calls, as the SCIP builds of the tests come without headers. */
#ifndef MIRSEP_TEST_SCIP_H
#define MIRSEP_TEST_SCIP_H

typedef struct Scip SCIP;
typedef int SCIP_RETCODE;
enum { SCIP_OKAY = 1 };

#define SCIP_CALL(call)                 \
  do {                                  \
    SCIP_RETCODE code = (call);         \
    if (code != SCIP_OKAY) return code; \
  } while (0)

SCIP_RETCODE SCIPcreate(SCIP**);
SCIP_RETCODE SCIPfree(SCIP**);
SCIP_RETCODE SCIPsetIntParam(SCIP*, const char*, int);
SCIP_RETCODE SCIPsetRealParam(SCIP*, const char*, double);
SCIP_RETCODE SCIPreadParams(SCIP*, const char*);
SCIP_RETCODE SCIPreadProb(SCIP*, const char*, const char*);
SCIP_RETCODE SCIPsolve(SCIP*);
double SCIPgetPrimalbound(SCIP*);

#endif
