#include "crosschecks/verify.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::vector<Check> checks_of(const std::string& rules) {
  std::vector<Check> checks;
  verify(parse_word(rules), [&](const Check& check) { checks.push_back(check); }, {});
  return checks;
}

void expect_all_agree(const std::string& rules, const std::string& limsup, const std::string& exponent) {
  std::map<std::string, std::string> details;
  for (const Check& check : checks_of(rules)) {
    EXPECT_EQ(check.verdict, Verdict::agree) << check.claim << ": " << check.detail;
    details[check.claim] = check.detail;
  }
  EXPECT_EQ(details["complexity_limsup"], "proved " + limsup);
  EXPECT_TRUE(details["critical_exponent"].starts_with("proved " + exponent)) << details["critical_exponent"];
}

}  // namespace

TEST(Verify, FibonacciAgreesWithProvedConstants) { expect_all_agree("fibonacci", "1", "(5+sqrt(5))/2"); }
TEST(Verify, ThueMorseAgreesWithProvedConstants) { expect_all_agree("thue-morse", "10/3", "2"); }
TEST(Verify, PeriodDoublingAgreesWithProvedConstants) { expect_all_agree("period-doubling", "5/3", "4"); }
TEST(Verify, PellAgreesWithProvedConstants) { expect_all_agree("pell", "1", "3+sqrt(2)"); }
TEST(Verify, TribonacciAgreesWithProvedConstants) { expect_all_agree("tribonacci", "2", "(t^2+3)/2"); }
TEST(Verify, GutkovskiysParityHasKimberlingsConstants) {
  expect_all_agree("0->01,1->0010", "(30+sqrt(3))/23", "(12+2*sqrt(3))/3");
}

TEST(Verify, AnEigenvalueOnTheUnitCircleNeedNotStopTheProof) {
  expect_all_agree("0->1,1->022,2->01", "5/3", "4");
}

TEST(Verify, ConstantsProveReportsKimberlingsAsProved) {
  const std::string out = shell("morphic constants kimberling --prove --digits 5").out;
  for (const char* row : {"complexity_limsup,1.37965,(30+sqrt(3))/23,23*x^2-60*x+39,proved",
                          "complexity_liminf,1.18301,(3+sqrt(3))/4,8*x^2-12*x+3,proved",
                          "\ncritical_exponent,5.15470,(12+2*sqrt(3))/3,3*x^2-24*x+44,proved"}) {
    EXPECT_TRUE(contains(out, row));
  }
  const Outcome unprovable = shell("morphic constants '0->0111,1->0' --prove");
  EXPECT_TRUE(contains(unprovable.err, "not a Pisot number"));
  EXPECT_TRUE(contains(unprovable.out, "191/40,40*x-191,proved"));
}

TEST(Verify, WithoutAnAdderTheOtherMethodsAreStillCompared) {
  const auto checks = checks_of("0->0111,1->0");
  ASSERT_EQ(checks.size(), 18U);
  EXPECT_EQ(std::ranges::count(checks, Verdict::agree, &Check::verdict), 17);
  EXPECT_EQ(checks.back().verdict, Verdict::not_applicable);
}

TEST(Verify, AutomataThatOutgrowTheirShareCostNoOtherRow) {
  const Outcome outcome = shell("morphic verify '0->01,1->02,2->03,3->04,4->0' --max-memory 150M");
  EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
  EXPECT_TRUE(contains(outcome.out, "complexity,formula; graph,n <= 10^100,agree"));
  EXPECT_TRUE(contains(outcome.out, "did not finish in their share"));
}

TEST(Verify, AFaultPlantedInTheFormulaIsFound) {
  const MorphicWord word = parse_word("kimberling");
  const Figures graph = engine_figures(word, Engine::graph, {});
  const ComplexityTable table = measure_complexity(word, power_of_ten(100), {Engine::formula});
  const auto complexity_check = [&](const Formula& formula) {
    return compare_figures(formula_figures(table, formula), graph).at(1);
  };
  Formula formula = find_formula(word);
  EXPECT_EQ(complexity_check(formula).verdict, Verdict::agree);
  // A bump of one that is over two lengths later, far from any breakpoint of the graph.
  const Integer far = power_of_ten(90);
  formula.rows.insert(formula.rows.end(), {{1, {far, far + 2}, {}}, {-2, {far + 1}, {}}});
  EXPECT_TRUE(contains(complexity_check(formula).detail, fmt::format("first at n = {}: formula", far + 1)));
  formula = find_formula(word);
  ++formula.rows.back().lengths.back();
  EXPECT_EQ(complexity_check(formula).verdict, Verdict::disagree);
}

TEST(Verify, OneWrongFigureIsShownWithBothValues) {
  const MorphicWord word = parse_word("fibonacci");
  WordProofs proofs(word, {});
  const auto details = [&](const Figures& figures) {
    std::string text;
    for (const Check& check : compare_figures(proved_figures(proofs), figures))
      text += check.verdict == Verdict::disagree ? check.detail : "";
    return text;
  };
  Figures sorted = engine_figures(word, Engine::suffix_array, {});
  sorted.complexity = [right = sorted.complexity](const Integer& n) {
    return right(n) + (n == 77'777 ? 1 : 0);
  };
  EXPECT_EQ(details(sorted), "first at n = 77777: automata 77778, suffix-array 77779");

  const Figures right = engine_figures(word, Engine::graph, {});
  Figures graph = right;
  const Integer corner = right.lengths(power_of_ten(90)).back();
  graph.right_special = [&](const Integer& n) { return n == corner ? 2 : 1; };
  EXPECT_EQ(details(graph), fmt::format("first at n = {}: automata 1, graph 2", corner));
  graph = right;
  graph.longest_factors = [&](const Integer& last) {
    auto rows = right.longest_factors(last);
    rows.erase(3);
    return rows;
  };
  EXPECT_EQ(details(graph), "first at period = 3: automata 9, graph no square");

  ConstantRows rows = proved_constants(proofs, 20);
  const ConstantRow proved = rows[0];
  EXPECT_EQ(adopt(proved, rows).verdict, Verdict::agree);
  rows[0].value = "1.01";
  EXPECT_EQ(adopt(proved, rows).verdict, Verdict::disagree);
  EXPECT_EQ(rows[0].status, Status::observed);
  EXPECT_EQ(rows[0].value + rows[0].exact, "");
}

TEST(WordProofs, AgreeWithBruteForceAndWithTheFormulasConstantsOnRandomWords) {
  Random random(71);
  for (int compared = 0; compared < 20;) {
    const MorphicWord word = random.morphic_word();
    const Growth growth = analyze_growth(word);
    if (word.coding() || word.power() > 1 || !growth.primitive || !growth.pisot ||
        growth.characteristic.size() > 3)
      continue;
    SCOPED_TRACE(describe(word));
    if (error_of([&] { WordProofs(word, {}); }).starts_with("no finite adder")) continue;
    WordProofs proofs(word, {});
    const Word prefix = word.prefix(4000)->letters(0, 4000);
    const Rows rows = naive_complexity(prefix, 8);
    for (int n = 0; n <= 8; ++n)
      EXPECT_TRUE(rows[static_cast<std::size_t>(n)].starts_with(
          fmt::format("{} {} {} ", n, proofs.complexity(n), proofs.right_special(n))));
    const auto measured = find_constants(word, 25);  // by the formula
    for (const Constant& proved : proved_constants(proofs, 25)) {
      EXPECT_EQ(proved.value, std::ranges::find(measured, proved.quantity, &Constant::quantity)->value)
          << proved.quantity;
    }
    ++compared;
  }
}

TEST(Verify, TheLibraryGivesTheRowsOfTheCommand) {
  const auto claims = verify_word(parse_word("0->0111,1->0"));
  const auto rows = parse_table(shell("morphic verify '0->0111,1->0'").out);
  ASSERT_EQ(claims.size(), rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    EXPECT_EQ(claims[i].claim, rows[i].at("claim"));
    EXPECT_EQ(to_string(claims[i].verdict), rows[i].at("result"));
  }
}

}  // namespace morphic::test
