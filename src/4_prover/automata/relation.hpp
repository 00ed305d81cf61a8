// Automatic relations are closed under the Boolean operations and projection, on which the Büchi-Bruyère
// decision procedure rests. See docs/methods.md, "Proofs by automata".
#pragma once

#include <functional>
#include <vector>

#include "automata/automaton.hpp"
#include "automata/subset_construction.hpp"

namespace morphic {

using Variable = std::uint32_t;
using Variables = std::vector<Variable>;

/// A relation is a minimal automaton whose tracks belong to variables, in increasing order. Where two
/// operands give a variable different systems on the same digits, the left one's stands.
struct Relation {
  Automaton automaton;
  Variables variables{};

  [[nodiscard]] bool has(Variable variable) const;
  [[nodiscard]] std::size_t track_of(Variable variable) const;
};

/// It gives the label of a product's state from those of its two parts.
using Combine = std::function<Label(Label, Label)>;

Relation truth(bool value);

/// Gives track i to variables[i]. Tracks that get the same variable must read the same word.
Relation on_variables(const Automaton& automaton, const Variables& variables, const Budget& budget);

/// The universe accepts all tuples of valid representations.
Relation universe(const Tracks& tracks, const Variables& variables, const Budget& budget);

/// Runs both on the words that both can read, over all their variables. The cost is that of the pairs of
/// transitions that agree on the shared tracks, however large the alphabet.
Relation product(const Relation& a, const Relation& b, const Combine& combine, const Budget& budget);
/// Keeps a's label where b accepts.
Relation intersect(const Relation& a, const Relation& b, const Budget& budget);
/// Runs b beside every word of a, with label 0 once b is dead. b has no variable that a lacks.
Relation overlay(const Relation& a, const Relation& b, const Combine& combine, const Budget& budget);
/// Keeps a's label where b rejects. b has no variable that a lacks.
Relation subtract(const Relation& a, const Relation& b, const Budget& budget);
/// Combines the two labels in any way, on all valid representations.
Relation connect(const Relation& a, const Relation& b, const Combine& combine, const Budget& budget);
/// The complement is taken within the valid representations.
Relation complement(const Relation& relation, const Budget& budget);
Relation restrict_to_valid(const Relation& relation, const Budget& budget);

/// Projects variables away. A witness may be longer than the other tracks, if those can be padded.
Relation exists(const Relation& relation, const Variables& quantified, const Budget& budget,
                const Method& shortcut = {});
/// Projects variables away on strings of digits, so that a witness is just as long as the other tracks.
Relation exists_of_equal_length(const Relation& relation, const Variables& quantified, const Budget& budget);

/// The result accepts a tuple with any padding if the automaton does with some. Unless can_pad, it is a copy.
Automaton close_padding(const Automaton& automaton, const Budget& budget);

/// Padding with zeros has a meaning if all tracks are numbers read in one direction.
bool can_pad(const Tracks& tracks);

/// Gives track i to the variable i.
Relation by_position(Automaton automaton);

}  // namespace morphic
