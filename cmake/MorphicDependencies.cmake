# What the library links. The installed package config includes this file too.

find_package(Boost 1.74 CONFIG REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(Threads REQUIRED)

# Defines morphic::NAME for libraries that ship no CMake package. Each LIBRARIES item lists alternative names with |.
function(morphic_import name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "HEADERS;LIBRARIES")
  if(TARGET morphic::${name})
    return()
  endif()
  add_library(morphic::${name} INTERFACE IMPORTED GLOBAL)
  foreach(header IN LISTS arg_HEADERS)
    string(MAKE_C_IDENTIFIER "MORPHIC_INCLUDE_${header}" variable)
    find_path(${variable} ${header} REQUIRED)
    target_include_directories(morphic::${name} INTERFACE ${${variable}})
  endforeach()
  foreach(library IN LISTS arg_LIBRARIES)
    string(MAKE_C_IDENTIFIER "MORPHIC_LIBRARY_${library}" variable)
    string(REPLACE "|" ";" names "${library}")
    find_library(${variable} NAMES ${names} REQUIRED)
    target_link_libraries(morphic::${name} INTERFACE ${${variable}})
  endforeach()
endfunction()

# A program gets the static SDSL, since the shared one fills unused tables at every start. A shared object gets
# the shared one, since Debian's static one is not position-independent.
morphic_import(sdsl_static LIBRARIES "libsdsl.a|sdsl")
morphic_import(sdsl_shared LIBRARIES sdsl)
if(NOT TARGET morphic::sdsl)
  morphic_import(sdsl HEADERS sdsl/csa_wt.hpp divsufsort.h LIBRARIES divsufsort)
  target_link_libraries(morphic::sdsl INTERFACE
                        $<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,morphic::sdsl_static,morphic::sdsl_shared>)
  # SDSL uses std::result_of, which libc++ hides in C++20.
  target_compile_definitions(morphic::sdsl INTERFACE _LIBCPP_ENABLE_CXX20_REMOVED_TYPE_TRAITS)
endif()
# FLINT 3 has Arb inside.
find_path(MORPHIC_INCLUDE_flint_arb_h flint/arb.h)
if(MORPHIC_INCLUDE_flint_arb_h)
  morphic_import(flint HEADERS flint/arb.h gmp.h mpfr.h LIBRARIES flint gmp)
else()
  morphic_import(flint HEADERS flint/flint.h arb.h gmp.h mpfr.h LIBRARIES "flint-arb|arb" flint gmp)
endif()
