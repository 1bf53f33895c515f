# The C library and its CMake package. Maven builds the jar, with the JNI bridge of native/.
cmake_minimum_required(VERSION 3.16)
file(READ pom.xml pom)
string(REGEX MATCH "<version>([0-9.]+)" version "${pom}")
project(mirsep VERSION ${CMAKE_MATCH_1} LANGUAGES C)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
include(JniHeaders)
include(StrictC)

set(MIRSEP_JAR "$ENV{MIRSEP_JAR}" CACHE FILEPATH "A finished mirsep-cli.jar; empty to run Maven")
set(jar "${MIRSEP_JAR}")
if(NOT jar)
  find_program(MAVEN mvn)
  if(NOT MAVEN)
    message(FATAL_ERROR "Building mirsep needs Maven. Install it, or set MIRSEP_JAR to a built jar.")
  endif()
  set(jar "${PROJECT_SOURCE_DIR}/target/mirsep-cli.jar")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/main/* native/* cmake/*)
  add_custom_command(OUTPUT "${jar}" DEPENDS pom.xml ${sources}
    COMMAND "${MAVEN}" --batch-mode --quiet -Dquick package
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
endif()

# The library seeks the jar here, beside itself.
set(placed_jar "${PROJECT_BINARY_DIR}/mirsep/mirsep.jar")
add_custom_command(OUTPUT "${placed_jar}" DEPENDS "${jar}"
  COMMAND "${CMAKE_COMMAND}" -E copy "${jar}" "${placed_jar}" VERBATIM)
add_custom_target(mirsep_jar ALL DEPENDS "${placed_jar}")

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS config/jvm.options)
file(STRINGS config/jvm.options options REGEX "^-")
list(JOIN options "\", \"" options)
file(GENERATE OUTPUT tuned_options.h CONTENT "#define TUNED_OPTIONS \"${options}\",\n")

file(GLOB embed CONFIGURE_DEPENDS native/embed/*.c)
add_library(mirsep SHARED ${embed})
mirsep_strict_c(mirsep)
target_compile_definitions(mirsep PRIVATE _GNU_SOURCE)
target_include_directories(mirsep PRIVATE "${PROJECT_BINARY_DIR}"
  INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(mirsep SYSTEM PRIVATE ${JNI_HEADER_DIRS})
target_link_libraries(mirsep PRIVATE ${CMAKE_DL_LIBS} pthread)
set_target_properties(mirsep PROPERTIES C_VISIBILITY_PRESET hidden)
# The JVM and the signal handlers point into the library for good.
target_link_options(mirsep PRIVATE -Wl,-z,nodelete)

if(SKBUILD)
  install(TARGETS mirsep DESTINATION mirsep/lib)
  install(FILES "${placed_jar}" config/jvm.options LICENSE NOTICE DESTINATION mirsep/lib/mirsep)
  install(FILES mirsep DESTINATION mirsep/lib/mirsep RENAME launcher)
  install(PROGRAMS python/scip DESTINATION mirsep/lib/mirsep)
  return()
endif()

set_target_properties(mirsep PROPERTIES SOVERSION 0)
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/mirsep")
write_basic_package_version_file(mirsep-config-version.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS mirsep EXPORT mirsep DESTINATION "${CMAKE_INSTALL_LIBDIR}")
install(FILES "${placed_jar}" LICENSE NOTICE DESTINATION "${CMAKE_INSTALL_LIBDIR}/mirsep")
install(FILES native/embed/mirsep.h TYPE INCLUDE)
install(EXPORT mirsep FILE mirsepTargets.cmake NAMESPACE mirsep:: DESTINATION "${package}")
install(FILES cmake/mirsep-config.cmake "${PROJECT_BINARY_DIR}/mirsep-config-version.cmake"
  DESTINATION "${package}")
