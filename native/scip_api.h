/* The part of SCIP's C interface that the bridge uses, the same in SCIP 9 and 10.
 * check_headers.c holds every declaration and constant here against SCIP's own headers. */
#ifndef MIRSEP_SCIP_API_H
#define MIRSEP_SCIP_API_H

#include <stdint.h>
#include <stdio.h>

typedef struct BMS_BlkMem BMS_BLKMEM;
typedef struct Scip SCIP;
typedef struct SCIP_Col SCIP_COL;
typedef struct SCIP_Cons SCIP_CONS;
typedef struct SCIP_ConsData SCIP_CONSDATA;
typedef struct SCIP_Conshdlr SCIP_CONSHDLR;
typedef struct SCIP_ConshdlrData SCIP_CONSHDLRDATA;
typedef struct SCIP_Cutpool SCIP_CUTPOOL;
typedef struct SCIP_Datatree SCIP_DATATREE;
typedef struct SCIP_Dialog SCIP_DIALOG;
typedef struct SCIP_DialogData SCIP_DIALOGDATA;
typedef struct SCIP_Dialoghdlr SCIP_DIALOGHDLR;
typedef struct SCIP_Event SCIP_EVENT;
typedef struct SCIP_EventData SCIP_EVENTDATA;
typedef struct SCIP_Eventhdlr SCIP_EVENTHDLR;
typedef struct SCIP_EventhdlrData SCIP_EVENTHDLRDATA;
typedef struct SCIP_HashMap SCIP_HASHMAP;
typedef struct SCIP_Heur SCIP_HEUR;
typedef struct SCIP_HeurData SCIP_HEURDATA;
typedef struct SCIP_LPi SCIP_LPI;
typedef struct SCIP_Messagehdlr SCIP_MESSAGEHDLR;
typedef struct SCIP_MessagehdlrData SCIP_MESSAGEHDLRDATA;
typedef struct SCIP_Node SCIP_NODE;
typedef struct SCIP_Param SCIP_PARAM;
typedef struct SCIP_ParamData SCIP_PARAMDATA;
typedef struct SCIP_Presol SCIP_PRESOL;
typedef struct SCIP_PresolData SCIP_PRESOLDATA;
typedef struct SCIP_Row SCIP_ROW;
typedef struct SCIP_Sepa SCIP_SEPA;
typedef struct SCIP_SepaData SCIP_SEPADATA;
typedef struct SCIP_Sol SCIP_SOL;
typedef struct SCIP_SyncStore SCIP_SYNCSTORE;
typedef struct SCIP_Table SCIP_TABLE;
typedef struct SCIP_TableData SCIP_TABLEDATA;
typedef struct SCIP_Var SCIP_VAR;

typedef int Retcode;
typedef unsigned Bool;
typedef unsigned Enum;
typedef long long Long;
typedef const char* Text;

typedef void MessageFn(SCIP_MESSAGEHDLR*, FILE*, Text);
typedef Retcode MessageFreeFn(SCIP_MESSAGEHDLR*);
typedef void ErrorFn(void*, FILE*, Text);
typedef Retcode ConshdlrFn(SCIP*, SCIP_CONSHDLR*);
typedef Retcode ConsCheckFn(SCIP*, SCIP_CONSHDLR*, SCIP_CONS**, int, SCIP_SOL*, Bool, Bool, Bool,
                            Bool, Enum*);
typedef Retcode ConsEnforceLpFn(SCIP*, SCIP_CONSHDLR*, SCIP_CONS**, int, int, Bool, Enum*);
typedef Retcode ConsEnforcePseudoFn(SCIP*, SCIP_CONSHDLR*, SCIP_CONS**, int, int, Bool, Bool,
                                    Enum*);
typedef Retcode ConsLockFn(SCIP*, SCIP_CONSHDLR*, SCIP_CONS*, Enum, int, int);
typedef Retcode ConsInitFn(SCIP*, SCIP_CONSHDLR*, SCIP_CONS**, int);
typedef Retcode DialogFn(SCIP*, SCIP_DIALOG*);
typedef Retcode CommandFn(SCIP*, SCIP_DIALOG*, SCIP_DIALOGHDLR*, SCIP_DIALOG**);
typedef Retcode EventFn(SCIP*, SCIP_EVENTHDLR*, SCIP_EVENT*, SCIP_EVENTDATA*);
typedef Retcode HandlerFn(SCIP*, SCIP_EVENTHDLR*);
typedef Retcode HeurFn(SCIP*, SCIP_HEUR*);
typedef Retcode HeurExecFn(SCIP*, SCIP_HEUR*, Enum, Bool, Enum*);
typedef Retcode ParamFn(SCIP*, SCIP_PARAM*);
/* A presolver gets ten counts of reductions: those that are new to it, and then all. */
#define PRESOLVE_COUNTS(type, of)                                                                \
  type of##_fixings, type of##_aggregations, type of##_types, type of##_bounds, type of##_holes, \
      type of##_deletions, type of##_additions, type of##_upgrades, type of##_coefficients,      \
      type of##_sides
typedef Retcode PresolFn(SCIP*, SCIP_PRESOL*);
typedef Retcode PresolExecFn(SCIP*, SCIP_PRESOL*, int, Enum, PRESOLVE_COUNTS(int, new),
                             PRESOLVE_COUNTS(int*, total), Enum*);
typedef Retcode SepaFn(SCIP*, SCIP_SEPA*);
typedef Retcode SepaLpFn(SCIP*, SCIP_SEPA*, Enum*, Bool, int);
typedef Retcode SepaSolFn(SCIP*, SCIP_SEPA*, SCIP_SOL*, Enum*, Bool, int);
typedef Retcode TableFn(SCIP*, SCIP_TABLE*);
typedef Retcode TableOutputFn(SCIP*, SCIP_TABLE*, FILE*);
typedef Retcode TableCollectFn(SCIP*, SCIP_TABLE*, SCIP_DATATREE*);

/* The one function whose parameters differ: SCIP 9 lacks the callback that collects a table. */
#define TABLE_HEAD                                                                     \
  SCIP*, Text, Text, Bool, TableFn*, TableFn*, TableFn*, TableFn*, TableFn*, TableFn*, \
      TableOutputFn*
#define TABLE_OF_9 TABLE_HEAD, SCIP_TABLEDATA*, int, Enum
#define TABLE_OF_10 TABLE_HEAD, TableCollectFn*, SCIP_TABLEDATA*, int, Enum
#if defined(SCIP_VERSION_MAJOR) && SCIP_VERSION_MAJOR < 10
#define TABLE_PARAMETERS TABLE_OF_9
#else
#define TABLE_PARAMETERS TABLE_OF_10
#endif

/* clang-format off */
#define MIRSEP_CONSTANTS(X) \
  X(OKAY, 1) X(ERROR, 0) X(NOMEMORY, -1) X(INVALIDDATA, -9) \
  X(OBJSENSE_MAXIMIZE, -1) X(OBJSENSE_MINIMIZE, 1) X(OBJSEN_MAXIMIZE, -1) X(OBJSEN_MINIMIZE, 1) \
  X(VARTYPE_BINARY, 0) X(VARTYPE_INTEGER, 1) X(VARTYPE_CONTINUOUS, 3) \
  X(BASESTAT_LOWER, 0) X(LPPAR_PRESOLVING, 3) X(VERBLEVEL_MINIMAL, 2) X(VERBLEVEL_NORMAL, 3) \
  X(STAGE_TRANSFORMED, 3) X(VARSTATUS_MULTAGGR, 5) X(PARAMSETTING_FAST, 2) X(PARAMSETTING_OFF, 3) \
  X(LPSOLSTAT_OPTIMAL, 1) X(BRANCHED, 13) X(FOUNDSOL, 15) \
  X(HEURTIMING_BEFORENODE, 1) X(HEURTIMING_DURINGLPLOOP, 2) X(HEURTIMING_AFTERLPLOOP, 4) \
  X(BRANCHDIR_DOWNWARDS, 0) X(BRANCHDIR_UPWARDS, 1) \
  X(DIDNOTRUN, 1) X(DIDNOTFIND, 3) X(INFEASIBLE, 5) X(CUTOFF, 7) X(SEPARATED, 8) \
  X(NEWROUND, 9) X(SUCCESS, 17) X(PRESOLTIMING_FINAL, 32) X(STAGE_SOLVING, 9)

/* The bits of NODEFOCUSED, NODEBRANCHED, NODESOLVED, NODEDELETE, LPSOLVED, BESTSOLFOUND and
 * ROWADDEDLP, by major version. */
#define NODE_EVENT(major) (UINT64_C(1) << ((major) >= 10 ? 19 : 18))
#define BRANCHED_EVENT(major) (UINT64_C(1) << ((major) >= 10 ? 22 : 21))
#define SOLVED_EVENTS(major) (UINT64_C(7) << ((major) >= 10 ? 20 : 19))
#define DELETED_EVENT(major) (UINT64_C(1) << ((major) >= 10 ? 23 : 22))
#define LP_EVENT(major) (UINT64_C(1) << ((major) >= 10 ? 26 : 24))
#define BEST_SOLUTION_EVENT(major) (UINT64_C(1) << ((major) >= 10 ? 28 : 26))
#define ROW_EVENT(major) (UINT64_C(1) << ((major) >= 10 ? 31 : 29))

/* X(result, name without the prefix SCIP, parameters...) */
#define MIRSEP_FUNCTIONS(X) \
  X(Retcode, create, SCIP**) \
  X(Retcode, free, SCIP**) \
  X(Retcode, includeDefaultPlugins, SCIP*) \
  X(Retcode, processShellArguments, SCIP*, int, char**, Text) \
  X(Enum, getStage, SCIP*) \
  X(Enum, getStatus, SCIP*) \
  X(double, infinity, SCIP*) \
  X(double, epsilon, SCIP*) \
  /* the dialog */ \
  X(Retcode, createRootDialog, SCIP*, SCIP_DIALOG**) \
  X(Retcode, dialoghdlrGetWord, SCIP_DIALOGHDLR*, SCIP_DIALOG*, Text, char**, Bool*) \
  X(Retcode, dialoghdlrAddHistory, SCIP_DIALOGHDLR*, SCIP_DIALOG*, Text, Bool) \
  X(SCIP_DIALOG*, dialoghdlrGetRoot, SCIP_DIALOGHDLR*) \
  X(void, dialoghdlrClearBuffer, SCIP_DIALOGHDLR*) \
  /* messages */ \
  X(Retcode, messagehdlrCreate, SCIP_MESSAGEHDLR**, Bool, Text, Bool, MessageFn*, MessageFn*, \
    MessageFn*, MessageFreeFn*, SCIP_MESSAGEHDLRDATA*) \
  X(Retcode, messagehdlrRelease, SCIP_MESSAGEHDLR**) \
  X(SCIP_MESSAGEHDLRDATA*, messagehdlrGetData, SCIP_MESSAGEHDLR*) \
  X(FILE*, messagehdlrGetLogfile, SCIP_MESSAGEHDLR*) \
  X(Bool, messagehdlrIsQuiet, SCIP_MESSAGEHDLR*) \
  X(void, setMessagehdlrQuiet, SCIP*, Bool) \
  X(SCIP_MESSAGEHDLR*, getMessagehdlr, SCIP*) \
  X(Retcode, setMessagehdlr, SCIP*, SCIP_MESSAGEHDLR*) \
  X(void, messageSetErrorPrinting, ErrorFn*, void*) \
  X(void, verbMessage, SCIP*, Enum, FILE*, Text, ...) \
  X(void, infoMessage, SCIP*, FILE*, Text, ...) \
  X(Retcode, includeTable, TABLE_PARAMETERS) \
  X(SCIP_TABLE*, findTable, SCIP*, Text) \
  /* parameters */ \
  X(SCIP_PARAM*, getParam, SCIP*, Text) \
  X(Enum, paramGetType, SCIP_PARAM*) \
  X(Retcode, readParams, SCIP*, Text) \
  X(Retcode, setBoolParam, SCIP*, Text, Bool) \
  X(Retcode, setIntParam, SCIP*, Text, int) \
  X(Retcode, setLongintParam, SCIP*, Text, Long) \
  X(Retcode, setRealParam, SCIP*, Text, double) \
  X(Retcode, setCharParam, SCIP*, Text, char) \
  X(Retcode, setStringParam, SCIP*, Text, Text) \
  X(Retcode, getBoolParam, SCIP*, Text, Bool*) \
  X(Retcode, getIntParam, SCIP*, Text, int*) \
  X(Retcode, getLongintParam, SCIP*, Text, Long*) \
  X(Retcode, getRealParam, SCIP*, Text, double*) \
  X(Retcode, getStringParam, SCIP*, Text, char**) \
  X(Retcode, addBoolParam, SCIP*, Text, Text, Bool*, Bool, Bool, ParamFn*, SCIP_PARAMDATA*) \
  X(Retcode, addIntParam, SCIP*, Text, Text, int*, Bool, int, int, int, ParamFn*, SCIP_PARAMDATA*) \
  X(Retcode, addRealParam, SCIP*, Text, Text, double*, Bool, double, double, double, ParamFn*, \
    SCIP_PARAMDATA*) \
  X(Retcode, addStringParam, SCIP*, Text, Text, char**, Bool, Text, ParamFn*, SCIP_PARAMDATA*) \
  /* the original problem */ \
  X(Retcode, readProb, SCIP*, Text, Text) \
  X(Retcode, createProbBasic, SCIP*, Text) \
  X(Retcode, freeProb, SCIP*) \
  X(Text, getProbName, SCIP*) \
  X(Retcode, setObjsense, SCIP*, int) \
  X(int, getObjsense, SCIP*) \
  X(Retcode, addOrigObjoffset, SCIP*, double) \
  X(double, getOrigObjoffset, SCIP*) \
  X(Retcode, setObjlimit, SCIP*, double) \
  X(Retcode, createVarBasic, SCIP*, SCIP_VAR**, Text, double, double, double, Enum) \
  X(Retcode, addVar, SCIP*, SCIP_VAR*) \
  X(Retcode, releaseVar, SCIP*, SCIP_VAR**) \
  X(Retcode, createConsBasicLinear, SCIP*, SCIP_CONS**, Text, int, SCIP_VAR**, double*, double, \
    double) \
  X(Retcode, createConsLinear, SCIP*, SCIP_CONS**, Text, int, SCIP_VAR**, double*, double, double, \
    Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool) \
  X(Retcode, addCons, SCIP*, SCIP_CONS*) \
  X(Retcode, delCons, SCIP*, SCIP_CONS*) \
  X(Retcode, releaseCons, SCIP*, SCIP_CONS**) \
  X(int, getNOrigVars, SCIP*) \
  X(SCIP_VAR**, getOrigVars, SCIP*) \
  X(int, getNOrigConss, SCIP*) \
  X(SCIP_CONS**, getOrigConss, SCIP*) \
  X(Text, varGetName, SCIP_VAR*) \
  X(int, varGetIndex, SCIP_VAR*) \
  X(int, varGetProbindex, SCIP_VAR*) \
  X(Enum, varGetType, SCIP_VAR*) \
  X(Bool, varIsIntegral, SCIP_VAR*) \
  X(Bool, varIsRelaxationOnly, SCIP_VAR*) \
  X(Bool, varIsNegated, SCIP_VAR*) \
  X(SCIP_VAR*, varGetNegationVar, SCIP_VAR*) \
  X(double, varGetNegationConstant, SCIP_VAR*) \
  X(double, varGetObj, SCIP_VAR*) \
  X(double, varGetLbGlobal, SCIP_VAR*) \
  X(double, varGetUbGlobal, SCIP_VAR*) \
  X(Text, consGetName, SCIP_CONS*) \
  X(Bool, consIsChecked, SCIP_CONS*) \
  X(Bool, consIsModifiable, SCIP_CONS*) \
  X(SCIP_CONSHDLR*, consGetHdlr, SCIP_CONS*) \
  X(SCIP_CONSHDLR*, findConshdlr, SCIP*, Text) \
  X(int, conshdlrGetNConss, SCIP_CONSHDLR*) \
  X(SCIP_CONS**, conshdlrGetConss, SCIP_CONSHDLR*) \
  X(Text, conshdlrGetName, SCIP_CONSHDLR*) \
  X(Retcode, getConsNVars, SCIP*, SCIP_CONS*, int*, Bool*) \
  X(Retcode, getConsVars, SCIP*, SCIP_CONS*, SCIP_VAR**, int, Bool*) \
  X(Retcode, getConsVals, SCIP*, SCIP_CONS*, double*, int, Bool*) \
  X(double, consGetLhs, SCIP*, SCIP_CONS*, Bool*) \
  X(double, consGetRhs, SCIP*, SCIP_CONS*, Bool*) \
  X(SCIP_ROW*, consGetRow, SCIP*, SCIP_CONS*) \
  /* solving */ \
  X(Retcode, transformProb, SCIP*) \
  X(Retcode, freeTransform, SCIP*) \
  X(Retcode, solve, SCIP*) \
  X(Retcode, interruptSolve, SCIP*) \
  X(Retcode, interruptLP, SCIP*, Bool) \
  X(Bool, isSolveInterrupted, SCIP*) \
  X(Bool, pressedCtrlC, SCIP*) \
  X(Bool, isStopped, SCIP*) \
  X(int, getNSols, SCIP*) \
  X(SCIP_SOL**, getSols, SCIP*) \
  X(SCIP_SOL*, getBestSol, SCIP*) \
  X(Retcode, getSolVals, SCIP*, SCIP_SOL*, int, SCIP_VAR**, double*) \
  X(double, getSolOrigObj, SCIP*, SCIP_SOL*) \
  X(double, getPrimalbound, SCIP*) \
  X(double, getDualbound, SCIP*) \
  X(double, getDualboundRoot, SCIP*) \
  X(double, getFirstLPDualboundRoot, SCIP*) \
  X(double, getCutoffbound, SCIP*) \
  X(double, getSolvingTime, SCIP*) \
  X(Long, getNTotalNodes, SCIP*) \
  X(Long, getNLPIterations, SCIP*) \
  X(Long, getMemTotal, SCIP*) \
  X(Long, getMemExternEstim, SCIP*) \
  X(int, getNRuns, SCIP*) \
  X(int, getNActivePricers, SCIP*) \
  X(int, getNActiveBenders, SCIP*) \
  X(Bool, isReoptEnabled, SCIP*) \
  X(Bool, inProbing, SCIP*) \
  X(Bool, inDive, SCIP*) \
  X(double, getTransObjoffset, SCIP*) \
  X(double, getTransObjscale, SCIP*) \
  X(Long, getNNodes, SCIP*) \
  X(Long, getNLPs, SCIP*) \
  X(Bool, allowStrongDualReds, SCIP*) \
  X(SCIP_SYNCSTORE*, getSyncstore, SCIP*) \
  X(Bool, syncstoreIsInitialized, SCIP_SYNCSTORE*) \
  X(double, getPrimalDualIntegral, SCIP*) \
  X(Long, getNStrongbranchLPIterations, SCIP*) \
  X(Long, getNNZs, SCIP*) \
  X(int, getNLPRows, SCIP*) \
  X(int, getNVars, SCIP*) \
  X(SCIP_VAR**, getVars, SCIP*) \
  /* presolving */ \
  X(Retcode, includePresolBasic, SCIP*, SCIP_PRESOL**, Text, Text, int, int, Enum, PresolExecFn*, \
    SCIP_PRESOLDATA*) \
  X(Retcode, setPresolCopy, SCIP*, SCIP_PRESOL*, PresolFn*) \
  X(Retcode, setPresolFree, SCIP*, SCIP_PRESOL*, PresolFn*) \
  X(SCIP_PRESOL*, findPresol, SCIP*, Text) \
  X(Retcode, chgVarType, SCIP*, SCIP_VAR*, Enum, Bool*) \
  X(int, varGetNVlbs, SCIP_VAR*) \
  X(int, varGetNVubs, SCIP_VAR*) \
  X(double*, varGetVlbCoefs, SCIP_VAR*) \
  X(double*, varGetVlbConstants, SCIP_VAR*) \
  X(double*, varGetVubCoefs, SCIP_VAR*) \
  X(double*, varGetVubConstants, SCIP_VAR*) \
  /* the tree */ \
  X(int, getDepth, SCIP*) \
  X(int, getEffectiveRootDepth, SCIP*) \
  X(int, nodeGetDepth, SCIP_NODE*) \
  X(double, getLowerbound, SCIP*) \
  X(double, getLocalTransEstimate, SCIP*) \
  X(int, getNNodesLeft, SCIP*) \
  X(SCIP_NODE*, getRootNode, SCIP*) \
  X(Retcode, updateLocalLowerbound, SCIP*, double) \
  X(Retcode, cutoffNode, SCIP*, SCIP_NODE*) \
  X(Retcode, createChild, SCIP*, SCIP_NODE**, double, double) \
  X(Retcode, restartSolve, SCIP*) \
  /* events */ \
  X(SCIP_NODE*, eventGetNode, SCIP_EVENT*) \
  X(SCIP_ROW*, eventGetRow, SCIP_EVENT*) \
  X(Retcode, includeEventhdlrBasic, SCIP*, SCIP_EVENTHDLR**, Text, Text, EventFn*, \
    SCIP_EVENTHDLRDATA*) \
  X(Retcode, setEventhdlrCopy, SCIP*, SCIP_EVENTHDLR*, HandlerFn*) \
  X(Retcode, setEventhdlrFree, SCIP*, SCIP_EVENTHDLR*, HandlerFn*) \
  X(Retcode, setEventhdlrInit, SCIP*, SCIP_EVENTHDLR*, HandlerFn*) \
  X(Retcode, setEventhdlrExit, SCIP*, SCIP_EVENTHDLR*, HandlerFn*) \
  X(SCIP_EVENTHDLR*, findEventhdlr, SCIP*, Text) \
  X(Retcode, catchEvent, SCIP*, uint64_t, SCIP_EVENTHDLR*, SCIP_EVENTDATA*, int*) \
  X(Retcode, dropEvent, SCIP*, uint64_t, SCIP_EVENTHDLR*, SCIP_EVENTDATA*, int) \
  X(uint64_t, eventGetType, SCIP_EVENT*) \
  /* separation */ \
  X(Retcode, includeSepaBasic, SCIP*, SCIP_SEPA**, Text, Text, int, int, double, Bool, Bool, \
    SepaLpFn*, SepaSolFn*, SCIP_SEPADATA*) \
  X(Retcode, setSepaExit, SCIP*, SCIP_SEPA*, SepaFn*) \
  X(Retcode, setSepaInitsol, SCIP*, SCIP_SEPA*, SepaFn*) \
  X(Retcode, setSepaExitsol, SCIP*, SCIP_SEPA*, SepaFn*) \
  X(Retcode, setSepaFree, SCIP*, SCIP_SEPA*, SepaFn*) \
  X(Retcode, setSepaInit, SCIP*, SCIP_SEPA*, SepaFn*) \
  X(SCIP_SEPA*, findSepa, SCIP*, Text) \
  X(int, sepaGetFreq, SCIP_SEPA*) \
  X(void, sepaSetFreq, SCIP_SEPA*, int) \
  X(int, getNCuts, SCIP*) \
  X(Long, sepaGetNCutsApplied, SCIP_SEPA*) \
  X(Enum, getLPSolstat, SCIP*) \
  X(double, getLPObjval, SCIP*) \
  X(int, getNLPBranchCands, SCIP*) \
  X(double, getVarPseudocost, SCIP*, SCIP_VAR*, Enum) \
  X(double, getVarPseudocostCount, SCIP*, SCIP_VAR*, Enum) \
  X(double, getVarPseudocostCountCurrentRun, SCIP*, SCIP_VAR*, Enum) \
  X(Retcode, updateVarPseudocost, SCIP*, SCIP_VAR*, double, double, double) \
  X(Retcode, getLPRowsData, SCIP*, SCIP_ROW***, int*) \
  X(SCIP_VAR*, colGetVar, SCIP_COL*) \
  X(Bool, varIsInLP, SCIP_VAR*) \
  X(SCIP_COL*, varGetCol, SCIP_VAR*) \
  X(Enum, colGetBasisStatus, SCIP_COL*) \
  X(Enum, rowGetBasisStatus, SCIP_ROW*) \
  X(Text, rowGetName, SCIP_ROW*) \
  X(int, rowGetNNonz, SCIP_ROW*) \
  X(SCIP_COL**, rowGetCols, SCIP_ROW*) \
  X(double*, rowGetVals, SCIP_ROW*) \
  X(double, rowGetLhs, SCIP_ROW*) \
  X(double, rowGetRhs, SCIP_ROW*) \
  X(double, rowGetConstant, SCIP_ROW*) \
  X(int, rowGetRank, SCIP_ROW*) \
  X(Bool, rowIsLocal, SCIP_ROW*) \
  X(Bool, rowIsModifiable, SCIP_ROW*) \
  X(SCIP_CONS*, rowGetOriginCons, SCIP_ROW*) \
  X(SCIP_SEPA*, rowGetOriginSepa, SCIP_ROW*) \
  X(Bool, rowIsInGlobalCutpool, SCIP_ROW*) \
  X(void, rowChgRank, SCIP_ROW*, int) \
  X(Retcode, createEmptyRowSepa, SCIP*, SCIP_ROW**, SCIP_SEPA*, Text, double, double, Bool, Bool, \
    Bool) \
  X(Retcode, addVarsToRow, SCIP*, SCIP_ROW*, int, SCIP_VAR**, double*) \
  X(Retcode, addRow, SCIP*, SCIP_ROW*, Bool, Bool*) \
  X(Retcode, addPoolCut, SCIP*, SCIP_ROW*) \
  X(Retcode, createCutpool, SCIP*, SCIP_CUTPOOL**, int) \
  X(Retcode, freeCutpool, SCIP*, SCIP_CUTPOOL**) \
  X(Retcode, addRowCutpool, SCIP*, SCIP_CUTPOOL*, SCIP_ROW*) \
  X(Retcode, separateCutpool, SCIP*, SCIP_CUTPOOL*, Enum*) \
  X(Retcode, releaseRow, SCIP*, SCIP_ROW**) \
  /* a user's callbacks */ \
  X(Retcode, includeConshdlrBasic, SCIP*, SCIP_CONSHDLR**, Text, Text, int, int, int, Bool, \
    ConsEnforceLpFn*, ConsEnforcePseudoFn*, ConsCheckFn*, ConsLockFn*, SCIP_CONSHDLRDATA*) \
  X(Retcode, setConshdlrInit, SCIP*, SCIP_CONSHDLR*, ConsInitFn*) \
  X(Retcode, setConshdlrFree, SCIP*, SCIP_CONSHDLR*, ConshdlrFn*) \
  X(Retcode, createCons, SCIP*, SCIP_CONS**, Text, SCIP_CONSHDLR*, SCIP_CONSDATA*, Bool, Bool, Bool, \
    Bool, Bool, Bool, Bool, Bool, Bool, Bool) \
  X(Retcode, addVarLocksType, SCIP*, SCIP_VAR*, Enum, int, int) \
  X(Retcode, getTransformedVars, SCIP*, int, SCIP_VAR**, SCIP_VAR**) \
  X(Bool, hasCurrentNodeLP, SCIP*) \
  X(SCIP_NODE*, getFocusNode, SCIP*) \
  X(Long, nodeGetNumber, SCIP_NODE*) \
  X(double, varGetLbLocal, SCIP_VAR*) \
  X(double, varGetUbLocal, SCIP_VAR*) \
  X(Retcode, chgVarBranchPriority, SCIP*, SCIP_VAR*, int) \
  X(SCIP_HEUR*, findHeur, SCIP*, Text) \
  X(Bool, isCutEfficacious, SCIP*, SCIP_SOL*, SCIP_ROW*) \
  /* solutions */ \
  X(Retcode, addSolFree, SCIP*, SCIP_SOL**, Bool*) \
  X(Retcode, includeHeurBasic, SCIP*, SCIP_HEUR**, Text, Text, char, int, int, int, int, Enum, Bool, \
    HeurExecFn*, SCIP_HEURDATA*) \
  X(Retcode, setHeurFree, SCIP*, SCIP_HEUR*, HeurFn*) \
  X(Retcode, createSol, SCIP*, SCIP_SOL**, SCIP_HEUR*) \
  X(Retcode, createOrigSol, SCIP*, SCIP_SOL**, SCIP_HEUR*) \
  X(double, getSolTransObj, SCIP*, SCIP_SOL*) \
  X(Retcode, setSolVal, SCIP*, SCIP_SOL*, SCIP_VAR*, double) \
  X(Retcode, setSolVals, SCIP*, SCIP_SOL*, int, SCIP_VAR**, double*) \
  X(Retcode, checkSolOrig, SCIP*, SCIP_SOL*, Bool*, Bool, Bool) \
  X(Retcode, trySolFree, SCIP*, SCIP_SOL**, Bool, Bool, Bool, Bool, Bool, Bool*) \
  X(Retcode, freeSol, SCIP*, SCIP_SOL**) \
  X(double, getUpperbound, SCIP*) \
  /* copies */ \
  X(Retcode, copyParamSettings, SCIP*, SCIP*) \
  X(int, getNParams, SCIP*) \
  X(SCIP_PARAM**, getParams, SCIP*) \
  X(void, paramSetFixed, SCIP_PARAM*, Bool) \
  X(Retcode, resetParam, SCIP*, Text) \
  X(Retcode, setSubscipsOff, SCIP*, Bool) \
  X(Retcode, setSeparating, SCIP*, Enum, Bool) \
  X(Retcode, setPresolving, SCIP*, Enum, Bool) \
  X(BMS_BLKMEM*, blkmem, SCIP*) \
  X(Retcode, hashmapCreate, SCIP_HASHMAP**, BMS_BLKMEM*, int) \
  X(void, hashmapFree, SCIP_HASHMAP**) \
  X(Retcode, copyVars, SCIP*, SCIP*, SCIP_HASHMAP*, SCIP_HASHMAP*, SCIP_VAR**, double*, int, Bool) \
  X(Retcode, getConsCopy, SCIP*, SCIP*, SCIP_CONS*, SCIP_CONS**, SCIP_CONSHDLR*, SCIP_HASHMAP*, \
    SCIP_HASHMAP*, Text, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool*) \
  X(int, getNConshdlrs, SCIP*) \
  X(int, getNCheckConss, SCIP*) \
  X(SCIP_CONSHDLR**, getConshdlrs, SCIP*) \
  X(Bool, conshdlrNeedsCons, SCIP_CONSHDLR*) \
  X(int, conshdlrGetNCheckConss, SCIP_CONSHDLR*) \
  X(SCIP_CONS**, conshdlrGetCheckConss, SCIP_CONSHDLR*) \
  X(Bool, consIsLocal, SCIP_CONS*) \
  X(Bool, consIsActive, SCIP_CONS*) \
  X(int, consGetActiveDepth, SCIP_CONS*) \
  X(Bool, consIsInitial, SCIP_CONS*) \
  X(Bool, consIsSeparated, SCIP_CONS*) \
  X(Bool, consIsPropagated, SCIP_CONS*) \
  X(Bool, consIsDynamic, SCIP_CONS*) \
  X(Bool, consIsRemovable, SCIP_CONS*) \
  X(Bool, varIsDeletable, SCIP_VAR*) \
  X(Enum, varGetStatus, SCIP_VAR*) \
  X(Retcode, getProbvarSum, SCIP*, SCIP_VAR**, double*, double*) \
  X(int, varGetMultaggrNVars, SCIP_VAR*) \
  X(SCIP_VAR**, varGetMultaggrVars, SCIP_VAR*) \
  X(double*, varGetMultaggrScalars, SCIP_VAR*) \
  X(double, varGetMultaggrConstant, SCIP_VAR*) \
  X(Retcode, chgVarLb, SCIP*, SCIP_VAR*, double) \
  X(Retcode, chgVarUb, SCIP*, SCIP_VAR*, double) \
  /* the LP solver */ \
  X(Retcode, lpiCreate, SCIP_LPI**, SCIP_MESSAGEHDLR*, Text, int) \
  X(Retcode, lpiFree, SCIP_LPI**) \
  X(double, lpiInfinity, SCIP_LPI*) \
  X(Retcode, lpiAddCols, SCIP_LPI*, int, const double*, const double*, const double*, char**, int, \
    const int*, const int*, const double*) \
  X(Retcode, lpiAddRows, SCIP_LPI*, int, const double*, const double*, char**, int, const int*, \
    const int*, const double*) \
  X(Retcode, lpiSetIntpar, SCIP_LPI*, Enum, int) \
  X(Retcode, lpiSetBase, SCIP_LPI*, const int*, const int*) \
  X(Retcode, lpiGetBase, SCIP_LPI*, int*, int*) \
  X(Retcode, lpiSolveDual, SCIP_LPI*) \
  X(Retcode, lpiInterrupt, SCIP_LPI*, Bool) \
  X(Bool, lpiIsOptimal, SCIP_LPI*) \
  X(Bool, lpiIsPrimalInfeasible, SCIP_LPI*) \
  X(Bool, lpiIsDualInfeasible, SCIP_LPI*) \
  X(Retcode, lpiGetSol, SCIP_LPI*, double*, double*, double*, double*, double*)

/* Present in SCIP 10 only; null otherwise. */
#define MIRSEP_FUNCTIONS_OF_10(X) X(Bool, isExact, SCIP*)

/* The plugins of a lean sub-SCIP, each a function SCIPinclude<name>(SCIP*). */
#define MIRSEP_LEAN_PLUGINS(X) \
  X(ConshdlrLinear) X(ConshdlrIntegral) X(PresolTrivial) X(NodeselEstimate) X(BranchrulePscost) \
  X(CutselHybrid) X(PropDualfix) X(PropRedcost) X(HeurSimplerounding) X(HeurRounding) \
  X(HeurZirounding)
/* clang-format on */

#define DECLARE_CONSTANT(name, value) K_##name = (value),
enum { MIRSEP_CONSTANTS(DECLARE_CONSTANT) };

/* The first fields of struct Scip and struct SCIP_Set. A live instance's set points back at it.
 * The set's parameters begin with a hash table, and that with one of the library's functions. */
typedef struct {
  void* memory;
  void* set;
} ScipHead;

typedef struct {
  Enum stage;
  void* scip;
  void* parameters;
} SetHead;

/* The functions of one loaded library. Never freed, as the library is never unloaded. */
typedef struct {
  int version[3];
#define DECLARE_FUNCTION(result, name, ...) result (*name)(__VA_ARGS__);
  MIRSEP_FUNCTIONS(DECLARE_FUNCTION)
  MIRSEP_FUNCTIONS_OF_10(DECLARE_FUNCTION)
#define DECLARE_PLUGIN(name) Retcode (*include##name)(SCIP*);
  MIRSEP_LEAN_PLUGINS(DECLARE_PLUGIN)
} Api;

#endif
