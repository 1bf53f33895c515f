/* The separator mirsep for programs on SCIP 9 or later. Every function is thread-safe. */
#ifndef MIRSEP_H
#define MIRSEP_H

#include <stddef.h>

#if __has_include(<scip/type_retcode.h>)
#include <scip/type_retcode.h>
#include <scip/type_scip.h>
#else
/* The library itself is built without SCIP. */
typedef struct Scip SCIP;
typedef int SCIP_RETCODE;
#endif

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* What the separator has done in the current or last solve, restarts included. Later releases
 * only append fields. */
typedef struct {
  long long calls;          /* how often it searched for cuts */
  long long cuts_found;     /* the cuts that it handed to SCIP */
  long long cuts_applied;   /* how often one of them entered SCIP's LP */
  double seconds;           /* the wall time of its calls */
  char reason[256];         /* why there was no call or no cut, or else empty */
  double closure_bound;     /* the search's best bound, in the problem's sense; NaN without one */
  double bound_gained;      /* by how much the handovers improved SCIP's dual bound, in all */
  long long restarts;       /* how often it had SCIP restart */
  char stopped[256];        /* why the search stopped, or did not begin */
  long long solutions;      /* those that its heuristic found, each the best so far */
  double heuristic_seconds; /* the wall time of that heuristic */
  long long race_solutions; /* the best solutions so far that SCIP took from a racing copy */
  double race_bound;        /* that copy's dual bound, in the problem's sense; NaN without one */
} MIRSEP_STATISTICS;

/* The work of one source of cuts, summed over the searches of that solve. Later releases only
 * append fields. */
typedef struct {
  double seconds;       /* the time spent in it */
  long long calls;      /* how often it was called */
  long long cuts_found; /* the violated cuts that it found */
  long long cuts_kept;  /* those of them that are among the cuts that a search ended with */
  long long nodes;      /* of the branch-and-bound trees of its sub-MIPs */
} MIRSEP_SOURCE;

/* Adds the separator, and its parameters under separating/mirsep/, to an instance that has not
 * begun to solve. It is freed with the instance, and copies of that do not get it. The first call
 * starts a Java runtime, or joins one that is running. On failure, prints the cause on standard
 * error and returns SCIP_ERROR; the instance can still be used. */
SCIP_RETCODE SCIPincludeSepaMirsep(SCIP* scip);

/* For an instance that has the separator and is not freed. In a process that was forked after an
 * include, the counts are zero and the reason names the fork. The macro passes the size of the
 * struct, so that a later library fills in no more than the program has room for. */
#define SCIPgetStatisticsMirsep(scip, statistics) \
  SCIPgetSizedStatisticsMirsep(scip, statistics, sizeof(MIRSEP_STATISTICS))
SCIP_RETCODE SCIPgetSizedStatisticsMirsep(SCIP* scip, MIRSEP_STATISTICS* statistics, size_t size);

/* The same for the source with a key such as "intsep" or "appxmirsep"; zero if it was not called.
 * Fails for an unknown key, with an error that lists the keys, and in a forked process. */
#define SCIPgetSourceMirsep(scip, key, source) \
  SCIPgetSizedSourceMirsep(scip, key, source, sizeof(MIRSEP_SOURCE))
SCIP_RETCODE SCIPgetSizedSourceMirsep(SCIP* scip, const char* key, MIRSEP_SOURCE* source,
                                      size_t size);

/* The cause of this thread's last failure, in UTF-8, or "" if it has had none. That includes a
 * failure of the separator, for which SCIPsolve returns SCIP_ERROR. */
const char* SCIPgetLastErrorMirsep(void);

/* What searches have found, for use on similar models. Any instances and threads may share one. It
 * can waste time, but never cause a wrong cut. */
typedef struct MirsepMemory MIRSEP_MEMORY;

SCIP_RETCODE mirsepCreateMemory(MIRSEP_MEMORY** memory);

/* Fails, and sets *memory to NULL, if the file is missing, damaged or of a newer format. */
SCIP_RETCODE mirsepReadMemory(MIRSEP_MEMORY** memory, const char* path);

/* Replaces the file atomically, and keeps what other jobs have put there. A file that is no memory
 * stays as it is, and the call fails. */
SCIP_RETCODE mirsepWriteMemory(MIRSEP_MEMORY* memory, const char* path);

/* Sets *memory to NULL, which it may be already. Instances that use it go on doing so. */
void mirsepFreeMemory(MIRSEP_MEMORY** memory);

/* Has the solves that begin from now on start from a memory and add to it; NULL ends that. For an
 * instance that has the separator. */
SCIP_RETCODE SCIPsetMemoryMirsep(SCIP* scip, MIRSEP_MEMORY* memory);

/* The rest is for bindings to other languages, whose objects may outlive the instance. */
typedef struct MirsepHandle MIRSEP_HANDLE;

/* As SCIPincludeSepaMirsep, but prints nothing, and gives a handle that must be released. */
SCIP_RETCODE mirsepInclude(SCIP* scip, MIRSEP_HANDLE** handle);

/* As SCIPgetStatisticsMirsep, also after the instance is freed. */
#define mirsepGetStatistics(handle, statistics) \
  mirsepGetSizedStatistics(handle, statistics, sizeof(MIRSEP_STATISTICS))
SCIP_RETCODE mirsepGetSizedStatistics(MIRSEP_HANDLE* handle, MIRSEP_STATISTICS* statistics,
                                      size_t size);

/* As SCIPgetSourceMirsep, also after the instance is freed. */
#define mirsepGetSource(handle, key, source) \
  mirsepGetSizedSource(handle, key, source, sizeof(MIRSEP_SOURCE))
SCIP_RETCODE mirsepGetSizedSource(MIRSEP_HANDLE* handle, const char* key, MIRSEP_SOURCE* source,
                                  size_t size);

void mirsepRelease(MIRSEP_HANDLE* handle);

/* Forgets this thread's last failure. */
void mirsepClearError(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
