// A formula is parsed by precedence climbing, into the tree of formula_syntax.hpp.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "first_order_logic/formula_lexer.hpp"

namespace morphic {
namespace {

/// Walnut's levels are listed loosest first. &, | and ^ share one, and every operator groups to the left.
enum Level {
  quantifier_level,
  equivalence_level,
  implication_level,
  connective_level,
  negation_level,
  comparison_level,
  sum_level,
  product_level,
  sign_level
};

struct BinaryOperator {
  std::string_view symbol;
  Op op;
  Level level;
};

constexpr std::array<BinaryOperator, 15> binary_operators{{
    {"<=>", Op::equivalence, equivalence_level},
    {"=>", Op::implication, implication_level},
    {"&", Op::conjunction, connective_level},
    {"|", Op::disjunction, connective_level},
    {"^", Op::exclusive_or, connective_level},
    {"=", Op::equal, comparison_level},
    {"!=", Op::not_equal, comparison_level},
    {"<", Op::less, comparison_level},
    {"<=", Op::less_equal, comparison_level},
    {">", Op::greater, comparison_level},
    {">=", Op::greater_equal, comparison_level},
    {"+", Op::add, sum_level},
    {"-", Op::subtract, sum_level},
    {"*", Op::multiply, product_level},
    {"/", Op::divide, product_level},
}};

class Parser {
 public:
  Parser(const Source& source, const MacroSource& macros, const Warn& warn)
      : source_(source), warn_(&warn), tokens_(tokenize_formula(source, macros)) {}

  Expr parse() {
    Expr formula = expression(quantifier_level);
    if (peek().kind != Token::Kind::end) fail_unexpected();
    require(formula, true);
    return formula;
  }

 private:
  [[nodiscard]] const Token& peek() const { return tokens_[at_]; }
  [[nodiscard]] bool is(std::string_view symbol) const {
    return peek().kind == Token::Kind::symbol && peek().text == symbol;
  }

  bool take(std::string_view symbol) {
    if (!is(symbol)) return false;
    ++at_;
    return true;
  }

  [[noreturn]] void fail_unexpected() const {
    if (is(")") || is("]")) source_.fail(peek().offset, quote(peek().text) + " closes nothing");
    source_.fail(peek().offset, "an operator is missing before " + quote(peek().text) +
                                    "; a product is written 2*x, and a list of variables x,y");
  }

  void close(std::string_view bracket, std::size_t opened_at) {
    if (take(bracket)) return;
    if (peek().kind != Token::Kind::end && !is(")") && !is("]")) fail_unexpected();
    source_.fail(opened_at, "this bracket is never closed; add " + quote(bracket));
  }

  void require(const Expr& expr, bool formula) const {
    if (expr.is_formula() == formula) return;
    source_.fail(expr.offset,
                 formula
                     ? "this is a number where a statement is needed; compare it with something, as in x=1"
                     : "this is a statement where a number is needed; write x<y<z as x<y & y<z");
  }

  [[noreturn]] void fail_too_deep(std::size_t offset) const {
    throw LimitError(source_.describe(
        offset, fmt::format("a formula may be nested at most {} deep; name parts of it with `def`",
                            max_formula_depth)));
  }

  Expr start_node(Op op) {
    const Token& token = tokens_[at_++];
    return {op, token.offset, token.offset, token.end, token.system};
  }

  void adopt(Expr& parent, Expr child) const {
    parent.begin = std::min(parent.begin, child.begin);
    parent.end = std::max(parent.end, child.end);
    parent.height = std::max(parent.height, child.height + 1);
    if (parent.height > max_formula_depth) fail_too_deep(parent.offset);
    parent.arguments.push_back(std::move(child));
  }

  Expr operand(int level, bool formula) {
    Expr expr = expression(level);
    require(expr, formula);
    return expr;
  }

  Expr expression(int level) {
    if (++nesting_ > max_formula_depth) fail_too_deep(peek().offset);
    Expr left = prefix();
    for (;;) {
      const auto* binary = std::ranges::find_if(
          binary_operators, [&](const BinaryOperator& candidate) { return is(candidate.symbol); });
      if (binary == binary_operators.end() || binary->level < level) break;
      const bool joins_formulas = binary->level < comparison_level;
      require(left, joins_formulas);
      Expr node = start_node(binary->op);
      warn_of_grouping(left, node);
      adopt(node, std::move(left));
      adopt(node, operand(binary->level + 1, joins_formulas));
      left = std::move(node);
    }
    --nesting_;
    return left;
  }

  void warn_of_grouping(const Expr& left, const Expr& node) const {
    if (left.parenthesized) return;
    if (node.op == Op::conjunction && (left.op == Op::disjunction || left.op == Op::exclusive_or)) {
      (*warn_)(source_.describe(
          node.offset,
          "`a | b & c` is read as `(a | b) & c`, since &, | and ^ share one level; add parentheses"));
    }
    if (node.op == Op::implication && left.op == Op::implication) {
      (*warn_)(source_.describe(node.offset, "`a => b => c` is read as `(a => b) => c`; add parentheses"));
    }
  }

  Expr prefix() {
    if (is("A") || is("E") || is("I")) return quantified();
    if (is("~") || is("`") || is("_")) {
      const bool on_formula = !is("_");
      Expr node = start_node(on_formula ? (is("~") ? Op::negation : Op::reversal) : Op::negative);
      adopt(node, operand(on_formula ? negation_level : sign_level, on_formula));
      return node;
    }
    const Token& token = peek();
    if (take("(")) {
      Expr inner = expression(quantifier_level);
      inner.begin = token.offset;
      inner.end = peek().end;
      inner.parenthesized = true;
      close(")", token.offset);
      return inner;
    }
    switch (token.kind) {
      case Token::Kind::number: return literal(Op::number);
      case Token::Kind::letter: return literal(Op::letter);
      case Token::Kind::name: return named(Op::variable);
      case Token::Kind::word: return indexed_word();
      case Token::Kind::call: return call();
      case Token::Kind::end: source_.fail(token.offset, "the formula ends too early");
      case Token::Kind::symbol: break;
    }
    source_.fail(token.offset, "expected a number, a variable or a statement before " + quote(token.text));
  }

  Expr named(Op op) {
    Expr node = start_node(op);
    node.name = tokens_[at_ - 1].text;
    return node;
  }

  Expr literal(Op op) {
    Expr node = named(op);
    node.number = parse_integer(node.name);
    return node;
  }

  Expr quantified() {
    Expr node = start_node(is("A") ? Op::for_all : (is("E") ? Op::exists : Op::infinitely_many));
    do {
      if (peek().kind != Token::Kind::name) {
        source_.fail(peek().offset,
                     "expected a variable here. A name that starts with A, E or I is read as a quantifier, "
                     "so variables cannot");
      }
      node.bound.push_back(named(Op::variable));
    } while (take(","));
    adopt(node, operand(quantifier_level, true));
    return node;
  }

  Expr indexed_word() {
    Expr node = named(Op::word);
    if (!is("[")) source_.fail(node.offset, "a word needs an index, as in T[n]");
    for (std::size_t opened_at = peek().offset; take("["); opened_at = peek().offset) {
      adopt(node, expression(quantifier_level));
      node.end = peek().end;
      close("]", opened_at);
    }
    return node;
  }

  Expr call() {
    Expr node = named(Op::call);
    const std::size_t opened_at = peek().offset;
    if (!take("(")) source_.fail(node.offset, "a call needs its arguments in parentheses, as in $f(x,y)");
    if (!is(")")) {
      do adopt(node, expression(quantifier_level));
      while (take(","));
    }
    node.end = peek().end;
    close(")", opened_at);
    return node;
  }

  Source source_;
  const Warn* warn_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::size_t nesting_ = 0;
};

}  // namespace

Expr parse_formula(const Source& source, const MacroSource& macros, const Warn& warn) {
  return Parser(source, macros, warn).parse();
}

}  // namespace morphic
