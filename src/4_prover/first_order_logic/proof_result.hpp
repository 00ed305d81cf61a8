// A command's result is put into a word for the column `result`, or thrown if it is an error.
#pragma once

#include <string>

#include "morphic/core/error.hpp"
#include "morphic/logic/prover.hpp"

namespace morphic {

inline std::string result_word(ProofResult::Kind kind) {
  using Kind = ProofResult::Kind;
  if (kind == Kind::true_sentence || kind == Kind::false_sentence)
    return kind == Kind::true_sentence ? "TRUE" : "FALSE";
  return kind == Kind::automaton ? "automaton" : "error";
}

inline void rethrow_failure(const ProofResult& result) {
  if (result.kind == ProofResult::Kind::limit_reached) throw LimitError(result.detail);
  if (result.kind == ProofResult::Kind::error) throw InputError(result.detail);
}

}  // namespace morphic
