// Words on which a plausible shortcut gives a wrong figure under a trusted status.

#include <map>

#include "core/format.hpp"
#include "morphic/measure/constants.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::map<std::string, Constant> limits_of(const std::string& rules, const std::string& coding = "") {
  std::map<std::string, Constant> result;
  for (const Constant& constant : find_constants(parse_word(rules, "", coding), 10))
    result[constant.quantity] = constant;
  return result;
}

}  // namespace

TEST(Trust, LettersOfTheLevelsThatAPowerSkipsGiveNoUnboundedPowers) {
  auto thue_morse = limits_of("a->cd,b->dc,c->ab,d->ba", "a->0,b->1,c->0,d->0");
  EXPECT_EQ(thue_morse["critical_exponent"].exact, "2");
  EXPECT_EQ(thue_morse["asymptotic_critical_exponent"].exact, "2");

  // From a the word has runs of x and no long (yz)^k; from b it is the other way round.
  const std::string rules = "a->b,b->axa,x->yz,y->x,z->x";
  EXPECT_EQ(rows_of(find_repetitions(parse_word(rules, "a"), 3)), (Rows{"1 -1 -1", "2 5 4", "3 6 1"}));
  EXPECT_EQ(rows_of(find_repetitions(parse_word(rules, "b"), 2)), Rows{"2 -1 -1"});
}

TEST(Trust, ALongCodingMayMakeALongPeriod) {
  const std::string block = digits(2).spell(naive_prefix(parse_word("fibonacci"), 40'000));
  for (const auto& [rules, coding] :
       {std::pair("a->aa", "a->" + block), {"thue-morse", "0->" + block + ",1->" + block + block}}) {
    auto found = limits_of(rules, coding);
    EXPECT_EQ(found["complexity_limsup"].value, "0");
    EXPECT_EQ(found["complexity_limsup"].status, Status::proved);
    EXPECT_EQ(found["critical_exponent"].value, "inf");
  }
}

TEST(Trust, AMorphismsPropertiesAreAllOfOneAlphabet) {
  EXPECT_TRUE(
      contains(shell("morphic analyze '0->01,1->10,2->2'").out, "on the letters used: primitive, 2-uniform"));
  EXPECT_TRUE(contains(shell("morphic analyze '0->01,1->10,2->'").out, "2-uniform, Pisot"));
}

}  // namespace morphic::test
