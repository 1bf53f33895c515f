# With SCIP_INCLUDE_DIR set, the build fails unless scip_api.h agrees with the headers there.
if(SCIP_INCLUDE_DIR)
  add_library(check_headers OBJECT check_headers.c)
  mirsep_strict_c(check_headers)
  target_include_directories(check_headers SYSTEM PRIVATE ${SCIP_INCLUDE_DIR})
  message(STATUS "Checking the function table against ${SCIP_INCLUDE_DIR}")
endif()
