cmake_minimum_required(VERSION 3.16)
project(mirsep LANGUAGES C)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/../cmake")
include(JniHeaders)
include(StrictC)

add_library(mirsep SHARED arrays.c instance.c library.c lp.c parameters.c problem.c registry.c
  relay.c separator.c shell.c snapshot.c)
mirsep_strict_c(mirsep)
target_compile_definitions(mirsep PRIVATE _GNU_SOURCE)
target_include_directories(mirsep SYSTEM PRIVATE ${JNI_HEADER_DIRS})
target_link_libraries(mirsep PRIVATE ${CMAKE_DL_LIBS} m pthread)
set_target_properties(mirsep PROPERTIES C_VISIBILITY_PRESET hidden)

# javac's declarations of the native methods, which the definitions must match.
if(JAVA_DECLARATIONS)
  target_compile_options(mirsep PRIVATE -include "${JAVA_DECLARATIONS}" -Wmissing-prototypes)
endif()

include(CheckScipHeaders)
include(EmbedScip)

# A fixture of the tests, which stays out of the jars.
add_library(idle_pricer SHARED ../src/test/c/pricer.c)
mirsep_strict_c(idle_pricer)
target_compile_definitions(idle_pricer PRIVATE _GNU_SOURCE)
target_include_directories(idle_pricer SYSTEM PRIVATE . ${JNI_HEADER_DIRS})
target_link_libraries(idle_pricer PRIVATE ${CMAKE_DL_LIBS})
set_target_properties(idle_pricer PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
