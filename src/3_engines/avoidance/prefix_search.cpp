#include "avoidance/prefix_search.hpp"

#include <cmath>
#include <set>

#include "algebra/integer_lattice.hpp"
#include "core/format.hpp"
#include "finite_words/parikh_vector.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "plan/whole_text.hpp"

namespace morphic::avoidance {

PowerScan PrefixSearch::scan_of(std::uint64_t letters) const {
  letters = saturate(std::min<Integer>(letters, subject_.length().value_or(letters)));
  return {packed_prefix(subject_.text(letters, budget_), letters, budget_), pattern_, budget_};
}

void PrefixSearch::run_round(std::size_t round) {
  if (first) return;
  // Ordinary powers cost little more than the letters, and the others their square over the exponent.
  const double work = std::exp2(static_cast<double>(round));
  const double blocks = std::min(power_length(pattern_, 1).convert_to<double>(), 100.0);
  const double more =
      pattern_.kind == PowerPattern::Kind::ordinary ? 512 * work : 500 * std::sqrt(blocks * work);
  const double letters = power_length(pattern_, pattern_.min_period).convert_to<double>() + more;
  const PowerScan scan = scan_of(static_cast<std::uint64_t>(std::min<double>(letters, most_scanned_letters)));
  first = scan.first(searched);
  searched = scan.size();
}

std::vector<PowerOccurrence> PrefixSearch::early_powers() const {
  constexpr std::uint64_t letters = 100;
  if (!first) return {};
  if (first->position + first->length > letters) return {*first};
  const PowerScan scan = scan_of(letters);
  return scan.distinct(scan.periods(), UINT64_MAX).value();
}

bool is_power_of(const MorphicWord& word, const PowerPattern& pattern, const PowerOccurrence& power,
                 const Budget& budget) {
  const auto& [position, period, length] = power;
  const TextPtr text = word.prefix(position + length, budget);
  if (pattern.kind == PowerPattern::Kind::ordinary)
    return text->common_prefix(position, position + period, length) == length - period;
  if (pattern.k > 1) {
    if (length > 1U << 26U) throw LimitError("its first power is too long to be checked");
    const TextPtr factor = make_text(word.alphabet(), text->letters(position, saturate(length)), budget);
    return PowerScan(packed_prefix(factor, saturate(length), budget), pattern, budget)
        .is_power(0, saturate(period));
  }
  std::set<IntegerVector> contents;
  for (Integer start = position; start < position + length; start += period) {
    IntegerVector counts = letter_counts(word.prefix(start + period, budget), budget);
    std::ranges::transform(counts, letter_counts(word.prefix(start, budget), budget), counts.begin(),
                           std::minus());
    contents.insert(pattern.weights.empty() ? counts : apply_matrix(transposed(pattern.weights), counts));
  }
  return contents.size() == 1;
}

std::optional<PowerOccurrence> far_power(const MorphicWord& word, const PowerPattern& pattern,
                                         const Budget& budget) {
  if (pattern.min_period > 1 && pattern.exponent < Fraction{2, 1}) return std::nullopt;
  // The graph of a word with unbounded powers explodes.
  const std::uint64_t steps = unbounded_powers(word, budget).empty() ? exact_graph_steps : 10'000;
  std::optional<PowerOccurrence> first;
  for (const std::size_t digits : {15U, 60U, 250U, 1000U}) {
    const TextPtr text = word.prefix(power_of_ten(digits), budget);
    const auto graph = build_graph(text, steps, budget);
    graph->for_each_repetition(graph->size(), pattern.exponent, [&](const PeriodicFactor& run) {
      const Integer period = (pattern.min_period + run.period - 1) / run.period * run.period;
      const PowerOccurrence power{run.position, period, power_length(pattern, period)};
      if (power.length <= run.length && (!first || ends_sooner(power, *first))) first = power;
    });
    if (first || graph->size() < text->size()) break;
  }
  return first;
}

}  // namespace morphic::avoidance
