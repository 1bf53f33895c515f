/* Compiles only if scip_api.h agrees with SCIP's own headers. */
#undef NDEBUG
#include <lpi/lpi.h>
#include <scip/scip.h>
#include <scip/scipdefplugins.h>
#include <scip/struct_dialog.h>
#include <scip/struct_misc.h>
#include <scip/struct_paramset.h>
#include <scip/struct_scip.h>
#include <scip/struct_set.h>
#include <scip/syncstore.h>
#include <stddef.h>

/* Not self-contained, so it comes after scip.h. */
#include <scip/pub_misc_linear.h>

#include "dialog_head.h"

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

#define CHECK_FIELD(ours, field, theirs, their_field) \
  CHECK(offsetof(ours, field) == offsetof(struct theirs, their_field))
CHECK_FIELD(DialogHead, execute, SCIP_Dialog, dialogexec)
CHECK_FIELD(DialogHead, name, SCIP_Dialog, name)
CHECK_FIELD(DialogHead, parent, SCIP_Dialog, parent)
CHECK_FIELD(DialogHead, menu, SCIP_Dialog, dialogdata)
CHECK_FIELD(DialoghdlrHead, root, SCIP_Dialoghdlr, rootdialog)
CHECK_FIELD(DialoghdlrHead, buffer, SCIP_Dialoghdlr, buffer)
CHECK_FIELD(DialoghdlrHead, size, SCIP_Dialoghdlr, buffersize)
CHECK_FIELD(DialoghdlrHead, position, SCIP_Dialoghdlr, bufferpos)
