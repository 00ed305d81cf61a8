#include "suffix_array/repetition_scan.hpp"

#include <queue>

#include "core/format.hpp"

namespace morphic {
namespace {

/// A long repetition is remembered, or it would be found again at each multiple of its period.
struct KnownRepetition {
  std::uint64_t next_multiple;
  std::uint64_t start;
  std::uint64_t end;
  std::uint64_t period;
  friend auto operator<=>(const KnownRepetition&, const KnownRepetition&) = default;
};

class RepetitionScanner {
 public:
  explicit RepetitionScanner(const PackedText& text) : text_(&text) {}

  /// Finds the first longest factor that agrees with its shift by `period` over at least `overlap` letters.
  /// Periods must come in increasing order, none left out.
  PeriodicFactor longest(std::uint64_t period, std::uint64_t overlap) {
    const std::vector<KnownRepetition> known = take_known(period);
    auto next_known = known.begin();
    std::uint64_t best_length = 0;
    std::uint64_t best_start = 0;
    for (std::uint64_t probe = overlap - 1; probe + period < text_->length(); probe += overlap) {
      if ((*text_)[probe] != (*text_)[probe + period]) continue;
      while (next_known != known.end() && next_known->end - period <= probe) ++next_known;
      if (next_known != known.end() && next_known->start <= probe) {
        probe = next_known->end - period;
        continue;
      }
      const std::uint64_t start = probe - text_->match_backward(probe, probe + period);
      probe += text_->match_forward(probe, probe + period);
      const std::uint64_t length = probe + period - start;
      const bool is_long = length >= 4 * period && length >= 1024;
      if (length < period + overlap || (length <= best_length && !is_long) ||
          has_shorter_period(start, length, period))
        continue;
      if (is_long) known_.push({2 * period, start, start + length, period});
      if (length > best_length) {
        best_length = length;
        best_start = start;
      }
    }
    return {period, best_length, best_start};
  }

 private:
  std::vector<KnownRepetition> take_known(std::uint64_t period) {
    std::vector<KnownRepetition> due;
    for (; !known_.empty() && known_.top().next_multiple == period; known_.pop()) due.push_back(known_.top());
    for (KnownRepetition repetition : due) {
      repetition.next_multiple += repetition.period;
      if (repetition.end - repetition.start > repetition.next_multiple) known_.push(repetition);
    }
    return due;
  }

  /// Whether period/q is a period too, for some prime q.
  [[nodiscard]] bool has_shorter_period(std::uint64_t start, std::uint64_t length,
                                        std::uint64_t period) const {
    std::uint64_t rest = period;
    for (std::uint64_t prime = 2; rest > 1; ++prime) {
      if (prime * prime > rest) prime = rest;
      if (rest % prime != 0) continue;
      const std::uint64_t shorter = period / prime;
      if (text_->match_forward(start, start + shorter, length - shorter) == length - shorter) return true;
      while (rest % prime == 0) rest /= prime;
    }
    return false;
  }

  const PackedText* text_;
  std::priority_queue<KnownRepetition, std::vector<KnownRepetition>, std::greater<>> known_;
};

}  // namespace

void scan_repetitions(const PackedText& text, std::uint64_t max_period, const Fraction& min_exponent,
                      const std::function<void(const PeriodicFactor&)>& visit, const Budget& budget) {
  RepetitionScanner scanner(text);
  const Integer excess = min_exponent.numerator - min_exponent.denominator;
  for (std::uint64_t period = 1; period <= max_period; ++period) {
    if (period < 1024 || period % 256 == 0) budget.check("scanning for repetitions");
    const Integer overlap = (excess * period + min_exponent.denominator - 1) / min_exponent.denominator;
    if (overlap + period > text.length()) return;
    if (const PeriodicFactor repetition = scanner.longest(period, saturate(overlap)); repetition.length > 0)
      visit(repetition);
  }
}

}  // namespace morphic
