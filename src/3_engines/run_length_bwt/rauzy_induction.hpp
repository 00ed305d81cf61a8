#pragma once

#include "suffix_array/burrows_wheeler_runs.hpp"

namespace morphic::rlbwt {

/// For a range of ranks: where each suffix next starts with a rank in that range, reading the text as a
/// circle. The map permutes a few subranges, so it is an interval exchange.
class IntervalExchange {
 public:
  struct Piece {
    std::uint64_t size;
    std::uint64_t distance;  ///< In the text.
  };

  /// For all ranks, so that each suffix leads to the next.
  explicit IntervalExchange(const RunLengthBwt& transform);

  /// For a subrange of at least two ranks, by Rauzy induction, with division where a step repeats.
  [[nodiscard]] IntervalExchange restricted(std::uint64_t from, std::uint64_t to) const;
  /// In the order of their ranks.
  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }

 private:
  IntervalExchange() = default;

  std::uint64_t from_ = 0;
  std::uint64_t to_ = 0;
  std::vector<Piece> pieces_;
  std::vector<std::uint32_t> images_;  ///< The pieces, in the order of the ranks that they lead to.
};

}  // namespace morphic::rlbwt
