#pragma once

#include <string>
#include <vector>

#include "command_line/invocation.hpp"

namespace morphic::cli {

constexpr const char* program_summary =
    "Subword complexity, special factors, repetitions and automaton proofs for morphic words.";

/// morphic(1), from the same descriptions as --help.
std::string manual_page(const std::vector<Command>& commands);

}  // namespace morphic::cli
