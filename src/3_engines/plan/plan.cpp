#include "plan/plan.hpp"

#include "bispecial_factors/theorem.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/appearance_bound.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "plan/whole_text.hpp"

namespace morphic {
namespace {

/// An effort may spend these amounts. They are the table of docs/methods.md, "The plan".
struct Allowance {
  std::uint64_t formula_steps;
  std::uint64_t graph_steps;
  std::uint64_t exploding_graph_steps;
  std::uint64_t repetitive_letters;  ///< --engine suffix-array reads this many where it may stop short.
};

Allowance allowance_of(Effort effort) {
  if (effort == Effort::quick) return {25'000'000, 40'000, 20'000, 1U << 26U};
  if (effort == Effort::thorough) return {200'000'000, 1'000'000, 200'000, 1U << 29U};
  return {bispecial::patient_steps, exact_graph_steps, 250'000, 0};
}

/// A primitive word's graph stays small, but a power in its rules costs its exponent at each level. So
/// the exact effort gives it more steps.
constexpr std::uint64_t primitive_graph_steps = 100'000'000;
/// From these factor lengths on, with and without unbounded powers, the formula usually beats an index.
constexpr std::uint64_t explodes_from = 10'000;
constexpr std::uint64_t pushy_from = 1000;  ///< Here the certifying prefix may have 2^n letters.
constexpr std::size_t formula_from_digits = 30;

template <class Source>
Sample make_sample(std::unique_ptr<Source> source, const Budget& budget) {
  std::uint64_t work = 0;
  if constexpr (std::is_same_v<Source, Cdawg>) work = source->work();
  Provenance provenance{source->engine(), source->size(), std::nullopt};
  return {std::move(source), std::move(provenance), std::nullopt, work, budget};
}

Sample sample_whole(const TextPtr& text, const IndexOptions& options) {
  return std::visit([&](auto built) { return make_sample(std::move(built), options.budget); },
                    index_whole(text, options));
}

Sample sample_periodic(const MorphicWord& word, const EventualPeriod& parts,
                       const std::optional<Integer>& length, const Integer& factor_length,
                       const IndexOptions& options) {
  const Integer period = parts.period.size();
  const Integer settled = period + parts.preperiod.size() + 1;
  Integer kept = 4 * settled;
  if (length && *length < kept + period) return sample_whole(word.prefix(*length, options.budget), options);
  if (length) kept += (*length - kept) % period;
  Sample sample = sample_whole(word.prefix(kept, options.budget), options);
  sample.periodic = {period, settled, length ? std::optional(*length - kept) : std::nullopt};
  if (!length) sample.provenance.certified_length = std::max(factor_length, kept);
  return sample;
}

/// The prefix has `wanted` letters, or `least` if the word grows too slowly for that.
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
  // Long factors of non-growing letters can be certified only at short lengths.
  if (effort != Effort::exact && n > 64 && is_pushy(normal_form(word))) return std::nullopt;
  return appearance_bound(normal_form(word), n, budget);
}

/// Returns how far the first `length` letters are certified, given the `bound` that would certify n.
Integer certified_by(const MorphicWord& word, const Integer& length, const Integer& n,
                     const std::optional<Integer>& bound, const Budget& budget) {
  return bound && *bound <= length ? n : certified_length(normal_form(word), length, n, budget);
}

/// A bound far out of proportion to n, such as 2^n, is not worth reading.
Integer letters_insisted_on(const Integer& n, const std::optional<Integer>& bound, Effort effort) {
  const bool exact = effort == Effort::exact;
  if (bound && *bound <= (exact ? std::max<Integer>(16 * modest_length, 256 * n) : modest_length))
    return *bound;
  return std::max<Integer>(modest_length, exact ? 16 * n : 0);
}

struct Goal {
  Integer n;
  std::optional<Integer> bound;  ///< This many letters hold all factors of length n.
  Integer insisted;              ///< The plan insists on this many letters.
  Effort effort;
};

std::uint64_t graph_steps(const MorphicWord& word, const Goal& goal, const IndexOptions& options) {
  const bool exact = goal.effort == Effort::exact;
  const bool never_gives_up = exact && options.engine == Engine::graph;
  if (!goal.bound || (!never_gives_up && !unbounded_powers(word, options.budget).empty()))
    return allowance_of(goal.effort).exploding_graph_steps;
  if (!exact) return allowance_of(goal.effort).graph_steps;
  const bool is_primitive = strong_components(normal_form(word).rules).members.size() == 1;
  return std::max(steps_to_reach(goal.n, options.engine), is_primitive ? primitive_graph_steps : 0);
}

/// --engine suffix-array sorts the letters insisted on, and at a lesser effort more if they are repetitive.
Sample sort_prefix(const MorphicWord& word, const Goal& goal, const IndexOptions& options) {
  const Budget& budget = options.budget;
  if (options.by_runs && goal.effort != Effort::exact && goal.insisted != goal.bound) {
    const Integer reach = allowance_of(goal.effort).repetitive_letters;
    const TextPtr text =
        prefix_within_reach(word, std::min(goal.bound.value_or(reach), reach), goal.insisted, budget);
    if (auto runs = rlbwt::RunLengthSuffixArray::build(*text, {modest_length, 2048}, budget))
      return make_sample(std::move(runs), budget);
  }
  return sample_whole(word.prefix(goal.insisted, budget), options);
}

/// The other engines follow the numbered steps of docs/methods.md, "The plan".
Sample sample_prefix(const MorphicWord& word, const Goal& goal, IndexOptions options) {
  const auto& [n, bound, insisted, effort] = goal;
  const Budget& budget = options.budget;
  // 2. A certifying prefix that is insisted on and fits plain sorting is indexed whole.
  const bool fits_plain_sorting = SuffixArray::fits(insisted, word.alphabet().size(), budget);
  if (insisted == bound && fits_plain_sorting) return sample_whole(word.prefix(insisted, budget), options);

  // 3. The graph reads towards the certifying prefix.
  Integer wanted = bound.value_or(insisted * power_of_ten(100));
  if (effort != Effort::exact) wanted = std::min(wanted, std::max<Integer>(pow(n, 3), short_length));
  const std::uint64_t steps = graph_steps(word, goal, options);
  auto graph = build_graph(prefix_within_reach(word, wanted, insisted, budget), steps, budget);
  if (graph->size() >= std::min(wanted, insisted)) return make_sample(std::move(graph), budget);

  // 4. It stopped short. The letters insisted on are indexed whole, unless that costs too much.
  const bool only_graph = options.engine == Engine::graph;
  if (effort != Effort::exact && (only_graph || !fits_plain_sorting))
    return make_sample(std::move(graph), budget);
  if (!fits_plain_sorting && (only_graph || insisted > most_sorted_letters))
    fail_exploded(graph->size(), insisted);
  graph.reset();
  if (!only_graph) options.engine = Engine::suffix_array;
  return sample_whole(word.prefix(insisted, budget), options);
}

Sample sample_subject(const Subject& subject, const Integer& factor_length, const IndexOptions& options,
                      Effort effort, const Integer& letters) {
  require_an_index(options.engine);
  const auto& word = subject.word();
  if (word && word->eventual_period())
    return sample_periodic(*word, *word->eventual_period(), subject.length(), factor_length, options);
  if (subject.length()) return sample_whole(subject.text(0, options.budget), options);

  const auto bound = certifying_length(*word, factor_length, effort, options.budget);
  const auto aim = bound ? std::optional(std::max(*bound, letters)) : bound;
  const Goal goal{factor_length, aim, letters_insisted_on(factor_length, aim, effort), effort};
  Sample sample = options.engine == Engine::suffix_array ? sort_prefix(*word, goal, options)
                                                         : sample_prefix(*word, goal, options);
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
  const Integer least = letters_insisted_on(factor_length, bound, effort);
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
  if (text->size() > most_sorted_letters) {
    throw LimitError(
        fmt::format("--engine suffix-array would read {} letters here, and stops at {}; leave it out",
                    format_count(text->size()), format_count(most_sorted_letters)));
  }
  return {packed_prefix(text, saturate(text->size()), budget), provenance};
}

std::uint64_t formula_steps(Effort effort) { return allowance_of(effort).formula_steps; }

bool prefers_formula(const Subject& subject, const Integer& last, const MeasureOptions& options) {
  const auto& word = subject.word();
  if (!word || subject.length()) return false;
  if (options.engine != Engine::automatic) return options.engine == Engine::formula;
  if (word->eventual_period()) return false;
  if (last <= explodes_from) return last > pushy_from && is_pushy(normal_form(*word));
  return last > power_of_ten(formula_from_digits) || !unbounded_powers(*word, options.budget).empty();
}

std::optional<Derived> take_formula(const Subject& subject, const Integer& last,
                                    const MeasureOptions& options, Effort effort) {
  if (!prefers_formula(subject, last, options)) return std::nullopt;
  const auto& [engine, budget] = options;
  const bool asked = engine == Engine::formula;
  const auto& word = subject.word();
  const bool unbounded = !word->eventual_period() && !unbounded_powers(*word, budget).empty();
  // While an index is a way out, the formula gets less than that may take.
  const bool has_rival = !asked && last <= (unbounded ? modest_length : power_of_ten(300));
  const std::uint64_t steps = formula_steps(has_rival ? Effort::quick : effort);
  try {
    if (unbounded && is_pushy(normal_form(*word)))
      return Derived{bispecial::repeats_along_runs(*word, last, formula_steps(effort), budget),
                     {Engine::formula, 0, last + 1}};
    if (!unbounded)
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

}  // namespace morphic
