#include "discrepancy/indicator_word.hpp"

#include <algorithm>

#include "built_words/sliding_block_code.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Nodes = std::vector<NormalForm::Node>;

}  // namespace

NormalForm indicator_word(const MorphicWord& word, const Word& factor, const Budget& budget) {
  constexpr std::size_t longest_factor = 1000;
  if (factor.empty()) throw InputError("give a factor of one letter or more");
  if (factor.size() > longest_factor)
    throw LimitError(fmt::format("the factor may have at most {} letters", longest_factor));
  const auto mark = [&](std::span<const Letter> block) -> Letter {
    return std::ranges::equal(block, factor) ? 1 : 0;
  };
  return sliding_block_code(normal_form(word), factor.size(), Alphabet({"0", "1"}), mark, budget);
}

Nodes leading_nodes(const NormalForm& indicator) {
  Nodes leaders(indicator.power, indicator.start);
  for (std::size_t phase = indicator.power - 1; phase > 0; --phase)
    leaders[phase] = indicator.rules[leaders[(phase + 1) % indicator.power]].front();
  return leaders;
}

bool has_recurring_marks(const NormalForm& indicator) {
  // A node recurs if a cycle leads to it, among the descendants of the nodes that follow the leaders.
  Nodes followers;
  for (const NormalForm::Node leader : leading_nodes(indicator))
    followers.insert(followers.end(), indicator.rules[leader].begin() + 1, indicator.rules[leader].end());
  const std::vector<bool> follows = reachable_from(indicator.rules, followers);
  const Components components = strong_components(indicator.rules);
  Nodes on_cycles;
  for (NormalForm::Node node = 0; node < follows.size(); ++node) {
    if (follows[node] && components.cyclic[components.of_vertex[node]]) on_cycles.push_back(node);
  }
  const std::vector<bool> recurs = reachable_from(indicator.rules, on_cycles);
  for (std::size_t node = 0; node < recurs.size(); ++node) {
    if (recurs[node] && std::ranges::count(indicator.output[node], 1) > 0) return true;
  }
  return false;
}

}  // namespace morphic
