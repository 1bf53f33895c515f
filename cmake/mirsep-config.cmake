# Gives the target mirsep::mirsep. The program links to SCIP itself.
include("${CMAKE_CURRENT_LIST_DIR}/mirsepTargets.cmake")
