# Puts the library that EMBEDDED_SCIP names beside the bridge, isolated from any other SCIP.
if(EMBEDDED_SCIP)
  set(embedded "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/libscip${CMAKE_SHARED_LIBRARY_SUFFIX}")
  if(APPLE)
    set(copy "${CMAKE_COMMAND}" -E copy)
  else()
    add_executable(isolate isolate.c)
    mirsep_strict_c(isolate)
    set(copy isolate)
  endif()
  add_custom_command(OUTPUT "${embedded}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}"
    COMMAND ${copy} "${EMBEDDED_SCIP}" "${embedded}"
    DEPENDS "${EMBEDDED_SCIP}" VERBATIM)
  add_custom_target(embed_scip ALL DEPENDS "${embedded}")
endif()
