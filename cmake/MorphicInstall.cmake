include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/morphic)
install(TARGETS morphic EXPORT morphicTargets)
install(DIRECTORY include/morphic TYPE INCLUDE)
install(EXPORT morphicTargets NAMESPACE morphic:: DESTINATION ${package_dir})
# A later release serves every program written against an earlier one.
write_basic_package_version_file(morphicConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/morphicConfig.cmake cmake/MorphicDependencies.cmake
              ${PROJECT_BINARY_DIR}/morphicConfigVersion.cmake DESTINATION ${package_dir})
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs plots TYPE DOC)
install(DIRECTORY experiments TYPE DOC FILES_MATCHING PATTERN *.toml PATTERN irvine.txt
        PATTERN benchmarks EXCLUDE PATTERN stress EXCLUDE PATTERN stress.toml EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The morphic developers")
set(CPACK_PACKAGE_DESCRIPTION "Measures the subword complexity, special factors, repetitions and limiting constants of
morphic words on enormous prefixes, and cross-checks them against automaton proofs.
Includes the C++ library and its CMake package.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot, graphviz")
# Only programs that link the library need these.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev, libfmt-dev, libsdsl-dev, libdivsufsort-dev, libflint-dev, libflint-arb-dev")
include(CPack)
