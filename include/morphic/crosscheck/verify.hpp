// A word's figures are computed by independent methods, and compared.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

enum class Verdict { agree, disagree, not_applicable };

constexpr std::string_view to_string(Verdict verdict) {
  if (verdict == Verdict::not_applicable) return "not-applicable";
  return verdict == Verdict::agree ? "agree" : "DISAGREE";
}

/// One claim about a word, as independent methods see it.
struct VerifiedClaim {
  std::string claim;
  std::string methods;
  std::string range;
  Verdict verdict = Verdict::not_applicable;
  std::string detail;  ///< The first disagreement, or why a method does not apply.
};

/// Compares the formula, the suffix array, the graph, automaton proofs and published results. Automata get
/// half the time that is left, or 30 seconds if there is no limit.
std::vector<VerifiedClaim> verify_word(const MorphicWord& word, const Budget& budget = {});

}  // namespace morphic
