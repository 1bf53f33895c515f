/* Compiles only if scip_api.h agrees with SCIP's own headers. */
#undef NDEBUG
#include <lpi/lpi.h>
#include <scip/scip.h>
#include <scip/scipdefplugins.h>
#include <scip/struct_misc.h>
#include <scip/struct_paramset.h>
#include <scip/struct_scip.h>
#include <scip/struct_set.h>
#include <scip/syncstore.h>
#include <stddef.h>

/* Not self-contained, so it comes after scip.h. */
#include <scip/pub_misc_linear.h>

#include "scip_api.h"

#define CHECK(condition) _Static_assert(condition, #condition);
#define CHECK_FUNCTION(result, name, ...) \
  CHECK(__builtin_types_compatible_p(__typeof__(&SCIP##name), result (*)(__VA_ARGS__)))
#define CHECK_PLUGIN(name) CHECK_FUNCTION(Retcode, include##name, SCIP*)
#define CHECK_CONSTANT(name, value) CHECK(SCIP_##name == (value))

MIRSEP_FUNCTIONS(CHECK_FUNCTION)
MIRSEP_LEAN_PLUGINS(CHECK_PLUGIN)
MIRSEP_CONSTANTS(CHECK_CONSTANT)
#if SCIP_VERSION_MAJOR >= 10
MIRSEP_FUNCTIONS_OF_10(CHECK_FUNCTION)
#endif

CHECK(NODE_EVENT(SCIP_VERSION_MAJOR) == SCIP_EVENTTYPE_NODEFOCUSED)
CHECK(BRANCHED_EVENT(SCIP_VERSION_MAJOR) == SCIP_EVENTTYPE_NODEBRANCHED)
CHECK(SOLVED_EVENTS(SCIP_VERSION_MAJOR) == SCIP_EVENTTYPE_NODESOLVED)
CHECK(DELETED_EVENT(SCIP_VERSION_MAJOR) == SCIP_EVENTTYPE_NODEDELETE)
CHECK(LP_EVENT(SCIP_VERSION_MAJOR) == SCIP_EVENTTYPE_LPSOLVED)
CHECK(BEST_SOLUTION_EVENT(SCIP_VERSION_MAJOR) == SCIP_EVENTTYPE_BESTSOLFOUND)
CHECK(ROW_EVENT(SCIP_VERSION_MAJOR) == SCIP_EVENTTYPE_ROWADDEDLP)
CHECK(offsetof(ScipHead, set) == offsetof(struct Scip, set))
CHECK(offsetof(SetHead, scip) == offsetof(struct SCIP_Set, scip))
CHECK(offsetof(SetHead, parameters) == offsetof(struct SCIP_Set, paramset))
CHECK(offsetof(struct SCIP_ParamSet, hashtable) == 0)
CHECK(offsetof(struct SCIP_HashTable, hashgetkey) == 0)
