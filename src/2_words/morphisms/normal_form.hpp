// The NormalForm of a morphic word is a non-erasing morphism h under a non-erasing coding, whose images may
// be words (docs/methods.md, "Generation"). Which letters the word's own coding erases after k more steps is
// periodic in k. A node is a letter together with its phase, k modulo that period, and erased nodes are left
// out. So no power of the morphism is ever written out.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "core/strong_components.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// h takes a node of phase k to nodes of phase k-1, and the nodes of phase 0 have an output.
struct NormalForm {
  using Node = std::uint32_t;

  Alphabet alphabet;
  Digraph rules;
  std::vector<std::uint32_t> phase;
  std::uint32_t phases = 1;
  std::vector<Word> output;
  Node start = 0;           ///< It has phase 0.
  std::uint32_t power = 1;  ///< It is a multiple of `phases`, and h^power(start) begins with `start`.
};

/// A word's own rules have any number of letters, and may erase them. The word is the image under `outputs`
/// of the limit of h^power on `start`, which occurs in its own image after nothing but mortal letters.
struct OwnRules {
  Digraph images;
  std::vector<Word> outputs;
  Alphabet alphabet;
  std::uint32_t start = 0;
  unsigned power = 1;
  std::string built_as{};  ///< If steps made these rules, this tells a reader which.
};

const OwnRules& own_rules(const MorphicWord& word);
const NormalForm& normal_form(const MorphicWord& word);

/// Throws InputError if the outputs leave only finitely many letters.
NormalForm normalize(const OwnRules& rules);

/// Drops the nodes that `start` never produces.
NormalForm without_unused_nodes(const NormalForm& form);

/// Marks the nodes of the fixed point itself. The others occur only at the levels that its power skips.
std::vector<bool> occurring_nodes(const NormalForm& form);

/// These letters occur infinitely often in the word.
std::set<Letter> recurring_outputs(const NormalForm& form);

/// The result is the image of the nodes, cut after `most` nodes.
std::vector<NormalForm::Node> image_up_to(const NormalForm& form, const std::vector<NormalForm::Node>& nodes,
                                          std::size_t most);
/// These are the first nodes of the fixed point.
std::vector<NormalForm::Node> first_nodes(const NormalForm& form, std::size_t count, const Budget& budget);

/// These are the lengths of the nodes' blocks at level 0.
std::vector<Integer> output_lengths(const NormalForm& form);
/// Takes the lengths of the nodes' blocks one level up.
std::vector<Integer> next_lengths(const Digraph& rules, const std::vector<Integer>& lengths);

/// Marks the nodes of a non-erasing morphism whose iterated images grow without bound.
std::vector<bool> growing_nodes(const Digraph& rules);

}  // namespace morphic
