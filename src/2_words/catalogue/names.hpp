// These functions find the rules that a typed name or OEIS number stands for.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "catalogue/catalogue.hpp"

namespace morphic {

/// An entry of the OEIS that is a catalogue word, with the rules and coding that give the entry's letters.
struct OeisEntry {
  std::string_view oeis;
  const CatalogueWord* word;
  int offset;  ///< This is the index of the entry's first term.
  std::string rules;
  std::string coding;
};

/// The catalogue's own entries come first, and then those that have other letters.
const std::vector<OeisEntry>& oeis_entries();

/// Whether the text has no arrow and no rule punctuation, so that it can only be meant as a name.
bool looks_like_name(std::string_view text);

/// The entry with this OEIS number, or the catalogue's own entry for this name. Case, accents, dashes and the
/// words around the name in "the Thue-Morse word" do not count. Throws InputError with a suggestion.
const OeisEntry& find_named(std::string_view name);

}  // namespace morphic
