add_executable(isolate isolate.c)
mirsep_strict_c(isolate)

# Puts a solver's library beside the bridge, isolated from any other build of that solver.
function(mirsep_embed name file)
  set(embedded "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/lib${name}${CMAKE_SHARED_LIBRARY_SUFFIX}")
  add_custom_command(OUTPUT "${embedded}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}"
    COMMAND isolate "${file}" "${embedded}"
    DEPENDS "${file}" isolate VERBATIM)
  add_custom_target(embed_${name} ALL DEPENDS "${embedded}")
endfunction()
