find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS support/*.cpp *_test.cpp)
add_executable(morphic_tests ${test_sources})
morphic_configure_target(morphic_tests)
target_precompile_headers(morphic_tests PRIVATE <gtest/gtest.h> <random>)
if(CMAKE_DISABLE_PRECOMPILE_HEADERS)
  # The headers then take longer than a folder of tests, so all the tests are one unit.
  set_target_properties(morphic_tests PROPERTIES UNITY_BUILD_MODE BATCH UNITY_BUILD_BATCH_SIZE 0)
endif()
# Test code is long and runs briefly, so it is built with little optimization.
target_compile_options(morphic_tests PRIVATE -Og)
target_include_directories(morphic_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(morphic_tests PRIVATE MORPHIC_PROGRAM="$<TARGET_FILE:morphic_cli>"
                                                 MORPHIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
morphic_link_front(morphic_tests)
target_link_libraries(morphic_tests PRIVATE GTest::gtest_main)
add_dependencies(morphic_tests morphic_cli)

add_executable(morphic_misinformed planted/wrong_catalogue.cpp)
morphic_configure_target(morphic_misinformed)
set_target_properties(morphic_misinformed PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                                                     DISABLE_PRECOMPILE_HEADERS ON)
morphic_link_front(morphic_misinformed morphic_command_line)
add_dependencies(morphic_tests morphic_misinformed)
gtest_discover_tests(morphic_tests DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)

# Needs clang, MORPHIC_SANITIZE and -fsanitize=fuzzer-no-link; `./check fuzz` sets those up.
add_executable(morphic_fuzz EXCLUDE_FROM_ALL fuzz/parsers.cpp support/fuzz_targets.cpp)
morphic_configure_target(morphic_fuzz)
target_include_directories(morphic_fuzz PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(morphic_fuzz PRIVATE morphic fmt::fmt)
target_link_options(morphic_fuzz PRIVATE -fsanitize=fuzzer)
