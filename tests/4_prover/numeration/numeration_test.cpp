#include "automata/moore_minimization.hpp"
#include "core/format.hpp"
#include "core/text_input.hpp"
#include "numeration/adder.hpp"
#include "numeration/dumont_thomas.hpp"
#include "support/awkward_words.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

TEST(Numeration, KimberlingsDigitsHaveThePapersPlaceValues) {
  const SystemPtr system = NamedSystems(LibraryPath(), {}).get("msd_kim");
  Random random(30);
  for (int i = 0; i < 50; ++i) {
    const Integer n = parse_integer(digits(10).spell(random.word(random.between(1, 120), 10)));
    const std::vector<Symbol> word = system->encode(n);
    Integer total = 0;
    std::array<Integer, 2> places{1, 3};
    for (auto digit = word.rbegin(); digit != word.rend();
         ++digit, places = {places[1], 2 * places[0] + 2 * places[1]})
      total += places[0] * *digit;
    EXPECT_EQ(total, n);
    EXPECT_EQ(system->decode(word), n);
  }
  EXPECT_FALSE(system->decode({2, 2}));
}

TEST(Numeration, TheAutomatonOfARandomWordGivesItsLetters) {
  Random random(31);
  int compared = 0;
  for (int i = 0; i < 200; ++i) {
    const MorphicWord word = random.morphic_word();
    if (word.coding() || word.prefix(1)->at(0) != word.start()) continue;
    SCOPED_TRACE(describe(word));
    if (error_of([&] { dumont_thomas_system(word, "msd_w", {}); }).starts_with("this word begins with"))
      continue;
    const SystemPtr system = dumont_thomas_system(word, "msd_w", {});
    const Dfao dfao = word_automaton(word, *system, {});
    const Word letters = naive_prefix(word, 60);
    for (std::size_t n = 0; n < letters.size(); ++n)
      ASSERT_EQ(dfao.outputs.at(dfao.automaton.label_of(system->encode(n)) - 1), letters[n]);
    ++compared;
  }
  EXPECT_GT(compared, 80);
}

TEST(Adders, AddRandomNumbersInEverySystem) {
  Random random(32);
  NamedSystems systems(LibraryPath(), {});
  systems.add(dumont_thomas_system(parse_word("0->01,1->0010"), "msd_u", {}));
  for (const char* name : {"2", "lsd_3", "10", "fib", "lsd_fib", "trib", "pell", "nara", "kim", "u"}) {
    const SystemPtr system = systems.get(name);
    for (int i = 0; i < 100; ++i) {
      const Integer x = random.between(0, 1'000'000);
      const Integer y = random.between(0, random.one_in(2) ? 20 : 1'000'000);
      const Integer error = random.between(0, 2);
      ASSERT_EQ(system->adder({}).label_of(tuple_word(*system, {x, y, x + y + error}, random.between(0, 2))),
                error == 0 ? 1U : 0U)
          << name;
    }
  }
}

TEST(Adders, AnyChangedTransitionFailsTheInduction) {
  Random random(33);
  const SystemPtr system = NamedSystems(LibraryPath(), {}).get("msd_kim");
  const Automaton& adder = system->adder({});
  EXPECT_EQ(adder.size(), 41U);
  EXPECT_FALSE(check_adder(*system, adder, {}));
  for (int i = 0; i < 60; ++i) {
    Automaton changed = adder;
    State& target = changed.transitions[random.between(0, adder.transitions.size() - 1)].target;
    target = static_cast<State>((target + random.between(1, adder.size() - 1)) % adder.size());
    changed = restrict_to_valid({minimize(changed, {}), {0, 1, 2}}, {}).automaton;
    EXPECT_EQ(check_adder(*system, changed, {}).has_value(), !same_language(changed, adder));
  }
}

TEST(Adders, ADriftOfTheCarriesIsFoundInLittleMemory) {
  const MorphicWord word = parse_word("0->012,1->02,2->1", "", "0->01110,1->0110,2->0");
  const SystemPtr system = dumont_thomas_system(word, "msd_w", {});
  EXPECT_TRUE(contains(error_of([&] { static_cast<void>(system->adder(Budget({.memory = 1'000'000}))); }),
                       "make the carries drift"));
}

TEST(Adders, AreRefusedWithTheReasonWhereNoneIsExpected) {
  const auto refusal = [](const char* rules) {
    return error_of(
        [&] { static_cast<void>(dumont_thomas_system(parse_word(rules), "msd_w", {})->adder({})); });
  };
  EXPECT_TRUE(contains(refusal("0->0111,1->0"), "is not a Pisot number"));
  EXPECT_TRUE(contains(refusal("0->01,1->1"), "polynomially"));
  EXPECT_TRUE(contains(refusal("0->010,1->11"), "do not die out"));
}

class WalnutBases : public SharedDataTest {};

TEST_F(WalnutBases, TheDerivedClassicSystemsAndWordsAreWalnuts) {
  Library derived(LibraryPath(), {});
  Library stored(LibraryPath({shared("walnut/library")}), {});
  for (const char* name : {"fib", "trib", "pell", "nara", "kim", "pisot4"}) {
    EXPECT_TRUE(same_language(derived.systems().get(name)->adder({}), stored.systems().get(name)->adder({})))
        << name;
  }
  for (const char* name :
       {"T", "RS", "F", "TR", "NA", "KP", "PD", "MW", "CA", "SC", "BS", "VTM", "TTM", "FTM", "P2", "LE"}) {
    EXPECT_TRUE(
        Session().same_automaton(write_walnut(*derived.word(name)), write_walnut(*stored.word(name)), true))
        << name;
  }
  for (const char* name : {"ns", "tib"}) EXPECT_GT(stored.systems().get(name)->adder({}).size(), 1U) << name;
}

TEST(Numeration, AWordHasAnAutomatonUnderAnyCoding) {
  int split = 0;
  for (const unsigned seed : seeds(150)) {
    Random random(seed);
    const MorphicWord word = seed % 2 == 0 ? awkward_word(random) : random.morphic_word();
    SCOPED_TRACE(describe(word));
    SystemPtr system;
    try {
      system = dumont_thomas_system(word, "msd_W", {});
    } catch (const std::runtime_error& refusal) {
      EXPECT_TRUE(contains(refusal.what(), "at most 1024 digits"));
      continue;
    }
    const Dfao dfao = word_automaton(word, *system, {});
    const Word letters = word.prefix(200)->letters(0, 200);
    for (std::size_t n = 0; n < letters.size(); ++n)
      ASSERT_EQ(dfao.outputs.at(dfao.automaton.label_of(system->encode(n)) - 1), letters[n]) << n;
    split += word.coding() && word.coding()->image(word.start()).size() != 1 ? 1 : 0;
  }
  EXPECT_GT(split, 20);
}

TEST(Numeration, ALengtheningCodingKeepsTheAdder) {
  const Outcome outcome = shell(
      R"(morphic prove --word 'W=0->01,1->21,2->0' --coding 'W=0->011001,1->1001,2->0' --word K=kimberling -e )"
      R"('def longest "?msd_W Ei At t<n => W[i+t]=W[i+n-1-t]"; inf longest;')");
  EXPECT_TRUE(contains(outcome.out, "longest,FALSE")) << outcome.err;
  EXPECT_FALSE(
      contains(shell("morphic verify '0->01,1->02,2->0' --coding '0->ab,1->,2->b'").out, "not-applicable"));
}

}  // namespace morphic::test
