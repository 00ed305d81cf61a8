#include "core/budget_scope.hpp"

#include <utility>

namespace morphic {

thread_local const BudgetScope* BudgetScope::innermost_ = nullptr;

BudgetScope::BudgetScope(Budget budget)
    : budget_(std::move(budget)), outer_(std::exchange(innermost_, this)) {}

BudgetScope::~BudgetScope() { innermost_ = outer_; }

bool BudgetScope::is_open() { return innermost_ != nullptr; }

void BudgetScope::check(std::string_view stage) {
  constexpr double grace_seconds = 0.2;
  if (!is_open()) return;
  const Budget& budget = innermost_->budget_;
  const auto left = budget.time_left();
  if (!left || left->count() > 0 || left->count() < -grace_seconds) budget.check(stage);
}

}  // namespace morphic
