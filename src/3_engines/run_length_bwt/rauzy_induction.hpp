// With the text read as a circle, the first-return map of the suffixes to a range of ranks is an interval
// exchange. Rauzy induction restricts it to a subrange. See docs/methods.md, "The two engines", step 5.
#pragma once

#include "suffix_array/burrows_wheeler_runs.hpp"

namespace morphic::rlbwt {

class IntervalExchange {
 public:
  struct Piece {
    std::uint64_t size;
    std::uint64_t distance;  ///< The return comes this many letters later.
  };

  /// The exchange on all ranks leads from each suffix to the next.
  explicit IntervalExchange(const RunLengthBwt& transform);

  /// The subrange has at least two ranks. Where a step of the induction repeats, a division does them all.
  [[nodiscard]] IntervalExchange restricted(std::uint64_t from, std::uint64_t to) const;
  /// The pieces come in the order of their ranks.
  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }

 private:
  IntervalExchange() = default;

  std::uint64_t from_ = 0;
  std::uint64_t to_ = 0;
  std::vector<Piece> pieces_;
  std::vector<std::uint32_t> images_;  ///< The pieces, in the order of the ranks that they lead to.
};

}  // namespace morphic::rlbwt
