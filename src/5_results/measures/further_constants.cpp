#include "measures/further_constants.hpp"

#include "abelian_complexity/balance.hpp"
#include "abelian_complexity/sliding_window.hpp"
#include "abelian_complexity/unbounded_imbalance.hpp"
#include "bispecial_factors/theorem.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "measures/formulas.hpp"
#include "measures/from_prefix.hpp"
#include "measures/recurrence_function.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/convergence_rate.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {
namespace {

ConstantRow whole_constant(Quantity quantity, const Integer& value, Status status, std::string note = "") {
  ConstantRow row(quantity, Algebraic(value), 0, status);
  row.note = std::move(note);
  return row;
}

ConstantRow recurrence_quotient_of(const Subject& subject, std::size_t digits, Effort effort,
                                   const MeasureOptions& options) {
  constexpr auto quantity = Quantity::recurrence_quotient;
  if (subject.length()) return ConstantRow(quantity, "a finite word has no such limit");
  const MorphicWord& word = *subject.word();
  if (const auto& periodic = word.eventual_period()) {
    return periodic->preperiod.empty() ? whole_constant(quantity, 1, Status::proved)
                                       : ConstantRow::infinite(quantity, "the preperiod does not recur");
  }
  for (const Word& root : unbounded_powers(word, options.budget)) {
    constexpr std::uint64_t compared = 1'000'000;
    const Integer periodic =
        word.prefix(root.size() + compared, options.budget)->common_prefix(0, root.size(), compared);
    if (periodic < compared)
      return ConstantRow::infinite(quantity, fmt::format("the unbounded powers avoid the prefix of length {}",
                                                         periodic + root.size() + 1));
  }
  if (const auto n = first_unbounded_gaps(word, power_of_ten(6), {Engine::automatic, options.budget}, effort))
    return ConstantRow::infinite(quantity,
                                 fmt::format("arbitrarily long factors avoid some factor of length {}", *n));
  try {
    const auto quotient =
        bispecial::Theorem(word, formula_steps(effort), options.budget).recurrence_quotient();
    return quotient ? ConstantRow(quantity, *quotient, digits, Status::proved)
                    : ConstantRow::infinite(quantity, "arbitrarily long factors avoid some factor");
  } catch (const LimitError& reason) {
    options.budget.check("proving the recurrence quotient");
    return ConstantRow(quantity, std::string("not proved, since ") + reason.what());
  }
}

ConstantRow balance_constant(const Subject& subject, Effort effort, const Budget& budget) {
  constexpr auto quantity = Quantity::balance;
  constexpr std::uint64_t most_letters = 100'000;
  const auto& word = subject.word();
  std::optional<Integer> length = subject.length();
  if (word && word->eventual_period()) {
    // A further period in both factors changes nothing.
    const Integer enough =
        2 * word->eventual_period()->preperiod.size() + 3 * word->eventual_period()->period.size();
    length = std::min(length.value_or(enough), enough);
  }
  if (length && *length > most_letters)
    return ConstantRow(quantity, fmt::format("it is found for a finite word of up to {} letters",
                                             format_count(most_letters)));
  if (length)
    return whole_constant(
        quantity,
        balance_of(*packed_prefix(subject.text(*length, budget), saturate(*length), budget), budget),
        subject.length() ? Status::observed : Status::certified);

  for (const Word& root : unbounded_powers(*word, budget)) {
    for (const Letter letter : recurring_outputs(normal_form(*word))) {
      if (std::ranges::count(root, letter) == 0)
        return ConstantRow::infinite(quantity,
                                     fmt::format("the letter {} recurs, and some unbounded powers lack it",
                                                 word->alphabet().name(letter)));
    }
  }
  if (is_shown_unbalanced(normal_form(*word), budget))
    return ConstantRow::infinite(quantity, "a family of factors drifts from every letter frequency");
  const Balance balance = search_balance(normal_form(*word), formula_steps(effort), budget);
  if (balance.is_exact) return whole_constant(quantity, balance.at_least, Status::proved);
  constexpr std::uint64_t sampled = 10'000;
  const auto seen = balance_of(*packed_prefix(word->prefix(sampled, budget), sampled, budget), budget);
  return ConstantRow(quantity, fmt::format("it is at least {}, and the search for a bound did not end",
                                           std::max<Integer>(balance.at_least, seen)));
}

/// The letters that end no new palindrome.
struct Defect {
  Integer letters;
  Integer defect;
  Integer longest;

  Defect(const TextPtr& text, const Budget& budget) : letters(text->size()) {
    const PalindromeCounts counts = palindromes_in(text, letters, budget);
    defect = letters + 1 - counts.total();
    longest = counts.longest();
  }
};

/// A longer palindrome would hold one of the next two lengths.
bool has_no_longer_palindrome(const MorphicWord& word, const Integer& longest, const Budget& budget) {
  // The powers of a word of one or two letters hold palindromes of all sizes.
  if (const std::vector<Word> roots = unbounded_powers(word, budget); !roots.empty() && roots[0].size() <= 2)
    return false;
  const std::optional<PalindromeCounts> counts = certified_palindromes(word, longest + 2, budget);
  return counts && counts->longest() <= longest;
}

/// The result is empty unless the word's factors are shown to be closed under reversal.
std::optional<ConstantRow> proved_defect(const MorphicWord& word, Effort effort, const Budget& budget) {
  constexpr auto quantity = Quantity::palindromic_defect;
  try {
    const std::optional<Integer> defect = bispecial::Theorem(word, formula_steps(effort), budget).defect();
    return defect
               ? whole_constant(quantity, *defect, Status::proved)
               : ConstantRow::infinite(quantity, "p(n+1) - p(n) + 2 exceeds P(n) + P(n+1) infinitely often");
  } catch (const LimitError&) {
    budget.check("proving the defect");
    return std::nullopt;
  }
}

ConstantRow defect_constant(const Subject& subject, Effort effort, const MeasureOptions& options) {
  constexpr auto quantity = Quantity::palindromic_defect;
  const Budget& budget = options.budget;
  if (const auto& length = subject.length())
    return whole_constant(quantity, Defect(take_prefix(subject, *length, options).text, budget).defect,
                          Status::observed);
  const MorphicWord& word = *subject.word();
  const auto& periodic = word.eventual_period();
  if (!periodic && options.engine == Engine::automatic && unbounded_powers(word, budget).empty()) {
    if (std::optional<ConstantRow> row = proved_defect(word, effort, budget)) return std::move(*row);
  }
  // Where the letters grow at different speeds, the palindromes of a long prefix are too many to count.
  const bool grows_evenly = periodic || convergence_of(word).obstacle.empty();
  const std::size_t digits = grows_evenly ? 30 : 5;
  const auto defect_of = [&](const Integer& letters) {
    const TextPtr text = word.prefix(letters, budget);
    return Defect(grows_evenly ? text : packed_prefix(text, saturate(letters), budget), budget);
  };
  const Defect last = defect_of(periodic ? Integer(8 * (periodic->preperiod.size() + periodic->period.size()))
                                         : power_of_ten(digits));
  if (has_no_longer_palindrome(word, last.longest, budget))
    return ConstantRow::infinite(quantity,
                                 fmt::format("the word has {} palindromes in all, the empty one included",
                                             last.letters + 1 - last.defect));
  if (periodic) return whole_constant(quantity, last.defect, Status::certified);
  const Defect first = defect_of(power_of_ten(digits * 2 / 5));
  const std::string range =
      fmt::format("from {} to {} letters", format_count(first.letters), format_count(last.letters));
  if (first.defect == last.defect)
    return whole_constant(quantity, last.defect, Status::observed,
                          "a lower bound: it stays the same " + range + ", but a longer prefix may raise it");
  return ConstantRow(quantity, fmt::format("it is at least {}, and may be infinite: it rises {}",
                                           format_count(last.defect), range));
}

}  // namespace

ConstantRow further_constant(Quantity quantity, const Subject& subject, std::size_t digits, Effort effort,
                             const MeasureOptions& options) {
  require_digits(digits);
  if (quantity == Quantity::recurrence_quotient)
    return recurrence_quotient_of(subject, digits, effort, options);
  if (quantity == Quantity::balance) return balance_constant(subject, effort, options.budget);
  return defect_constant(
      subject, effort,
      {options.engine == Engine::formula ? Engine::automatic : options.engine, options.budget});
}

std::vector<Constant> find_further_constants(const Subject& subject, std::size_t digits,
                                             const MeasureOptions& options) {
  const BudgetScope scope(options.budget);
  std::vector<Constant> rows;
  rows.reserve(further_quantities.size());
  for (const Quantity quantity : further_quantities)
    rows.push_back(further_constant(quantity, subject, digits, Effort::thorough, options));
  return rows;
}

}  // namespace morphic
