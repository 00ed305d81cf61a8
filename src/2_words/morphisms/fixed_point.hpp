// These functions find the infinite fixed points of the powers of a morphism, which may be erasing.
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

/// Takes the fixed point that begins with `start`, or else the default one. Throws InputError with a reason.
FixedPoint choose_fixed_point(const Morphism& morphism, std::optional<Letter> start);

/// This is the seed of the default fixed point, or the first letter as typed if there is no infinite one.
Letter default_start(const Morphism& morphism);

/// A letter is growing if its iterated images grow without bound.
std::vector<bool> growing_letters(const Morphism& morphism);

/// The successors of a letter are the letters of its image, in order.
Digraph letter_graph(const Morphism& morphism);

}  // namespace morphic
