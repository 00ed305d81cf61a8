
#include <numeric>
#include "automata/solution_counts.hpp"
#include "core/format.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

TEST(Counting, MatchesEnumerationOnRandomLinearFormulas) {
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    const std::size_t a = random.between(1, 3);
    const std::size_t b = random.between(0, 6);
    const std::size_t c = random.between(0, 40);
    const std::size_t endless = random.between(0, 12);
    const char* system = std::array{"msd_2", "lsd_2", "msd_fib", "lsd_fib", "lsd_3"}.at(seed % 5);
    const auto count = Session().prover.count(
        fmt::format("?{} ({}*i+x<={}*n+{} & i!=x) | (n={} & i=2*x)", system, a, b, c, endless), "n");
    for (std::size_t n = 0; n < 20; ++n) {
      Integer expected = 0;
      for (std::size_t i = 0; a * i <= b * n + c; ++i)
        expected += b * n + c - a * i + 1 - (a * i + i <= b * n + c ? 1 : 0);
      EXPECT_EQ(count(n), n == endless ? std::nullopt : std::optional(expected)) << seed << " at " << n;
    }
  }
}

TEST(Counting, GivesTheComplexityAtAstronomicalLengths) {
  Session session;
  session.last(R"(def same "?msd_kim At t<n => KP[i+t]=KP[j+t]";)");
  const Integer n = power_of_ten(100);
  EXPECT_EQ(session.prover.count("?msd_kim Aj j<i => ~$same(i,j,n)", "n")(n),
            measure_complexity(parse_word("kimberling"), n).row(n).complexity);
  EXPECT_EQ(session.prover.count("?msd_neg_2 x<n & _n<x", "n")(n), 2 * n - 1);
  EXPECT_TRUE(contains(error_of([&] { session.prover.count("x<y", "n"); }), "x, y"));
}

TEST(Counting, TheMinimalRepresentationHasTheSameValuesAndTheKnownRank) {
  for (const auto& [formula, rank] : std::map<std::string, std::size_t>{
           {"x<n", 2}, {"?lsd_3 x<5*n+7", 2}, {"x<n & y<n", 3}, {"x<n & T[x]=@1", 4}, {"x<n & n<x", 1}}) {
    Session session;
    session.eval(formula);
    const Automaton& automaton = *library_of(session.prover).predicate("it");
    SolutionCounts counts(automaton, {0}, {});
    const LinearRepresentation least = minimized(counts.representation(), {});
    EXPECT_EQ(least.initial.size(), rank) << formula;
    const SystemPtr system = library_of(session.prover).systems().get(automaton.tracks[0].system);
    for (int n = 0; n < 60; ++n) {
      auto row = least.initial;
      Fraction value{0, least.initial_denominator * least.final_denominator};
      for (const Symbol digit : tuple_word(*system, {n}, static_cast<std::size_t>(n) % 3)) {
        row = times(row, least.matrices[digit]);
        value.denominator *= least.denominator;
      }
      value.numerator = std::inner_product(row.begin(), row.end(), least.final.begin(), Integer(0));
      EXPECT_EQ(value, Fraction{*counts.count(system->ranking().encode(n))}) << formula << " at " << n;
    }
  }
}

TEST(Counting, EvalWritesItsMatricesForFourSystemsWithThePaddingIncluded) {
  const Scratch scratch;
  const Outcome outcome =
      shell(R"(morphic prove -e 'eval c n "x<=n+1"; eval e n "x>n"' --out )" + scratch.path());
  EXPECT_TRUE(contains(outcome.err, "some counts of e are infinite"));
  EXPECT_TRUE(contains(scratch.read("c.mpl"),
                       "v := Vector[row]([1,1,0]);\nM_n_0 := Matrix([[1,1,0],\n[0,0,0],\n[0,0,2]]);"));
  EXPECT_TRUE(contains(scratch.read("c.sage"),
                       "M_n_1 = matrix(ZZ, 3, 3, [[1,0,1],[0,1,0],[0,0,2]])\nw = matrix(ZZ, 3, 1, [1,1,1])"));
  EXPECT_TRUE(contains(scratch.read("c.wl"), "M_n_1 = {{1,0,1},{0,1,0},{0,0,2}};\nw = {{1},{1},{1}};"));
  EXPECT_TRUE(contains(scratch.read("c.m"), "M_n_1 = [1 0 1; 0 1 0; 0 0 2];\nw = [1; 1; 1];"));
  shell(R"(morphic prove -e 'eval c n "x<=n+1"' --minimal --out )" + scratch.path());
  EXPECT_TRUE(contains(scratch.read("c.m"), "rank 2"));
}

TEST(Counting, TheCommandPrintsInfWhereItIsDue) {
  EXPECT_EQ(shell("morphic count 'x<n | (n=1 & x=x)' --by n --to 2").out,
            "n,count,status\n0,0,proved\n1,inf,proved\n2,2,proved\n");
  EXPECT_EQ(shell("morphic count '?msd_W i<n & W[i]=@1' --word 'W=0->01,1->0' --by n --at 13").out,
            "n,count,status\n13,5,proved\n");
  EXPECT_EQ(shell("morphic count 'x<n' --by m --to 2").exit_code, 2);
}

TEST(Counting, AVariableThatASentenceMakesIrrelevantStillCounts) {
  Prover prover;
  const auto free = prover.count("n<3 & (x<n | (Ey T[y]=@1))", "n");
  EXPECT_EQ(free(2), std::nullopt);
  EXPECT_EQ(free(3), Integer(0));
  EXPECT_EQ(prover.count("x<n & (Ey T[y]=@2)", "n")(5), Integer(0));
}

}  // namespace morphic::test
