#pragma once

// Walnut's commands that make automata with output.

#include <map>
#include <memory>
#include <vector>

#include "numeration/registry.hpp"

namespace morphic {

/// Walnut's morphisms, whose letters are integers.
using IntegerMorphism = std::map<std::int64_t, std::vector<std::int64_t>>;

/// Reads rules such as `0->01 1->[10]0`. Images may use letters that have no rule.
IntegerMorphism read_integer_morphism(std::string_view rules);

/// Outputs the value of the last predicate that accepts, and 0 if none does. Tracks are matched by position.
Dfao combine(const std::vector<std::pair<std::shared_ptr<const Automaton>, std::int64_t>>& parts,
             const Budget& budget);

/// Letters become states and images their transitions, in the base of the longest image. It starts at the
/// letter 0, and throws InputError unless the image of 0 does too.
Dfao promote(const IntegerMorphism& morphism, SystemRegistry& systems);

/// The image of a word under a morphism of uniform length k, in the word's own system: h(W[n/k])[n mod k].
Dfao image(const IntegerMorphism& morphism, const Dfao& word, SystemRegistry& systems, const Budget& budget);

}  // namespace morphic
