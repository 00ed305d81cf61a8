// The plain suffix array, sorted by libdivsufsort, with a sampled permuted LCP array, serves text that is
// short or not repetitive. Measures are read off it in one pass, since reading every entry back from the
// compressed array would cost more than sorting did. See docs/methods.md, "The two engines".
#pragma once

#include "finite_words/packed_text.hpp"
#include "maximal_repeats/repeat_source.hpp"

namespace morphic {

class SuffixArray final : public RepeatSource {
 public:
  static constexpr std::uint64_t max_length = INT32_MAX - 1;

  /// Reserves its peak memory first, so a job that cannot fit is refused before a letter is written.
  SuffixArray(const TextPtr& text, const Budget& budget);

  /// The most memory used from writing the text to compressing the array.
  static std::uint64_t peak_bytes(const Integer& length, std::size_t alphabet_size);
  static bool fits(const Integer& length, std::size_t alphabet_size, const Budget& budget);

  [[nodiscard]] Engine engine() const override { return Engine::suffix_array; }
  [[nodiscard]] const PackedText& text() const override { return *text_; }
  [[nodiscard]] Integer size() const override { return text_->length(); }
  /// A bottom-up walk over the LCP intervals takes linear time.
  void for_each_repeat(const std::function<void(const Repeat&)>& visit) const override;
  void for_each_repetition(const Integer& max_period, const Fraction& min_exponent,
                           const std::function<void(const PeriodicFactor&)>& visit) const override;

  /// The N+1 suffixes in order, the empty one first.
  [[nodiscard]] std::span<const std::int32_t> positions() const {
    return {positions_.get(), text_->length() + 1};
  }
  /// The rank must be positive. The time is amortized constant.
  [[nodiscard]] std::uint32_t lcp(std::size_t rank) const {
    const auto position = static_cast<std::uint32_t>(positions_[rank]);
    if (const std::uint32_t even = even_reach_[position / segment]; even != 0) return even - position;
    const std::uint32_t low = reach_[position / reach_step];
    if (low == reach_[position / reach_step + 1]) return low - position;
    const std::uint32_t known = low > position ? low - position : 0;
    return known + static_cast<std::uint32_t>(text_->match_forward(
                       position + known, static_cast<std::uint32_t>(positions_[rank - 1]) + known));
  }
  /// These letters form the Burrows-Wheeler transform.
  [[nodiscard]] Letter letter_before(std::size_t rank) const {
    return positions_[rank] == 0 ? boundary : (*text_)[static_cast<std::uint64_t>(positions_[rank]) - 1];
  }
  /// Starts loading what lcp() and letter_before() will read some ranks later.
  [[gnu::always_inline]] void prefetch_after(std::size_t rank) const {
    const auto position =
        static_cast<std::uint64_t>(positions_[std::min<std::size_t>(rank + 24, text_->length())]);
    if (even_reach_[position / segment] == 0) __builtin_prefetch(&reach_[position / reach_step]);
    text_->prefetch(position);
  }
  [[nodiscard]] const Budget& budget() const { return budget_; }

 private:
  static constexpr std::uint32_t reach_step = 64;
  static constexpr std::uint32_t segment = 256 * reach_step;

  void sort();
  void sample_reach();

  Budget budget_;
  Budget::Reservation reservation_;
  PackedTextPtr text_;
  std::unique_ptr<std::int32_t[]> positions_;
  /// The reach, position + LCP, is kept at every 64th position. It never decreases (Kärkkäinen, Manzini and
  /// Puglisi 2009), and in a repetitive word it seldom changes.
  std::vector<std::uint32_t> reach_;
  /// Each segment has its reach if that is the same throughout, and otherwise 0. This stays in the cache.
  std::vector<std::uint32_t> even_reach_;
};

/// The compressed index keeps neither text nor array. A query takes at most 128 steps of the LF mapping.
std::unique_ptr<Index> index_on(std::unique_ptr<SuffixArray> sorted);

}  // namespace morphic
