#pragma once

#include "morphic/word/notes.hpp"
#include "readers/rule_clauses.hpp"

namespace morphic {

/// All the powers in one text may add this many letters.
constexpr std::size_t max_power_letters = 1'000'000;

struct StatedMorphism {
  Morphism morphism;
  Word start;  ///< Empty if the text states none.
  std::optional<notation::Iterations> iterations;
};

/// As parse_morphism, with the start that the text states.
StatedMorphism parse_rules(std::string_view rules, const NoteHandler& note = {});

}  // namespace morphic
