#include "bispecial_factors/scales.hpp"

#include <gtest/gtest.h>

#include "bispecial_factors/theorem.hpp"
#include "core/format.hpp"
#include "derived_words/durand_derivation.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "support/awkward_words.hpp"

namespace morphic::test {

TEST(Scales, LaterLengthsKeepWithinTheirDriftAndTendToTheirScales) {
  using bispecial::CommonExtension;
  for (const unsigned seed : seeds(25)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    SCOPED_TRACE(describe(word));
    bispecial::StepLimit steps(bispecial::patient_steps, {});
    bispecial::SAdicRepresentation s_adic = bispecial::derive_until_it_repeats(normal_form(word), steps);
    bispecial::Scales scales(s_adic, analyze_growth(word).rate, steps);
    CommonExtension common(s_adic, seed % 2 == 0 ? bispecial::Side::left : bispecial::Side::right, steps);
    const std::size_t k = scales.start + random.between(0, 6 * scales.levels);
    const auto letter = static_cast<bispecial::Symbol>(random.between(2, s_adic.letters(k) - 1));
    const CommonExtension::Pair pair{1, letter};
    const auto check = [&](const std::function<Integer(std::size_t)>& length, const Integer& drift) {
      for (const std::size_t laps : {1U, 2U, 3U, 7U, 40U}) {
        const Algebraic later = Algebraic(length(k + laps * scales.levels)) / pow(scales.ratio, laps);
        EXPECT_TRUE(later >= Algebraic(length(k) - drift) && later <= Algebraic(length(k) + drift));
      }
    };
    check([&](std::size_t level) { return s_adic.weights(level)[letter]; },
          scales.drift(k).of_letters[letter]);
    check([&](std::size_t level) { return s_adic.overhang(level); }, scales.drift(k).of_extensions);
    check([&](std::size_t level) { return common.length(level, pair); }, scales.drift(k).of_extensions);
    const std::size_t far = k + 200 * scales.levels;
    EXPECT_NEAR((scales.of_common_extension(k, common, pair) / scales.of_letter(k, letter)).to_double(),
                Algebraic(Fraction{common.length(far, pair), s_adic.weights(far)[letter]}).to_double(), 1e-6);
  }
}

// The limits come from the scales alone, and the table from the families of a whole round.
TEST(Scales, TheLimitsOfALargerWordAreThoseOfItsFarCorners) {
  const MorphicWord word = parse_word("a->abj,b->ce,c->hda,d->gg,e->ifb,f->c,g->aeh,h->jd,i->fa,j->bie");
  bispecial::Theorem theorem(word, bispecial::patient_steps, {});
  double highest = 0;
  double lowest = 1e9;
  for (const ComplexityStep& step :
       bispecial::count_factors(*theorem.repeats(), power_of_ten(60), power_of_ten(62)).steps) {
    const double ratio = Algebraic(Fraction{step.complexity, step.length}).to_double();
    highest = std::max(highest, ratio);
    lowest = std::min(lowest, ratio);
  }
  EXPECT_NEAR(theorem.complexity_limits().limsup.to_double(), highest, 1e-9);
  EXPECT_NEAR(theorem.complexity_limits().liminf.to_double(), lowest, 1e-9);
}

}  // namespace morphic::test
