#include "paper/irvine.hpp"

#include <numbers>

#include <algorithm>

#include "automata/moore_minimization.hpp"
#include "core/format.hpp"
#include "core/text_input.hpp"
#include "numeration/automaton_values.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

class IrvineData : public SharedDataTest {};

TEST_F(IrvineData, TheGuessedAutomataAreThePapersAndGiveTheOeisTerms) {
  IrvinePaper paper({});
  for (const PaperClaim& claim : paper.prove())
    EXPECT_TRUE(claim.holds) << claim.claim << ": " << claim.detail;
  Library& library = library_of(paper.prover());
  const Ranking& ranking = library.systems().get("kim")->ranking();
  const std::vector<std::tuple<std::string, State, std::string>> expected{
      {"add", 41, ""},       {"gut", 16, "A286389"}, {"aa", 22, "A026367"},
      {"bb", 23, "A026368"}, {"qq", 44, "A026366"},  {"hh", 6, ""}};
  for (const auto& [name, states, sequence] : expected) {
    const Automaton& guessed = *library.predicate(name);
    EXPECT_EQ(guessed.size(), states);
    EXPECT_TRUE(
        Session().same_automaton(write_walnut(guessed), read_text(shared("paper/expected/" + name + ".txt"))))
        << name;
    if (sequence.empty()) continue;
    for (const auto& [n, term] : oeis_terms(sequence))
      EXPECT_EQ(decimal(value_at(guessed, ranking, n).value_or(-1)), term) << name;
  }
  for (const auto& [n, term] : oeis_terms("A028859")) EXPECT_EQ(decimal(ranking.count(0, saturate(n))), term);
}

TEST(Irvine, AChangedTransitionInAnyGuessFailsItsClaim) {
  Random random(70);
  IrvinePaper paper({});
  Library& library = library_of(paper.prover());
  for (const std::string name : {"gut", "aa", "bb", "qq", "hh"}) {
    const Automaton right = *library.predicate(name);
    Automaton changed = right;
    while (same_language(changed, right)) {
      changed = right;
      changed.transitions[random.between(1, right.transitions.size() - 1)].target =
          static_cast<State>(random.between(0, right.size() - 1));
      changed = restrict_to_valid({minimize(changed, {}), {0, 1}}, {}).automaton;
    }
    library.define_predicate(name, changed);
    const auto claims = paper.prove();
    EXPECT_FALSE(
        std::ranges::find_if(claims, [&](const PaperClaim& claim) { return claim.claim.starts_with(name); })
            ->holds)
        << name;
    library.define_predicate(name, right);
  }
}

TEST(Irvine, TheExportedLibraryProvesThePaperByItself) {
  const Scratch scratch;
  const Outcome verified = shell("morphic verify kimberling --out " + scratch.path());
  EXPECT_EQ(verified.exit_code, 0);
  const auto rows = parse_table(verified.out);
  EXPECT_GT(rows.size(), 35U);
  for (const Record& row : rows) EXPECT_EQ(row.at("result"), "agree") << row.at("claim");
  EXPECT_TRUE(contains(verified.out, "the closed form of g_n,discrepancy; automata,all n,agree"));
  const Outcome proved =
      shell("morphic prove --expect-true -e 'load irvine.txt;' --library " + scratch.path());
  EXPECT_EQ(proved.exit_code, 0);
  EXPECT_TRUE(contains(proved.out, "irvine,TRUE"));
}

TEST(Irvine, TheClosedFormHoldsAsItIsStated) {
  const std::vector<std::int64_t> g = irvine_terms("gut", 20'000, {});
  const SystemPtr system = NamedSystems(LibraryPath(), {}).get("msd_kim");
  const double alpha = (std::numbers::sqrt3 - 1) / 2;
  for (std::size_t n = 1; n < g.size(); ++n) {
    const double scaled = alpha * static_cast<double>(n);
    ASSERT_EQ(g[n], system->encode(n).back() == 1 ? 2 * std::floor(scaled) + 1
                                                  : 2 * std::floor(scaled + 1 / std::numbers::sqrt3));
  }
}

}  // namespace morphic::test
