#include "core/budget_scope.hpp"

#include <utility>

namespace morphic {

BudgetScope::BudgetScope(Budget budget)
    : budget_(std::move(budget)), outer_(std::exchange(innermost(), this)) {}

BudgetScope::~BudgetScope() { innermost() = outer_; }

bool BudgetScope::is_open() { return innermost() != nullptr; }

void BudgetScope::check(std::string_view stage) {
  constexpr double grace_seconds = 0.2;
  if (!is_open()) return;
  const Budget& budget = innermost()->budget_;
  const auto left = budget.time_left();
  if (!left || left->count() > 0 || left->count() < -grace_seconds) budget.check(stage);
}

const BudgetScope*& BudgetScope::innermost() {
  thread_local const BudgetScope* scope = nullptr;
  return scope;
}

}  // namespace morphic
