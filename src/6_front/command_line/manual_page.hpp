// This header writes the manual page, from the same descriptions as the help.
#pragma once

#include <string>
#include <vector>

#include "command_line/invocation.hpp"

namespace morphic::cli {

constexpr const char* program_summary =
    "Subword complexity, special factors, repetitions and automaton proofs for morphic words.";

std::string manual_page(const std::vector<Command>& commands);

}  // namespace morphic::cli
