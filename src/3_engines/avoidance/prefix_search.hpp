// A PrefixSearch scans ever longer prefixes of a word for its first power, in rounds that each take twice as
// long as the one before. See docs/methods.md, "Avoiding powers".
#pragma once

#include "avoidance/power_scan.hpp"

namespace morphic::avoidance {

/// No more letters are written out.
constexpr std::uint64_t most_scanned_letters = std::uint64_t{1} << 31U;

class PrefixSearch {
 public:
  PrefixSearch(Subject subject, PowerPattern pattern, Budget budget)
      : subject_(std::move(subject)), pattern_(std::move(pattern)), budget_(std::move(budget)) {}

  /// Round 0 takes a tenth of a millisecond or so. Nothing is done once a power is known.
  void run_round(std::size_t round);
  [[nodiscard]] PowerScan scan_of(std::uint64_t letters) const;
  /// Lists the different powers that a short prefix shows, or else only the first.
  [[nodiscard]] std::vector<PowerOccurrence> early_powers() const;

  std::optional<PowerOccurrence> first;
  std::uint64_t searched = 0;

 private:
  Subject subject_;
  PowerPattern pattern_;
  Budget budget_;
};

/// Tests the definition on the word's grammar. Throws LimitError if a k-abelian power is too long to write
/// out.
bool is_power_of(const MorphicWord& word, const PowerPattern& pattern, const PowerOccurrence& power,
                 const Budget& budget);

/// The CDAWG finds the first ordinary power among up to 10^1000 letters, as far as some seconds allow. It
/// does not serve a least period together with an exponent below 2.
std::optional<PowerOccurrence> far_power(const MorphicWord& word, const PowerPattern& pattern,
                                         const Budget& budget);

}  // namespace morphic::avoidance
