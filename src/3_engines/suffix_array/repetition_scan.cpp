#include "suffix_array/repetition_scan.hpp"

#include <queue>
#include <vector>

#include "core/format.hpp"

namespace morphic {
namespace {

/// A long run, which would be found again, at full cost, at each multiple of its period.
struct KnownRun {
  std::uint64_t next_multiple;
  std::uint64_t start;
  std::uint64_t end;
  std::uint64_t period;
  friend auto operator<=>(const KnownRun&, const KnownRun&) = default;
};

class RunScanner {
 public:
  explicit RunScanner(const PackedText& text) : text_(&text) {}

  /// The first longest run whose text agrees with its shift by `period` over at least `overlap` letters.
  /// Periods must come in increasing order, none left out.
  Run longest(std::uint64_t period, std::uint64_t overlap) {
    const std::vector<KnownRun> known = take_known(period);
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
  std::vector<KnownRun> take_known(std::uint64_t period) {
    std::vector<KnownRun> runs;
    for (; !known_.empty() && known_.top().next_multiple == period; known_.pop())
      runs.push_back(known_.top());
    for (KnownRun run : runs) {
      run.next_multiple += run.period;
      if (run.end - run.start > run.next_multiple) known_.push(run);
    }
    return runs;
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
  std::priority_queue<KnownRun, std::vector<KnownRun>, std::greater<>> known_;
};

}  // namespace

void scan_runs(const PackedText& text, std::uint64_t max_period, const Fraction& min_exponent,
               const std::function<void(const Run&)>& visit, const Budget& budget) {
  RunScanner scanner(text);
  const Integer excess = min_exponent.numerator - min_exponent.denominator;
  for (std::uint64_t period = 1; period <= max_period; ++period) {
    if (period < 1024 || period % 256 == 0) budget.check("scanning for repetitions");
    const Integer overlap = (excess * period + min_exponent.denominator - 1) / min_exponent.denominator;
    if (overlap + period > text.length()) return;
    if (const Run run = scanner.longest(period, saturate(overlap)); run.length > 0) visit(run);
  }
}

}  // namespace morphic
