// The one place that picks the engine and the prefix. docs/methods.md describes it.

#include "plan/plan.hpp"

#include <algorithm>
#include <array>

#include "bispecial_factors/theorem.hpp"
#include "cdawg/cdawg.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/appearance_bound.hpp"
#include "morphic_words/eventual_period.hpp"
#include "run_length_bwt/run_length_index.hpp"
#include "suffix_array/compressed_suffix_array.hpp"

namespace morphic {
namespace {

/// Steps of the graph for each effort, and for a word whose graph is known to explode.
constexpr std::array<std::uint64_t, 3> graph_steps{40'000, 1'000'000, 1'500'000};
constexpr std::array<std::uint64_t, 3> exploding_steps{20'000, 200'000, 250'000};
constexpr std::uint64_t patient_graph_steps = 100'000'000;
/// Letters that take a moment to sort, or to write out.
constexpr std::uint64_t modest_length = 1U << 22U;
/// Letters that are sorted plainly sooner than their runs are found.
constexpr std::uint64_t short_length = 1U << 18U;
/// Letters that the run-length suffix array reads for each effort, if it was not asked for by name or is to
/// settle.
constexpr std::array<std::uint64_t, 3> streamed_letters{1U << 26U, 1U << 29U, 100'000'000'000};
/// The factor lengths from which the formula is usually faster than an index: under unbounded powers, and
/// otherwise.
constexpr std::uint64_t explodes_from = 10'000;
constexpr std::size_t formula_from_digits = 30;

/// What a sample is taken with.
struct Means {
  Engine engine;
  Budget budget;
  bool by_runs = true;  ///< Whether the suffix array may be in its run-length form.
};

void require_an_index(Engine engine) {
  if (engine != Engine::formula) return;
  throw InputError(
      "the formula engine gives only the complexity and the constants of an infinite word; choose auto, "
      "suffix-array or graph");
}

std::uint64_t steps_for(Effort effort, const Integer& length, Engine engine, bool explodes) {
  const auto level = static_cast<std::size_t>(effort);
  if (explodes) return exploding_steps.at(level);
  if (effort != Effort::exact) return graph_steps.at(level);
  // A graph that does not explode takes some steps for each bit of the length, however long the text.
  return engine == Engine::graph ? UINT64_MAX : graph_steps.at(level) + 100 * std::uint64_t{msb(length + 1)};
}

/// Of as much of the text as the steps allow. Comparing machine words is faster than walking a grammar.
std::unique_ptr<Cdawg> build_graph(const TextPtr& text, std::uint64_t steps, const Budget& budget) {
  const bool write_out = text->size() <= modest_length && text->size() * 8 <= budget.memory_left();
  return std::make_unique<Cdawg>(write_out ? packed_prefix(text, saturate(text->size()), budget) : text,
                                 budget, steps);
}

[[noreturn]] void fail_exploded(const Integer& read, const Integer& needed) {
  throw LimitError(
      fmt::format("this needs {} letters, but the word graph explodes within the first {}, as it does for "
                  "unbounded powers or random text; "
                  "ask for less, or use --engine suffix-array to read them all, or --engine graph to go on "
                  "until --max-memory",
                  format_count(needed), format_count(read)));
}

/// The suffix array in its run-length form, or null if the text is better sorted plainly, or cannot be.
std::unique_ptr<rlbwt::RunLengthSuffixArray> sort_by_runs(const TextPtr& text, const Budget& budget) {
  const Integer size = text->size();
  const bool has_rival = SuffixArray::fits(size, text->alphabet().size(), budget);
  if (size == 0 || (has_rival && size < short_length)) return nullptr;
  try {
    // A run costs as much time as some thousand letters do in plain sorting, and as much memory as some
    // hundred.
    return rlbwt::RunLengthSuffixArray::build(
        *text, {saturate(size / 8) + short_length, saturate(size / (has_rival ? 2048 : 128)) + 64}, budget);
  } catch (const LimitError&) {
    if (has_rival) return nullptr;
    throw;
  }
}

/// The graph of the whole text, or null if it is to be sorted.
std::unique_ptr<Cdawg> whole_graph(const TextPtr& text, const Means& means) {
  const auto& [engine, budget, by_runs] = means;
  if (engine == Engine::suffix_array) return nullptr;
  const Integer size = text->size();
  const bool sortable =
      engine != Engine::graph && size <= (by_runs ? streamed_letters.back() : SuffixArray::max_length);
  // If sorting is a way out, the graph gets a small share of the time and memory that it would take.
  const std::uint64_t share =
      3000 + (by_runs ? std::min<std::uint64_t>(saturate(size) / 256, 20'000 + saturate(size) / 100'000)
                      : std::min(saturate(size) / 64, graph_steps.back()));
  auto graph = build_graph(
      text,
      sortable ? std::min(share, budget.memory_left() / 1024) : steps_for(Effort::exact, size, engine, false),
      budget);
  if (graph->size() == size) return graph;
  if (!sortable) fail_exploded(graph->size(), size);
  return nullptr;
}

Sample make_sample(std::unique_ptr<RepeatSource> source, const Budget& budget) {
  const auto* graph = dynamic_cast<const Cdawg*>(source.get());
  const std::uint64_t work = graph != nullptr ? graph->work() : 0;
  Provenance provenance{source->engine(), source->size(), std::nullopt};
  return {std::move(source), std::move(provenance), std::nullopt, work, budget};
}

Sample index_whole(const TextPtr& text, const Means& options) {
  if (auto graph = whole_graph(text, options)) return make_sample(std::move(graph), options.budget);
  if (auto runs = options.by_runs ? sort_by_runs(text, options.budget) : nullptr)
    return make_sample(std::move(runs), options.budget);
  return make_sample(std::make_unique<SuffixArray>(text, options.budget), options.budget);
}

Sample sample_periodic(const MorphicWord& word, const EventualPeriod& parts,
                       const std::optional<Integer>& length, const Integer& factor_length,
                       const Means& options) {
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

/// The length of a prefix that holds all factors of length n, if one is found.
std::optional<Integer> certifying_length(const MorphicWord& word, const Integer& n, Effort effort,
                                         const Budget& budget) {
  if (const auto& parts = word.eventual_period()) return parts->preperiod.size() + parts->period.size() + n;
  // Long stretches of non-growing letters can be certified only at short lengths.
  if (effort != Effort::exact && n > 64 && is_pushy(normal_form(word))) return std::nullopt;
  return appearance_bound(normal_form(word), n, budget);
}

/// How far the first `length` letters are certified, given what would certify n.
Integer certified_by(const MorphicWord& word, const Integer& length, const Integer& n,
                     const std::optional<Integer>& bound, const Budget& budget) {
  return bound && *bound <= length ? n : certified_length(normal_form(word), length, n, budget);
}

/// The letters to insist on. A bound far out of proportion to n, such as 2^n, is not worth reading.
Integer letters_to_read(const Integer& n, const std::optional<Integer>& bound, Effort effort) {
  const bool exact = effort == Effort::exact;
  if (bound && *bound <= (exact ? std::max<Integer>(16 * modest_length, 256 * n) : modest_length))
    return *bound;
  return std::max<Integer>(modest_length, exact ? 16 * n : 0);
}

/// Of the first `bound` letters, which certify length n, or of as many as the effort reaches.
Sample sample_prefix(const MorphicWord& word, const Integer& n, const std::optional<Integer>& bound,
                     Effort effort, const Means& options) {
  const auto& [engine, budget, by_runs] = options;
  const bool exact = effort == Effort::exact;
  const Integer least = letters_to_read(n, bound, effort);
  const bool whole = least == bound;
  const bool sortable = SuffixArray::fits(least, word.alphabet().size(), budget);
  if (engine == Engine::suffix_array && by_runs && !exact && !whole) {
    const Integer reach = streamed_letters.at(static_cast<std::size_t>(effort));
    const TextPtr text = prefix_within_reach(word, std::min(bound.value_or(reach), reach), least, budget);
    if (auto runs = rlbwt::RunLengthSuffixArray::build(*text, {modest_length, 2048}, budget))
      return make_sample(std::move(runs), budget);
  }
  if (engine == Engine::suffix_array || (whole && sortable))
    return index_whole(word.prefix(least, budget), options);

  Integer wanted = bound.value_or(least * power_of_ten(100));
  if (!exact) wanted = std::min(wanted, std::max<Integer>(pow(n, 3), short_length));
  const bool explodes =
      !bound || ((!exact || engine != Engine::graph) && !unbounded_powers(word, budget).empty());
  std::uint64_t steps = steps_for(effort, n, engine, explodes);
  // A primitive word's graph stays small, but a power in its rules costs the square of its exponent at each
  // level.
  if (exact && !explodes && strong_components(normal_form(word).rules).members.size() == 1)
    steps = std::max(steps, patient_graph_steps);
  auto graph = build_graph(prefix_within_reach(word, wanted, least, budget), steps, budget);
  if (graph->size() >= std::min(wanted, least) || (!exact && (!sortable || engine == Engine::graph)))
    return make_sample(std::move(graph), budget);
  if (!sortable && (engine == Engine::graph || least > streamed_letters.back()))
    fail_exploded(graph->size(), least);
  graph.reset();
  return index_whole(word.prefix(least, budget),
                     {engine == Engine::graph ? engine : Engine::suffix_array, budget, by_runs});
}

Sample sample_subject(const Subject& subject, const Integer& factor_length, const Means& options,
                      Effort effort, const Integer& letters) {
  require_an_index(options.engine);
  const auto& word = subject.word();
  if (word && word->eventual_period())
    return sample_periodic(*word, *word->eventual_period(), subject.length(), factor_length, options);
  if (subject.length()) return index_whole(subject.text(0, options.budget), options);

  const auto bound = certifying_length(*word, factor_length, effort, options.budget);
  Sample sample = sample_prefix(*word, factor_length,
                                bound ? std::optional(std::max(*bound, letters)) : bound, effort, options);
  sample.provenance.certified_length =
      certified_by(*word, sample.provenance.prefix_length, factor_length, bound, options.budget);
  return sample;
}

}  // namespace

Integer Sample::sampled_length(const Integer& length) const {
  if (!periodic || length <= periodic->settled) return length;
  const auto& [period, settled, omitted] = *periodic;
  return std::max(settled + (length - settled) % period, length - omitted.value_or(length));
}

std::optional<Integer> Sample::true_length(const Integer& repeat_length) const {
  if (!periodic || repeat_length <= periodic->settled) return repeat_length;
  return periodic->omitted ? std::optional(repeat_length + *periodic->omitted) : std::nullopt;
}

Sample take_sample(const Subject& subject, const Integer& factor_length, const MeasureOptions& options,
                   Effort effort) {
  return sample_subject(subject, factor_length, {options.engine, options.budget}, effort, 0);
}

Sample take_factors(const Subject& subject, const Integer& factor_length, const MeasureOptions& options,
                    Effort effort, const Integer& letters) {
  Sample sample =
      sample_subject(subject, factor_length, {options.engine, options.budget, false}, effort, letters);
  const auto* graph = dynamic_cast<const Cdawg*>(sample.source.get());
  sample.factors =
      graph != nullptr ? factors_in(*graph) : factors_in(dynamic_cast<const SuffixArray&>(*sample.source));
  return sample;
}

Sample take_enough_factors(Sample first, const Subject& subject,
                           const std::function<Integer(const Sample&)>& needs, const MeasureOptions& options,
                           Effort effort, const Integer& letters) {
  constexpr int most_rounds = 24;
  Sample sample = std::move(first);
  Integer aim = 0;
  for (int round = 0; round < most_rounds && !subject.length() && !sample.periodic; ++round) {
    const Integer certified = sample.provenance.certified_length.value_or(0);
    if (certified < aim) break;
    const Integer needed = needs(sample);
    if (needed <= certified && (round > 0 || sample.source->size() >= letters)) break;
    // A prefix that is too short shows too little, so the need grows with it.
    aim = needed <= certified ? certified : 2 * needed;
    try {
      Sample longer = take_factors(subject, aim, options, effort, letters);
      if (longer.provenance.certified_length < certified) break;
      sample = std::move(longer);
    } catch (const LimitError&) {
      options.budget.check("taking a longer prefix");
      break;
    }
  }
  return sample;
}

Prefix take_prefix(const Subject& subject, const Integer& factor_length, const MeasureOptions& options,
                   Effort effort) {
  const auto& [engine, budget] = options;
  require_an_index(engine);
  const auto& word = subject.word();
  const auto& length = subject.length();
  if (!word) return {subject.text(0), {Engine::automatic, *length, std::nullopt}};

  // A long prefix has the same short factors as the one that certifies them.
  const bool is_short = length && *length <= std::max<Integer>(factor_length, short_length);
  const auto bound = is_short
                         ? std::nullopt
                         : certifying_length(*word, factor_length, length ? Effort::quick : effort, budget);
  const Integer least = letters_to_read(factor_length, bound, effort);
  TextPtr text;
  if (length) {
    text = word->prefix(std::min(*length, bound.value_or(*length)), budget);
  } else {
    text = prefix_within_reach(*word, engine == Engine::suffix_array ? least : bound.value_or(least), least,
                               budget);
  }
  Provenance provenance{Engine::automatic, text->size(), std::nullopt};
  if (!length) provenance.certified_length = certified_by(*word, text->size(), factor_length, bound, budget);
  if (engine != Engine::suffix_array) return {text, provenance};
  if (text->size() > streamed_letters.back()) {
    throw LimitError(
        fmt::format("--engine suffix-array would read {} letters here, and stops at {}; leave it out",
                    format_count(text->size()), format_count(streamed_letters.back())));
  }
  return {packed_prefix(text, saturate(text->size()), budget), provenance};
}

std::uint64_t formula_steps(Effort effort) {
  return std::array<std::uint64_t, 3>{25'000'000, 200'000'000, bispecial::patient_steps}.at(
      static_cast<std::size_t>(effort));
}

std::optional<Derived> take_formula(const Subject& subject, const Integer& last,
                                    const MeasureOptions& options, Effort effort) {
  const auto& [engine, budget] = options;
  const bool asked = engine == Engine::formula;
  const auto& word = subject.word();
  if (!word || subject.length() || (!asked && engine != Engine::automatic)) return std::nullopt;
  if (!asked && (last <= explodes_from || word->eventual_period())) return std::nullopt;
  const bool unbounded = !word->eventual_period() && !unbounded_powers(*word, budget).empty();
  if (!asked && !unbounded && last <= power_of_ten(formula_from_digits)) return std::nullopt;
  // While an index is a way out, the formula gets less than that may take.
  const bool has_rival = !asked && last <= (unbounded ? modest_length : power_of_ten(300));
  const std::uint64_t steps = formula_steps(has_rival ? Effort::quick : effort);
  try {
    return Derived{bispecial::Theorem(*word, steps, budget).repeats(), {Engine::formula, 0, last + 1}};
  } catch (const LimitError&) {
    if (!asked && !unbounded) return std::nullopt;
  }
  try {
    auto [repeats, letters] = bispecial::repeats_in_prefix(*word, last, steps, budget);
    return Derived{std::move(repeats), {Engine::formula, std::move(letters), last + 1}};
  } catch (const LimitError& reason) {
    if (!asked) return std::nullopt;
    throw LimitError(fmt::format("the formula engine does not reach length {} in this word, since {}",
                                 format_count(last), reason.what()));
  }
}

std::unique_ptr<Index> build_index(const TextPtr& text, Engine engine, const Budget& budget) {
  require_an_index(engine);
  if (auto graph = whole_graph(text, {engine, budget})) return index_on(std::move(graph));
  if (auto runs = sort_by_runs(text, budget)) return rlbwt::index_on(std::move(runs));
  return compress(std::make_unique<SuffixArray>(text, budget));
}

}  // namespace morphic
