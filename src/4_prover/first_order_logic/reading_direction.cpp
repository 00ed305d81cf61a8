#include "first_order_logic/reading_direction.hpp"

#include <algorithm>

namespace morphic {
namespace {

void rename_systems(Expr& node) {
  if (node.system.starts_with("lsd")) node.system[0] = 'm';
  for (Expr& argument : node.arguments) rename_systems(argument);
}

}  // namespace

bool turn_to_msd(Expr& formula, Resolution& names, const Budget& budget) {
  const auto is_lsd = [](const Resolution::VariableInfo& variable) {
    return variable.track && variable.track->is_lsd();
  };
  if (!names.numeric || names.variables.empty() || !std::ranges::all_of(names.variables, is_lsd))
    return false;
  auto callees = names.callees;
  std::int64_t growth = 0;
  for (auto& [node, callee] : callees) {
    if (callee->tracks.empty()) continue;
    std::optional<Automaton> reversed =
        reverse_within(*callee, 4'000'000 + 400 * callee->transitions.size(), budget);
    if (!reversed || reversed->size() > 8 * callee->size() + 100) return false;
    growth += std::int64_t{reversed->size()} - callee->size();
    callee = std::make_shared<Automaton>(std::move(*reversed));
  }
  // In base k both adders have two states, so only the callees can gain.
  if (!names.variables[0].track->valid && growth >= 0) return false;
  names.callees = std::move(callees);
  for (Resolution::VariableInfo& variable : names.variables)
    variable.track = reverse(*variable.track, budget);
  rename_systems(formula);
  return true;
}

}  // namespace morphic
