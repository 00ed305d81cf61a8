#include "morphic/measure/discrepancy.hpp"

#include <cmath>

#include "core/format.hpp"
#include "discrepancy/extreme_prefixes.hpp"
#include "finite_words/knuth_morris_pratt.hpp"
#include "morphic/measure/occurrences.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

enum DiscrepancyRow { ratio_row, position_inf, position_sup, count_inf, count_sup, violation_row };

std::vector<Constant> discrepancy_of(const std::string& rules, const std::string& factor,
                                     const DiscrepancyOptions& options = {}) {
  const MorphicWord word = parse_word(rules);
  return find_discrepancy(word, word.alphabet().read(factor).value(), options);
}

/// A case compares the rows of one word and factor with its written prefix, and with positions far out.
class DiscrepancyCase {
 public:
  DiscrepancyCase(MorphicWord word, Word factor)
      : word_(std::move(word)), factor_(std::move(factor)), rows_(find_discrepancy(word_, factor_)) {
    constexpr std::size_t size = 6000;
    const double ratio = std::stod(rows_[ratio_row].value);
    const std::vector<std::size_t> positions = positions_of(factor_, word_.prefix(size)->letters(0, size));
    for (const std::size_t position : positions)
      of_positions_.push_back(static_cast<double>(of_positions_.size() + 1) * ratio -
                              static_cast<double>(position));
    for (std::size_t n = 1; n + factor_.size() < size; ++n)
      of_counts_.push_back(static_cast<double>(std::ranges::lower_bound(positions, n) - positions.begin()) -
                           static_cast<double>(n) / ratio);
  }

  [[nodiscard]] const std::vector<Constant>& rows() const { return rows_; }

  void check() const {
    for (const int sign : {-1, 1}) {
      check_written(rows_[sign < 0 ? position_inf : position_sup], of_positions_, sign);
      check_written(rows_[sign < 0 ? count_inf : count_sup], of_counts_, sign);
      check_near_violation(sign);
      check_far_violation(rows_[sign < 0 ? position_inf : position_sup], sign);
      check_far_prefixes(rows_[sign < 0 ? count_inf : count_sup], sign);
    }
  }

 private:
  static constexpr double tolerance = 1e-9;

  static void check_written(const Constant& row, const std::vector<double>& values, int sign) {
    if (row.value.empty()) return;
    const double extreme = std::stod(row.value);
    const auto reaches = [&](double value) { return sign * (value - extreme) > -tolerance; };
    for (const double value : values) ASSERT_LE(sign * (value - extreme), tolerance) << row.quantity;
    const auto first = static_cast<std::size_t>(std::ranges::find_if(values, reaches) - values.begin()) + 1;
    if (!row.note.starts_with("attained")) return;
    EXPECT_EQ(std::min<Integer>(parse_integer(row.note.substr(row.note.rfind(' ') + 1)), values.size() + 1),
              first)
        << row.quantity;
  }

  [[nodiscard]] Constant violation(int sign, const std::string& bound) const {
    return find_discrepancy(word_, factor_, {.above = sign < 0 ? bound : "", .below = sign > 0 ? bound : ""})
        .at(violation_row);
  }

  void check_near_violation(int sign) const {
    const double bound =
        (sign < 0 ? std::ranges::min(of_positions_) : std::ranges::max(of_positions_)) - sign * 0.012345;
    const auto first =
        std::ranges::find_if(of_positions_, [&](double value) { return sign * (value - bound) >= 0; });
    EXPECT_EQ(violation(sign, fmt::format("{:.10f}", bound)).value,
              std::to_string(first - of_positions_.begin() + 1));
  }

  /// A bound just inside the extreme must fail, at an n whose position shows it.
  void check_far_violation(const Constant& row, int sign) const {
    if (row.value.empty()) return;
    const double written = sign < 0 ? std::ranges::min(of_positions_) : std::ranges::max(of_positions_);
    const double bound = row.value.ends_with("inf") ? written + 3 * sign : std::stod(row.value) - sign * 1e-5;
    const Constant found = violation(sign, fmt::format("{:.10f}", bound));
    ASSERT_EQ(found.status, Status::proved) << found.note;
    const Integer n = parse_integer(found.value);
    const Fraction ratio = parse_fraction(
        find_discrepancy(word_, factor_, {.digits = found.value.size() + 20})[ratio_row].value);
    find_occurrences(word_, factor_, n, n, [&](const OccurrenceRow& far) {
      const Integer scaled = (n * ratio.numerator - far.position.value() * ratio.denominator) *
                             1'000'000'000'000 / ratio.denominator;
      EXPECT_GE(sign * (scaled.convert_to<double>() / 1e12 - bound), -tolerance);
    });
  }

  /// No prefix of 10^40 letters passes a finite extreme, or reaches one that is not attained.
  void check_far_prefixes(const Constant& row, int sign) const {
    if (row.value.empty() || row.value.ends_with("inf")) return;
    PrefixWeights weights(word_, factor_, {});
    const bool is_exact_and_open = row.note == "not attained" && row.value.size() < 20;
    const Algebraic bound = Algebraic(parse_fraction(row.value)) +
                            Algebraic(Fraction{is_exact_and_open ? 0 : sign, power_of_ten(29)});
    Integer searched;
    EXPECT_FALSE(first_reaching(weights, {sign, false}, bound * weights.ratio(), 40, searched))
        << row.quantity;
  }

  MorphicWord word_;
  Word factor_;
  std::vector<Constant> rows_;
  std::vector<double> of_positions_;
  std::vector<double> of_counts_;
};

/// Each row is summed up by a letter: exact, in digits, unbounded, or missing.
std::string kinds_of_extremes(const std::vector<Constant>& rows) {
  std::string kinds;
  for (const Constant& row : std::span(rows).subspan(position_inf, 4))
    kinds += row.status != Status::proved ? '?'
             : row.value.ends_with("inf") ? 'u'
             : row.exact.empty()          ? 'd'
                                          : 'e';
  return kinds;
}

}  // namespace

TEST(Discrepancy, EachClassOfEigenvalueGivesItsKindOfAnswer) {
  const std::vector<std::array<std::string, 3>> cases{
      {"fibonacci", "010", "eeee"},              // The second eigenvalue is real, and inside the circle.
      {"0->012,1->01,2->0", "0", "eeee"},        // The cubic has three real roots.
      {"thue-morse", "0", "eeee"},               // It is 0.
      {"tribonacci", "0", "dddd"},               // It is complex.
      {"tribonacci | shift 2", "01", "dddd"},    // The start does not recur.
      {"period-doubling", "0", "uuuu"},          // It is -1.
      {"0->001,1->011", "0", "eueu"},            // It is 1, and the zeros never fall behind.
      {"1->12,2->14,3->2,4->3", "1", "uuuu"},    // It is on the circle, and no root of unity.
      {"fibonacci | sums 2", "1", "uuuu"},       // A step adds roots of unity.
      {"0->10,1->0000", "0", "eueu"},            // It is real, and outside the circle.
      {"0->011,1->222,2->0", "0", "uuuu"},       // It is complex, and outside the circle.
      {"0->01,1->1 | prepend 0", "1", "eeee"}};  // The word is eventually periodic.
  for (const auto& [rules, factor, kinds] : cases) {
    SCOPED_TRACE(rules);
    const MorphicWord word = parse_word(rules);
    const DiscrepancyCase one(word, word.alphabet().read(factor).value());
    one.check();
    EXPECT_EQ(kinds_of_extremes(one.rows()), kinds);
    for (const Constant& row : one.rows()) EXPECT_FALSE(contains(row.note, "not decided")) << row.quantity;
  }
}

TEST(Discrepancy, AgreesWithWrittenPrefixesOfSeededWords) {
  std::map<char, std::size_t> seen;
  for (const unsigned seed : seeds(19)) {
    Random random(seed);
    const MorphicWord word = seed % 3 == 0 ? awkward_word(random) : primitive_word(random);
    const std::size_t start = random.between(0, 30);
    const Word factor = word.prefix(40)->letters(start, random.one_in(2) ? 1 : 3);
    SCOPED_TRACE(fmt::format("seed {}: {}, factor {}", seed, describe(word), word.alphabet().spell(factor)));
    try {
      const DiscrepancyCase one(word, factor);
      one.check();
      for (const char kind : kinds_of_extremes(one.rows())) ++seen[kind];
      if (seed % 3 != 0) {
        EXPECT_FALSE(contains(kinds_of_extremes(one.rows()), "?"));
      }
    } catch (const InputError& error) {
      EXPECT_EQ(seed % 3, 0U) << error.what();
    }
  }
  for (const char kind : {'e', 'd', 'u'}) EXPECT_GT(seen[kind], 0U) << kind;
}

TEST(Discrepancy, AStrictBoundAtTheExtremeFailsOnlyIfThatIsAttained) {
  // The n-th 0 of the Fibonacci word is at floor(n·phi), counted from 1.
  const auto beatty = discrepancy_of("fibonacci", "0", {.offset = 1, .above = "0", .below = "1"});
  EXPECT_EQ(beatty[position_inf].exact + " " + beatty[position_sup].exact, "0 1");
  EXPECT_EQ(beatty[violation_row].value, "none");
  // The n-th 1 of the Thue-Morse word is at 2n - 1 or 2n - 2.
  EXPECT_EQ(discrepancy_of("thue-morse", "1", {.above = "1"})[violation_row].value, "1");
  EXPECT_EQ(discrepancy_of("thue-morse", "1", {.below = "2"})[violation_row].value, "2");
  EXPECT_EQ(
      discrepancy_of("thue-morse", "1", {.above = "sqrt(2)-1", .below = "sqrt(5)"})[violation_row].value,
      "none");
}

TEST(Discrepancy, DecidesABoundCloserToAComplexExtremeThanTheDigitsShown) {
  const std::string digits = discrepancy_of("tribonacci", "0", {.digits = 120})[position_sup].value;
  EXPECT_GT(discrepancy_of("tribonacci", "0", {.below = digits, .digits = 5})[violation_row].value.size(),
            200U);
  EXPECT_EQ(
      discrepancy_of("tribonacci", "0", {.below = digits + "+1/10^100", .digits = 5})[violation_row].value,
      "none");
}

TEST(Discrepancy, SaysWhyAFactorHasNoRatio) {
  EXPECT_TRUE(contains(error_of([] { discrepancy_of("fibonacci", "11"); }), "does not recur"));
  EXPECT_TRUE(contains(error_of([] { discrepancy_of("a->ab,b->bb", "a"); }), "does not recur"));
  EXPECT_TRUE(contains(error_of([] { discrepancy_of("cantor", "1"); }), "its frequency is 0"));
  EXPECT_TRUE(contains(error_of([] { discrepancy_of("a->abc,b->bb,c->cc", "b"); }), "no frequency"));
}

TEST(Discrepancy, TheCommandWritesNegativeFiguresAsPlainText) {
  const auto rows = parse_table(shell("morphic discrepancy period-doubling --factor 0").out);
  EXPECT_EQ(rows.at(position_inf).at("value"), "-inf");
  const Outcome surd = shell("morphic discrepancy '0->01,1->1110' --factor 0 --offset 1 --digits 3");
  EXPECT_TRUE(contains(surd.out, "position_inf,-3.414,(-2-sqrt(2)),x^2+4*x+2,proved"));
  EXPECT_TRUE(contains(surd.err, "position_inf: not attained"));
  EXPECT_TRUE(contains(shell("morphic discrepancy fibonacci --factor 0 --below pi").err, "--below"));
}

TEST_F(SharedDataTest, DiscrepancyDecidesTheConjecturesOfTheOeis) {
  const std::vector<Record> conjectures = shared_table("oeis/bounds.tsv");
  EXPECT_GT(conjectures.size(), 60U);
  for (const Record& row : conjectures) {
    SCOPED_TRACE(row.at("id"));
    const MorphicWord word = parse_word(row.at("rules"), row.at("start"), row.at("coding"));
    const auto found = find_discrepancy(word, word.alphabet().read(row.at("letter")).value(),
                                        {1, row.at("above"), row.at("below")});
    for (const Constant& constant : found) EXPECT_EQ(constant.status, Status::proved);
    for (const Constant& extreme : std::span(found).subspan(position_inf, 2)) {
      if (extreme.value != row.at(extreme.quantity)) {
        EXPECT_NEAR(std::stod(extreme.value), std::stod(row.at(extreme.quantity)), 1e-11);
      }
    }
    EXPECT_EQ(found.at(violation_row).value, row.at("first_violation"));
  }
}

}  // namespace morphic::test
