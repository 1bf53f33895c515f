# With mirsep and SCIP installed:
#   cmake -S examples/c -B build/example -DCMAKE_PREFIX_PATH="$HOME/.local;/opt/scip"
#   cmake --build build/example && build/example/solve test-instances/lot-sizing.mps
cmake_minimum_required(VERSION 3.18)
project(solve LANGUAGES C)

find_package(mirsep REQUIRED)
find_path(SCIP_INCLUDE_DIR scip/scip.h REQUIRED)
find_library(SCIP_LIBRARY scip REQUIRED)

foreach(program solve series)
  add_executable(${program} ${program}.c)
  target_include_directories(${program} PRIVATE "${SCIP_INCLUDE_DIR}")
  target_link_libraries(${program} PRIVATE mirsep::mirsep "${SCIP_LIBRARY}")
endforeach()
