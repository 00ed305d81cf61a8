#include <fmt/format.h>

#include "first_order_logic/small_cases.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

using Values = std::vector<long>;

/// A term has no value where a subtraction in it would be negative.
struct Term {
  std::string text;
  std::function<std::optional<long>(const Values&)> value;
};

struct Statement {
  std::string text;
  std::function<bool(const Values&)> holds;
};

/// Makes formulas together with their direct evaluation. Variable i is named by the i-th letter.
class FormulaMaker {
 public:
  FormulaMaker(unsigned seed, Word word) : random_(seed), word_(std::move(word)) {}

  Statement statement(std::size_t variables, int depth) {
    const std::size_t kind = depth == 0 ? 0 : random_.between(0, 6);
    if (kind == 0) return comparison(variables);
    if (kind >= 4) return quantified(variables, depth);
    const Statement a = statement(variables, depth - 1);
    if (kind == 1) return {"~(" + a.text + ")", [=](const Values& v) { return !a.holds(v); }};
    const Statement b = statement(variables, depth - 1);
    const std::size_t op = random_.between(0, 4);
    return {fmt::format("({}) {} ({})", a.text, std::array{"&", "|", "^", "=>", "<=>"}.at(op), b.text),
            [=](const Values& v) {
              const bool x = a.holds(v);
              const bool y = b.holds(v);
              return std::array{x && y, x || y, x != y, !x || y, x == y}.at(op);
            }};
  }

 private:
  static std::string name(std::size_t variable) { return {static_cast<char>('a' + variable)}; }

  /// The result always has a variable in it.
  Term term(std::size_t variables, int depth) {
    const std::size_t variable = random_.between(0, variables - 1);
    const std::size_t kind = depth == 0 ? 0 : random_.between(0, 6);
    if (kind <= 1) return {name(variable), [=](const Values& v) { return v[variable]; }};
    const Term a = term(variables, depth - 1);
    const auto c = static_cast<long>(random_.between(1, 3));
    const Term b = kind >= 4 || random_.one_in(2)
                       ? Term{std::to_string(c), [=](const Values& /*v*/) { return c; }}
                       : term(variables, 0);
    const char op = "+-*/+"[kind - 2];
    return {fmt::format("({}{}{})", a.text, op, b.text), [=](const Values& v) -> std::optional<long> {
              const auto x = a.value(v);
              const auto y = b.value(v);
              if (!x || !y || (op == '-' && *x < *y)) return std::nullopt;
              if (op == '*' || op == '/') return op == '*' ? *x * *y : *x / *y;
              return op == '+' ? *x + *y : *x - *y;
            }};
  }

  Term letter(std::size_t variables) {
    const Term index = term(variables, 1);
    return {"W[" + index.text + "]", [=, this](const Values& v) -> std::optional<long> {
              const auto position = index.value(v);
              return position ? std::optional<long>(word_.at(static_cast<std::size_t>(*position)))
                              : std::nullopt;
            }};
  }

  Statement comparison(std::size_t variables) {
    const Term a = random_.one_in(2) ? letter(variables) : term(variables, 2);
    const Term b = random_.one_in(2) ? letter(variables) : term(variables, 1);
    const std::size_t op = random_.between(0, 5);
    return {a.text + std::array{"=", "!=", "<", "<=", ">", ">="}.at(op) + b.text, [=](const Values& v) {
              const auto x = a.value(v);
              const auto y = b.value(v);
              return x && y && std::array{x == y, x != y, x<y, x <= y, x> y, x >= y}.at(op);
            }};
  }

  Statement quantified(std::size_t variables, int depth) {
    const Term bound = term(variables, 1);
    const Statement body = statement(variables + 1, depth - 1);
    const bool universal = random_.one_in(2);
    const long factor = random_.one_in(4) ? 2 : 1;
    return {fmt::format("{0}{1} ({2}*{1}<{3}) {4} ({5})", universal ? "A" : "E", name(variables), factor,
                        bound.text, universal ? "=>" : "&", body.text),
            [=](Values v) {
              const long limit = bound.value(v).value_or(0);
              for (v.push_back(0); factor * v.back() < limit; ++v.back()) {
                if (body.holds(v) != universal) return !universal;
              }
              return universal;
            }};
  }

  Random random_;
  Word word_;
};

void expect_direct_evaluation(unsigned seed, const std::string& rules, const std::string& direction = "msd") {
  const MorphicWord word = parse_word(rules);
  Session session;
  session.prover.define_word("W", word);
  if (direction == "lsd") session.prover.run("reverse W W;");
  Library& library = library_of(session.prover);
  const SystemPtr system = library.systems().get(direction + "_W");
  FormulaMaker maker(seed, naive_prefix(word, 2000));
  for (int i = 0; i < 60; ++i) {
    const Statement statement = maker.statement(2, 2);
    const ProofResult result = session.eval(fmt::format("?{}_W a=a & b=b & ({})", direction, statement.text));
    ASSERT_EQ(result.kind, ProofResult::Kind::automaton) << result.detail;
    for (long a = 0; a < 12; ++a) {
      for (long b = 0; b < 12; ++b) {
        const bool accepted = library.predicate("it")->label_of(
                                  tuple_word(*system, {a, b}, static_cast<std::size_t>(a % 2))) != 0;
        ASSERT_EQ(accepted, statement.holds({a, b})) << statement.text << " at " << a << ", " << b;
      }
    }
  }
}

}  // namespace

TEST(RandomFormulas, WhatSmallCasesSettleTheAutomataConfirm) {
  Session session;
  session.prover.run(R"(def near "?lsd_2 a<=b & b<a+3"; reverse W T;)");
  Session fibonacci;
  fibonacci.prover.define_word("W", parse_word("fibonacci"));
  fibonacci.prover.run(R"(def near "?msd_W a<=b & b<a+3";)");
  FormulaMaker maker(44, {});
  std::array<int, 2> settled_as{};
  for (std::size_t i = 0; i < 240; ++i) {
    Session& each = i % 2 == 0 ? session : fibonacci;

    const std::string start = std::array<std::string, 5>{"Ea,b a+b>2 &", "Aa,b a+b>2 =>", "Ea Ab b>=2*a+3 |",
                                                         "Aa a<9 => Eb 2*b=a+4 &", "Ea Ab $near(a-1,b) =>"}
                                  .at(i % 5);
    const std::string text =
        fmt::format("?{} {} ({})", i % 2 == 0 ? "lsd_2" : "msd_W", start, maker.statement(2, 2).text);
    Library& library = library_of(each.prover);
    const Source source{text};
    const Warn ignore = [](const std::string& /*warning*/) {};
    const Expr sentence = parse_formula(source, {}, ignore);
    const auto settled =
        try_small_cases(sentence, resolve(sentence, source, library, ignore), library, source, 3000);
    if (!settled) continue;
    ++settled_as.at(settled->holds ? 1 : 0);
    EXPECT_EQ(each.holds(text), settled->holds) << text;
  }
  EXPECT_GT(std::min(settled_as[0], settled_as[1]), 30);
}

// Two reversals change nothing, but that the formula is evaluated on strings, in the order written.
TEST(RandomFormulas, AWordThatDependsOnPaddingGivesTheAnswersOnStrings) {
  const Scratch folder;
  folder.write(
      "W.txt",
      "msd_fib\n0 2\n0 -> 1\n1 -> 3\n1 1\n0 -> 2\n1 -> 4\n2 0\n0 -> 2\n1 -> 3\n3 1\n0 -> 2\n4 0\n0 -> 2\n");
  Session session({folder.path()});
  FormulaMaker maker(46, {});
  for (int i = 0; i < 150; ++i) {
    const std::string text = "a=a & b=b & (" + maker.statement(2, 2).text + ")";
    session.prover.run(fmt::format(R"w(def it "?msd_fib {0}"; def slow "?msd_fib ``({0})";)w", text));
    Library& library = library_of(session.prover);
    ASSERT_TRUE(same_language(*library.predicate("it"), *library.predicate("slow"))) << text;
  }
  EXPECT_TRUE(contains(session.warnings, "is padded with zeros"));
}

TEST(RandomFormulas, AgreeWithDirectEvaluationInBaseTwo) { expect_direct_evaluation(40, "thue-morse"); }
TEST(RandomFormulas, AgreeWithDirectEvaluationInBaseThree) { expect_direct_evaluation(41, "mephisto-waltz"); }
TEST(RandomFormulas, AgreeWithDirectEvaluationInFibonaccisSystem) {
  expect_direct_evaluation(42, "fibonacci");
}
TEST(RandomFormulas, AgreeWithDirectEvaluationLeastSignificantDigitFirst) {
  expect_direct_evaluation(45, "fibonacci", "lsd");
}
TEST(RandomFormulas, AgreeWithDirectEvaluationInASilverSystem) { expect_direct_evaluation(43, "pell"); }

}  // namespace morphic::test
