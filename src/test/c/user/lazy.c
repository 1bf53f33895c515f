/* A constraint handler that keeps inequalities to itself until a solution violates one. */
#include "user.h"

/* After SCIP's handlers of constraints, and before the one that counts solutions. */
enum { PRIORITY = -8000000 };

/* Twice SCIP's tolerance, so that SCIP's LP never returns a point that this rejects again. */
static const double TOLERANCE = 2e-6;

/* Each inequality is its coefficients of x0, x1, ..., and then its upper side. */
typedef struct {
  bool as_rows;
  int variables, inequalities;
  double numbers[];
} Lazy;

static Lazy* lazy_of(SCIP_CONSHDLR* handler) { return (Lazy*)user.conshdlrGetData(handler); }

/* The first inequality that a solution violates, or NULL. No solution means the node's. */
static double* violated(SCIP* scip, Lazy* lazy, SCIP_SOL* solution) {
  int n = lazy->variables;
  double point[n];
  for (int j = 0; j < n; j++) point[j] = user.getSolVal(scip, solution, user_variable(scip, j));
  for (int i = 0; i < lazy->inequalities; i++) {
    double* row = lazy->numbers + i * (n + 1);
    double activity = 0;
    for (int j = 0; j < n; j++) activity += row[j] * point[j];
    if (activity - row[n] > TOLERANCE * (1 + (row[n] < 0 ? -row[n] : row[n]))) return row;
  }
  return NULL;
}

static Retcode on_enforce(SCIP* scip, SCIP_CONSHDLR* handler, SCIP_CONS** constraints UNUSED,
                          int count UNUSED, int useful UNUSED, Bool rejected, Enum* result) {
  Lazy* lazy = lazy_of(handler);
  double* values = violated(scip, lazy, NULL);
  *result = values == NULL ? U_FEASIBLE : U_INFEASIBLE;
  if (values == NULL || rejected) return K_OKAY;
  int n = lazy->variables;
  SCIP_VAR* variables[n];
  for (int j = 0; j < n; j++)
    TRY(user.getTransformedVar(scip, user_variable(scip, j), &variables[j]));
  double lower = -user.infinity(scip);
  if (lazy->as_rows) {
    SCIP_ROW* row;
    Bool infeasible;
    TRY(user.createEmptyRowConshdlr(scip, &row, handler, "lazy", lower, values[n], false, false,
                                    true));
    TRY(user.addVarsToRow(scip, row, n, variables, values));
    TRY(user.addRow(scip, row, true, &infeasible));
    *result = infeasible ? U_CUTOFF : U_SEPARATED;
    return user.releaseRow(scip, &row);
  }
  SCIP_CONS* constraint;
  TRY(user.createConsBasicLinear(scip, &constraint, "lazy", n, variables, values, lower,
                                 values[n]));
  TRY(user.addCons(scip, constraint));
  *result = U_CONSADDED;
  return user.releaseCons(scip, &constraint);
}

static Retcode on_check(SCIP* scip, SCIP_CONSHDLR* handler, SCIP_CONS** constraints UNUSED,
                        int count UNUSED, SCIP_SOL* solution, Bool integrality UNUSED,
                        Bool rows UNUSED, Bool reason UNUSED, Bool completely UNUSED,
                        Enum* result) {
  *result = violated(scip, lazy_of(handler), solution) == NULL ? U_FEASIBLE : U_INFEASIBLE;
  return K_OKAY;
}

static Retcode on_enforce_pseudo(SCIP* scip, SCIP_CONSHDLR* handler, SCIP_CONS** constraints,
                                 int count, int useful UNUSED, Bool rejected UNUSED,
                                 Bool too_dear UNUSED, Enum* result) {
  return on_check(scip, handler, constraints, count, NULL, true, true, false, false, result);
}

static Retcode on_lock(SCIP* scip, SCIP_CONSHDLR* handler, SCIP_CONS* constraint UNUSED, Enum kind,
                       int positive, int negative) {
  for (int j = 0; j < lazy_of(handler)->variables; j++) {
    TRY(user.addVarLocksType(scip, user_variable(scip, j), kind, positive + negative,
                             positive + negative));
  }
  return K_OKAY;
}

static Retcode on_free(SCIP* scip UNUSED, SCIP_CONSHDLR* handler) {
  free(lazy_of(handler));
  return K_OKAY;
}

FIXTURE(jint, enforceLazily, jlong scip_address, jint variables, jdoubleArray numbers,
        jboolean as_rows) {
  int count = (*env)->GetArrayLength(env, numbers);
  Lazy* lazy = malloc(sizeof *lazy + sizeof(double) * (size_t)count);
  if (lazy == NULL) return K_NOMEMORY;
  *lazy = (Lazy){as_rows, variables, count / (variables + 1)};
  (*env)->GetDoubleArrayRegion(env, numbers, 0, count, lazy->numbers);
  SCIP_CONSHDLR* handler;
  TRY(user.includeConshdlrBasic(HOST, &handler, "lazy", "inequalities on demand", PRIORITY,
                                PRIORITY, -1, false, on_enforce, on_enforce_pseudo, on_check,
                                on_lock, (SCIP_CONSHDLRDATA*)lazy));
  return user.setConshdlrFree(HOST, handler, on_free);
}
