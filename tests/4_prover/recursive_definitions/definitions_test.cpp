
#include "core/format.hpp"
#include "core/strings.hpp"
#include "guessing/guess_and_prove.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::string first_terms(const std::string& text, std::size_t count = 10, std::size_t sequence = 0) {
  DefinitionTerms terms(parse_recursive_definition(text));
  const std::int64_t first = terms.definition()[sequence].first;
  return fmt::format("{}: {}", first, fmt::join(terms.from_start(count, {}, sequence), " "));
}

void expect_terms(const std::string& expected, const std::vector<std::string>& spellings) {
  for (const std::string& text : spellings) {
    std::string found;
    EXPECT_EQ(error_of([&] { found = first_terms(text); }), "(no error)");
    EXPECT_EQ(found, expected) << text;
  }
}

}  // namespace

TEST(Definitions, RangesAndIndicesHaveManySpellings) {
  expect_terms(
      "0: 0 1 1 2 3 3 4 4 5 6",
      {"a(0)=0; a(n)=n-a(a(n-1))", "a(n) = n - a(a(n-1)) for n > 0, a(0) = 0.",
       "a(0) = 0; for n > 0, a(n) = n - a(a(n-1)).", "a(0) = 0, for all n >= 1: a(n) = n - a(a(n-1))",
       "a(0)=0 and a(n+1) = n + 1 - a(a(n)), n >= 0", "a[0] = 0; a[n_] := a[n] = n - a[a[n - 1]]",
       "a_0 = 0, a_n = n - a_{a_{n-1}} (n ≥ 1)", "A005206: G(0) = 0\nG(k) = k − G(G(k−1))",
       "a(1) = a(2) = 1, a(0) = 0; thereafter a(n) = n - a(a(n-1))",
       "a(n) = n if n < 2, otherwise n - a(a(n-1))", "a[n_] := If[n < 1, 0, n - a[a[n-1]]]",
       "a(n) = n - a(a(n-1)) for n > 0 with a(0) = 0", "a(0)=0; a(idx)=idx-a(a(idx-1))"});
}

TEST(Definitions, CasesHaveManySpellings) {
  expect_terms("0: 0 1 1 0 1 0 0 1 1 0",
               {"a(0)=0; a(2n)=a(n); a(2n+1)=1-a(n)", "a(0)=0; for n>=0, a(2n)=a(n), a(2n+1)=1-a(n)",
                "a(0)=0, a(2*n) = a(n), a(2*n-1) = 1 - a(n-1) for n >= 1",
                "a(0)=0; a(n) = a(n/2) if n is even, otherwise 1 - a((n-1)/2)",
                "a(0)=0; a(n) = a(n/2) if n mod 2 = 0, 1 - a(n/2) otherwise",
                "a(0)=0; a(n) = a(n/2) for even n, 1 - a(n/2) for odd n",
                "a(0)=0; if n == 1 (mod 2) then a(n) = 1 - a(n-1), else a(n) = a(n/2)",
                "a(0)=0; a(n) = if 2 divides n then a(n/2) else 1 - a(n-1)",
                "a(0)=0; a(n) = a(n/2) if n = 0 mod 2 and 1 - a(n-1) otherwise, for n > 0",
                "a(0)=0; a(n) = (a(n/2) + n) mod 2", "a(0)=0; a(2n) = a(n); otherwise a(n) = abs(a(n-1) - 1)",
                "a(0)=0; if n even, a(n)=a(n/2), if n odd, a(n)=1-a(n-1)",
                "a(0)=0; a(n) = a(n/2) if n is even and a(n) = 1 - a(n-1) if n is odd",
                "a(0)=0; a(n) = a(n/2) if n%2 == 0; 0 if n odd and a(n-1) = 1; else 1"});
}

TEST(Definitions, DivisionRoundsAtOnceOutsideFloorAndCeiling) {
  EXPECT_EQ(first_terms("a(1) = a(2) = 1,\na(k) = 2k - a(floor((k+1)/2)) + 3*(k/3)", 5), "1: 1 1 8 10 5");
  expect_terms("0: 0 0 1 2 3 4 5 5 6 7", {"a(n)=floor(n/2+n/3)", "a(n) = floor((5/6)*n)",
                                          "a(n) = n - ceiling(n/6)", "a(n) = ⌊5n/6⌋", "a(n) = 5n/6"});
  expect_terms("0: 0 1 3 4 6 7 9 10 12 13",
               {"a(n) = floor(3/2*n)", "a(n) = (3/2)*n - 1/4 + (1/4)*(-1)^n", "a(n) = n + 1 + floor(n/2 - 1)",
                "a(n) = max(n/2*3, min(n + n/2, 100))"});
}

TEST(Definitions, GreedyRulesHaveManySpellings) {
  expect_terms(
      "1: 1 3 4 6 8 9 11 12 14 16",
      {"a(n) = least positive integer not of the form a(k) or a(k)+k with k<n",
       "a(1)=1; a(n) = mex{0, a(k), a(k)+k : 1 <= k < n}",
       "a(n) = least positive integer not of the form a(k) or a(k)+k for k < n",
       "a(n) = the least positive integer not yet in a or b; b(n) = a(n) + n",
       "a(n) = smallest positive integer not in {a(1),...,a(n-1), b(1),...,b(n-1)} and b(n) = a(n)+n",
       "a(1) = 1, a(n+1) = a(n)+1 if n is not in the sequence, a(n+1) = a(n)+2 if n is in the sequence",
       "a(n) = the least positive integer not yet used such that a(n) != a(k) + k for all k < n",
       "a(1)=1; a(n) = least m > a(n-1) such that there is no k < n with m = a(k) + k",
       "a(1)=1; a(n) = mex({0} union {a(k) | k = 1..n-1} union {b(k), k < n}); b(n) = a(n) + n"});
  const std::string least = "a(n) = the least positive integer not yet used such that ";
  expect_terms(
      "1: 1 3 2 6 8 4 11 5 14 16",
      {least + "a(n) - n != a(k) - k for all k < n", least + "a(n) - n is new",
       least + "(a(1)+...+a(n))/n is an integer", least + "(a(1)+...+a(n)) mod n = 0",
       least + "a(1)+...+a(n) == 0 (mod n)",
       "a(n) = least positive integer not in a(1),...,a(n-1) such that a(n) - n is new",
       least + "n divides a(1) + ... + a(n)", least + "the average of the first n terms is an integer",
       "a(1) = 1; " + least + "Sum_{k=1..n} a(k) is a multiple of n",
       "a(n) = smallest unused positive integer x with x - n not in {a(k) - k : k < n}"});
}

TEST(Definitions, BoundsAndConditionsAreExact) {
  expect_terms("0: 0 1 1 2 2 3 3 4 4 5",
               {"a(n) = the least integer >= n/2",
                "a(n) is the least nonnegative integer greater than (n-1)/2", "a(n) = ceiling(max(n/2, 0))"});
  expect_terms("0: 1 0 1 0 1 0 1 0 1 0",
               {"a(n) = 1 if there is no k < n/2 such that n = 2k+1, otherwise 0",
                "a(n) = 1 if n == 0 or 2 (mod 4), otherwise 0", "For n even, a(n) = 1; otherwise a(n) = 0",
                "a(n) = 1 (n even), 0 (n odd)", "a(n) = 1 if n is divisible by 4 or 2, otherwise 0",
                "a(n) = 1 if abs(n/2) = floor(n/2), otherwise 0"});
  expect_terms("1: 1 2 1 1 1 1 1 1 1 1", {"a(n) = the least positive integer not equal to n/2"});
}

TEST(Definitions, OtherwiseReachesBelowACasesBound) {
  expect_terms("0: 7 7 7 7 1 2 3 4 5 6",
               {"a(n) = n - 3 if n > 3, otherwise 7", "for n > 3, a(n) = n - 3; otherwise a(n) = 7",
                "a(n) = 7 if n < 4, otherwise n - 3 for n > 3",
                "a(n) = 7 for n = 0, 1, 2, 3; a(n) = n - 3 for n > 3"});
}

TEST(Definitions, WhatReadsTwoWaysIsRefused) {
  const std::string least = "a(n) = the least positive integer x such that ";
  const std::vector<std::pair<std::string, std::string>> cases{
      {least + "x == 1 mod 2n", "parentheses"},
      {least + "x == 0 mod n+1", "parentheses"},
      {"a(n) = 1 if n == floor(n/2) == 1 (mod 2), otherwise 0", "each congruence"},
      {"a(n) = 2n; b(n) = 1 if n is in a, otherwise 0", "already in a"},
      {"a(n) = 2n; b(n) = n; c(n) = 1 if n is already in a and b, otherwise 0", "expected"},
      {"a(0) = 1; " + least + "the average of each initial segment is an integer", "does not start at 1"},
      {"a(n) = the least integer > n - 5", "negative"},
      {"a(n) = (-1)^n*n/2", "gives no integer"},
      {"a(n) = n/2 + (1-(-1)^n)/4", "round down by itself"}};
  for (const auto& [text, message] : cases)
    EXPECT_TRUE(contains(error_of([&, rule = text] { first_terms(rule); }), message)) << text;
}

TEST(Definitions, TermsMayBeNegative) {
  expect_terms(
      "0: 1 -1 -1 1 -1 1 1 -1 -1 1",
      {"a(0)=1; a(2n)=a(n); a(2n+1)=-a(n)", "a(0)=1; a(n) = (-1)^n*a(floor(n/2))",
       "a(0)=+1; a(n) = a(n/2)*(-1)^n", "a(0)=1; a(n) = (-1)^n a(n/2)",
       "a(0)=1; a(n) = (1 - 2*(n mod 2))*a(n/2)", "t(0)=1; t(n) = \u2212t(n-1) if n is odd, else t(n/2)"});
  expect_terms(
      "0: 1 -1 -1 1 1 -1 -1 1 1 -1",
      {"a(0)=1; a(n)=(-1)^n*a(n-1)", "a(0)=1; a(n) = -(-1)^{n+1}*a(n-1)", "a(n) = (-1)^((2n+1-(-1)^n)/4)",
       "a(0)=1; a(n) = (1+(-1)^n)/2*a(n-1) - (1-(-1)^n)/2*a(n-1)", "a(0) = 1, a(1) = -1; a(n) = -a(n-2)",
       "a(n) = (-1)^(n/2) if n is even, otherwise (-1)^((n+1)/2)"});
  expect_terms("0: 0 -1 -1 -2 -2 -3 -3 -4 -4 -5",
               {"a(n) = floor(-n/2)", "a(n) = -ceiling(n/2)", "a(n) = min(floor(-n/2), 0)"});
  expect_terms("0: 0 2 1 0 2 1 0 2 1 0", {"a(n) = b(n) mod 3; b(n) = -n"});
}

TEST(Definitions, BaseCasesServeAsInitialTerms) {
  expect_terms("1: 1 2 3 4 2 3 4 5 3 4", {"a(n) = n for 1 <= n <= 4; thereafter a(n) = a(n-4)+1",
                                          "For 1 <= n <= 4, a(n) = n; thereafter, a(n+4) = a(n)+1",
                                          "a(n) = n if 0 < n < 5, otherwise a(n-4)+1",
                                          "a(n) = a(n-4)+1, with a(n) = n for n = 1, 2, 3, 4",
                                          "a(1) = 1; a(n) = n for 2 <= n <= 4; then a(n) = a(n-4)+1"});
  expect_terms("1: 0 1 1 2 2 2 2 3 3 3", {"a(n) = 0 if n=1; a(n) = a(floor(n/2)) + 1 otherwise",
                                          "a(n) = 0 if n=1; a(n) = a(floor(n/2)) + 1",
                                          "a(n) = 0 if n=1; a(n/2) + 1 if n is even; a(n-1) otherwise",
                                          "if n = 1 then a(n) = 0, else a(n) = a(n/2) + 1",
                                          "a(n) = n - 1 if n = 1 or n = 2, otherwise a(n/2) + 1"});
  expect_terms("1: 0 1 2 3 4 5 6 7 8 9", {"a(n) = 0 if n = 1; thereafter a(n) = n - 1"});
  expect_terms("0: 7 5 7 7 7 7 7 7 7 7", {"a(n) = 5 if n = 1, otherwise 7"});
  for (const char* clash : {"a(n) = 1 if n <= 3; a(n) = n if n >= 3",
                            "a(n) = 1 for n < 3; a(n) = 2 for n < 5; thereafter a(n) = n",
                            "a(n) = 1 if n < 9; a(n) = 2 if n is even; a(n) = 3 otherwise"})
    EXPECT_TRUE(contains(error_of([&] { first_terms(clash); }), "rule")) << clash;
}

TEST(Definitions, SeveralTermsMayShareAValue) {
  expect_terms("1: 1 1 1 1 2 2 2 2 3 3",
               {"a(1) = ... = a(4) = 1; a(n) = a(n-4)+1", "a(n) = a(n-4)+1, with a(1)=a(2)=\u2026=a(4)=1.",
                "a(1) = . . . = a(3) = a(4) = 1; a(n) = a(n-4)+1",
                "a(4n+1) = a(4n+2) = a(4n+3) = a(4n+4) = n+1 for n >= 0"});
  for (const char* dots :
       {"a(1) = a(3) = ... = a(9) = 1", "a(4) = ... = a(1) = 1", "a(1) = ... = 1", "a(1) = ... = a(n) = 1"})
    EXPECT_TRUE(contains(error_of([&] { first_terms(dots + std::string("; a(n) = 1")); }), "dots stand for"))
        << dots;
}

TEST(Definitions, ALeadingConditionNeedsNoComma) {
  expect_terms("1: 1 2 3 3 4 5 6 7 7 8", {"a(1)=1; for n>=2 a(n) = n - floor((1/3)*a(a(n-1)))",
                                          "a(1)=1, for n > 1 a(n) = n - floor(a(a(n-1))/3)",
                                          "a(1)=1; if n >= 2 a(n) = n - floor(a(a(n-1))/3)",
                                          "a(n) = 1 for n = 1, for n > 1 a(n) = n - floor(a(a(n-1))/3)",
                                          "a(n) = n - floor(a(a(n-1))/3) with n > 1, a(1) = 1"});
  expect_terms("0: 0 1 1 0 1 0 0 1 1 0",
               {"a(0)=0; if n mod 2 = 0 a(n) = a(n/2); if n == 1 mod 2 a(n) = 1 - a(n-1)",
                "a(0)=0; if n is divisible by 2 a(n) = a(n/2) else a(n) = 1 - a(n-1)",
                "a(0)=0; for n >= 0 a(2n) = a(n), a(2n+1) = 1 - a(n)",
                "a(0)=0; a(n) = n mod 2 if 2 a(floor(n/2)) = 0, otherwise 1 - (n mod 2)"});
  EXPECT_TRUE(contains(error_of([] { first_terms("a(n) = 1 for n < 3, for n >= 3, a(n) = n"); }),
                       "which rule it belongs to"));
}

TEST(Definitions, StockPhrasesStandForSimplerForms) {
  expect_terms(
      "0: 0 1 1 0 1 0 0 1 1 0",
      {"Start with a(0) = 0; subsequently a(n) = a(n/2) if n is congruent to 0 (mod 2), else 1 - a(n-1)",
       "a(0) = 0; a(n) = a(n/2) if n is even, and 1 - a(n-1) in all other cases",
       "a(2n) = a(n), a(2n+1) = 1 - a(n), starting with a(0) = 0",
       "a(2n) = a(n), a(2n+1) = 1 - a(n), with initial condition a(0) = 0",
       "Given a(0) = 0, for all positive integers n, a(n) equals (a(n/2) + n) mod 2",
       "a(0) = 0, otherwise a(n) = 1 if a(floor(n/2)) minus (n mod 2) is nonzero, otherwise 0"});
  expect_terms("0: 0 0 0 1 1 1 1 1 1 1",
               {"a(n) = 1 if n is greater than 2, else 0",
                "a(n) = 1 if n is greater than or equal to 3, else 0", "a(n) = 0 if n is at most 2, else 1",
                "a(n) = 0 if n - 3 is negative, else 1", "a(n) = 1 if n - 2 is positive, else 0"});
}

TEST(Definitions, ARefusalQuotesTheWordsAndShowsTheNearestForm) {
  const std::vector<std::array<std::string, 3>> cases{
      {"Integer pairs a(2n) = n, a(2n+1) = 1", "'Integer pairs a(2n)", "End a title with a colon"},
      {"a(0) = 0; a(n) = n. Also the identity.", "'Also the identity'", "Leave out a remark"},
      {"a(0) = 0; a(n) - a(n-1) = 2", "'a(n) - a(n-1) = 2'", "alone on the left"},
      {"a(0) = 0; n > 0, a(n) = 2", "'n > 0, a(n) = 2'", "for n > 1, a(n)"},
      {"a(n) = a(n-1) + a(n-2), with initial terms 0, 1", "'0, 1'", "a(0) = 0, a(1) ="},
      {"a(0) = 2 a(1) = 4; a(n) = 1", "'a(1) = 4'", "Put ';' between"},
      {"a(n) = r*n, where r = 3", "'r*n, where r = 3'", "in its place"},
      {"a(0) = 0; a(n) = |n - a(n-1)|", "'|n - a(n-1)|'", "abs(x)"},
      {"a(0) = 0; a(n) = a([n/2]) + 1", "'[n/2]) + 1'", "floor(x)"},
      {"a(n) = n except a(5) = 1", "'except a(5) = 1'", "exception first"},
      {"If n is prime then a(n) = 1, else 0", "'prime then", "No such function"},
      {"a(0) = 1; a(n) = (a(n-1) + 1) (mod 3)", "'(mod 3)'", "(x + y) mod 3"},
      {"Case n > 2: a(n) = 1", "'Case n > 2", "state no condition"},
      {"a(n) = round(n/3)", "'round(n/3)'", "floor(x + 1/2)"},
      {"a(n) = A000120(n) mod 2", "'A000120(n) mod 2'", "define it too"},
      {"a(0) = 0; a(n) = a(n-1) - n if that is >= 0, else n", "'that is >= 0, else n'", "Repeat the value"}};
  for (const auto& [text, words, form] : cases) {
    const std::string message = error_of([&, rule = text] { first_terms(rule); });
    EXPECT_TRUE(contains(message, words));
    EXPECT_TRUE(contains(message, form));
  }
}

TEST(Definitions, SequencesMayUseEachOther) {
  const std::string married = "F(0) = 1; M(0) = 0; F(n) = n-M(F(n-1)); M(n) = n-F(M(n-1)).";
  EXPECT_EQ(first_terms(married), "0: 1 1 2 2 3 3 4 5 5 6");
  EXPECT_EQ(first_terms(married, 10, 1), "0: 0 0 1 2 2 3 4 4 5 6");
  EXPECT_EQ(first_terms("d(n) = g(n+1) - g(n); g(0) = 0; g(n) = n - g(g(n-1))"), "0: 1 0 1 1 0 1 0 1 1 0");
}

TEST(Definitions, MistakesAreNamed) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"g(0)=0", "rule is missing"},
      {"g(0)=0; g(n)=n*g(n-1)", "column 15: only linear"},
      {"g(0)=0; g(n)=g(n)", "g(1) needs g(1)"},
      {"g(0)=0; g(n)=g(n-2)", "negative"},
      {"g(0)=0; g(n)=h(n-1)", "column 14: expected a number"},
      {"g(n)=1/n", "positive constant"},
      {"g(n)=3/2*n", "gives no integer"},
      {"g(n)=1.5*n", "write a fraction"},
      {"g(n) = 1 if gcd(n, 6) = 1, otherwise 0", "'gcd' is no function"},
      {"g(n)=2^n", "only linear"},
      {"a(0)=0; a(2n)=a(n)", "no rule gives a(1)"},
      {"a(0)=0; a(n)=1 for n>1", "no rule gives a(1)"},
      {"a(0)=0; a(n)=1 for n>=0", "is given as 0"},
      {"a(n)=1 if n even; a(n)=2 if 3 | n; a(n)=0 otherwise", "two rules give a(0)"},
      {"a(n)=b(n); b(n)=a(n)", "not an earlier term"},
      {"a(n)=n+1 mod 2", "put parentheses"},
      {"a(a(n))=2n", "like n, n+1 or 2n+1"},
      {"a(n)=least positive integer such that a(n) > a(k) for all k<n", "whether a value occurs"},
      {"a(n)=least positive integer such that a(n) != a(k)", "over what"},
      {"a(n)=least positive integer such that a(n) is prime", "column 47: expected a comparison"},
      {"a(n)=least positive integer such that a(n) < 0", "no value up to"},
      {"a(n)=least positive integer such that 3 divides a(1)+...+a(n)", "expected a number"},
      {"a(n)=n if n odd, 3", "say when"}};
  for (const auto& [text, message] : cases)
    EXPECT_TRUE(contains(error_of([&, rule = text] { first_terms(rule); }), message)) << text;
  EXPECT_THROW(first_terms("g(0)=1; g(n)=2*g(n-1)", 100), LimitError);
}

TEST(Definitions, AFormulaThatGrowsExponentiallyIsRefused) {
  std::string nested = "n";
  std::string halved = "n";
  for (int i = 0; i < 30; ++i) nested = fmt::format("abs({})", nested);
  for (int i = 0; i < 50'000; ++i) halved += "/2";
  for (const std::string& formula : {nested, halved})
    EXPECT_TRUE(contains(error_of<LimitError>([&] { first_terms("a(n) = " + formula); }), "too large"));
}

TEST(Definitions, ACutOrShuffledTextGivesTermsOrAnError) {
  const std::string text =
      "a(1) = 1 ; for n > 1 , a(n) = the least positive integer x not in { a(k) , b(k) : 0 <= k < n } such "
      "that n divides a(1) + ... + a(n) if "
      "n mod 2 = 1 and ( n is in the sequence ) , otherwise floor( b(n-1) / 2 ) ; b(2n+1) = mex { a , b } "
      "else min( n , 3 ) is new";
  const std::vector<std::string_view> words = split(text, " ");
  int accepted = 0;
  for (const unsigned seed : seeds(1500)) {
    Random random(seed);
    std::string shuffled = "b(n) = n; a(n) =";
    for (std::size_t pieces = random.between(1, 3); pieces > 0; --pieces) {
      const std::size_t from = random.between(0, words.size() - 1);
      shuffled += fmt::format(
          " {}", fmt::join(std::span(words).subspan(
                               from, random.between(1, std::min<std::size_t>(12, words.size() - from))),
                           " "));
    }
    accepted += error_of<Error>([&] { first_terms(shuffled, 4, 1); }) == "(no error)" ? 1 : 0;
  }
  EXPECT_GT(accepted, 5);
}

}  // namespace morphic::test
