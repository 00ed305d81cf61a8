#include <set>

#include "core/format.hpp"
#include "crosschecks/measure_formulas.hpp"
#include "measures/from_sample.hpp"
#include "measures/further_constants.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "output/math_markup.hpp"
#include "output/theorem_text.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::string stated(const std::string& rules, Measure measure, const Fraction& least = {2, 1}) {
  const MorphicWord word = parse_word(rules);
  return fmt::format(
      "{}",
      fmt::join(state_theorem(word, find_measure_formula(word, measure, least, {})).plain().clauses, "; "));
}

std::set<Word> factors_of_length(const Word& word, std::size_t n) {
  std::set<Word> factors;
  for (std::size_t i = 0; i + n <= word.size(); ++i) factors.emplace(&word[i], &word[i] + n);
  return factors;
}

/// Returns the least length whose factors all hold every factor of length n.
std::size_t naive_recurrence_function(const Word& word, std::size_t n) {
  std::map<Word, std::size_t> last_seen;
  std::size_t gap = 0;
  for (std::size_t i = 0; i + n <= word.size(); ++i) {
    std::size_t& before = last_seen[Word(&word[i], &word[i] + n)];
    gap = std::max(gap, i + 1 - std::exchange(before, i + 1));
  }
  return gap + n - 1;
}

/// Draws a fixed point on up to four letters, whose last letters map to a periodic word.
MorphicWord word_with_unbounded_powers(Random& random, bool is_linear) {
  for (;;) {
    const std::size_t letters = random.between(2, 4);
    std::vector<Word> images(letters);
    for (Word& image : images) image = random.word(random.between(1, 4), letters);
    images[0].insert(images[0].begin(), 0);
    const auto last = static_cast<Letter>(letters - 1);
    images[last] = Word(is_linear ? random.between(2, 5) : 1, last);
    if (is_linear && letters > 2 && random.one_in(3)) {
      const auto other = static_cast<Letter>(last - 1);
      images[last] = {last, other, last};
      images[other] = {other, last, other};
    }
    MorphicWord word(Morphism(digits(letters), digits(letters), images), 0);
    if (!word.eventual_period() && !unbounded_powers(word, {}).empty() &&
        superlinear_class(word) == (is_linear ? "" : "n^2"))
      return word;
  }
}

}  // namespace

TEST(Formulas, GiveThePalindromesAndTheRecurrenceOfBruteForce) {
  for (const unsigned seed : seeds(25)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    Formulas formulas(word, {});
    const MeasureFormula palindromes = formulas.of(Measure::palindromes);
    const MeasureFormula recurrence = formulas.of(Measure::recurrence);
    const Word prefix = naive_prefix(word, 20'000);
    for (std::size_t n = 1; n <= 6 && recurrence.at({recurrence.at({n})[0].value()})[0] < prefix.size();
         ++n) {
      EXPECT_EQ(recurrence.at({n})[0], naive_recurrence_function(prefix, n)) << n;
      const auto is_palindrome = [](const Word& factor) {
        return std::equal(factor.begin(), factor.end(), factor.rbegin());
      };
      EXPECT_EQ(palindromes.at({n})[0], std::ranges::count_if(factors_of_length(prefix, n), is_palindrome))
          << n;
    }
  }
}

TEST(Formulas, AgreeWithTheMeasuredRowsOfPrimitiveAndAwkwardWords) {
  std::size_t compared = 0;
  for (const unsigned seed : seeds(45)) {
    Random random(seed);
    const MorphicWord word = seed % 3 == 0 ? awkward_word(random) : primitive_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    if (!analyze_growth(word).superlinear.empty()) continue;
    Formulas formulas(word, {});
    MeasuredRows measured(word, power_of_ten(9), {});
    for (std::size_t i = 0; i < measure_names().size(); ++i) {
      try {
        const Check check = measured.compare(formulas.of(static_cast<Measure>(i)));
        EXPECT_EQ(check.verdict, Verdict::agree) << check.claim << ": " << check.detail;
        ++compared;
      } catch (const LimitError& reason) {
        EXPECT_EQ(seed % 3, 0U) << reason.what();
      }
    }
  }
  EXPECT_GT(compared, seeds(45).size() * 5);
}

// Images that are palindromes up to an exchange of letters need markers of two letters.
TEST(Formulas, CountThePalindromesOfSymmetricMorphisms) {
  std::size_t endless = 0;
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    const std::size_t letters = random.between(2, 3);
    const Word front = random.word(random.between(0, 1), letters);
    std::vector<Word> images(letters);
    for (Word& image : images) {
      const Word half = random.word(random.between(1, 2), letters);
      image = front;
      image.insert(image.end(), half.begin(), half.end());
      image.insert(image.end(), half.rbegin() + (random.one_in(2) ? 1 : 0), half.rend());
    }
    if (images[0].size() < 2 || images[0][0] != 0) continue;
    const MorphicWord word(Morphism(digits(letters), digits(letters), images), 0);
    if (!analyze_growth(word).primitive || word.eventual_period()) continue;
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const Check check =
        MeasuredRows(word, power_of_ten(9), {}).compare(Formulas(word, {}).of(Measure::palindromes));
    EXPECT_EQ(check.verdict, Verdict::agree) << check.detail;
    const auto defect = [&](const Subject& subject) {
      return further_constant(Quantity::palindromic_defect, subject, 0, Effort::thorough, {});
    };
    const ConstantRow proved = defect(word);
    const std::string far = defect({word, power_of_ten(12)}).value;
    EXPECT_EQ(proved.status, Status::proved);
    EXPECT_EQ(proved.value, far == defect({word, power_of_ten(7)}).value ? far : "inf");
    ++endless;
  }
  EXPECT_GT(endless, 5U);
}

TEST(Formulas, BuiltWordsAndPeriodicOnesHaveThemToo) {
  for (const char* rules : {"fibonacci | prepend 11", "thue-morse | prepend 01010", "paperfolding | runs",
                            "0->010,1->101 | prepend 0110", "0->010,1->101"}) {
    const MorphicWord word = parse_word(rules);
    MeasuredRows measured(word, 100'000, {});
    for (std::size_t i = 0; i < measure_names().size(); ++i) {
      const Check check = measured.compare(Formulas(word, {}).of(static_cast<Measure>(i)));
      EXPECT_EQ(check.verdict, Verdict::agree) << rules << ", " << check.claim << ": " << check.detail;
    }
  }
}

TEST(Formulas, APlantedFaultIsFoundInEachMeasure) {
  const MorphicWord word = parse_word("kimberling");
  MeasuredRows measured(word, power_of_ten(30), {});
  for (std::size_t i = 0; i < measure_names().size(); ++i) {
    MeasureFormula formula = Formulas(word, {}).of(static_cast<Measure>(i));
    EXPECT_EQ(measured.compare(formula).range, "n <= " + format_count(power_of_ten(30)));
    const Integer far = power_of_ten(29);
    if (formula.has_pairs()) formula.pairs.push_back({{far}, {30 * far}, {}});
    if (!formula.has_pairs()) formula.changes.rows.push_back({1, {far}, {}});
    EXPECT_EQ(measured.compare(formula).verdict, Verdict::disagree) << measure_names()[i];
  }
}

TEST(Formulas, WordsWithUnboundedPowersAgreeWithTheSuffixArray) {
  std::size_t compared = 0;
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    const bool is_linear = seed % 4 != 0;
    const MorphicWord word = word_with_unbounded_powers(random, is_linear);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const ComplexityTable sorted = measure_complexity(word, is_linear ? 400 : 7, {Engine::suffix_array});
    try {
      const ComplexityTable derived = complexity_of(
          Derived{bispecial::repeats_along_runs(word, sorted.last(), 20'000'000, {}), {Engine::formula}},
          sorted.last());
      const Formula formula = is_linear ? find_formula(word) : Formula();
      for (Integer n = 0; n <= sorted.last() && sorted.row(n).status == Status::certified; ++n) {
        const auto counts = [&](const ComplexityTable& table) {
          return std::tuple(table.row(n).complexity, table.row(n).right_special, table.row(n).left_special,
                            table.row(n).bispecial);
        };
        ASSERT_EQ(counts(derived), counts(sorted)) << n;
        ASSERT_TRUE(!is_linear || formula.complexity(n) == sorted.row(n).complexity) << n;
      }
      ++compared;
    } catch (const LimitError&) {
      continue;  // Its powers have several roots, or lengthen at several speeds.
    }
  }
  EXPECT_GT(compared, seeds(40).size() * 3 / 4);
}

TEST(Formulas, AQuadraticWordHasItsRowsFarBeyondAnyPrefix) {
  const ComplexityRow row = measure_complexity(parse_word("aab"), 10'000).row(10'000);
  EXPECT_EQ(row.complexity, 49'891'461);
  EXPECT_EQ(row.status, Status::proved);
}

TEST(Formulas, NamePansiotsClasses) {
  EXPECT_EQ(superlinear_class(parse_word("a->abab,b->bb")), "n log log n");
  EXPECT_EQ(superlinear_class(parse_word("a->abaa,b->bb")), "n log n");
  EXPECT_EQ(superlinear_class(parse_word("a->aab,b->b")), "n^2");
  EXPECT_EQ(superlinear_class(parse_word("cantor")), "");
  EXPECT_EQ(superlinear_class(parse_word("chacon")), "");
}

TEST(Formulas, ReadAsInTheLiterature) {
  EXPECT_EQ(
      stated("thue-morse", Measure::complexity),
      "p(n) = 4n - 2^(k+1) - 4 for 2^(k+1) + 1 <= n <= 3*2^k + 1; "
      "p(n) = 2n + 2^(k+2) - 2 for 3*2^k + 1 <= n <= 2^(k+2) + 1, with k >= 0; p(0) = 1, p(1) = 2, p(2) = 4");
  EXPECT_TRUE(contains(stated("thue-morse", Measure::recurrence),
                       "R(n) = 9*2^k + n - 1 for 2^k + 2 <= n < 2^(k+1) + 2"));
  EXPECT_TRUE(
      contains(stated("fibonacci", Measure::recurrence), "R(n) = F(k+4) + n - 1 for F(k+2) <= n < F(k+3)"));
  EXPECT_EQ(stated("tribonacci", Measure::palindromes),
            "P(n) = 1 for all even n >= 0; P(n) = 3 for all odd n >= 1");
  EXPECT_TRUE(contains(stated("kimberling", Measure::periods, {5, 1}),
                       "a begins 8, 22 and obeys a(k) = 2a(k-1) + 2a(k-2); b begins 40, 112, 308"));
  EXPECT_EQ(html_math("so $n < 2^{k+1}$"),
            "so "
            "<math><mi>n</mi><mo>&lt;</mo><msup><mn>2</mn><mrow><mi>k</mi><mo>+</mo><mn>1</mn></mrow></"
            "msup></math>");
}

TEST(Formulas, ProveThePublishedDefects) {
  for (const auto& [rules, value] :
       {std::pair{"tribonacci", "0"}, {"a->aabcacba,b->aa,c->a", "1"}, {"thue-morse", "inf"}}) {
    const ConstantRow row =
        further_constant(Quantity::palindromic_defect, parse_word(rules), 0, Effort::thorough, {});
    EXPECT_EQ(row.value, value);
    EXPECT_EQ(row.status, Status::proved);
  }
}

}  // namespace morphic::test
