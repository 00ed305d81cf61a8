#pragma once

#include <optional>

#include "core/strong_components.hpp"
#include "morphic/word/morphism.hpp"

namespace morphic {

/// The iterates of `seed` under morphism^power tend to an infinite word that begins with `first`.
/// The two differ only if the word begins with a letter that is erased in the end.
struct FixedPoint {
  Letter first;
  Letter seed;
  unsigned power;
};

/// The infinite fixed point that begins with `start`, or else the default one. Throws InputError with the
/// reason.
FixedPoint choose_fixed_point(const Morphism& morphism, std::optional<Letter> start);

/// The seed of the default fixed point, or the first letter as typed if there is no infinite one.
Letter default_start(const Morphism& morphism);

/// For each letter, whether its iterated images grow without bound.
std::vector<bool> growing_letters(const Morphism& morphism);

/// Each letter's image, as a list of successors.
Digraph letter_graph(const Morphism& morphism);

}  // namespace morphic
