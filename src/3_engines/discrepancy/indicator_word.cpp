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

}  // namespace morphic
