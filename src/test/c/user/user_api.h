/* The part of SCIP's C interface that the fixtures use, the same in SCIP 9 and 10. */
#ifndef MIRSEP_TEST_USER_API_H
#define MIRSEP_TEST_USER_API_H

#include "scip_api.h"

typedef struct SCIP_Heur SCIP_HEUR;
typedef struct SCIP_HeurData SCIP_HEURDATA;

typedef Retcode UserHeurFn(SCIP*, SCIP_HEUR*);
typedef Retcode UserHeurExecFn(SCIP*, SCIP_HEUR*, unsigned, Bool, Enum*);

/* clang-format off */
#define USER_CONSTANTS(X) \
  X(DIDNOTFIND, 3) X(FEASIBLE, 4) X(INFEASIBLE, 5) X(CUTOFF, 7) X(SEPARATED, 8) X(CONSADDED, 11) \
  X(PARAMSETTING_OFF, 3) X(LPSOLSTAT_OPTIMAL, 1) \
  X(HEURTIMING_DURINGLPLOOP, 2) X(HEURTIMING_AFTERLPNODE, 8)

/* X(result, name without the prefix SCIP, parameters...) */
#define USER_FUNCTIONS(X) \
  /* the life of a problem */ \
  X(Retcode, setPresolving, SCIP*, Enum, Bool) \
  X(Retcode, setHeuristics, SCIP*, Enum, Bool) \
  X(Retcode, setSeparating, SCIP*, Enum, Bool) \
  X(Retcode, solve, SCIP*) \
  X(Retcode, count, SCIP*) \
  X(Long, getNCountedSols, SCIP*, Bool*) \
  X(Retcode, setObjlimit, SCIP*, double) \
  X(SCIP_VAR*, findVar, SCIP*, Text) \
  X(Retcode, chgVarObj, SCIP*, SCIP_VAR*, double) \
  X(Retcode, chgVarUb, SCIP*, SCIP_VAR*, double) \
  X(Retcode, enableReoptimization, SCIP*, Bool) \
  X(Retcode, freeReoptSolve, SCIP*) \
  X(int, getObjsense, SCIP*) \
  X(Retcode, chgReoptObjective, SCIP*, int, SCIP_VAR**, double*, int) \
  X(Retcode, createBendersDefault, SCIP*, SCIP**, int) \
  X(Enum, getStage, SCIP*) \
  X(Bool, varIsActive, SCIP_VAR*) \
  X(double, varGetLbGlobal, SCIP_VAR*) \
  X(double, varGetUbGlobal, SCIP_VAR*) \
  X(Retcode, chgVarUbGlobal, SCIP*, SCIP_VAR*, double) \
  X(Retcode, restartSolve, SCIP*) \
  X(Retcode, addConsLocal, SCIP*, SCIP_CONS*, SCIP_NODE*) \
  /* a separator */ \
  X(Retcode, includeSepaBasic, SCIP*, SCIP_SEPA**, Text, Text, int, int, double, Bool, Bool, SepaLpFn*, SepaSolFn*, SCIP_SEPADATA*) \
  X(SCIP_SEPA*, findSepa, SCIP*, Text) \
  X(Long, sepaGetNCalls, SCIP_SEPA*) \
  /* events */ \
  X(Retcode, includeEventhdlrBasic, SCIP*, SCIP_EVENTHDLR**, Text, Text, EventFn*, SCIP_EVENTHDLRDATA*) \
  X(Retcode, setEventhdlrInitsol, SCIP*, SCIP_EVENTHDLR*, HandlerFn*) \
  X(Retcode, setEventhdlrExitsol, SCIP*, SCIP_EVENTHDLR*, HandlerFn*) \
  X(Retcode, setEventhdlrFree, SCIP*, SCIP_EVENTHDLR*, HandlerFn*) \
  X(SCIP_EVENTHDLR*, findEventhdlr, SCIP*, Text) \
  X(SCIP_EVENTHDLRDATA*, eventhdlrGetData, SCIP_EVENTHDLR*) \
  X(Retcode, catchEvent, SCIP*, uint64_t, SCIP_EVENTHDLR*, SCIP_EVENTDATA*, int*) \
  X(Retcode, dropEvent, SCIP*, uint64_t, SCIP_EVENTHDLR*, SCIP_EVENTDATA*, int) \
  X(Retcode, interruptSolve, SCIP*) \
  /* a heuristic */ \
  X(Retcode, includeHeurBasic, SCIP*, SCIP_HEUR**, Text, Text, char, int, int, int, int, unsigned, Bool, UserHeurExecFn*, SCIP_HEURDATA*) \
  X(Retcode, setHeurFree, SCIP*, SCIP_HEUR*, UserHeurFn*) \
  X(SCIP_HEUR*, findHeur, SCIP*, Text) \
  X(SCIP_HEURDATA*, heurGetData, SCIP_HEUR*) \
  X(Bool, hasCurrentNodeLP, SCIP*) \
  X(Enum, getLPSolstat, SCIP*) \
  X(int, getNVars, SCIP*) \
  X(SCIP_VAR**, getVars, SCIP*) \
  X(Bool, varIsInLP, SCIP_VAR*) \
  X(Bool, varIsIntegral, SCIP_VAR*) \
  X(double, varGetObj, SCIP_VAR*) \
  X(double, varGetLbLocal, SCIP_VAR*) \
  X(double, varGetUbLocal, SCIP_VAR*) \
  X(int, getNCuts, SCIP*) \
  X(Retcode, separateSol, SCIP*, SCIP_SOL*, Bool, Bool, Bool, Bool*, Bool*) \
  X(Retcode, clearCuts, SCIP*) \
  X(Retcode, startProbing, SCIP*) \
  X(Retcode, newProbingNode, SCIP*) \
  X(Retcode, chgVarObjProbing, SCIP*, SCIP_VAR*, double) \
  X(Retcode, chgVarUbProbing, SCIP*, SCIP_VAR*, double) \
  X(Retcode, solveProbingLP, SCIP*, int, Bool*, Bool*) \
  X(Retcode, endProbing, SCIP*) \
  X(Retcode, startDive, SCIP*) \
  X(Retcode, chgVarObjDive, SCIP*, SCIP_VAR*, double) \
  X(Retcode, chgVarUbDive, SCIP*, SCIP_VAR*, double) \
  X(Retcode, solveDiveLP, SCIP*, int, Bool*, Bool*) \
  X(Retcode, endDive, SCIP*) \
  /* a constraint handler */ \
  X(Retcode, includeConshdlrBasic, SCIP*, SCIP_CONSHDLR**, Text, Text, int, int, int, Bool, ConsEnforceLpFn*, ConsEnforcePseudoFn*, ConsCheckFn*, ConsLockFn*, SCIP_CONSHDLRDATA*) \
  X(Retcode, setConshdlrFree, SCIP*, SCIP_CONSHDLR*, ConshdlrFn*) \
  X(SCIP_CONSHDLRDATA*, conshdlrGetData, SCIP_CONSHDLR*) \
  X(double, infinity, SCIP*) \
  X(double, getSolVal, SCIP*, SCIP_SOL*, SCIP_VAR*) \
  X(Retcode, getTransformedVar, SCIP*, SCIP_VAR*, SCIP_VAR**) \
  X(Retcode, addVarLocksType, SCIP*, SCIP_VAR*, Enum, int, int) \
  X(Retcode, createConsBasicLinear, SCIP*, SCIP_CONS**, Text, int, SCIP_VAR**, double*, double, double) \
  X(Retcode, addCons, SCIP*, SCIP_CONS*) \
  X(Retcode, releaseCons, SCIP*, SCIP_CONS**) \
  X(Retcode, createEmptyRowConshdlr, SCIP*, SCIP_ROW**, SCIP_CONSHDLR*, Text, double, double, Bool, Bool, Bool) \
  X(Retcode, addVarsToRow, SCIP*, SCIP_ROW*, int, SCIP_VAR**, double*) \
  X(Retcode, addRow, SCIP*, SCIP_ROW*, Bool, Bool*) \
  X(Retcode, releaseRow, SCIP*, SCIP_ROW**)
/* clang-format on */

#define USER_CONSTANT(name, value) U_##name = (value),
enum { USER_CONSTANTS(USER_CONSTANT) };

#endif
