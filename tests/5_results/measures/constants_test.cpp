#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "crosschecks/analysis.hpp"
#include "finite_words/parikh_vector.hpp"
#include "measures/constants_search.hpp"
#include "morphic_words/perron_frequencies.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::map<std::string, Constant> constants_of(const std::string& rules, std::size_t digits = 20,
                                             const std::string& coding = "") {
  std::map<std::string, Constant> result;
  for (const Constant& constant : find_constants(parse_word(rules, "", coding), digits))
    result[constant.quantity] = constant;
  return result;
}

/// (a + b·√3) / c to 100 places, by an integer square root.
std::string with_root_three(int a, int b, int c) {
  return ((a * power_of_ten(100) + sqrt(3 * b * b * power_of_ten(200))) / c).str().insert(1, ".");
}

}  // namespace

TEST(Constants, KimberlingsAreThePapersToAHundredDigits) {
  auto found = constants_of("kimberling", 100);
  EXPECT_EQ(found["complexity_limsup"].value, with_root_three(30, 1, 23));
  EXPECT_EQ(found["complexity_liminf"].value, with_root_three(3, 1, 4));
  EXPECT_EQ(found["critical_exponent"].value, with_root_three(12, 2, 3));
  EXPECT_EQ(found["growth_rate"].value, with_root_three(1, 1, 1));
  EXPECT_EQ(found["complexity_limsup"].exact, "(30+sqrt(3))/23");
  EXPECT_EQ(found["complexity_limsup"].minimal_polynomial, "23*x^2-60*x+39");
  EXPECT_EQ(found["complexity_limsup"].status, Status::proved);
  EXPECT_EQ(found["frequency_1"].exact, "sqrt(3)-1");
  EXPECT_EQ(found["frequency_1"].status, Status::proved);
}

TEST(Constants, ClassicWordsHaveTheirKnownValues) {
  auto thue_morse = constants_of("thue-morse");
  EXPECT_EQ(thue_morse["complexity_limsup"].exact, "10/3");
  EXPECT_EQ(thue_morse["complexity_liminf"].exact, "3");
  EXPECT_EQ(thue_morse["critical_exponent"].value, "2");
  EXPECT_EQ(constants_of("fibonacci")["critical_exponent"].exact, "(5+sqrt(5))/2");
  auto tribonacci = constants_of("tribonacci");
  EXPECT_EQ(tribonacci["critical_exponent"].value, "3.19148788395311874706");
  EXPECT_EQ(tribonacci["critical_exponent"].minimal_polynomial, "2*x^3-12*x^2+22*x-13");
  EXPECT_EQ(constants_of("narayana")["critical_exponent"].value, "2.87115675586051846022");
}

TEST(Constants, ASupremumMayBeAttainedEarly) {
  auto found = constants_of("0->0111,1->0");
  EXPECT_EQ(found["complexity_limsup"].value, "1.93831388106648202021");
  EXPECT_EQ(found["critical_exponent"].exact, "191/40");
  const Fraction limit = parse_fraction(found["asymptotic_critical_exponent"].value);
  EXPECT_TRUE((Fraction{4, 1} < limit && limit < Fraction{191, 40})) << to_string(limit);
}

TEST(Constants, DejeansWordHasExponentSevenQuarters) {
  auto found = constants_of("a->abcacbcabcbacbcacba,b->bcabacabcacbacabacb,c->cabcbabcabacbabcbac");
  EXPECT_EQ(found["critical_exponent"].exact, "7/4");
}

TEST(Constants, SlowConvergencePrintsOnlyDigitsThatLongerPrefixesKeep) {
  const MorphicWord word = parse_word("0->03,1->43,3->1,4->01");
  auto thorough = constants_of("0->03,1->43,3->1,4->01", 40);
  const ConstantsSearch brief = search_constants(word, 60, Effort::quick, {Engine::graph});
  const auto far =
      measure_scales(take_sample(word, power_of_ten(400), {Engine::graph}), false, {}).value_or(Scales{});
  for (const auto& [quantity, value] :
       {std::pair(Quantity::complexity_limsup, far.windows.back().highest_ratio),
        {Quantity::complexity_liminf, far.windows.back().lowest_ratio}}) {
    const Constant& constant = *brief.constants.find(quantity);
    EXPECT_GT(constant.value.size(), 4U);
    EXPECT_LT(constant.value.size(), 30U);
    EXPECT_EQ(decimal_expansion(Algebraic(value), 60).substr(0, constant.value.size()), constant.value);
    EXPECT_EQ(constant.exact, "");
    EXPECT_EQ(constant.status, Status::observed);
    // The proved closed form holds far beyond those digits.
    EXPECT_EQ(thorough[constant.quantity].value, decimal_expansion(Algebraic(value), 40));
  }
}

TEST(Constants, InfiniteOnesSaySo) {
  for (const char* rules : {"aab", "0->010,1->11", "0->012,1->11,2->222"})
    EXPECT_EQ(constants_of(rules)["complexity_liminf"].value, "inf") << rules;
  auto cantor = constants_of("cantor");
  EXPECT_EQ(cantor["critical_exponent"].value, "inf");
  EXPECT_EQ(cantor["complexity_limsup"].exact, "2");
  EXPECT_EQ(parse_fraction(constants_of("chacon")["critical_exponent"].value),
            naive_critical_exponent(naive_prefix(parse_word("chacon"), 2000)));
  EXPECT_EQ(constants_of("thue-morse", 5, "0->a,1->a")["complexity_limsup"].value, "0");
}

TEST(Constants, AgreeWithALongPrefixForRandomWords) {
  Random random(15);
  for (int i = 0; i < 150; ++i) {
    const MorphicWord word = random.morphic_word();
    SCOPED_TRACE(describe(word));
    const auto weights = frequency_weights(word, {});
    const Growth growth = analyze_growth(word);
    if (!weights || growth.rate == Algebraic(Integer(1))) continue;
    Algebraic total;
    for (const Algebraic& weight : *weights) total = total + weight;
    const Integer length = power_of_ten(300) * random.between(1, 9);
    const std::vector<Integer> counts = letter_counts(word.prefix(length), {});
    for (std::size_t a = 0; a < counts.size(); ++a) {
      EXPECT_NEAR(((*weights)[a] / total).to_double(), Algebraic(Fraction{counts[a], length}).to_double(),
                  0.02);
    }
    const double ratio = (log10_of(level_length(word, 1200)) - log10_of(level_length(word, 600))) / 600;
    EXPECT_NEAR(std::pow(10, ratio), growth.rate.to_double(), 0.01);
  }
}

TEST(Constants, FrequenciesThatOscillateAreNotGiven) {
  EXPECT_FALSE(frequency_weights(parse_word("a->abc,b->bb,c->cc"), {}));
}

TEST(ClosedForms, AreRecoveredFromDigitsAndNeverFromNoise) {
  Random random(16);
  const Algebraic t = Algebraic::largest_root({-1, -1, -1, 1});
  for (int i = 0; i < 40; ++i) {
    const Algebraic value = t.in_field({random.between(0, 99), random.between(1, 99), random.between(0, 99)},
                                       random.between(1, 99));
    EXPECT_TRUE(identify({value.scaled_floor(40), power_of_ten(40)}, 40, t) == value);
    const std::string noise = digits(10).spell(random.word(40, 10));
    EXPECT_FALSE(identify({parse_integer(noise), power_of_ten(40)}, 40, t));
  }
}

TEST(Catalogue, EveryPublishedFactAgreesWithTheMeasurements) {
  ASSERT_GE(catalogue().size(), 15U);
  for (const CatalogueWord& entry : catalogue()) {
    const Analysis analysis = analyze(parse_word(entry.name), {});
    EXPECT_EQ(analysis.published.size(), entry.constants.size() + (entry.complexity ? 1 : 0)) << entry.name;
    for (const Check& check : analysis.published)
      EXPECT_EQ(check.verdict, Verdict::agree) << entry.name << ": " << check.claim << ": " << check.detail;
  }
}

}  // namespace morphic::test
