// The build compiles these files in.
#pragma once

#include <string_view>

namespace morphic {

std::string_view checker_script();  ///< This is check.py.
std::string_view argument_page();   ///< This is docs/argument.md.

}  // namespace morphic
