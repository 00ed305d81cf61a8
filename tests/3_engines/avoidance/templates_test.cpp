#include <gtest/gtest.h>

#include "avoidance/power_scan.hpp"
#include "avoidance/realized_templates.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "support/awkward_words.hpp"
#include "support/powers_by_definition.hpp"

namespace morphic::test {
namespace {

/// The templates answer alone, with no search to find the powers for them.
std::optional<avoidance::RealizedPowers> powers_by_templates(const MorphicWord& word,
                                                             const PowerPattern& pattern) {
  constexpr std::uint64_t steps = 400'000;
  const std::size_t blocks = saturate(pattern.exponent.numerator);
  try {
    const avoidance::CutPoints points = avoidance::cut_points(normal_form(word), pattern, {});
    avoidance::TemplateAncestors ancestors(points, blocks, {});
    if (!ancestors.advance(steps)) return std::nullopt;
    return avoidance::realized_powers(points, ancestors.graph(), blocks, saturate(pattern.min_period), true,
                                      steps, {});
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

/// Few random words avoid anything, but these do, until a coding or a step spoils that.
MorphicWord expanding_word(Random& random) {
  const std::array<std::string, 4> sources{"0->011,1->0001", "0->0012,1->112,2->022",
                                           "0->03,1->23,3->1,2->01", "0->00001,1->01101"};
  std::string text = sources.at(random.between(0, 3));
  if (random.one_in(2)) {
    text += " | code ";
    for (char letter = '0'; letter < '4'; ++letter) {
      const std::size_t length = random.between(1, 3);
      if (text.find(letter) < text.find('|'))
        text += fmt::format("{}->{},", letter, digits(4).spell(random.word(length, 4)));
    }
  }
  return parse_word(text + (random.one_in(3) ? " | prepend 000" : ""));
}

}  // namespace

TEST(Templates, FindTheFirstPowerAndThePeriodsOfAWrittenPrefix) {
  constexpr std::uint64_t size = 3000;
  std::map<std::string, std::size_t> seen;
  for (const unsigned seed : seeds(240)) {
    Random random(seed);
    const MorphicWord word = seed % 3 == 0   ? awkward_word(random)
                             : seed % 3 == 1 ? primitive_word(random)
                                             : expanding_word(random);
    PowerPattern pattern =
        random_pattern(random, seed % 4 == 0 ? PowerPattern::Kind::additive : PowerPattern::Kind::abelian,
                       word.alphabet().size());
    pattern.min_period = std::max<Integer>(pattern.min_period, pattern.k - 1);
    SCOPED_TRACE(fmt::format("seed {}: {}: {}", seed, describe(word), describe(pattern)));
    const auto found = powers_by_templates(word, pattern);
    if (!found) continue;
    const avoidance::PowerScan scan(packed_prefix(word.prefix(size), size, {}), pattern, {});
    if (const auto first = scan.first()) {
      EXPECT_EQ(rows_of(std::vector{found->first.value()}), rows_of(std::vector{*first}));
    } else if (found->first) {
      EXPECT_GT(found->first->position + found->first->length, size);
    }
    ++seen[found->are_infinitely_many ? "endless" : found->first ? "some" : "none"];
    ++seen[pattern.k > 1 ? "k-abelian" : pattern.weights.empty() ? "abelian" : "additive"];
    if (found->are_infinitely_many) continue;
    const auto powers = scan.distinct(scan.periods(), UINT64_MAX);
    for (const PowerOccurrence& power : powers.value()) EXPECT_TRUE(found->periods.contains(power.period));
  }
  EXPECT_EQ(seen.size(), 6U) << fmt::format("{}", seen);
}

TEST(Templates, TheBoundsOfTheContractingFormsHoldAtEveryCutPoint) {
  std::size_t bounded = 0;
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    // The first word has a Jordan block inside the unit circle.
    const MorphicWord word = seed > 1 ? primitive_word(random) : parse_word("a->abc,b->a,c->cd,d->c");
    const auto points = avoidance::cut_points(normal_form(word), {.kind = PowerPattern::Kind::abelian}, {});
    const avoidance::CutMap& map = points.maps.back();
    const auto forms = avoidance::bounded_forms(map, points.rules.size());
    bounded += forms.size();
    std::uint32_t letter = 0;
    IntegerVector vector(map.matrix.size());
    for (std::size_t level = 0; level < 500; ++level) {
      if (level % 7 == 0) letter = 0, vector.assign(vector.size(), 0);
      const std::size_t offset = random.between(0, points.rules[letter].size() - 1);
      const avoidance::Cut& cut = *std::ranges::find_if(
          map.cuts, [&](const auto& each) { return each.parent == letter && each.offset == offset; });
      vector = apply_matrix(map.matrix, vector);
      std::ranges::transform(vector, cut.vector, vector.begin(), std::plus());
      letter = cut.child;
      for (const avoidance::BoundedForm& form : forms) {
        Integer value = 0;
        Integer error = 0;
        for (std::size_t i = 0; i < vector.size(); ++i)
          value += vector[i] * form.coefficients[i], error += abs(vector[i]);
        ASSERT_GE(value + error, form.least[letter]) << describe(word);
        ASSERT_LE(value - error, form.most[letter]) << describe(word);
      }
    }
  }
  EXPECT_GT(bounded, 20U);
}

}  // namespace morphic::test
