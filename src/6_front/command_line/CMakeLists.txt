find_package(CLI11 REQUIRED)
morphic_import(edit HEADERS editline/readline.h LIBRARIES edit)

file(GLOB cli_sources CONFIGURE_DEPENDS *.cpp)
# The tests link these objects too, with a fault planted.
add_library(morphic_commands OBJECT ${cli_sources})
morphic_configure_target(morphic_commands)
target_link_libraries(morphic_commands PUBLIC morphic fmt::fmt CLI11::CLI11 morphic::edit Threads::Threads)
add_executable(morphic_cli)
set_target_properties(morphic_cli PROPERTIES OUTPUT_NAME morphic RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(morphic_cli PRIVATE morphic_commands)
add_custom_command(TARGET morphic_cli POST_BUILD COMMAND morphic_cli --man > ${PROJECT_BINARY_DIR}/morphic.1
                   BYPRODUCTS ${PROJECT_BINARY_DIR}/morphic.1)
install(TARGETS morphic_cli)
install(FILES ${PROJECT_BINARY_DIR}/morphic.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
