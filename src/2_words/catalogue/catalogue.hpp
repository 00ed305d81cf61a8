// The catalogue holds named words with their published figures, which are used only for comparison.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "core/quantity.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct PublishedComplexity {
  std::string_view statement;
  std::string_view source;
  int holds_from;
  std::function<Integer(const Integer&)> value;
  /// Lists the n up to a bound at which the formula changes slope. It is unset if the slope is constant.
  std::function<std::vector<Integer>(const Integer&)> corners{};
};

struct PublishedConstant {
  Quantity quantity;
  std::string_view statement;
  std::string_view minimal_polynomial;
  std::string_view leading_digits;  ///< They tell the polynomial's roots apart.
  std::string_view source;
};

struct CatalogueWord {
  std::string_view name;
  std::string_view rules;
  std::string_view coding;
  std::string_view oeis;
  int offset;                    ///< The index of the first term in the OEIS entry.
  std::string_view description;  ///< What the OEIS entry establishes about the word.
  std::optional<PublishedComplexity> complexity{};
  std::vector<PublishedConstant> constants{};
};

const std::vector<CatalogueWord>& catalogue();

/// Finds the entry with the same rules, start and coding, up to the names of the letters, or null.
const CatalogueWord* find_in_catalogue(const MorphicWord& word);

/// The letters are numbered in order of discovery, so words that differ only by renaming get equal results.
std::vector<int> renaming_invariant(const Morphism& morphism, Letter start,
                                    const std::optional<Morphism>& coding);

}  // namespace morphic
