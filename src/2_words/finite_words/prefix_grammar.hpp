// These functions give a prefix of an infinite word as a grammar (docs/methods.md, "Generation").
#pragma once

#include "finite_words/straight_line_grammar.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {

/// The grammar has one symbol for each node and level. Throws LimitError beyond max_grammar_levels.
std::shared_ptr<Grammar> prefix_grammar(const NormalForm& form, const Integer& length, const Budget& budget);

/// Only polynomially growing words come near this.
constexpr std::size_t max_grammar_levels = 200'000;

/// The period is squared repeatedly, so the grammar has O(log length) rules.
std::shared_ptr<Grammar> prefix_grammar(const Alphabet& alphabet, const EventualPeriod& word,
                                        const Integer& length, const Budget& budget);

}  // namespace morphic
