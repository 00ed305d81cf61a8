// This header runs the prover at a prompt, with line editing and a history that is kept between runs.
#pragma once

#include "command_line/console.hpp"
#include "morphic/logic/prover.hpp"

namespace morphic::cli {

/// The limits apply to each command afresh, and Ctrl-C stops only the command that is running.
void converse(Console& console, const Budget::Limits& limits, Prover& prover,
              const std::function<void(const ProofResult&)>& record);

}  // namespace morphic::cli
