#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// A published formula for the subword complexity. Used for comparison only, never to answer a question.
struct PublishedComplexity {
  std::string_view statement;
  std::string_view source;
  int holds_from;
  std::function<Integer(const Integer&)> value;
  /// The n up to a bound at which the formula changes slope. Unset if it never does.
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

/// The entry with the same rules, start and coding, up to the names of the letters.
const CatalogueWord* find_in_catalogue(const MorphicWord& word);

/// The word's definition with its letters numbered in order of discovery: equal for words that differ only by
/// renaming.
std::vector<int> renaming_invariant(const Morphism& morphism, Letter start,
                                    const std::optional<Morphism>& coding);

}  // namespace morphic
