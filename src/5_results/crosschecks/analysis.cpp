#include "crosschecks/analysis.hpp"

#include "core/format.hpp"
#include "crosschecks/published.hpp"

namespace morphic {
namespace {

constexpr std::size_t shown_digits = 20;

Check compare_with_table(const Formula& formula, const ComplexityTable& table) {
  const auto value = [&](const Integer& n) { return formula.complexity(n); };
  const auto corners = [&](const Integer& last) {
    std::vector<Integer> lengths;
    for (const auto& [length, change] : bispecial::corners_of(formula, last)) lengths.push_back(length);
    return lengths;
  };
  return compare_with_formula({"the formula", "formula", 0, value, corners}, table);
}

}  // namespace

std::optional<Formula> stated_formula(const Subject& subject, const ConstantsSearch& search,
                                      const MeasureOptions& options) {
  const auto& word = subject.word();
  try {
    if (search.theorem) return search.theorem->formula();
    if (word && word->eventual_period() && !subject.length() && options.engine == Engine::automatic)
      return bispecial::Theorem(*word, formula_steps(Effort::quick), options.budget).formula();
  } catch (const LimitError&) {
    options.budget.check("deriving the formula");
  }
  return std::nullopt;
}

Analysis analyze(const Subject& subject, const MeasureOptions& options) {
  ConstantsSearch search = search_constants(subject, shown_digits, Effort::quick, options);
  const auto& word = subject.word();
  Sample& sample = search.sample
                       ? *search.sample
                       : search.sample.emplace(take_sample(
                             subject, power_of_ten(search.theorem ? 62 : 60) + 1, options, Effort::quick));
  if (search.theorem && !search.scales) search.scales = measure_scales(sample, true, options.budget);

  Integer last =
      subject.length().value_or(std::max<Integer>(sample.provenance.certified_length.value_or(0) - 1, 20));
  if (!subject.length() && last > 1000) last = power_of_ten(decimal(last).size() - 1);
  ComplexityTable complexity = complexity_of(sample, last, options.budget);
  const Integer max_period =
      !subject.length() && search.scales ? std::min(search.scales->windows.back().to, last / 2) : last / 2;
  std::vector<Repetition> repetitions = repetitions_of(sample, subject, max_period);

  const CatalogueWord* entry = word && !subject.length() ? find_in_catalogue(*word) : nullptr;
  std::vector<Check> published;
  bool is_contradicted = false;
  if (entry != nullptr) {
    published = compare_with_published_constants(*entry, search.constants);
    if (const auto& formula = entry->complexity) {
      published.insert(published.begin(), compare_with_formula(*formula, complexity));
      is_contradicted = published.front().verdict == Verdict::disagree;
      if (is_contradicted) {  // the table loses its certificate, and the theorem is not stated
        sample.provenance.certified_length = 0;
        complexity = complexity_of(sample, last, options.budget);
        search.scales.reset();
      }
    }
  }
  std::optional<Formula> formula = is_contradicted ? std::nullopt : stated_formula(subject, search, options);
  const std::optional<Check> formula_check =
      formula ? std::optional(compare_with_table(*formula, complexity)) : std::nullopt;
  if (formula_check && formula_check->verdict == Verdict::disagree) {
    formula.reset();
    for (const Quantity quantity : {Quantity::complexity_limsup, Quantity::complexity_liminf})
      withdraw(search.constants, {.detail = formula_check->detail, .quantity = quantity});
  }
  return {subject,
          options,
          std::move(search),
          complexity,
          std::move(repetitions),
          max_period,
          std::move(published),
          std::move(formula),
          formula_check};
}

}  // namespace morphic
