find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

file(GLOB binding_sources CONFIGURE_DEPENDS bindings/*.cpp)
Python_add_library(morphic_python MODULE WITH_SOABI ${binding_sources})
morphic_configure_target(morphic_python)
target_include_directories(morphic_python PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
morphic_link_front(morphic_python)
target_link_libraries(morphic_python PRIVATE pybind11::headers)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Sage loads many other libraries, which must not meet our symbols.
  file(CONFIGURE OUTPUT exported.map CONTENT "{ global: PyInit__core; local: *; };")
  target_link_options(morphic_python PRIVATE LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exported.map)
endif()

# The build folder gets the whole package, so that PYTHONPATH=build/python imports it.
set(package ${CMAKE_CURRENT_BINARY_DIR}/morphic)
set_target_properties(morphic_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)
file(GLOB package_files CONFIGURE_DEPENDS morphic/*.py morphic/*.pyi morphic/py.typed)
foreach(file IN LISTS package_files)
  cmake_path(GET file FILENAME name)
  configure_file(${file} ${package}/${name} COPYONLY)
endforeach()
