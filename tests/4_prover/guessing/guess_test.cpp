
#include <numbers>
#include "automata/moore_minimization.hpp"
#include "core/format.hpp"
#include "guessing/guess_and_prove.hpp"
#include "numeration/automaton_values.hpp"
#include "numeration/linear_constraints.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

using Terms = std::vector<std::int64_t>;

Terms terms_of(const std::string& text, std::size_t count) {
  DefinitionTerms definition(parse_recursive_definition(text));
  const auto terms = definition.first(count, {});
  return {terms.begin(), terms.end()};
}

/// The session gets the automaton as $f.
Guessed prove(const std::string& text, const std::string& system, Session& session,
              std::size_t first_count = 512) {
  DefinitionTerms terms(parse_recursive_definition(text));
  std::vector<Candidate> candidates = candidate_systems({system}, "msd_W", {});
  Guessed guessed = guess_and_prove(terms, {"f"}, candidates, first_count);
  library_of(session.prover).define_predicate("f", guessed.automata[0].automaton);
  return guessed;
}

}  // namespace

TEST(Inference, RecoversRandomLinearFunctionsExactly) {
  Random random(60);
  NamedSystems systems(LibraryPath(), {});
  for (int i = 0; i < 24; ++i) {
    const SystemPtr system =
        systems.get(std::array{"msd_2", "lsd_3", "msd_fib", "msd_pell"}.at(random.between(0, 3)));
    const auto slope = static_cast<std::int64_t>(random.between(0, 3));
    const auto offset = static_cast<std::int64_t>(random.between(0, 4));
    Terms terms;
    std::optional<Dfao> guess;
    for (GrowingSample sample{100}; !guess;) {
      ASSERT_EQ(sample.failure, "");
      while (terms.size() < sample.count) terms.push_back(slope * std::ssize(terms) + offset);
      guess = sample.attempt(terms, *system, {});
    }
    const Relation expected =
        solutions_of({system, {{{0, slope}, {1, -1}}, offset}, Constraint::Kind::zero}, {});
    EXPECT_TRUE(same_language(guess->automaton, expected.automaton))
        << system->name() << " " << slope << " " << offset;
  }
}

TEST(Inference, SaysHowManyTermsItNeedsAndThatManyDo) {
  const SystemPtr system = NamedSystems(LibraryPath(), {}).get("msd_kim");
  std::int64_t count = 80;
  int rounds = 0;
  for (Inference inference; !inference.automaton; count = inference.terms_needed, ++rounds) {
    inference = infer(terms_of("g(0)=0; g(n)=n-g(g(n-1)/2)", static_cast<std::size_t>(count)),
                      GuessKind::function, *system, {});
    EXPECT_TRUE(inference.automaton ? inference.automaton->automaton.size() == 16
                                    : inference.terms_needed > count);
  }
  EXPECT_GT(rounds, 1);
  EXPECT_LT(rounds, 6);
}

TEST(Guessing, ProvesHofstadtersGAndHInTheirSystems) {
  for (const auto& [text, name] :
       {std::pair("G(0)=0; G(n)=n-G(G(n-1))", "msd_fib"), {"H(0)=0; H(n)=n-H(H(H(n-1)))", "msd_nara"}}) {
    Session session;
    const Guessed proved = prove(text, name, session);
    const SystemPtr system = library_of(session.prover).systems().get(name);
    EXPECT_EQ(value_at(proved.automata[0].automaton, system->ranking(), 99'999),
              terms_of(text, 100'000).back());
    for (const char* part : {"f_total", "f_unique", "f_base_0", "f_earlier_2", "f_step"})
      EXPECT_TRUE(contains(proved.script, part));
  }
}

TEST(Guessing, HofstadtersGFailsClearlyInBaseTwo) {
  Session session;
  EXPECT_TRUE(contains(error_of<LimitError>([&] { prove("G(0)=0; G(n)=n-G(G(n-1))", "msd_2", session); }),
                       "probably not automatic in this system"));
}

TEST(Guessing, ACounterexampleRefinesAGuessThatFitsTheFirstTerms) {
  // The first 64 terms are all 0.
  Session session;
  const Guessed proved = prove("f(n)=n/64", "msd_2", session, 40);
  EXPECT_GT(proved.terms, 128U);
  EXPECT_TRUE(session.holds("An $f(n,n/64)"));
}

TEST(Guessing, AnyChangedTransitionFailsTheProof) {
  Random random(61);
  Session session;
  const Guessed proved = prove("g(0)=0; g(n)=n-g(g(n-1)/2)", "msd_kim", session);
  const Automaton& right = proved.automata[0].automaton;
  for (int i = 0; i < 40; ++i) {
    Automaton changed = right;
    changed.transitions[random.between(0, right.transitions.size() - 1)].target =
        static_cast<State>(random.between(0, right.size() - 1));
    changed = restrict_to_valid({close_padding(minimize(changed, {}), {}), {0, 1}}, {}).automaton;
    library_of(session.prover).define_predicate("f", changed);
    const auto results = session.prover.run(proved.script);
    EXPECT_EQ(std::ranges::count(results, ProofResult::Kind::false_sentence, &ProofResult::kind) > 0,
              !same_language(changed, right));
  }
}

TEST(Guessing, FindsTheSystemFromTheDifferences) {
  const Guess gutkovskiy = prove_definition("g(0)=0; g(n)=n-g(g(n-1)/2)");
  EXPECT_EQ(gutkovskiy.numeration + " " + gutkovskiy.rules, "msd_kim 0->001, 1->00");
  const std::string cloitre = "a(1)=1; for n >= 2, a(n) = n - floor((1/2)*a(a(n-1))).";
  const Guess found = prove_definition(cloitre);
  EXPECT_EQ(found.numeration, "msd_W");
  EXPECT_EQ(prove_definition(cloitre, {found.rules}).sequences.at(0).walnut_file,
            found.sequences.at(0).walnut_file);
  std::vector<std::int64_t> beatty(3000);
  for (std::size_t n = 0; n < beatty.size(); ++n)
    beatty[n] = static_cast<std::int64_t>(static_cast<double>(n) * std::numbers::phi);
  EXPECT_EQ(guess_automaton(beatty).numeration, "msd_fib");
}

TEST(Guessing, WhatIsLeftUnreadIsQuotedInANote) {
  const std::string rule = "a(0) = 0; a(n) = n - a(a(n-1))";
  const Guess plain = prove_definition(rule, {"msd_fib"});
  EXPECT_TRUE(prove_definition(rule, {"msd_fib"}).notes.empty());
  const std::vector<std::pair<std::string, std::string>> cases{
      {"Some title: " + rule, "'Some title'"},
      {"Differences: " + rule, "'Differences'"},
      {"A005206 " + rule, "'A005206'"},
      {"%N A005206 Hofstadter G-sequence: " + rule + ".", "'%N A005206 Hofstadter G-sequence'"},
      {"Hofstadter's G\n" + rule, "'Hofstadter's G'"},
      {"Partial sums of a(n): " + rule, "'Partial sums of a(n)'"},
      {"A nested recurrence. " + rule, "'A nested recurrence'"},
      {rule + ". - _A. N. Other_, Jan 01 2003", "'- _A. N. Other_, Jan 01 2003'"}};
  for (const auto& [text, dropped] : cases) {
    const Guess guess = prove_definition(text, {"msd_fib"});
    EXPECT_EQ(guess.proof, plain.proof) << text;
    EXPECT_EQ(guess.notes, std::vector{dropped + " was not read as part of the definition"});
  }
  for (const char* condition : {"n even: ", "Odd n: ", "n > 3: ", "a(1) 1; "})
    EXPECT_TRUE(contains(error_of([&] { prove_definition(condition + rule); }), "column")) << condition;

  EXPECT_TRUE(contains(shell("morphic guess --recurrence 'Some title: " + rule + "'").err,
                       "'Some title' was not read"));
  const Scratch scratch;
  const std::string experiment = scratch.write(
      "e.toml", "[[table]]\nname = 't'\nmeasure = 'guess'\nrecurrence = ['Some title: " + rule + "']\n");
  EXPECT_TRUE(contains(shell("morphic run " + experiment + " --out " + scratch.path("out")).err,
                       "'Some title' was not read"));
}

TEST(Guessing, SaysWhatWasTried) {
  const std::string message = error_of<LimitError>(
      [] { prove_definition("a(1) = a(2) = 1; a(n) = a(n - a(n-1)) + a(n-1 - a(n-2)) for n > 2"); });
  for (const char* system : {"msd_2", "msd_fib", "msd_10"}) EXPECT_TRUE(contains(message, system));
}

TEST(Guessing, TheFilesOfAProofRunAgainAndNoChangedAutomatonPasses) {
  Random random(62);
  for (const char* text :
       {"F(0) = 1; M(0) = 0; F(n) = n-M(F(n-1)); M(n) = n-F(M(n-1))",
        "a(n) = mex{a(k), b(k) : k < n}; b(n) = a(n) + n",
        "a(n) = the least positive integer not yet used such that n divides a(1) + ... + a(n)",
        "a(0) = 0; a(2n+1) = max(n, 7 - 2*(a(n) mod 3)) if n < 9, n otherwise; a(2n) = n for n > 0"}) {
    const Guess guess = prove_definition(text, {"fibonacci"});
    const Scratch scratch;
    for (const auto& [name, content] : guess.files) scratch.write(name, content);
    Session session({scratch.path()});
    const auto passes = [&] {
      return std::ranges::all_of(lines_of(trim(guess.proof)), [&](std::string_view line) {
        return session.last(std::string(line)).kind == ProofResult::Kind::true_sentence;
      });
    };
    EXPECT_TRUE(passes()) << text;
    // It stays a function, and differs at one index.
    const std::string name = guess.sequences.back().name;
    session.last(fmt::format(R"w(def {0} "?msd_fib (n!={1} & ${0}(n,x)) | (n={1} & ${0}(n,x-1))";)w", name,
                             random.between(1, 5000)));
    EXPECT_FALSE(passes()) << text;
  }
}

TEST(Guessing, AGapOrClashOfRulesBeyondTheFirstTermsIsNotProved) {
  EXPECT_TRUE(
      contains(error_of([] { prove_definition("a(n) = n if n != 5000", {"2"}); }), "no rule gives a(5000)"));
  EXPECT_TRUE(contains(error_of([] { prove_definition("a(n) = n; a(n) = 1 if n = 5000", {"2"}); }),
                       "two rules give a(5000)"));
  EXPECT_TRUE(contains(error_of([] { prove_definition("a(n) = a(n) if n = 5000, 1 otherwise", {"2"}); }),
                       "a(5000) needs a(5000)"));
}

TEST(GuessCommand, SavesAProofThatRunsAgainAndNeverCallsDataProved) {
  const Scratch scratch;
  const Outcome guessed =
      shell("morphic guess --recurrence 'a(0)=0; a(n)=n-a(a(n-1))' --numeration fibonacci --out " +
            scratch.path("hof.txt"));
  EXPECT_EQ(parse_table(guessed.out).at(0).at("status"), "proved");
  EXPECT_EQ(parse_table(guessed.out).at(0).at("numeration"), "msd_fib");
  EXPECT_EQ(
      shell("morphic prove --expect-true --library " + scratch.path() + " " + scratch.path("hof_proof.txt"))
          .exit_code,
      0);

  const std::string data = "morphic generate rudin-shapiro --format bfile --length ";
  const std::string guess = " | morphic guess --data - --numeration 2 --kind sequence";
  EXPECT_EQ(shell(data + "300" + guess).out,
            "kind,numeration,states,terms,status\nsequence,msd_2,4,300,fits 300 terms\n");
  EXPECT_TRUE(contains(shell(data + "9" + guess).err, "too little data"));
  EXPECT_TRUE(
      contains(shell("morphic guess --recurrence 't(0)=0; t(n)=1-t(n/2)' --numeration 2 --kind sequence").out,
               "sequence,msd_2,3,"));
}

TEST(GuessCommand, CountsOnlyTheTermsOfABFileThatStartsLate) {
  const Outcome outcome = shell(R"(printf '5 1\n6 3\n7 2\n' | morphic guess --data - --numeration 2)");
  EXPECT_TRUE(contains(outcome.err, "too little data: 3 terms show"));
}

TEST(GuessCommand, NegativeDataGiveAnAutomatonForTheirTwoParts) {
  const Scratch scratch;
  std::string data;
  for (int n = 0; n < 600; ++n) data += fmt::format("{} {}\n", n, n % 2 == 0 ? n : -n);
  const Outcome outcome = shell("morphic guess --numeration 2 --data " + scratch.write("b.dat", data) +
                                " --out " + scratch.path("f.txt"));
  EXPECT_EQ(parse_table(outcome.out).at(0).at("status"), "fits 600 terms");
  EXPECT_TRUE(contains(outcome.err, "a(n) = x - y"));
  EXPECT_TRUE(Session({scratch.path()})
                  .holds("An,x,y $f(n,x,y) <=> ((n=2*(n/2) & x=n & y=0) | (n!=2*(n/2) & x=0 & y=n))"));
}

TEST(GuessCommand, SavesSeveralSequencesAndTheirSystem) {
  const Scratch scratch;
  const auto rows = parse_table(
      shell("morphic guess --recurrence 'a(1)=1; a(n)=n-floor(a(a(n-1))/2); d(n)=a(n+1)-a(n)' --out " +
            scratch.path("c.txt"))
          .out);
  ASSERT_EQ(rows.size(), 2U);
  EXPECT_EQ(rows[1].at("sequence") + " " + rows[1].at("numeration") + " " + rows[1].at("status"),
            "d msd_W proved");
  EXPECT_EQ(shell("morphic prove --expect-true --library " + scratch.path() + " " +
                  scratch.path("c_proof.txt") + " -e 'eval few \"?msd_W An,x $c_d(n,x) => x<2\"'")
                .exit_code,
            0);
}

TEST(GuessCommand, AMorphismFromTermsCanBePastedIntoEqual) {
  const Record guess = parse_table(shell("morphic generate rudin-shapiro --length 100 --format terms | "
                                         "morphic guess --data - --kind morphism")
                                       .out)
                           .at(0);
  EXPECT_EQ(guess.at("status"), "fits 100 terms");
  EXPECT_EQ(shell(fmt::format("morphic equal rudin-shapiro '{}' --start2 {} --coding2 '{}'",
                              guess.at("rules"), guess.at("start"), guess.at("coding")))
                .out,
            "result,position,status\nequal,,proved\n");
  EXPECT_EQ(shell("morphic equal fibonacci tribonacci").out, "result,position,status\ndifferent,3,proved\n");
}

class OeisDefinitions : public SharedDataTest {};

TEST_F(OeisDefinitions, AProvedAutomatonGivesTheEntrysTerms) {
  const Guess guess = prove_definition(
      "a(n) = the least positive integer not yet in a or b; b(n) = 2a(n) + n", {"kimberling"});
  const Scratch scratch;
  for (const auto& [name, content] : guess.files) scratch.write(name, content);
  Session session({scratch.path()});
  Library& library = library_of(session.prover);
  for (const auto& [name, id] : {std::pair("a", "A026367"), {"b", "A026368"}}) {
    for (const auto& [n, term] : oeis_terms(id))
      ASSERT_EQ(value_at(*library.predicate(name), library.systems().get("kim")->ranking(), n),
                Integer(term));
  }
}

TEST(Guess, ADefinitionMayUseTheLettersOfAWord) {
  const Scratch scratch;
  const std::string guess = "morphic guess --word K=kimberling --word 'S=kimberling | code 0->-1,1->1' ";
  const Outcome found =
      shell(guess + "--out " + scratch.path("a.txt") +
            " --recurrence 'a(0) = 0; a(n) = a(n-1) + 2 + S[n-1] if K[n-1] = 1, a(n-1) otherwise'");
  ASSERT_EQ(found.exit_code, 0) << found.err;
  EXPECT_EQ(parse_table(found.out).at(0).at("status"), "proved");
  const Outcome proved =
      shell("morphic prove --expect-true " + scratch.path("a_proof.txt") + " --library " + scratch.path() +
            " -e 'eval it \"?msd_kim An,c $K_count_1(n,c) => $a(n,3*c)\"'");
  EXPECT_EQ(proved.exit_code, 0) << proved.err;
  EXPECT_TRUE(contains(shell(guess + "--recurrence 'a(n) = n; K(0) = 1'").err, "no equation may define it"));
  EXPECT_TRUE(contains(shell(guess + "--word T=thue-morse --recurrence 'a(n) = T[n]'").err,
                       "share one numeration system"));
}

}  // namespace morphic::test
