#include "numeration/linear_constraints.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic {
namespace {

/// Builds one constraint on the variables 0, 1, ...; later numbers hold intermediate values.
class Composer {
 public:
  Composer(const System& system, std::vector<Integer> coefficients, Budget budget)
      : system_(&system),
        coefficients_(std::move(coefficients)),
        budget_(std::move(budget)),
        first_spare_(static_cast<Variable>(coefficients_.size())),
        next_spare_(first_spare_) {}

  Relation compose(const Integer& constant, Constraint::Kind kind) {
    Relation result = truth(true);
    if (kind == Constraint::Kind::nonnegative) {
      // low <= high + c is low < high + c + 1, or not high + c < low. Take the one with the smaller constant.
      const bool strict = constant < 0;
      const Integer offset = strict ? constant + 1 : constant;
      const Value high = side(1, offset);
      const Value low = side(-1, offset);
      const Variables order =
          strict ? Variables{low.variable, high.variable} : Variables{high.variable, low.variable};
      const Relation less = on_variables(system_->less(budget_), order, budget_);
      result = substitute(substitute(strict ? less : complement(less, budget_), high), low);
    } else {
      result = equate(side(1, constant), side(-1, constant));
      if (kind == Constraint::Kind::nonzero) result = complement(result, budget_);
    }
    for (Variable variable = 0; variable < first_spare_; ++variable) {
      if (!result.has(variable))
        result = intersect(result, universe({system_->track()}, {variable}, budget_), budget_);
    }
    return result;
  }

 private:
  /// A value is a variable, with the relation that defines it if it is intermediate.
  struct Value {
    Variable variable;
    std::optional<Relation> definition{};
  };

  [[nodiscard]] Relation substitute(const Relation& relation, const Value& value) const {
    if (!value.definition) return relation;
    return exists(intersect(relation, *value.definition, budget_), {value.variable}, budget_);
  }

  Value constant_value(const Integer& value) {
    const Variable variable = next_spare_++;
    return {variable, Relation{system_->constant(value), {variable}}};
  }

  Value sum(const Value& a, const Value& b) {
    const Variable total = next_spare_++;
    const Relation partial =
        substitute(on_variables(system_->adder(budget_), {a.variable, b.variable, total}, budget_), a);
    return {total, a.variable == b.variable ? partial : substitute(partial, b)};
  }

  /// The multiple is built by doubling and adding.
  Value multiple(Variable variable, const Integer& factor) {
    Value value{variable};
    for (unsigned bit = msb(factor); bit-- > 0;) {
      value = sum(value, value);
      if (bit_test(factor, bit)) value = sum(value, {variable});
    }
    return value;
  }

  /// Sums the magnitudes of the terms of one sign, and of the constant if it has that sign.
  Value side(int sign, const Integer& constant) {
    std::optional<Value> total;
    for (Variable variable = 0; variable < first_spare_; ++variable) {
      if (coefficients_[variable].sign() != sign) continue;
      const Value term = multiple(variable, abs(coefficients_[variable]));
      total = total ? sum(*total, term) : term;
    }
    const Integer extra = constant.sign() == sign ? abs(constant) : 0;
    if (!total) return constant_value(extra);
    if (extra != 1) return extra == 0 ? *total : sum(*total, constant_value(extra));
    const Variable next = next_spare_++;
    return {next,
            substitute(on_variables(system_->successor(budget_), {total->variable, next}, budget_), *total)};
  }

  [[nodiscard]] Relation equate(const Value& a, const Value& b) const {
    if (!a.definition && b.definition) return equate(b, a);
    if (!a.definition) {
      const Relation less = on_variables(system_->less(budget_), {a.variable, b.variable}, budget_);
      const Relation greater = on_variables(system_->less(budget_), {b.variable, a.variable}, budget_);
      return connect(
          less, greater, [](Label x, Label y) -> Label { return x == 0 && y == 0 ? 1 : 0; }, budget_);
    }
    Variables renamed = a.definition->variables;
    std::ranges::replace(renamed, a.variable, b.variable);
    return substitute(on_variables(a.definition->automaton, renamed, budget_), b);
  }

  const System* system_;
  std::vector<Integer> coefficients_;
  Budget budget_;
  Variable first_spare_;
  Variable next_spare_;
};

}  // namespace

LinearForm& LinearForm::add(const LinearForm& other, const Integer& factor) {
  for (const auto& [variable, coefficient] : other.coefficients)
    coefficients[variable] += coefficient * factor;
  constant += other.constant * factor;
  return *this;
}

bool LinearForm::is_never_negative() const {
  return constant >= 0 &&
         std::ranges::all_of(coefficients, [](const auto& term) { return term.second >= 0; });
}

bool bounds(const Constraint& constraint, Variable variable) {
  const auto term = constraint.form.coefficients.find(variable);
  return constraint.kind == Constraint::Kind::nonnegative && !constraint.system->is_signed() &&
         term != constraint.form.coefficients.end() && term->second < 0;
}

Relation solutions_of(const Constraint& constraint, const Budget& budget) {
  const auto& [system, form, kind] = constraint;
  if (form.coefficients.empty()) {
    return truth(kind == Constraint::Kind::nonnegative
                     ? form.constant >= 0
                     : (form.constant == 0) == (kind == Constraint::Kind::zero));
  }
  // Sorting the terms lets constraints that differ only in their variables' names share one automaton.
  std::vector<std::pair<Integer, Variable>> terms;
  terms.reserve(form.coefficients.size());
  for (const auto& [variable, coefficient] : form.coefficients) terms.emplace_back(coefficient, variable);
  std::sort(terms.begin(), terms.end());
  std::vector<Integer> coefficients;
  Variables variables;
  for (const auto& [coefficient, variable] : terms) {
    coefficients.push_back(coefficient);
    variables.push_back(variable);
  }
  const std::string key =
      fmt::format("{} {} {}", fmt::join(coefficients, " "), form.constant, static_cast<int>(kind));
  const auto make = [&] {
    return Composer(*constraint.system, coefficients, budget)
        .compose(constraint.form.constant, constraint.kind)
        .automaton;
  };
  return on_variables(system->cached(key, make), variables, budget);
}

}  // namespace morphic
