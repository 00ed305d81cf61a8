// Each thread has a current budget, for code that cannot be handed one, such as arithmetic operators.
#pragma once

#include <string_view>

#include "morphic/core/budget.hpp"

namespace morphic {

/// While a scope lives, its budget is the current one of its thread. Scopes nest, and each public function
/// that can reach `algebra` opens one.
class BudgetScope {
 public:
  explicit BudgetScope(Budget budget);
  BudgetScope(const BudgetScope&) = delete;
  BudgetScope& operator=(const BudgetScope&) = delete;
  ~BudgetScope();

  /// Whether this thread is within a scope, and hence at work for this library.
  [[nodiscard]] static bool is_open();
  /// Checks the current budget, if there is one. It allows a fifth of a second beyond a time limit, so that a
  /// search that was cut short can still write down the numbers that it has found.
  static void check(std::string_view stage);

 private:
  static thread_local const BudgetScope* innermost_;
  Budget budget_;
  const BudgetScope* outer_;
};

}  // namespace morphic
