#include "morphic/word/notes.hpp"
#include "readers/rule_parser.hpp"
#include "readers/rule_syntax.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;

/// The rules, and the start after a bar.
std::string as_read(const std::string& text) {
  try {
    const auto [morphism, start, iterations] = parse_rules(text);
    return to_string(morphism) + (start.empty() ? "" : " | " + morphism.source().spell(start));
  } catch (const Error& error) {
    return error.what();
  }
}

std::string coding_as_read(const std::string& text) {
  try {
    return to_string(parse_coding(text, Alphabet({"0", "1"})));
  } catch (const Error& error) {
    return error.what();
  }
}

/// The notes on a word, one a line.
std::string notes_on(const std::string& rules, const std::string& coding = "") {
  std::string notes;
  parse_word(rules, "", coding, {}, [&](const std::string& note) { notes += note + "\n"; });
  return notes;
}

void expect_read_as(const std::string& rules, const std::vector<std::string>& spellings) {
  for (const std::string& text : spellings) EXPECT_EQ(as_read(text), rules) << text;
}

}  // namespace

TEST(PastedRules, FromLatex) {
  expect_read_as("0->01, 1->0",
                 {R"(\sigma(0)=01,\ \sigma(1)=0)", R"(\(0\longmapsto 01,\quad 1\longmapsto 0\))",
                  "0 ⟼ 01, 1 ⟼ 0", R"(0\xrightarrow{h}{01}, 1\to{0})",
                  R"($\mathtt{0}\mapsto\mathtt{0}\mathtt{1}$ and $\mathtt{1}\mapsto{\tt 0}$.)",
                  R"(\[\varphi\colon\begin{cases}0&\mapsto 01\\[2pt]1&\mapsto 0\end{cases}\])",
                  R"(\sigma = \left\{\begin{array}{rcl} 0 & \to & 01 \\ 1 & \to & 0 \end{array}\right.)",
                  "\\begin{align*}\n h(0) &= 01, \\label{h}\\\\\n h(1) &= 0. % end\n\\end{align*}",
                  R"(\mu: \{0,1\}^* \to \{0,1\}^{*},\; 0\mapsto 0\,1 \text{ and } 1\mapsto 0)",
                  R"(\sigma(a)=\begin{cases}01 & \text{if } a=0,\\ 0 & \text{if } a=1.\end{cases})",
                  R"(Let $\tau$ be the morphism defined by $\tau (0)=01$ and $\tau (1)=0$.)"});
  expect_read_as("a->ab, b->", {R"(a\to ab, b\to\varepsilon)", R"(a\to ab, b\to\lambda)"});
  expect_read_as("a_1->{a_1,a_2}, a_2->{a_1}", {R"(a_1\to a_{1}a_2, a_{2}\to a_1)"});
  expect_read_as("α->αβ, β->α", {R"(\alpha\to\alpha\beta, \beta\to\alpha)"});
}

TEST(PastedRules, WithPowers) {
  expect_read_as("a->aab, b->a", {"a->a^2b, b->a", "a->a²b, b->ab^0", "a->a^{2} b, b->a", "a->a^(2)b, b->a"});
  expect_read_as("0->0001, 1->0", {"0->0^3 1, 1->0", "0->0^2 01, 1->0", R"(0\to 0^31, 1\to 0)"});
  expect_read_as("0->00101, 1->0",
                 {"0->0(01)^{2}, 1->0", "0->(0^2 1)^1 01, 1->0", R"(0\to 0\left(01\right)^2, 1\to 0)"});
  expect_read_as("0->{0,10,10}, 10->{0}", {"0->0,10^2; 10->0", "0->0[10]^2 [10]->0"});
  EXPECT_EQ(parse_morphism("0->0^1000 1,1->0").image(0).size(), 1001U);
  EXPECT_EQ(parse_morphism("a->a^1000001").image(0).size(), 1'000'001U);
  for (const char* rules : {"a->a^1000002", "a->((a^999)^999)^999", "a->a^99999999999999999999999"})
    EXPECT_TRUE(contains(error_of<LimitError>([&] { parse_morphism(rules); }), "at most 1,000,000")) << rules;
}

TEST(PastedRules, AsListsOfImagesAndFromSage) {
  expect_read_as("0->01, 1->2, 2->02",
                 {"[01,2,02]", "01/2/02", "[[0,1],[2],[0,2]]", "h = ('01', '2', '02')"});
  expect_read_as("1->12, 2->1", {"[12,1]"});
  expect_read_as("a->ab, b->a", {"WordMorphism('a->ab,b->a')", "WordMorphism: a->ab, b->a", "ab/a",
                                 "sage: m = WordMorphism({'a':'ab', 'b':['a']})", "s = {'a':'ab','b':'a'}"});
  expect_read_as("a->ab, b->ba | b",
                 {"WordMorphism('a->ab,b->ba').fixed_point('b')",
                  "sage: m = WordMorphism('a->ab,b->ba')\nsage: w = m.fixed_point(letter='b')"});
  EXPECT_EQ(coding_as_read("['ab','']"), "0->ab, 1->");
}

TEST(PastedRules, WithAStatedStart) {
  expect_read_as(
      "0->01, 1->10 | 1",
      {"0->01, 1->10, start=1",
       "axiom: 1\n0->01\n1->10",
       "0->01, 1->10; seed 1",
       "0->01, 1->10 (start: 1)",
       "0->01, 1->10 with a(0)=1",
       "Fixed point starting with 1 of the 2-symbol morphism 0->01, 1->10.",
       "The Thue-Morse word (start with 1, apply 0->01, 1->10 repeatedly).",
       "Fixed point of the morphism 0->01, 1->10, starting from a(1) = 1.",
       "A000001: A word, also known as X: fixed point of the morphism 0 -> 0,1; 1 -> 1,0; starting\nwith 1.",
       "Trajectory of 1 under the morphism 0 -> 01, 1 -> 10.",
       "Image of 1 under repeated application of: 0->01, 1->10",
       "Image of 1 under the repeated morphism 0->01, 1->10",
       "Limit of 1 under: 0->01, 1->10",
       "Trajectory of 1 under repeated applications of the map psi: 0->01, 1->10",
       "Start with 1 and repeatedly substitute 0->01, 1->10.",
       "Starting with 1: 0->01, 1->10",
       "Fixed point at 1 of: 0->01, 1->10",
       "Result of repeatedly applying to 1: 0->01, 1->10",
       "Start with 1 and repeatedly replace 0->01, 1->10",
       "Closed under 0->01, 1->10. Start with 1.",
       "Start with 1, apply 0->01, 1->10, iterate, take limit.",
       "1-limiting word of the morphism 0->01, 1-> 10",
       "Start with 1, repeatedly apply the Thue-Morse morphism 0->01, 1->10, take limit.",
       "%N A000001 Fixed point (beginning with the letter 1) of 0->01 and 1->10",
       "Nest[Flatten[# /. {0 -> {0, 1}, 1 -> {1, 0}}] &, {1}, 7] (* by someone *)",
       "SubstitutionSystem[{0 -> {0, 1}, 1 -> {1, 0}}, {1}, 7]",
       R"(\mu^\omega(1), \mu(0)=01, \mu(1)=10)",
       R"({"axiom": "1", "rules": {"0": "01", "1": "10"}})"});
  expect_read_as("1->132, 2->1, 3->3 | 31",
                 {"Fixed under the morphism 1 -> 132, 2 -> 1, 3 -> 3, starting with 31.",
                  "start: 3, 1, 1->132, 2->1, 3->3"});
  expect_read_as("start->{start,a}, a->{a}", {"start->start,a; a->a"});
}

TEST(PastedRules, HaveTheirUnreadTextQuotedInANote) {
  const Cases cases{{"Inverse of the fixed point of: 0->01, 1->0", "'Inverse of the fixed point of'"},
                    {"First differences\n0->01\n1->0", "'First differences'"},
                    {"Complement of A003849. Start with 1, apply 0->1, 1->10, iterate, take limit.",
                     "'Complement of A003849'"},
                    {"M. Morse (cf. Thue): 0->01, 1->10", "'M. Morse (cf. Thue)'"},
                    {"Sums of:\n0->01, 1->0", "'Sums of'"},
                    {"Complement: fixed point of: 0->01, 1->0", "'Complement'"},
                    {"The Reversed morphism 0->01, 1->0", "'The Reversed morphism'"},
                    {"The Mirror morphism f(0)=01, f(1)=0", "'The Mirror morphism'"},
                    {"A010060 under the morphism 0->01, 1->0", "'A010060 under the morphism'"},
                    {"The word b of the morphism a->ab, b->ba", "'The word b of the morphism'"},
                    {"1: 0->01, 1->10", "'1'"},
                    {"h^2: 0->01, 1->0", "'h^2'"},
                    {"runs = {0->01, 1->0}", "'runs'"},
                    {"0->01, 1->0, iterations: 5", "'iterations: 5'"},
                    {"0->01, 1->0; offset 3", "'offset 3'"},
                    {"alphabet: 0 1 then swapped\n0->01, 1->0", "'alphabet: 0 1 then swapped'"}};
  for (const auto& [rules, quoted] : cases)
    EXPECT_TRUE(contains(notes_on(rules), quoted + " is ignored")) << rules;
  EXPECT_TRUE(contains(notes_on("fibonacci", "Twice: 0->1, 1->0"), "in the coding, the text 'Twice'"));
}

TEST(PastedRules, GetANoteWhereARemarkMayHaveJoinedAnImage) {
  for (const char* coding : {"0->a, 1->b reversed", "0->a, 1->b (reversed)"})
    EXPECT_TRUE(contains(notes_on("fibonacci", coding), "'reversed' is read as one letter")) << coding;
  EXPECT_TRUE(contains(notes_on("fibonacci", "0->a\n1->b\nReversed"), "'Reversed' begins a line"));
  EXPECT_TRUE(contains(notes_on("0->01\n1->10\n0110"), "'0110' begins a line"));
  EXPECT_EQ(notes_on("0->0,\n1\n1->\n1,0"), "");
}

TEST(PastedRules, NeedNoNoteForStockWords) {
  for (const char* rules :
       {"h: 0->01, 1->0", "sigma = {0->01, 1->0}", "Fixed point of: 0->01, 1->0", "# a title\n0->01, 1->0",
        "A003849: A fixed point of the 2-symbol morphism f: 0->01, 1->0", "Let h be a morphism a->ab, b->a",
        "Let h be the morphism defined by h(0)=01 and h(1)=0.", "variables: A B\nangle: 60\nA->AB\nB->A"})
    EXPECT_EQ(notes_on(rules), "") << rules;
}

TEST(PastedRules, FromLSystems) {
  expect_read_as("X->F[+X], F->FF, [->[, ]->], +->+ | X",
                 {"Plant { ; by someone\n Angle 16\n Axiom X\n X=F[+X]\n F=FF\n}"});
  expect_read_as("F->F+F-F, +->+, -->-",
                 {"F->F+F-F, +->+, -->-", "F->F+F-F +->+ -->-", "F --> F+F−F\n+ --> +\n- --> -"});
  expect_read_as("X->X[F]X, F->FF, [->[, ]->]", {"X->X[F]X, F->FF, [->[, ]->]", "X=X[F]X\nF=FF\n[=[\n]=]"});
  expect_read_as(
      "X->F[+X], F->FF, +->+, [->[, ]->] | X",
      {"variables : X F\nconstants : + [ ]\nstart : X\nrules : (X → F[+X]), (F → FF)\nangle : 22.5°",

       "n=5, δ=20°\nω : X\np1 : X → F[+X]\np2 : F → FF\nconstants: +, [, ]"});
}

TEST(PastedRules, NameTheEmptyWordInManyWays) {
  for (const std::string name :
       {"null", "NULL", "λ", "∅", "empty", "(empty)", "the empty word", "{}", "''", "\\emptyset"}) {
    EXPECT_EQ(coding_as_read("0->a, 1->" + name), "0->a, 1->") << name;
    EXPECT_EQ(as_read("0->01, 1->" + name), "0->01, 1->") << name;
  }
  EXPECT_EQ(coding_as_read("0->μ, 1->λ"), "0->μ, 1->λ");
  EXPECT_EQ(as_read("n->nil, i->l, l->n"), "n->nil, i->l, l->n");
  EXPECT_EQ(as_read("a->and, n->a, d->a"), "a->and, n->a, d->a");
}

TEST(PastedRules, KeepPrimesAccentsAndSubscripts) {
  EXPECT_EQ(coding_as_read("0->a,1->a'"), "0->{a}, 1->{a'}");
  EXPECT_EQ(coding_as_read("0->a′a″,1->a_1a₂"), "0->{a',a''}, 1->{a_1,a₂}");
  EXPECT_EQ(coding_as_read(R"(0\to a,1\to\bar{a})"), "0->{a}, 1->{a\u0304}");
  EXPECT_EQ(as_read("a->aa', a'->a"), "a->{a,a'}, a'->{a}");
}

TEST(PastedRules, AreRefusedWhereACharacterWouldBeLost) {
  const Cases cases{
      {"00->1000, 10->00", "'00' is ambiguous"},
      {"00->001, 1->010", "replacement of blocks is no morphism"},
      {"ab->abba, ba->ab", "replacement of blocks is no morphism"},
      {"0,0->0,0,1; 1->0", "replacement of blocks is no morphism"},
      {"X->X[F]X, F->FF", "column 5: the bracket '[' has no rule"},
      {"1->11, 0->1[0]0", "the bracket '[' has no rule"},
      {"a->a(b)a, b->b", "the bracket '(' has no rule"},
      {"F->F[]F", "hold nothing"},
      {"F->F+F", "+->+"},
      {"constants: + \xE9\nF->F+F", "not UTF-8"},
      {"0->01, 1->10 on two letters", "'on' is not part of a rule"},
      {"0->0^31, 1->0", "'^31' is ambiguous"},
      {"a->a^n", "natural number"},
      {"a->a^2^3", "a power needs a letter"},
      {"0->01, 1->10, foo=1", "'foo' is not a known setting"},
      {"start=0, 0->01, 1->10, axiom 1", "differs"},
      {"0->01, 1->10, start=2", "'2' has no rule"},
      {"Initial condition 1\n0->01, 1->10", "may be meant as the start"},
      {"Image of 1 under 0->01, 1->10", "'Image' is not part of a rule"},
      {"Start with a(1)=3; apply 3->343, 4->3443; iterate.", "'iterate' follows the end of a rule"},
      {"FXF\nF->FX, X->F", "not part of a rule"},
      {"Positions of 0 in the fixed point of 0->01, 1->0", "'Positions' is not part of a rule"},
      {"1->12, 2->123, etc.", "leaves something out"},
      {"f(0)=01, g(1)=0", "not the name in the first rule"},
      {R"(0\to\mine{0}1, 1\to 0)", "column 5: '\\mine' is not a known LaTeX command"},
      {"'a->aa',a'->a'", "primes"},
      {"[5,7]", "which letters"},
      {"a->" + std::string(30, '(') + "a" + std::string(30, ')'), "nested"}};
  for (const auto& [rules, message] : cases) EXPECT_TRUE(contains(as_read(rules), message)) << rules;
  const Cases codings{
      {"0->a,1->a#", "'#'"},         {"0->a,1->#", "'#'"},          {"0->a,1->$", "'$'"},
      {"0->a,1->.", "'.'"},          {"0->a,1->b…", "leaves"},      {"0->a,1->a//b", "'/'"},
      {"0->F[+F],1->F", "bracket"},  {"0->a,1->\xE9", "not UTF-8"}, {"0->a,1->b,start=1", "no start"},
      {"[a,b,c]", "3 images for 2"}, {"0->a,1->'b", "never closed"}};
  for (const auto& [rules, message] : codings) EXPECT_TRUE(contains(coding_as_read(rules), message)) << rules;
}

TEST(PastedRules, ForWalnutHaveNoPowersOrStart) {
  EXPECT_EQ(split_rules("0->0[1]0 [-1] -> 2").size(), 2U);
  EXPECT_TRUE(contains(error_of([] { split_rules("0->0^2 1->0"); }), "powers cannot be used"));
  EXPECT_TRUE(contains(error_of([] { split_rules("0->01 1->0 start=1"); }), "cannot be stated"));
}

}  // namespace morphic::test
