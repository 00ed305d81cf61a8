// The parser decides which letters the tokens of typed rules stand for, and refuses what is ambiguous.
#pragma once

#include "morphic/word/notes.hpp"
#include "readers/rule_clauses.hpp"

namespace morphic {

/// All the powers in one text may add this many letters.
constexpr std::size_t max_power_letters = 1'000'000;

struct StatedMorphism {
  Morphism morphism;
  Word start;  ///< It is empty if the text states none.
  std::optional<notation::Iterations> iterations;
};

/// Reads the rules as parse_morphism does, and keeps the start that they state.
StatedMorphism parse_rules(std::string_view rules, const NoteHandler& note = {});

}  // namespace morphic
