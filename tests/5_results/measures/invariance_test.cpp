// These need no oracle. MORPHIC_SEEDS and MORPHIC_FIRST_SEED choose a larger sample.

#include "core/format.hpp"
#include "crosschecks/published.hpp"
#include "measures/constants_search.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

struct Measured {
  Word letters;
  ComplexityTable complexity;
  SpecialFactors special;
  Repetitions periods;
  ConstantRows constants;

  explicit Measured(const MorphicWord& word)
      : letters(word.prefix(300)->letters(0, 300)),
        complexity(measure_complexity(word, 8)),
        special(find_special_factors(word, 5)),
        periods(find_repetitions(word, 3)),
        constants(search_constants(word, 12, Effort::quick, {}).constants) {}

  [[nodiscard]] bool periods_are_certain() const {
    return periods.complete_to == 3 && std::ranges::all_of(periods.rows, [](const Repetition& row) {
             return row.status != Status::observed;
           });
  }
};

/// Returns how many of the constants both descriptions gave in closed form.
int expect_same_rows(const Measured& a, const Measured& b) {
  EXPECT_EQ(a.letters, b.letters);
  if (std::min(a.complexity.row(8).status, b.complexity.row(8).status) != Status::observed) {
    EXPECT_EQ(rows_of(a.complexity), rows_of(b.complexity));
    EXPECT_EQ(rows_of(a.special), rows_of(b.special));
  }
  if (a.periods_are_certain() && b.periods_are_certain()) {
    EXPECT_EQ(rows_of(a.periods), rows_of(b.periods));
  }
  int compared = 0;
  for (std::size_t i = 1; i < a.constants.size(); ++i) {  // the growth rate belongs to the morphism
    const Constant& first = a.constants[i];
    const Constant& second = b.constants.at(i);
    if (first.value.empty() || second.value.empty()) continue;
    const bool both_exact = !first.exact.empty() && !second.exact.empty();
    EXPECT_TRUE(
        is_consistent(first, both_exact ? second.minimal_polynomial : first.minimal_polynomial, second.value))
        << first.quantity << ": " << first.value << " and " << second.value;
    compared += both_exact && i <= 4 ? 1 : 0;
  }
  return compared;
}

/// An exponent that a prefix shows bounds the critical one from below.
void expect_exponent_at_least_that_seen(const Measured& measured) {
  const std::string& value = measured.constants.at(3).value;
  if (value.empty() || value == "inf") return;
  Fraction bound = parse_fraction(value);
  bound.numerator += measured.constants[3].exact == value ? 0 : 1;
  EXPECT_FALSE(bound < naive_critical_exponent(measured.letters)) << value;
}

}  // namespace

TEST(Invariance, EveryDescriptionOfAWordGivesTheSameRows) {
  unsigned compared = 0;
  for (const unsigned seed : seeds(24)) {
    Random random(seed);
    const MorphicWord word = awkward_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const Measured measured(word);
    expect_exponent_at_least_that_seen(measured);
    for (const MorphicWord& same :
         {with_letters_renamed(word, random), with_morphism_squared(word),
          with_unreachable_letters(word, random), with_coding_split(word, random)}) {
      SCOPED_TRACE(describe(same));
      compared += static_cast<unsigned>(expect_same_rows(measured, Measured(same)));
    }
  }
  EXPECT_GT(compared, 6 * seeds(24).size());
}

}  // namespace morphic::test
