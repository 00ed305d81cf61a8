#pragma once

#include <algorithm>
#include <optional>

#include "core/quantity.hpp"
#include "morphic/crosscheck/verify.hpp"

namespace morphic {

/// One claim, as seen by independent methods.
struct Check {
  std::string claim;
  std::string methods;
  std::string range;
  Verdict verdict = Verdict::not_applicable;
  std::string detail{};
  std::optional<Quantity> quantity{};  ///< If the claim is about a constant.
  // For a published result:
  std::string_view statement{};
  std::string_view source{};
};

inline bool any_disagreement(const std::vector<Check>& checks) {
  return std::ranges::any_of(checks, [](const Check& check) { return check.verdict == Verdict::disagree; });
}

}  // namespace morphic
