// This index answers the queries of a suffix array on a repetitive text. It keeps no copy of the text, and
// about log N machine words for each run of the BWT. See docs/methods.md, "The two engines".
#pragma once

#include "maximal_repeats/repeat_source.hpp"
#include "run_length_bwt/parsed_text.hpp"
#include "run_length_bwt/rank_map.hpp"
#include "suffix_array/burrows_wheeler_runs.hpp"

namespace morphic::rlbwt {

class RunLengthSuffixArray final : public RepeatSource {
 public:
  static constexpr std::uint64_t max_length = 100'000'000'000'000;

  /// A text that passes one of these is not repetitive enough.
  struct Limits {
    std::uint64_t leaf_letters = UINT64_MAX;  ///< This bounds the letters in its different blocks.
    std::uint64_t runs = UINT64_MAX;          ///< This bounds the runs of the BWT, at any level.
  };

  /// The text must not be empty. The result is null if it passes the limits.
  static std::unique_ptr<RunLengthSuffixArray> build(const Text& text, const Limits& limits,
                                                     const Budget& budget);
  RunLengthSuffixArray(std::unique_ptr<ParsedText> text, RankMap ranks,
                       const std::vector<RunLengthBwt::Run>& runs, const Budget& budget);

  [[nodiscard]] Engine engine() const override { return Engine::suffix_array; }
  [[nodiscard]] const ParsedText& text() const override { return *text_; }
  [[nodiscard]] Integer size() const override { return text_->length(); }
  /// Each repeat, or each progression of them, takes some binary searches.
  void for_each_repeat(const std::function<void(const Repeat&)>& visit) const override;
  void for_each_repetition(const Integer& max_period, const Fraction& min_exponent,
                           const std::function<void(const PeriodicFactor&)>& visit) const override;

  /// There are N+1 ranks, the empty suffix first. The transform's symbols are the letters plus one.
  [[nodiscard]] const RankMap& ranks() const { return ranks_; }
  [[nodiscard]] const RunLengthBwt& transform() const { return transform_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] std::uint64_t bytes() const { return text_->bytes() + ranks_.bytes() + transform_.bytes(); }

 private:
  std::unique_ptr<ParsedText> text_;
  RankMap ranks_;
  RunLengthBwt transform_;
  Budget budget_;
  Budget::Reservation memory_;
};

/// Each query takes O(log N) searches of the structure, for each letter of a factor or each position given.
std::unique_ptr<Index> index_on(std::unique_ptr<RunLengthSuffixArray> suffixes);

/// Bisects for the first number in [from, to) that passes a test which all later ones pass too, or else `to`.
template <class Test>
std::uint64_t first_passing(std::uint64_t from, std::uint64_t to, Test passes) {
  while (from < to) {
    const std::uint64_t middle = from + (to - from) / 2;
    if (passes(middle)) {
      to = middle;
    } else {
      from = middle + 1;
    }
  }
  return from;
}

}  // namespace morphic::rlbwt
