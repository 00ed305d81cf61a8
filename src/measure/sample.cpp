#include "measure/sample.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "index/engine_choice.hpp"
#include "index/sorted_suffixes.hpp"
#include "morphic/core/error.hpp"
#include "structure/appearance.hpp"
#include "structure/periodicity.hpp"

namespace morphic {
namespace {

/// Steps of the graph spent on a word whose graph is known to explode.
constexpr std::uint64_t brief_work_limit = 250'000;

Sample make_sample(std::unique_ptr<RepeatSource> source) {
  const auto* graph = dynamic_cast<const WordGraph*>(source.get());
  const std::uint64_t work = graph != nullptr ? graph->work() : 0;
  Provenance provenance{source->engine(), source->size(), std::nullopt};
  return {std::move(source), std::move(provenance), std::nullopt, work};
}

Sample index_whole(const TextPtr& text, const MeasureOptions& options) {
  if (auto graph = choose_graph(text, options.engine, options.budget)) return make_sample(std::move(graph));
  return make_sample(std::make_unique<SortedSuffixes>(text, options.budget));
}

Sample sample_periodic(const MorphicWord& word, const EventualPeriod& parts,
                       const std::optional<Integer>& length, const Integer& factor_length,
                       const MeasureOptions& options) {
  const Integer period = parts.period.size();
  const Integer settled = period + parts.preperiod.size() + 1;
  Integer kept = 4 * settled;
  if (length && *length < kept + period) return index_whole(word.prefix(*length, options.budget), options);
  if (length) kept += (*length - kept) % period;
  Sample sample = index_whole(word.prefix(kept, options.budget), options);
  sample.periodic = {period, settled, length ? std::optional(*length - kept) : std::nullopt};
  if (!length) sample.provenance.certified_length = std::max(factor_length, kept);
  return sample;
}

/// Fills in how far the sample's prefix is certified.
Sample certify(Sample sample, const MorphicWord& word, const Integer& n, const std::optional<Integer>& bound,
               const Budget& budget) {
  const Integer& length = sample.provenance.prefix_length;
  sample.provenance.certified_length =
      bound && *bound <= length ? n : certified_length(normal_form(word), length, n, budget);
  return sample;
}

/// A prefix of `wanted` letters, or of `least` if the word grows too slowly for that.
TextPtr prefix_within_reach(const MorphicWord& word, const Integer& wanted, const Integer& least,
                            const Budget& budget) {
  try {
    return word.prefix(wanted, budget);
  } catch (const LimitError&) {
    if (wanted <= least) throw;
    return word.prefix(least, budget);
  }
}

Sample sample_infinite(const MorphicWord& word, const Integer& n, const MeasureOptions& options) {
  const Budget& budget = options.budget;
  const std::optional<Integer> bound = appearance_bound(normal_form(word), n, budget);
  // A bound far out of proportion to n, such as 2^n, is not worth sorting for; rows past what `modest`
  // certifies are observed.
  const bool proportionate = bound && *bound <= std::max<Integer>(1U << 26U, 256 * n);
  const Integer modest = std::max<Integer>(1U << 22U, 16 * n);
  const bool sortable = SortedSuffixes::fits(proportionate ? *bound : modest, word.alphabet().size(), budget);

  if (options.engine == Engine::suffix_array || (proportionate && sortable)) {
    return certify(index_whole(word.prefix(proportionate ? *bound : modest, budget), options), word, n, bound,
                   budget);
  }
  std::uint64_t work_limit =
      options.engine == Engine::graph ? UINT64_MAX : patient_work_limit + 100 * std::uint64_t{msb(n + 1)};
  if (!bound || (options.engine == Engine::automatic && !unbounded_powers(word, budget).empty()))
    work_limit = brief_work_limit;
  const Integer wanted = bound.value_or(modest * power_of_ten(100));
  auto graph = build_graph(prefix_within_reach(word, wanted, modest, budget), budget, work_limit);
  if (graph->size() >= std::min(wanted, modest) && (!proportionate || graph->size() == wanted)) {
    return certify(make_sample(std::move(graph)), word, n, bound, budget);
  }
  if (!sortable) fail_exploded(graph->size(), proportionate ? wanted : modest, word.alphabet().size());
  graph.reset();
  const Engine fallback = options.engine == Engine::graph ? Engine::graph : Engine::suffix_array;
  return certify(index_whole(word.prefix(modest, budget), {fallback, budget}), word, n, bound, budget);
}

}  // namespace

Sample take_sample(const Subject& subject, const Integer& factor_length, const MeasureOptions& options) {
  const auto& word = subject.word();
  if (word) {
    if (const auto& parts = word->eventual_period())
      return sample_periodic(*word, *parts, subject.length(), factor_length, options);
    if (!subject.length()) return sample_infinite(*word, factor_length, options);
  }
  return index_whole(subject.text(0, options.budget), options);
}

Sample take_affordable_sample(const MorphicWord& word, const Integer& factor_length, std::uint64_t work_limit,
                              const MeasureOptions& options) {
  const Budget& budget = options.budget;
  constexpr unsigned affordable = 1U << 22U;
  if (options.engine == Engine::suffix_array) {
    return certify(index_whole(word.prefix(affordable, budget), options), word, factor_length, std::nullopt,
                   budget);
  }
  // Long stretches of non-growing letters cannot be certified, and make the graph explode long before.
  const std::optional<Integer> bound =
      is_pushy(normal_form(word)) ? std::nullopt : appearance_bound(normal_form(word), factor_length, budget);
  const Integer wanted = std::min(bound.value_or(factor_length), pow(factor_length, 3));
  const TextPtr text = prefix_within_reach(word, wanted, affordable, budget);
  Sample sample = make_sample(build_graph(text, budget, work_limit));
  // Where the graph explodes early, sorting gets further in the same time.
  const Integer sorted = std::min<Integer>({wanted, affordable, 16 * work_limit});
  if (options.engine == Engine::automatic && sample.source->size() < sorted &&
      SortedSuffixes::fits(sorted, word.alphabet().size(), budget))
    sample = index_whole(word.prefix(sorted, budget), {Engine::suffix_array, budget});
  return certify(std::move(sample), word, factor_length, bound, budget);
}

}  // namespace morphic
