// The syntax tree of a recursive definition has sums of parts, conditions on them, and clauses.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "morphic/word/morphic_word.hpp"

namespace morphic::expression {

/// The variables are a rule's own, the value that `least` tries, and the index of an earlier term.
enum Slot : unsigned { own, candidate, dummy };

struct Part;
using PartPtr = std::shared_ptr<const Part>;

/// A sum is a constant plus multiples of parts, whose values are integers.
struct Sum {
  std::int64_t constant = 0;
  std::vector<std::pair<std::int64_t, PartPtr>> terms{};

  [[nodiscard]] bool uses(Slot slot) const;
  /// Returns the part if the sum is just that, and otherwise null.
  [[nodiscard]] const Part* only() const;
  friend bool operator==(const Sum&, const Sum&) = default;
};

struct Condition {
  enum class Kind { all, any, negation, zero, nonnegative, member };

  Kind kind = Kind::all;
  std::vector<Condition> parts{};  ///< They are read from the left, until the answer is known.
  Sum sum{};
  // A member equals the `generator` at some value of the dummy.
  Sum generator{};
  Sum below{};
  /// By default the dummy starts at the first index of the sequence that the generator calls.
  std::optional<std::int64_t> from{};

  [[nodiscard]] bool uses(Slot slot) const;
};

struct Part {
  enum class Kind {
    variable,        ///< `id` is its slot.
    call,            ///< `id` is the sequence that is called.
    quotient,        ///< It is rounded down.
    exact_quotient,  ///< It is a mistake if something remains.
    remainder,       ///< It is never negative.
    choice,          ///< It is the first argument if the condition holds, and otherwise the second.
    least,           ///< It is the least candidate from the argument on that meets the condition.
  };

  Kind kind;
  std::size_t id = 0;
  std::vector<Sum> arguments{};
  Condition condition{};
  std::size_t size = 1;  ///< It counts the parts within, each as often as it is used.
};

/// Gives the terms at stride·n + shift, for each natural n that meets its guard.
struct Clause {
  std::int64_t stride = 1;
  std::int64_t shift = 0;
  Condition guard{};
  bool yields = false;  ///< It applies only where no earlier clause does.
  /// A clause that is said to start somewhere must agree with the initial terms from there on.
  bool has_range = false;
  Sum value{};
  bool comes_after = false;  ///< It follows the word "thereafter".
};

struct Sequence {
  std::string name;
  std::int64_t first = 0;                          ///< The sequence starts at this index.
  std::map<std::int64_t, std::int64_t> initial{};  ///< No clause applies to these.
  std::vector<Clause> clauses{};
  bool is_auxiliary = false;  ///< The user did not define it.
  std::optional<MorphicWord>
      word{};  ///< If this is given, its letters are the terms, and there is no clause.
};

/// These throw LimitError if a constant passes 10^9.
std::int64_t bounded(std::int64_t constant);
Sum operator+(Sum a, const Sum& b);
Sum operator*(std::int64_t factor, const Sum& sum);
inline Sum operator-(const Sum& a, const Sum& b) { return a + -1 * b; }

/// Throws LimitError if the part is too large to compute with.
Sum sum_of(Part part);
Sum variable(Slot slot);
inline Sum call(std::size_t sequence, const Sum& index) {
  return sum_of({Part::Kind::call, sequence, {index}});
}
/// The divisor is positive.
Sum quotient(const Sum& dividend, std::int64_t divisor);
Sum remainder(const Sum& dividend, const Sum& divisor);

inline Condition is_zero(const Sum& sum) { return {Condition::Kind::zero, {}, sum}; }
inline Condition at_most(const Sum& a, const Sum& b) { return {Condition::Kind::nonnegative, {}, b - a}; }
Condition operator!(const Condition& condition);
/// Adds to a conjunction, or makes one.
Condition both(Condition a, const Condition& b);
Condition divides(const Sum& divisor, const Sum& sum);

/// Adds the sequences that are called, in the order written.
void find_calls(const Sum& sum, std::vector<std::size_t>& called);
void find_calls(const Condition& condition, std::vector<std::size_t>& called);
/// Returns the least value of a membership's dummy.
std::int64_t first_dummy(const Condition& member, const std::vector<Sequence>& sequences);

}  // namespace morphic::expression
