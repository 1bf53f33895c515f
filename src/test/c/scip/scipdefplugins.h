/* See scip.h. */
#include "scip.h"

SCIP_RETCODE SCIPincludeDefaultPlugins(SCIP*);
