#include "discrepancy/indicator_word.hpp"

#include <algorithm>

#include "built_words/shorter_rules.hpp"
#include "core/format.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Nodes = std::vector<NormalForm::Node>;

/// The result marks the letters of the first node's output at which the factor starts.
Word marks_of(const NormalForm& form, const Nodes& window, const Word& factor) {
  Word marks(form.output[window[0]].size());
  Word letters;
  for (auto node = window.begin(); letters.size() + 1 < marks.size() + factor.size(); ++node)
    letters.insert(letters.end(), form.output[*node].begin(), form.output[*node].end());
  for (std::size_t i = 0; i < marks.size(); ++i)
    marks[i] = std::ranges::equal(factor, std::span(letters).subspan(i, factor.size())) ? 1 : 0;
  return marks;
}

}  // namespace

NormalForm indicator_word(const MorphicWord& word, const Word& factor, const Budget& budget) {
  constexpr std::size_t longest_factor = 1000;
  constexpr std::uint64_t most_nodes = 30'000'000;
  if (factor.empty()) throw InputError("give a factor of one letter or more");
  if (factor.size() > longest_factor)
    throw LimitError(fmt::format("the factor may have at most {} letters", longest_factor));
  const NormalForm& form = normal_form(word);
  const std::size_t width = factor.size();

  // A window is a block of `width` nodes, together with its phase.
  Names<std::pair<std::uint32_t, Nodes>> windows;
  windows({0, first_nodes(form, width, budget)});
  OwnRules rules{{}, {}, Alphabet({"0", "1"})};
  Budget::Reservation memory = budget.reserve(0, "the blocks as long as the factor");
  for (std::uint64_t nodes = 0; rules.images.size() < windows.size();) {
    const auto& [phase, window] = windows[static_cast<std::uint32_t>(rules.images.size())];
    const std::size_t children = form.rules[window[0]].size();
    nodes += children * width;
    if (nodes > most_nodes)
      throw LimitError(fmt::format("this word has too many different blocks of {} letters to follow", width));
    memory.resize(4 * nodes + 200 * std::uint64_t{windows.size()});
    budget.check("marking the factor");
    rules.outputs.push_back(phase == 0 ? marks_of(form, window, factor) : Word());
    const Nodes image = image_up_to(form, window, children + width - 1);
    Nodes& named = rules.images.emplace_back();
    for (auto from = image.begin(); named.size() < children; ++from)
      named.push_back(windows({(phase + form.power - 1) % form.power, {from, from + std::ssize(factor)}}));
  }

  // The merged letters are numbered as they are discovered, so each has its phase before its turn.
  rules = merged(std::move(rules), budget);
  NormalForm result{rules.alphabet, std::move(rules.images), {}, form.power, std::move(rules.outputs), 0,
                    form.power};
  result.phase.resize(result.rules.size());
  for (std::size_t node = 0; node < result.rules.size(); ++node) {
    for (const NormalForm::Node child : result.rules[node])
      result.phase[child] = (result.phase[node] + form.power - 1) % form.power;
  }
  return result;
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
