cmake_minimum_required(VERSION 3.16)
project(mirsep LANGUAGES C)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/../cmake")
include(JniHeaders)
include(StrictC)

# A JNI library. Its definitions must match javac's declarations of the native methods. It has no
# name for the loader, which could take it for the C library of the same file name.
function(mirsep_jni_library target declarations)
  add_library(${target} SHARED ${ARGN})
  mirsep_strict_c(${target})
  target_compile_definitions(${target} PRIVATE _GNU_SOURCE)
  target_include_directories(${target} SYSTEM PRIVATE ${JNI_HEADER_DIRS})
  target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS} m pthread)
  set_target_properties(${target} PROPERTIES C_VISIBILITY_PRESET hidden NO_SONAME ON)
  if(JAVA_DECLARATIONS)
    get_filename_component(folder "${JAVA_DECLARATIONS}" DIRECTORY)
    target_compile_options(${target} PRIVATE -include "${folder}/${declarations}"
      -Wmissing-prototypes)
  endif()
endfunction()

file(GLOB bridge CONFIGURE_DEPENDS *.c)
list(FILTER bridge EXCLUDE REGEX "/(check_headers|isolate)\\.c$")
mirsep_jni_library(mirsep org_mirsep_scip_Native.h ${bridge})
include(CheckScipHeaders)

include(EmbedLibrary)
if(EMBEDDED_SCIP)
  mirsep_embed(scip "${EMBEDDED_SCIP}")
endif()
if(EXISTS "${EMBEDDED_HIGHS}")
  mirsep_embed(highs "${EMBEDDED_HIGHS}")
  mirsep_jni_library(mirsep_highs org_mirsep_highs_Native.h highs/solve.c)
endif()

# The fixtures of the tests, which stay out of the jars.
function(mirsep_fixture target)
  add_library(${target} SHARED ${ARGN})
  mirsep_strict_c(${target})
  target_compile_definitions(${target} PRIVATE _GNU_SOURCE)
  target_include_directories(${target} SYSTEM PRIVATE . ${JNI_HEADER_DIRS})
  target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS})
  set_target_properties(${target} PROPERTIES
    C_VISIBILITY_PRESET hidden LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endfunction()

mirsep_fixture(idle_pricer ../src/test/c/pricer.c)
mirsep_fixture(jscip ../src/test/c/jscip.c)
file(GLOB user_program CONFIGURE_DEPENDS ../src/test/c/user/*.c)
mirsep_fixture(user_program ${user_program})
