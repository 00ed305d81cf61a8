// This header spells the factors of a text for a reader: whole, or by their two ends if they are long.
#pragma once

#include "morphic/word/text.hpp"

namespace morphic {

constexpr std::size_t longest_spelled = 64;

enum class Spelling {
  abbreviated,  ///< A factor of more than longest_spelled letters shows its two ends around `...`.
  whole,
};

/// Spells the factors of one table.
class FactorSpeller {
 public:
  FactorSpeller(TextPtr text, Spelling spelling, const Budget& budget)
      : text_(std::move(text)), spelling_(spelling), memory_(budget.reserve(0, "the whole factors")) {}

  /// The factor may be given a few more letters on either side. Throws LimitError once the whole factors
  /// would pass 10^8 letters together.
  std::string operator()(const Integer& position, const Integer& length, Word before = {},
                         const Word& after = {});
  [[nodiscard]] bool has_abbreviated() const { return has_abbreviated_; }

 private:
  TextPtr text_;
  Spelling spelling_;
  Budget::Reservation memory_;
  Integer letters_ = 0;
  bool has_abbreviated_ = false;
};

}  // namespace morphic
