# Builds and installs SDSL 2.1.1 from its sources, for a system that has no package of it. docs/library.md has the
# commands. SDSL's own build asks for a CMake that version 4 refuses to be, and installs a second libdivsufsort.
cmake_minimum_required(VERSION 3.25)
project(sdsl_for_morphic LANGUAGES CXX)

if(NOT EXISTS "${SDSL_SOURCE}/lib/structure_tree.cpp.cmake")
  message(FATAL_ERROR "Give the absolute path of a checkout of SDSL 2.1.1 with -DSDSL_SOURCE=")
endif()
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
find_path(DIVSUFSORT_INCLUDE divsufsort64.h REQUIRED)

file(GLOB sources ${SDSL_SOURCE}/lib/*.cpp)
# morphic has no use for this tree, whose header names members that do not exist.
list(FILTER sources EXCLUDE REGEX "louds_tree.cpp$")
configure_file(${SDSL_SOURCE}/lib/structure_tree.cpp.cmake structure_tree.cpp @ONLY)
add_library(sdsl STATIC ${sources} ${PROJECT_BINARY_DIR}/structure_tree.cpp)
set_target_properties(sdsl PROPERTIES CXX_STANDARD 14 POSITION_INDEPENDENT_CODE ON)
target_include_directories(sdsl SYSTEM PRIVATE ${SDSL_SOURCE}/include ${DIVSUFSORT_INCLUDE})

install(TARGETS sdsl)
install(DIRECTORY ${SDSL_SOURCE}/include/sdsl TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
