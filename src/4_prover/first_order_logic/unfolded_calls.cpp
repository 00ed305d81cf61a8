#include "first_order_logic/unfolded_calls.hpp"

#include <algorithm>

namespace morphic {

std::optional<std::vector<Constraint>> constraints_of_call(const Expr& call, Variable fresh,
                                                           const Resolution& names, Library& library,
                                                           const Source& source) {
  const auto parts = library.parts(call.name);
  const auto is_linear = [](const Expr& argument) {
    return !argument.is_formula() && is_arithmetic(argument);
  };
  if (!parts || !names.numeric || !std::ranges::all_of(call.arguments, is_linear)) return std::nullopt;

  std::vector<Constraint> constraints;
  std::map<Variable, LinearForm> values;
  for (const Variable hidden : parts->hidden) values[hidden] = {{{fresh++, 1}}};
  for (Variable track = 0; track < call.arguments.size(); ++track) {
    const Expr& argument = call.arguments[track];
    const Variable passed = names.passed_for.at(&argument);
    values[track] = {{{passed, 1}}};
    if (argument.op == Op::variable) continue;
    // The last constraint is argument - passed = 0, and the others say that no subtraction fails.
    const SystemPtr system = library.systems().get(argument.system);
    std::vector<Constraint> own =
        linearize({Op::equal, &argument, nullptr, passed, system}, {}, names, source).constraints;
    values[track] = own.back().form;
    values[track].coefficients.erase(passed);
    own.back() = {system, values[track], Constraint::Kind::nonnegative};
    if (system->is_signed() || values[track].is_never_negative()) own.pop_back();
    constraints.insert(constraints.end(), own.begin(), own.end());
  }
  for (const Conjunct& part : parts->conjuncts) {
    if (!part.constraint) continue;
    LinearForm form{{}, part.constraint->form.constant};
    for (const auto& [variable, coefficient] : part.constraint->form.coefficients)
      form.add(values.at(variable), coefficient);
    constraints.push_back({part.constraint->system, std::move(form), part.constraint->kind});
  }
  return constraints;
}

}  // namespace morphic
