# The front ends only read options and pass on rows, so they are compiled without optimization, which takes
# less than half as long. No public header declares them, and they are no part of the installed library.
morphic_import(toml HEADERS toml++/toml.h)
file(GLOB front_sources CONFIGURE_DEPENDS commands/*.cpp report/*.cpp experiments/*.cpp)
add_library(morphic_front OBJECT ${front_sources})
morphic_configure_target(morphic_front)
set_target_properties(morphic_front PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(morphic_front PRIVATE -O0)
target_link_libraries(morphic_front PUBLIC morphic fmt::fmt PRIVATE nlohmann_json::nlohmann_json morphic::toml)
if(NOT MORPHIC_BUILD_CLI)
  return()
endif()

find_package(CLI11 REQUIRED)
morphic_import(edit HEADERS editline/readline.h LIBRARIES edit)
file(GLOB cli_sources CONFIGURE_DEPENDS command_line/*.cpp)
# The tests link these objects too, with a fault planted.
add_library(morphic_command_line OBJECT ${cli_sources})
morphic_configure_target(morphic_command_line morphic_front)
set_target_properties(morphic_command_line PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(morphic_command_line PRIVATE -O0)
target_link_libraries(morphic_command_line PUBLIC morphic fmt::fmt CLI11::CLI11 morphic::edit Threads::Threads)

add_executable(morphic_cli)
set_target_properties(morphic_cli PROPERTIES OUTPUT_NAME morphic RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
morphic_link_front(morphic_cli morphic_command_line)
add_custom_command(TARGET morphic_cli POST_BUILD COMMAND morphic_cli --man > ${PROJECT_BINARY_DIR}/morphic.1
                   COMMAND morphic_cli --completion bash > ${PROJECT_BINARY_DIR}/morphic.bash
                   COMMAND morphic_cli --completion zsh > ${PROJECT_BINARY_DIR}/_morphic
                   BYPRODUCTS ${PROJECT_BINARY_DIR}/morphic.1 ${PROJECT_BINARY_DIR}/morphic.bash ${PROJECT_BINARY_DIR}/_morphic)
install(TARGETS morphic_cli)
install(FILES ${PROJECT_BINARY_DIR}/morphic.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/morphic.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME morphic)
install(FILES ${PROJECT_BINARY_DIR}/_morphic DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
