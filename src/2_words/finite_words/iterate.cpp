// This file gives a finite iterate h^level(start) as a grammar, and finds its length.

#include "core/format.hpp"
#include "finite_words/prefix_grammar.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/fixed_point.hpp"
#include "morphisms/word_definition.hpp"

namespace morphic {

Integer iterate_length(const Morphism& morphism, const Word& start, const Integer& level,
                       const Budget& budget) {
  if (level < 0) throw InputError("a level cannot be negative");
  if (level > max_grammar_levels)
    throw LimitError(fmt::format("a level may be at most {}", format_count(max_grammar_levels)));
  const Digraph rules = letter_graph(morphism);
  const Integer longest = power_of_ten(10'000);
  std::vector<Integer> counts(rules.size());
  for (const Letter letter : start) ++counts[letter];
  Integer length = start.size();
  for (auto steps = level.convert_to<std::size_t>(); steps > 0; --steps) {
    budget.check("finding the length of the level");
    std::vector<Integer> next(rules.size());
    length = 0;
    for (std::size_t letter = 0; letter < rules.size(); ++letter) {
      for (const std::uint32_t child : rules[letter]) next[child] += counts[letter];
      length += counts[letter] * rules[letter].size();
    }
    if (length > longest)
      throw LimitError(fmt::format("level {} has over 10^10000 letters, which is the limit", level));
    counts = std::move(next);
  }
  return length;
}

TextPtr iterate(const Definition& definition, const Integer& level, const Budget& budget) {
  const Morphism& morphism = definition.morphism;
  const auto& coding = definition.coding;
  const Word start = definition.start.empty() ? Word{default_start(morphism)} : definition.start;
  iterate_length(morphism, start, level, budget);  // for its limits
  const std::vector<bool> used = reachable_from(letter_graph(morphism), {start.begin(), start.end()});
  const Alphabet& alphabet = coding ? coding->target() : morphism.target();
  const auto grammar = std::make_shared<Grammar>(alphabet, budget);

  // Each letter's coded image at the current level: one symbol, or none if it is empty.
  using Symbols = std::vector<Grammar::Symbol>;
  std::vector<Symbols> images(used.size());
  const auto product = [&](const Word& word) {
    Symbols parts;
    for (const Letter letter : word) parts.insert(parts.end(), images[letter].begin(), images[letter].end());
    return parts.empty() ? parts : Symbols{grammar->concatenate(parts)};
  };
  for (std::size_t a = 0; a < used.size(); ++a) {
    const Word output = coding ? coding->image(static_cast<Letter>(a)) : Word{static_cast<Letter>(a)};
    if (!output.empty()) images[a] = {grammar->concatenate({output.begin(), output.end()})};
  }
  for (auto steps = level.convert_to<std::size_t>(); steps > 0; --steps) {
    budget.check("deriving the grammar");
    std::vector<Symbols> next(used.size());
    for (std::size_t a = 0; a < used.size(); ++a) {
      if (used[a]) next[a] = product(morphism.image(static_cast<Letter>(a)));
    }
    images = std::move(next);
  }
  const Symbols root = product(start);
  if (root.empty()) return make_text(alphabet, {}, budget);
  grammar->set_text(root[0], grammar->length(root[0]));
  return grammar;
}

}  // namespace morphic
