// The formulas and phrases within a recursive definition are read by recursive descent.
#pragma once

#include "recursive_definitions/expression.hpp"
#include "recursive_definitions/tokens.hpp"

namespace morphic::expression {

class ExpressionParser {
 public:
  /// The head is the left side of the rule that is being read.
  struct Head {
    std::size_t sequence;
    Sum index;
    friend bool operator==(const Head&, const Head&) = default;
  };

  /// `sequences` has their names; an auxiliary one may be added.
  ExpressionParser(Tokens& tokens, std::vector<Sequence>& sequences)
      : tokens_(&tokens), sequences_(&sequences) {}

  /// Reads a sum, a `mex`, or "the least ...".
  Sum value();
  Condition condition();
  /// Reads a sequence's name and its index.
  Head term();

  /// If a sequence's term starts `ahead`, this tells how far ahead it ends.
  [[nodiscard]] std::optional<std::size_t> past_term(std::size_t ahead) const;
  /// Tells whether a term and an equals sign start `ahead`.
  [[nodiscard]] bool at_equation(std::size_t ahead = 0) const;
  /// Tells whether something is compared, from `ahead` to the end of the phrase or of the brackets.
  [[nodiscard]] bool has_relation(std::size_t ahead) const;
  /// Tells whether `if` is a function here, as in if(c, x, y).
  [[nodiscard]] bool at_if_function() const;

  std::optional<Head> head;
  std::string own_name;                     ///< It names the rule's variable, and is empty until that is met.
  std::optional<std::int64_t> usual_first;  ///< The wording suggests this first index.
  /// This sequence's "first n terms", at this place in the text, were taken to start at 1.
  std::optional<std::pair<std::size_t, std::size_t>> counts_from_one;

 private:
  /// The denominator is positive.
  struct Ratio {
    Sum top;
    std::int64_t bottom = 1;
    bool is_bare_residue = false;  ///< It is `x mod d`, without parentheses.
  };
  /// Counts the nesting, and restores the way that division is read.
  class Level;

  // arithmetic.cpp
  Sum integer();
  Ratio exact();
  Ratio sum();
  Ratio product(bool follows_sum);
  Ratio divided(const Ratio& value);
  Ratio factor();
  std::optional<Ratio> function();
  Sum named_variable();
  Sum whole(const Ratio& value);
  /// Returns the least integer above the value, or at least the value if it `may_equal`.
  static Sum above(const Ratio& value, bool may_equal);
  Ratio residue(const Ratio& value, bool follows_sum);
  Sum modulus(const Ratio& value, std::size_t place);
  void close_bracket();
  /// Tells whether a term comes next that multiplies the value before it, and starts no equation.
  [[nodiscard]] bool at_term_as_factor() const;
  [[nodiscard]] bool at_variable(std::size_t ahead = 0) const;
  [[nodiscard]] std::optional<std::size_t> sequence_at(std::size_t ahead) const;

  // conditions.cpp
  Condition joined(Condition::Kind kind);
  bool takes_connective(std::string_view word);
  Condition primary();
  Condition comparison(Ratio left);
  Condition congruence(const Ratio& left, const Ratio& right, std::size_t place);
  std::optional<Condition> one_of_residues(const Ratio& left);
  Condition predicate(const Ratio& subject);

  // greedy_rules.cpp
  std::optional<Sum> greedy();
  /// Reads the words up to "integer" into conditions, and returns the least value that they allow.
  std::optional<std::int64_t> adjectives(Condition& wanted);
  std::optional<Sum> lower_bound();
  std::optional<Condition> qualifier();
  std::optional<Condition> occurrence(const Sum& element);
  Condition repeats_own_value(const Sum& element);
  Condition in_set(const Sum& element);
  Condition in_list(const Sum& element, bool is_enclosed);
  Condition in_sequence(const Sum& element, std::size_t sequence);
  Condition quantified(const Condition& body);
  /// Returns a membership with only its range set.
  Condition dummy_range();
  Condition over_range(const Condition& body, const Condition& range, bool is_universal, std::size_t place);
  std::optional<Condition> whole_mean();
  std::optional<std::int64_t> running_total();
  Sum divisor_of_total();

  Tokens* tokens_;
  std::vector<Sequence>* sequences_;
  int depth_ = 0;
  int calls_ = 0;  ///< So many calls enclose the present place.
  /// Division rounds down at once outside floor(), ceiling() and conditions.
  bool rounds_ = true;
  bool is_seeking_ = false;  ///< In "the least ...", the term itself stands for the candidate.
  bool allows_dummy_ = false;
  bool is_subject_ = false;    ///< The left side of a comparison is being read.
  bool said_earlier_ = false;  ///< The text speaks of earlier terms, as in "not yet in b".
  bool has_rounded_ = false;   ///< The value has a division that rounds at once.
  bool has_sign_ = false;      ///< The value has a power of -1.
  std::string candidate_name_;
  std::string dummy_name_;
  std::size_t dummy_place_ = 0;
};

class ExpressionParser::Level {
 public:
  Level(ExpressionParser& parser, bool rounds);
  Level(const Level&) = delete;
  Level& operator=(const Level&) = delete;
  ~Level();

 private:
  ExpressionParser* parser_;
  bool rounded_;
};

}  // namespace morphic::expression
