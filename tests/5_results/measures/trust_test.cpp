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
       {std::pair("a->aa", "a->" + block), {"thue-morse", fmt::format("0->{0},1->{0}{0}", block)}}) {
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

TEST(Trust, AStraightStretchWithinALongImageIsNoLimit) {
  EXPECT_EQ(limits_of("0->010,1->111", "0->0,1->" + std::string(250, '1'))["complexity_limsup"].exact, "2");
  EXPECT_EQ(limits_of("2->20" + std::string(600, '1') + ",0->0,1->11")["complexity_limsup"].exact, "5/3");
}

TEST(Trust, AnEigenvalueOfOneLetsTheExponentPassItsLimitLate) {
  auto found = limits_of(
      "0->0101010110010110100101010110100101101010010,1->01010101100101101001010101101001011010110");
  EXPECT_EQ(found["asymptotic_critical_exponent"].exact, "7564/1681");
  EXPECT_EQ(found["critical_exponent"].value, "4.4997025580");
  EXPECT_EQ(found["critical_exponent"].status, Status::proved);
  const Fraction critical = parse_fraction(found["critical_exponent"].exact);
  const Fraction excess{critical.numerator * 1681 - critical.denominator * 7564, critical.denominator * 1681};
  EXPECT_TRUE((Fraction{82, power_of_ten(72)} < excess));
  EXPECT_TRUE((excess < Fraction{1, power_of_ten(69)}));
}

TEST(Trust, EqualEigenvaluesLetAFamilyRiseSlowlyBeneathAnother) {
  auto found = limits_of(
      "s->sa01101a01101a01101az001100110011001z,z->z,a->abbabaab0,b->baababba0,0->01101001,1->10010110");
  for (const char* quantity : {"critical_exponent", "asymptotic_critical_exponent"}) {
    EXPECT_EQ(found[quantity].value, "");
    EXPECT_EQ(found[quantity].status, Status::observed);
    EXPECT_TRUE(contains(found[quantity].note, "different speeds"));
  }
}

TEST(Trust, CubesThatComeOnceInNinetyLevelsAreFound) {
  // Copies of Thue-Morse on two cycles of letters. Both show as one only where the cycles meet.
  std::string rules = "s->{s,a0,a0,c0,z}; z->{z,y}; y->{y,z}";
  std::string coding = "s->{s}; z->{z}; y->{y}";
  for (const auto& [one, other, period] : {std::tuple('a', 'b', 9), {'c', 'd', 10}}) {
    for (int i = 0; i < period; ++i) {
      rules += fmt::format("; {0}{2}->{{{0}{3},{1}{3}}}; {1}{2}->{{{1}{3},{0}{3}}}", one, other, i,
                           (i + 1) % period);
      coding += i == period - 1 ? fmt::format("; {0}{2}->{{0}}; {1}{2}->{{1}}", one, other, i)
                                : fmt::format("; {0}{2}->{{{0}}}; {1}{2}->{{{1}}}", one, other, i);
    }
  }
  auto found = limits_of(rules, coding);
  for (const char* quantity : {"critical_exponent", "asymptotic_critical_exponent"}) {
    ASSERT_NE(found[quantity].value, "") << found[quantity].note;
    EXPECT_FALSE((parse_fraction(found[quantity].value) < Fraction{3, 1})) << found[quantity].value;
  }
}

TEST(Trust, SuperlinearComplexitySurvivesAPrefixCodeButNotEveryCoding) {
  EXPECT_EQ(limits_of("0->010,1->11,2->2", "0->ab,1->b,2->b")["complexity_liminf"].value, "inf");
  // Before the coding these letters grow at different speeds; after it the word is periodic.
  EXPECT_EQ(limits_of("0->010,1->11", "0->a,1->aa")["complexity_liminf"].value, "0");
}

TEST(Trust, RunsThatCoincideOnceInHundredsOfLevelsLeaveTheLimitObserved) {
  // The liminf is at most 20/9, which is reached near n = 10^201. The first 10^60 lengths suggest 23/9.
  const MorphicWord word = parse_word(
      "s->sbein0000000000000001adhm1bein0000000000000001adhm1,a->zbaz,b->zcaz,c->zaaz,d->zedz,e->zfdz,f->"
      "zgdz,"
      "g->zddz,h->zihz,i->zjhz,j->zkhz,k->zlhz,l->zhhz,m->znmz,n->zomz,o->zpmz,p->zqmz,q->zrmz,r->ztmz,t->"
      "zmmz,"
      "z->zzz,0->0,1->1",
      "s",
      "s->1,z->0,0->0,1->1,a->0,b->00,c->000,d->0,e->00,f->000,g->0000,h->0,i->00,j->000,k->0000,l->00000,m->"
      "0,"
      "n->00,o->000,p->0000,q->00000,r->000000,t->0000000");
  const Constant liminf = find_constants(word, 10).at(2);
  EXPECT_EQ(liminf.status, Status::observed);
  EXPECT_TRUE(contains(liminf.note, "longer ones may change the limit"));
}

}  // namespace morphic::test
