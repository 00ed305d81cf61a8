#include "run_length_bwt/run_length_suffix_array.hpp"

#include "core/format.hpp"
#include "run_length_bwt/run_length_bwt.hpp"
#include "run_length_bwt/suffix_tree_walk.hpp"

namespace morphic::rlbwt {

std::unique_ptr<RunLengthSuffixArray> RunLengthSuffixArray::build(const Text& text, const Limits& limits,
                                                                  const Budget& budget) {
  if (text.size() > max_length) {
    throw LimitError(
        fmt::format("the suffix array would have to read {} letters, and that engine stops at {}; use "
                    "--engine graph or ask for less",
                    format_count(text.size()), format_count(max_length)));
  }
  std::optional<Blocks> blocks = read_blocks(text, limits.leaf_letters, budget);
  if (!blocks) return nullptr;
  // A level's transform has a run for each of its letters.
  const auto levels = parse_blocks(std::move(*blocks), limits.runs, budget);
  if (!levels) return nullptr;
  auto parsed = std::make_unique<ParsedText>(text.alphabet(), *levels);
  Budget::Reservation memory = budget.reserve(2 * parsed->bytes(), "the run-length suffix array");
  RankMap ranks(parsed->length());
  std::vector<Power> transform{{0, 1}};
  for (std::size_t level = levels->size(); level-- > 0;) {
    auto below = induce_transform((*levels)[level], parsed->weights(level), transform, ranks,
                                  saturate(Integer(limits.runs) * 32), budget);
    if (!below || below->size() > limits.runs) return nullptr;
    transform = std::move(*below);
    memory.resize(2 * parsed->bytes() + ranks.bytes() + 64 * transform.size());
  }
  memory.resize(0);
  std::vector<RunLengthBwt::Run> runs;
  std::uint64_t start = 0;
  for (const auto& [symbol, count] : transform) {
    runs.push_back({static_cast<std::uint8_t>(symbol), start, start + count});
    start += count;
  }
  return std::make_unique<RunLengthSuffixArray>(std::move(parsed), std::move(ranks), runs, budget);
}

RunLengthSuffixArray::RunLengthSuffixArray(std::unique_ptr<ParsedText> text, RankMap ranks,
                                           const std::vector<RunLengthBwt::Run>& runs, const Budget& budget)
    : text_(std::move(text)),
      ranks_(std::move(ranks)),
      transform_(runs),
      budget_(budget),
      memory_(budget.reserve(bytes(), "the run-length suffix array")) {}

void RunLengthSuffixArray::for_each_repeat(const std::function<void(const Repeat&)>& visit) const {
  walk_repeats(*this, false, [&](const RepeatNode& node) {
    visit({node.length, ranks_.first(node.from, node.to).position, node.extensions, node.count, node.step});
  });
}

// If a word recurs at distance p with no occurrence in between, the factor that spans both has period p. One
// that cannot be extended with its period arises so from a maximal repeat.
void RunLengthSuffixArray::for_each_repetition(
    const Integer& max_period, const Fraction& min_exponent,
    const std::function<void(const PeriodicFactor&)>& visit) const {
  const Integer excess = min_exponent.numerator - min_exponent.denominator;
  const std::uint64_t longest = saturate(max_period);
  walk_repeats(*this, true, [&](const RepeatNode& node) {
    std::uint64_t from = node.from;
    for (const auto& [size, distance] : node.returns->pieces()) {
      const std::uint64_t first = std::exchange(from, from + size);
      std::optional<std::uint64_t> position;
      // Along a progression, a return from one periodic stretch to the next starts earlier by a step each
      // time. One within a stretch is outdone by the repeat that ends the progression.
      for (std::uint64_t i = 0; i < (distance > node.step ? node.count : 1); ++i) {
        const std::uint64_t period = distance + i * node.step;
        const std::uint64_t border = node.length + i * node.step;
        if (i % 4096 == 4095) budget_.check("finding repetitions");
        const bool is_low = period * excess > border * min_exponent.denominator;
        if (period > longest || (is_low && excess >= min_exponent.denominator)) break;
        if (is_low) continue;
        if (!position) position = ranks_.first(first, from).position;
        if (*position + distance + node.length > text_->length()) break;  // it goes round the circle
        visit({period, period + border, *position - i * node.step});
      }
    }
  });
}

}  // namespace morphic::rlbwt
