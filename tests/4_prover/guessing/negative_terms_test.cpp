// Proofs of definitions with negative values are checked against direct evaluation.

#include "automata/moore_minimization.hpp"
#include "core/format.hpp"
#include "guessing/guess_and_prove.hpp"
#include "support/awkward_words.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

/// A formula in n and h = a(floor(n/2)), as text and as a function.
struct SignedFormula {
  std::string text;
  std::function<std::int64_t(std::int64_t n, std::int64_t h)> value;
};

std::int64_t rounded_down(std::int64_t a, std::int64_t b) { return a / b - (a % b < 0 ? 1 : 0); }

SignedFormula random_signed_formula(Random& random, int depth) {
  using Int = std::int64_t;
  const Int c = static_cast<Int>(random.between(0, 6)) - 3;
  const auto d = static_cast<Int>(random.between(2, 3));
  if (depth == 0) return {fmt::format("({} - a(n/2))", c), [=](Int, Int h) { return c - h; }};
  const SignedFormula inner = random_signed_formula(random, depth - 1);
  const auto x = inner.value;
  const auto with = [&](std::string_view pattern) {
    return fmt::format(fmt::runtime(pattern), inner.text, c, d);
  };
  switch (random.between(0, 8)) {
    case 0: return {with("((-1)^n*{0})"), [=](Int n, Int h) { return n % 2 == 0 ? x(n, h) : -x(n, h); }};
    case 1: return {with("floor({0}/{2})"), [=](Int n, Int h) { return rounded_down(x(n, h), d); }};
    case 2: return {with("ceiling({0}/{2})"), [=](Int n, Int h) { return -rounded_down(-x(n, h), d); }};
    case 3:
      return {with("(({0} mod {2}) - 1)"),
              [=](Int n, Int h) { return x(n, h) - d * rounded_down(x(n, h), d) - 1; }};
    case 4: return {with("min({0}, {1})"), [=](Int n, Int h) { return std::min(x(n, h), c); }};
    case 5: return {with("max({0}, {1})"), [=](Int n, Int h) { return std::max(x(n, h), c); }};
    case 6: return {with("({1} - abs({0}))"), [=](Int n, Int h) { return c - std::abs(x(n, h)); }};
    case 7: return {with("(-1)^{0}"), [=](Int n, Int h) { return x(n, h) % 2 == 0 ? Int{1} : Int{-1}; }};
    default:
      return {with("if(n mod 3 = 1, {0}, {1})"), [=](Int n, Int h) { return n % 3 == 1 ? x(n, h) : c; }};
  }
}

/// The first guess has only 40 terms, so that the proof must notice a negative value which comes later.
Guessed prove_in(const std::string& system, const std::string& definition) {
  DefinitionTerms terms(parse_recursive_definition(definition));
  std::vector<Candidate> candidates = candidate_systems({system}, "msd_W", {});
  return guess_and_prove(terms, {"f"}, candidates, 40);
}

bool accepts_term(const Guessed& proved, std::int64_t n, std::int64_t term) {
  const Automaton& function = proved.automata[0].automaton;
  std::vector<Integer> values{n, std::max<std::int64_t>(term, 0), std::max<std::int64_t>(-term, 0)};
  if (term >= 0) values.resize(function.tracks.size());
  return values.size() == function.tracks.size() &&
         function.label_of(tuple_word(*proved.system, values)) != 0;
}

}  // namespace

TEST(NegativeTerms, RandomDefinitionsAreProvedWithTheTermsOfDirectEvaluation) {
  int with_sign = 0;
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    const SignedFormula formula = random_signed_formula(random, static_cast<int>(random.between(1, 3)));
    // The terms are kept within bounds, so that they are 2-automatic.
    std::vector<std::int64_t> terms{static_cast<std::int64_t>(random.between(0, 4)) - 2};
    const std::string text = fmt::format("a(0) = {}; a(n) = max(-3, min({}, 3))", terms[0], formula.text);
    for (std::int64_t n = 1; n < 200'000; ++n)
      terms.push_back(
          std::clamp<std::int64_t>(formula.value(n, terms[static_cast<std::size_t>(n / 2)]), -3, 3));
    const Guessed proved = prove_in("msd_2", text);
    const Dfao word = as_sequence(proved.automata[0].automaton, *proved.system, {});
    with_sign += is_signed(proved.automata[0].automaton) ? 1 : 0;
    for (std::size_t n = 0; n < terms.size(); n += 1 + n / 100) {
      ASSERT_TRUE(accepts_term(proved, static_cast<std::int64_t>(n), terms[n])) << text << " at " << n;
      ASSERT_EQ(word.outputs.at(word.automaton.label_of(proved.system->encode(n)) - 1), terms[n]) << text;
    }
  }
  EXPECT_GT(with_sign, 15);
}

TEST(NegativeTerms, MayBeUnboundedOrComeLate) {
  using Int = std::int64_t;
  const std::vector<std::pair<std::string, std::function<Int(Int)>>> cases{
      {"a(n) = 100 - n", [](Int n) { return 100 - n; }},
      {"a(n) = -1 if n = 100, otherwise 1", [](Int n) { return n == 100 ? -1 : 1; }},
      {"a(100) = -1; a(0) = 1; a(n) = 1", [](Int n) { return n == 100 ? -1 : 1; }},
      {"a(n) = abs(min(70 - n, 0))", [](Int n) { return std::max<Int>(n - 70, 0); }},
      {"a(0) = 0; a(n) = a(n-1) + (-1)^n*(2n-1)", [](Int n) { return n % 2 == 0 ? n : -n; }},
      {"a(n) = floor((5 - 2n)/3)", [](Int n) { return rounded_down(5 - 2 * n, 3); }},
      {"a(n) = (1 - 3n) mod (n + 1)", [](Int n) { return 4 % (n + 1); }}};
  for (const auto& [text, term] : cases) {
    for (const char* system : {"msd_2", "lsd_2", "msd_fib"}) {
      const Guessed proved = prove_in(system, text);
      for (const Int n : {0, 1, 2, 3, 99, 100, 101, 1'000'000'007})
        EXPECT_TRUE(accepts_term(proved, n, term(n))) << text << " in " << system << " at " << n;
    }
  }
}

TEST(NegativeTerms, AnyChangedTransitionFailsTheProof) {
  Random random(63);
  const Guessed proved = prove_in("msd_2", "a(0) = 1; a(n) = (-1)^n*a(n/2) - (a(n/2) mod 2)");
  const Automaton& right = proved.automata[0].automaton;
  Session session;
  for (int i = 0; i < 40; ++i) {
    Automaton changed = right;
    changed.transitions[random.between(0, right.transitions.size() - 1)].target =
        static_cast<State>(random.between(0, right.size() - 1));
    changed = close_padding(minimize(changed, {}), {});
    library_of(session.prover).define_predicate("f", changed);
    const auto results = session.prover.run(proved.script);
    EXPECT_EQ(std::ranges::count(results, ProofResult::Kind::false_sentence, &ProofResult::kind) > 0,
              !same_language(changed, right));
  }
}

TEST(NegativeTerms, TheSavedWordIsThueMorseOnSignsAndItsProofRunsAgain) {
  const Scratch scratch;
  const Outcome outcome =
      shell("morphic guess --recurrence 'a(0)=1; a(2n)=a(n); a(2n+1)=-a(n)' --kind sequence --out " +
            scratch.path("S.txt"));
  EXPECT_EQ(parse_table(outcome.out).at(0).at("status"), "proved");
  EXPECT_EQ(
      shell("morphic prove --expect-true --library " + scratch.path() + " " + scratch.path("S_proof.txt") +
            " -e 'eval same \"An (T[n]=@0 => S[n]=@1) & (T[n]=@1 => S[n]=@-1)\"'")
          .exit_code,
      0);
}

TEST(NegativeTerms, ANegativeBaseIsRefused) {
  EXPECT_TRUE(contains(error_of([] { prove_definition("a(n) = -n", {"msd_neg_2"}); }), "natural numbers"));
}

TEST(NegativeTerms, APowerThatReadsTwoWaysIsRefused) {
  EXPECT_TRUE(contains(error_of([] { prove_definition("a(n) = n + (-1)^2n"); }), "reads two ways"));
}

}  // namespace morphic::test
