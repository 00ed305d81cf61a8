# Sets the compiler up for anything that is built from this tree. A second argument names a target with the same
# options, whose precompiled headers serve this one too.
function(morphic_configure_target target)
  # An #include names a folder and a file, and leaves out the wing.
  file(GLOB wings ${PROJECT_SOURCE_DIR}/src/[0-9]_*)
  target_include_directories(${target} PRIVATE ${wings})
  target_compile_definitions(${target} PRIVATE MORPHIC_VERSION="${PROJECT_VERSION}")
  # Boost would copy parts of its integers' code into every caller, which is slow to compile and no faster to run.
  target_compile_definitions(${target} PRIVATE BOOST_FORCEINLINE=inline)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-missing-field-initializers
                         $<$<BOOL:${MORPHIC_WERROR}>:-Werror> $<$<CONFIG:Release>:-O2>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 reports these falsely inside std::string and Boost.Multiprecision.
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overread -Wno-stringop-overflow
                           -Wno-array-bounds)
  endif()
  if(ARGN)
    target_precompile_headers(${target} REUSE_FROM ${ARGN})
  else()
    target_precompile_headers(${target} PRIVATE <boost/multiprecision/cpp_int.hpp> <fmt/format.h> <algorithm>
                              <chrono> <filesystem> <functional> <map> <memory> <optional> <span>)
  endif()
  if(MORPHIC_UNITY)
    # Names in anonymous namespaces must therefore differ between the files of one wing.
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
      cmake_path(ABSOLUTE_PATH source NORMALIZE)
      cmake_path(GET source PARENT_PATH folder)
      cmake_path(GET folder FILENAME group)
      if(NOT MORPHIC_UNITY STREQUAL "folders" AND folder MATCHES "/src/([1-6]_[a-z]+)/[a-z_]+$")
        set(group ${CMAKE_MATCH_1})
      endif()
      if(NOT folder STREQUAL PROJECT_BINARY_DIR)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
      endif()
    endforeach()
  endif()
  if(MORPHIC_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all -O1 -g1)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()

# Links the library, the front ends and any further object libraries. Of the copies of an inline function the
# linker keeps the first, so the optimized objects come first; otherwise the engines would call slow ones.
function(morphic_link_front target)
  foreach(objects morphic morphic_front ${ARGN})
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:${objects}>)
    target_link_libraries(${target} PRIVATE ${objects})
  endforeach()
endfunction()
