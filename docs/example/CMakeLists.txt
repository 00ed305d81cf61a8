cmake_minimum_required(VERSION 3.25)
project(example LANGUAGES CXX)

if(MORPHIC_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(morphic GIT_REPOSITORY ${MORPHIC_REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(morphic)
else()
  find_package(morphic 1.0 REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE morphic::morphic)

# A shared object, such as a plug-in, links it in the same way.
add_library(example_plugin MODULE main.cpp)
target_link_libraries(example_plugin PRIVATE morphic::morphic)
