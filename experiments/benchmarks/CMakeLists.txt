find_package(benchmark REQUIRED)

file(GLOB benchmark_sources CONFIGURE_DEPENDS *.cpp)
add_executable(morphic_benchmarks ${benchmark_sources})
target_link_libraries(morphic_benchmarks PRIVATE benchmark::benchmark_main)
add_executable(morphic_stress ../stress/stress.cpp harness.cpp)
morphic_import(divsufsort64 LIBRARIES divsufsort64)
target_link_libraries(morphic_stress PRIVATE morphic::divsufsort64)

foreach(target morphic_benchmarks morphic_stress)
  morphic_configure_target(${target})
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_compile_definitions(${target} PRIVATE MORPHIC_PROGRAM="$<TARGET_FILE:morphic_cli>"
                                               MORPHIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  morphic_link_front(${target})
  target_link_libraries(${target} PRIVATE morphic::sdsl benchmark::benchmark)
  add_dependencies(${target} morphic_cli)
endforeach()
