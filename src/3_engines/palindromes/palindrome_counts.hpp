// The number of distinct palindromes of each length n is kept as its changes from n - 2 to n.
#pragma once

#include <array>
#include <map>

#include "morphic/core/integer.hpp"

namespace morphic {

class PalindromeCounts {
 public:
  /// The counts start with the empty word alone.
  PalindromeCounts() { add(0, 0); }

  /// Counts `count` more of each length `first`, `first` + 2, ..., `last`.
  void add(const Integer& first, const Integer& last, std::int64_t count = 1) {
    change(first, count);
    change(last + 2, -count);
  }

  /// Calls `visit(n, count)` for each length in turn.
  template <class Visit>
  void for_each(const Integer& from, const Integer& to, const Visit& visit) const {
    std::array<std::int64_t, 2> counts{};
    auto next = changes_.begin();
    for (Integer n = from; n <= to; ++n) {
      for (; next != changes_.end() && next->first <= n; ++next)
        counts.at(parity(next->first)) += next->second;
      visit(n, counts.at(parity(n)));
    }
  }

  [[nodiscard]] const std::map<Integer, std::int64_t>& changes() const { return changes_; }

  [[nodiscard]] Integer total() const {
    Integer sum = 0;
    for (const auto& [length, change] : changes_) sum -= length / 2 * change;
    return sum;
  }

  [[nodiscard]] Integer longest() const { return changes_.rbegin()->first - 2; }

 private:
  static std::size_t parity(const Integer& n) { return bit_test(n, 0) ? 1 : 0; }

  void change(const Integer& length, std::int64_t amount) {
    const auto& change = changes_[length] += amount;
    if (change == 0) changes_.erase(length);
  }

  std::map<Integer, std::int64_t> changes_;
};

}  // namespace morphic
