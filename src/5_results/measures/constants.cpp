// This file gathers a word's constants. Limits are proved where that is possible, and otherwise fitted.
#include "morphic/measure/constants.hpp"

#include <numeric>

#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "finite_words/parikh_vector.hpp"
#include "measures/constants_search.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/perron_frequencies.hpp"

namespace morphic {
namespace {

/// Proves the limits that the formula can, and measures the others.
void find_limits(const MorphicWord& word, std::size_t digits, Effort effort, bool with_complexity,
                 bool with_exponents, MeasureOptions options, ConstantsSearch& result) {
  const Effort formula_effort = options.engine == Engine::formula ? Effort::exact : effort;
  if (options.engine == Engine::formula) options.engine = Engine::automatic;
  ConstantRows proved;
  if (options.engine == Engine::automatic)
    proved = prove_limits(word, digits, formula_effort, options.budget, result);
  const auto lacks = [&](Quantity quantity) {
    return proved.empty() || proved.find(quantity)->value.empty();
  };
  with_complexity = with_complexity && lacks(Quantity::complexity_limsup);
  with_exponents = with_exponents && lacks(Quantity::critical_exponent);
  if (with_complexity || with_exponents)
    measure_limits(word, digits, effort, with_complexity, with_exponents, options, result);
  for (ConstantRow& row : proved) {
    if (row.value.empty()) {
      const std::string reason = row.note;
      row = *result.constants.find(row.kind);
      row.note = row.note.empty() ? reason : reason + "; " + row.note;
    }
    result.constants.set(std::move(row));
  }
}

void add_limits(const MorphicWord& word, std::size_t digits, Effort effort, const MeasureOptions& options,
                ConstantsSearch& result) {
  const bool periodic = word.eventual_period().has_value();
  const std::string_view order = superlinear_class(word);
  const bool superlinear = !order.empty();
  const std::vector<Word> roots = unbounded_powers(word, options.budget);
  const bool unbounded = !roots.empty();
  ConstantRows& rows = result.constants;
  for (const Quantity quantity : limit_quantities) rows.emplace_back(quantity);
  if (!periodic && !(superlinear && unbounded))
    find_limits(word, digits, effort, !superlinear, !unbounded, options, result);

  for (const Quantity quantity : {Quantity::complexity_limsup, Quantity::complexity_liminf}) {
    if (superlinear)
      rows.set(ConstantRow::infinite(
          quantity,
          fmt::format("the complexity is superlinear, of the order of {}, by Pansiot's classification",
                      order)));
    if (periodic) rows.set({quantity, Algebraic(), digits, Status::proved});
  }
  for (const Quantity quantity : {Quantity::critical_exponent, Quantity::asymptotic_exponent}) {
    ConstantRow row = *rows.find(quantity);
    if (!superlinear || unbounded || row.status == Status::proved) continue;
    // The reason for the missing proof comes first, and what was measured after it.
    row.note =
        "not proved, since the search for short returns needs return words of comparable lengths, and here "
        "their ratios are unbounded" +
        row.note.substr(std::min(row.note.find("; "), row.note.size()));
    rows.set(std::move(row));
  }
  if (!unbounded) return;
  const Word& root = roots.front();
  const std::string name =
      root.size() <= 40 ? word.alphabet().spell(root) : fmt::format("a word of {} letters", root.size());
  for (const Quantity quantity : {Quantity::critical_exponent, Quantity::asymptotic_exponent})
    rows.set(ConstantRow::infinite(quantity, fmt::format("all powers of {} are factors", name)));
}

void add_frequencies(const Alphabet& alphabet, const std::optional<std::vector<Algebraic>>& weights,
                     std::size_t digits, Status status, ConstantRows& rows) {
  const Algebraic total =
      weights ? std::accumulate(weights->begin(), weights->end(), Algebraic()) : Algebraic();
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter) {
    ConstantRow& row =
        rows.emplace_back(weights ? ConstantRow::frequency((*weights)[letter], total, digits, status)
                                  : ConstantRow(Quantity::frequency,
                                                "the fastest-growing parts of the word differ in "
                                                "composition, so letter frequencies need not exist"));
    row.quantity += alphabet.name(static_cast<Letter>(letter));
  }
}

void add_finite_constants(const Subject& subject, std::size_t digits, const MeasureOptions& options,
                          ConstantsSearch& result) {
  if (subject.length() == 0) throw InputError("the empty word has no constants; give a length of 1 or more");
  const Sample& sample = result.sample.emplace(take_sample(subject, 0, options));
  const PeriodicFactor run = highest_power(sample).value_or(PeriodicFactor{1, 1, 0});
  result.constants.emplace_back(Quantity::critical_exponent, Algebraic(Fraction{run.length, run.period}),
                                digits, Status::observed);
  std::vector<Algebraic> weights;
  for (const Integer& count : letter_counts(subject.text(0, options.budget), options.budget))
    weights.emplace_back(count);
  add_frequencies(subject.alphabet(), weights, digits, Status::observed, result.constants);
}

}  // namespace

ConstantsSearch search_constants(const Subject& subject, std::size_t digits, Effort effort,
                                 const MeasureOptions& options) {
  const BudgetScope scope(options.budget);
  require_digits(digits);
  ConstantsSearch result;
  const auto& word = subject.word();
  if (!word || subject.length()) {
    add_finite_constants(subject, digits, options, result);
    return result;
  }
  result.constants.emplace_back(Quantity::growth_rate, analyze_growth(*word).rate, digits, Status::proved);
  const auto weights = frequency_weights(*word, options.budget);
  add_limits(*word, digits, effort, options, result);
  add_frequencies(word->alphabet(), weights, digits, Status::proved, result.constants);
  if (result.stopped) throw UnfinishedConstants(*result.stopped, result.constants);
  return result;
}

std::vector<Constant> find_constants(const Subject& subject, std::size_t digits,
                                     const MeasureOptions& options) {
  const ConstantRows rows = search_constants(subject, digits, Effort::thorough, options).constants;
  return {rows.begin(), rows.end()};
}

}  // namespace morphic
