// A check records one claim about a word, and whether independent methods agree on it.
#pragma once

#include <algorithm>
#include <optional>

#include "core/quantity.hpp"
#include "morphic/crosscheck/verify.hpp"

namespace morphic {

struct Check {
  std::string claim;
  std::string methods;
  std::string range;
  Verdict verdict = Verdict::not_applicable;
  std::string detail{};
  std::optional<Quantity> quantity{};  ///< This is set if the claim is about a constant.
  // Only a published result has these two.
  std::string_view statement{};
  std::string_view source{};
};

inline bool any_disagreement(const std::vector<Check>& checks) {
  return std::ranges::any_of(checks, [](const Check& check) { return check.verdict == Verdict::disagree; });
}

}  // namespace morphic
