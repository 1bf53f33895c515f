/* SCIP's LP solver, without a SCIP instance. */
#include "bridge.h"

#define LPI POINTER(SCIP_LPI, lpi_address)

/* The codes of LpSolver.java. */
enum { LP_FAILED, LP_OPTIMAL, LP_INFEASIBLE, LP_DUAL_INFEASIBLE };

NATIVE(jlong, lpCreate, jlong api_address, jboolean maximise) {
  SCIP_LPI* lpi = NULL;
  int sense = maximise ? K_OBJSEN_MAXIMIZE : K_OBJSEN_MINIMIZE;
  return API->lpiCreate(&lpi, NULL, "mirsep", sense) == K_OKAY ? ADDRESS(lpi) : 0;
}

NATIVE(void, lpFree, jlong api_address, jlong lpi_address) {
  SCIP_LPI* lpi = LPI;
  API->lpiFree(&lpi);
}

NATIVE(jint, lpLoad, jlong api_address, jlong lpi_address, jobject flat, jintArray variable_basis,
       jintArray row_basis) {
  ARENA(arena);
  Model m;
  const int* variables = copy_ints(&arena, variable_basis);
  const int* rows = copy_ints(&arena, row_basis);
  if (!model_read(&arena, flat, API->lpiInfinity(LPI), &m)) return K_NOMEMORY;
  TRY(API->lpiAddCols(LPI, m.variables, m.cost, m.lower, m.upper, NULL, 0, NULL, NULL, NULL));
  TRY(API->lpiAddRows(LPI, m.rows, m.row_lower, m.row_upper, NULL, m.start[m.rows], m.start,
                      m.index, m.value));
  return variables == NULL ? K_OKAY : API->lpiSetBase(LPI, variables, rows);
}

NATIVE(jint, lpSolve, jlong api_address, jlong lpi_address, jboolean presolve) {
  API->lpiSetIntpar(LPI, K_LPPAR_PRESOLVING, presolve); /* Not every LP solver has it. */
  if (API->lpiSolveDual(LPI) != K_OKAY) return LP_FAILED;
  if (API->lpiIsOptimal(LPI)) return LP_OPTIMAL;
  if (API->lpiIsPrimalInfeasible(LPI)) return LP_INFEASIBLE;
  return API->lpiIsDualInfeasible(LPI) ? LP_DUAL_INFEASIBLE : LP_FAILED;
}

NATIVE(void, lpInterrupt, jlong api_address, jlong lpi_address) { API->lpiInterrupt(LPI, true); }

NATIVE(jint, lpSolution, jlong api_address, jlong lpi_address, jdoubleArray primal,
       jdoubleArray duals, jintArray variable_basis, jintArray row_basis) {
  ARENA(arena);
  jsize n = (*env)->GetArrayLength(env, primal), m = (*env)->GetArrayLength(env, duals);
  double* values = ALLOCATE(&arena, double, n + m);
  int* basis = ALLOCATE(&arena, int, n + m);
  if (arena.failed) return K_NOMEMORY;
  TRY(API->lpiGetSol(LPI, NULL, values, values + n, NULL, NULL));
  TRY(API->lpiGetBase(LPI, basis, basis + n));
  (*env)->SetDoubleArrayRegion(env, primal, 0, n, values);
  (*env)->SetDoubleArrayRegion(env, duals, 0, m, values + n);
  (*env)->SetIntArrayRegion(env, variable_basis, 0, n, basis);
  (*env)->SetIntArrayRegion(env, row_basis, 0, m, basis + n);
  return K_OKAY;
}
