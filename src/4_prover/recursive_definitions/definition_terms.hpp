// The terms of a recursive definition are computed and kept. Those before a sequence's first index are 0.
#pragma once

#include <array>
#include <set>
#include <span>
#include <unordered_map>

#include "morphic/core/budget.hpp"
#include "morphic/core/error.hpp"
#include "recursive_definitions/definition_parser.hpp"

namespace morphic {

/// No term of a sequence may have a greater magnitude.
constexpr std::int64_t max_term = std::int64_t{1} << 59U;

/// Two rules give different values for one term.
struct ClashingRules : InputError {
  using InputError::InputError;
};

class DefinitionTerms {
 public:
  /// The reach says which terms of one sequence the rule of another may use.
  enum class Reach { earlier, same_index, any };

  explicit DefinitionTerms(RecursiveDefinition definition);

  /// The terms from index 0 stay valid until the next call. Throws InputError where the rules give no term or
  /// two, or need one that is not earlier, and LimitError where one is too large or too costly.
  std::span<const std::int64_t> first(std::size_t count, const Budget& budget, std::size_t sequence = 0);
  /// These terms start at the sequence's own first index.
  std::span<const std::int64_t> from_start(std::size_t count, const Budget& budget, std::size_t sequence);
  /// Returns the value of one of a sequence's clauses, if it applies at this index.
  std::optional<std::int64_t> by_clause(std::size_t sequence, const expression::Clause& clause,
                                        std::int64_t index, const Budget& budget);

  [[nodiscard]] const RecursiveDefinition& definition() const { return definition_; }
  // The next three say what the terms so far suggest, for a proof to confirm.
  [[nodiscard]] Reach reach(std::size_t caller, std::size_t callee) const;
  /// Returns the least and the greatest quotient, with 0 among them, of a division by a variable.
  [[nodiscard]] std::pair<std::int64_t, std::int64_t> quotient_range(const expression::Part& division) const;
  /// Tells whether a choice has had a negative value, or a division a negative dividend.
  [[nodiscard]] bool was_negative(const expression::Part& part) const {
    return negative_parts_.contains(&part);
  }

 private:
  using Sum = expression::Sum;
  using Part = expression::Part;
  using Condition = expression::Condition;
  using CallGraph = std::vector<std::set<std::size_t>>;

  /// A frame has the term that is being computed, and its variables.
  struct Frame {
    std::size_t sequence;
    std::int64_t index;
    std::array<std::int64_t, 3> values{};
  };
  /// The members are the values that a membership's generator has taken.
  struct Members {
    struct Entry {
      std::int64_t dummy;  ///< This is the least dummy that gives the value.
      std::int64_t next;   ///< All values from this one up to `next`, which is left out, are members.
    };
    std::int64_t below = 0;
    std::unordered_map<std::int64_t, Entry> entries{};
  };

  static bool leads_to(const CallGraph& calls, std::size_t from, std::size_t to);
  void extend(std::size_t sequence, std::size_t count);
  std::optional<std::int64_t> by_clause(const expression::Clause& clause, std::int64_t index, Frame& frame);
  void check_initial_terms();
  std::int64_t value_of(const Sum& sum, Frame& frame);
  std::int64_t value_of(const Part& part, Frame& frame);
  std::int64_t argument_of(const Part& part, std::size_t which, Frame& frame);
  std::int64_t called(std::size_t callee, std::int64_t index, const Frame& frame);
  std::int64_t divided(const Part& division, Frame& frame);
  std::int64_t least(const Part& search, Frame& frame);
  bool holds(const Condition& condition, Frame& frame);
  Members& members(const Condition& member, std::int64_t below, Frame frame);
  std::int64_t sure_failures(const Condition& condition, bool is_denied, Frame& frame);
  [[nodiscard]] std::string term_name(std::size_t sequence, std::int64_t index) const;

  RecursiveDefinition definition_;
  std::vector<std::vector<std::int64_t>> terms_;
  std::vector<bool> is_busy_;
  CallGraph same_index_calls_;
  std::vector<std::vector<bool>> is_independent_;  ///< Entry [i][j] says that sequence j never needs i.
  std::unordered_map<const Part*, std::pair<std::int64_t, std::int64_t>> quotients_;
  std::set<const Part*> negative_parts_;
  std::unordered_map<const Condition*, Members> members_;
  const Budget* budget_ = nullptr;
  Budget::Reservation memory_;
  std::uint64_t candidates_ = 0;
  bool is_checked_ = false;
};

}  // namespace morphic
