#pragma once

#include "finite_words/straight_line_grammar.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {

/// The grammar of a prefix: one symbol for each node and level. Throws LimitError beyond max_grammar_levels.
std::shared_ptr<Grammar> prefix_grammar(const NormalForm& form, const Integer& length, const Budget& budget);

/// Only polynomially growing words come near this.
constexpr std::size_t max_grammar_levels = 200'000;

/// The grammar of a prefix of an eventually periodic word, by repeated squaring of the period.
std::shared_ptr<Grammar> prefix_grammar(const Alphabet& alphabet, const EventualPeriod& word,
                                        const Integer& length, const Budget& budget);

}  // namespace morphic
