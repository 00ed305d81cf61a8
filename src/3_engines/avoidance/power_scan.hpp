// A PowerScan looks for powers in a written word, one period at a time. Ordinary powers are found by
// comparing letters at sample places. For the other kinds a linear hash of the blocks sifts the places, and
// what passes is counted exactly. See docs/methods.md, "Avoiding powers".
#pragma once

#include <atomic>

#include "finite_words/packed_text.hpp"
#include "morphic/measure/avoidance.hpp"

namespace morphic::avoidance {

/// The result is the length of a power of this period.
Integer power_length(const PowerPattern& pattern, const Integer& period);

/// Powers are ordered by their ends, and then by their periods.
bool ends_sooner(const PowerOccurrence& a, const PowerOccurrence& b);

class PowerScan {
 public:
  /// An additive pattern has its weights, each below 2^31 in absolute value.
  PowerScan(PackedTextPtr text, PowerPattern pattern, const Budget& budget);

  [[nodiscard]] std::uint64_t size() const { return text_->length(); }
  /// Tests the definition. The power must lie within the word.
  [[nodiscard]] bool is_power(std::uint64_t position, std::uint64_t period) const;
  /// Finds the power that ends first, given that none ends within the first `searched` letters.
  [[nodiscard]] std::optional<PowerOccurrence> first(std::uint64_t searched = 0) const;
  /// The result has the periods that fit in the word, from the least one allowed up to `last`.
  [[nodiscard]] std::vector<std::uint64_t> periods(std::uint64_t last = UINT64_MAX) const;
  /// Lists the first occurrences of the different powers with these periods, in order. The result is empty if
  /// that takes more than `most_steps`, each of about a nanosecond.
  [[nodiscard]] std::optional<std::vector<PowerOccurrence>> distinct(
      const std::vector<std::uint64_t>& periods, std::uint64_t most_steps) const;

 private:
  /// A query asks for the first power of a period among the positions from `from` up to `to`, excluded.
  struct Query {
    std::uint64_t period;
    std::uint64_t length;
    std::uint64_t from;
    std::uint64_t to;
    std::uint64_t steps = 0;
  };

  [[nodiscard]] std::uint64_t length_of(std::uint64_t period) const;
  void hash_prefixes();
  /// These move `from` to the next power, and return whether there is one.
  bool advance(Query& query) const;
  bool advance_ordinary(Query& query) const;
  bool advance_by_hashes(Query& query) const;

  PackedTextPtr text_;
  PowerPattern pattern_;
  Budget budget_;
  Budget::Reservation memory_;
  std::uint64_t blocks_;  ///< An abelian or additive power has this many.
  std::vector<std::vector<std::int64_t>> weights_;
  /// At each position these number the factors of k letters, and those of k - 1.
  std::vector<std::uint32_t> grams_;
  std::vector<std::uint32_t> heads_;
  /// Equivalent blocks of k - 1 letters or more have the same hash, closes_[end] - opens_[start].
  std::vector<std::uint32_t> opens_;
  std::vector<std::uint32_t> closes_;
};

}  // namespace morphic::avoidance
