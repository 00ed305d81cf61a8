#include "core/format.hpp"
#include "crosschecks/published.hpp"
#include "measures/constants_search.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

ConstantRows constants_by(Engine engine, const MorphicWord& word, std::size_t digits = 12) {
  return search_constants(word, digits, engine == Engine::graph ? Effort::quick : Effort::thorough, {engine})
      .constants;
}

}  // namespace

TEST(ProvedLimits, AgreeWithMeasurementAndWithBruteForceOnPrimitiveWords) {
  std::size_t compared = 0;
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const ConstantRows proved = constants_by(Engine::automatic, word);
    const ConstantRows measured = constants_by(Engine::graph, word);
    for (const Quantity quantity : limit_quantities) {
      const ConstantRow& row = *proved.find(quantity);
      ASSERT_TRUE(row.status == Status::proved && row.number) << row.quantity << ": " << row.note;
      EXPECT_TRUE(is_consistent(*measured.find(quantity), row.minimal_polynomial, row.value)) << row.quantity;
      compared += measured.find(quantity)->value.empty() ? 0U : 1U;
    }
    // A prefix reaches the critical exponent only if that is said to be attained, and never passes it.
    const ConstantRow& critical = *proved.find(Quantity::critical_exponent);
    const Algebraic seen(naive_critical_exponent(word.prefix(600)->letters(0, 600)));
    EXPECT_TRUE(critical.note.starts_with("attained") ? seen <= critical.number : seen < critical.number);
  }
  EXPECT_GT(compared, 2 * seeds(40).size());
}

TEST(ProvedLimits, NameTheFactorThatAttainsTheCriticalExponent) {
  const auto note = [](const char* rules) {
    return constants_by(Engine::formula, parse_word(rules)).find(Quantity::critical_exponent)->note;
  };
  EXPECT_EQ(note("thue-morse").substr(0, 12), "attained by ");
  EXPECT_TRUE(contains(note("chacon"), "of length 3 and period 1, as at position 3: 000"));
  EXPECT_TRUE(contains(note("0->0111,1->0"), "of length 191 and period 40"));
  EXPECT_TRUE(contains(note("fibonacci"), "not attained"));
}

TEST(ProvedLimits, ALongImageIsNoObstacle) {
  // A Sturmian word of slope [0; n, n, ...] has the critical exponent 2 + (n + sqrt(n^2 + 4))/2.
  EXPECT_EQ(constants_by(Engine::automatic, parse_word("0->0^1000 1,1->0"))
                .find(Quantity::critical_exponent)
                ->exact,
            "502+53*sqrt(89)");
}

TEST(ProvedLimits, LinearWordsWithUnboundedPowersHaveThemToo) {
  const ConstantRows rows = constants_by(Engine::automatic, parse_word("s->s01,0->0,1->11"));
  EXPECT_EQ(rows.find(Quantity::complexity_limsup)->exact, "5/3");
  EXPECT_EQ(rows.find(Quantity::complexity_liminf)->exact, "3/2");
  EXPECT_EQ(rows.find(Quantity::complexity_liminf)->status, Status::proved);
  const ConstantRows fitted = constants_by(Engine::automatic, parse_word("s->sef,e->ee,f->ff"));
  EXPECT_EQ(fitted.find(Quantity::complexity_liminf)->status, Status::observed);
  EXPECT_TRUE(contains(fitted.find(Quantity::complexity_liminf)->note, "unbounded powers of several words"));
  EXPECT_NE(
      constants_by(Engine::automatic, parse_word("0->001,1->1111")).find(Quantity::complexity_limsup)->exact,
      "");
}

using PublishedLimits = SharedDataTest;

TEST_F(PublishedLimits, AreAllProved) {
  const std::vector<Record> records = shared_table("published.tsv");
  ASSERT_GE(records.size(), 20U);
  for (const Record& record : records) {
    const ConstantRows rows =
        constants_by(Engine::automatic, parse_word(record.at("rules"), "", record.at("coding")));
    const auto row = std::ranges::find(rows, record.at("quantity"), &Constant::quantity);
    ASSERT_TRUE(row != rows.end() && row->number) << record.at("name");
    EXPECT_EQ(row->status, Status::proved) << record.at("name") << ": " << row->note;
    EXPECT_EQ(place_point(row->number->scaled_floor(12), 12), record.at("value")) << record.at("name");
  }
}

}  // namespace morphic::test
