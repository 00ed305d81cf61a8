// A Definition is a word as the user gives it, whether or not it has an infinite fixed point.
#pragma once

#include <optional>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct Definition {
  Morphism morphism;
  Word start;  ///< It is empty for the default start.
  std::optional<Morphism> coding;
  /// The user never saw the morphism's letters, as with a slope. A further coding then comes on top of this
  /// one, where otherwise it replaces it.
  bool hides_letters = false;

  [[nodiscard]] const Alphabet& letters_to_code() const {
    return hides_letters && coding ? coding->target() : morphism.source();
  }
  void set_coding(Morphism outer);
};

/// The result defines the same infinite word from a start of at most one letter. Of a longer start only the
/// part up to the first growing letter shows in the limit. If that part is several letters, new letters stand
/// for it and its images, and the coding spells them out. Throws InputError if no iterate begins with it.
Definition from_one_letter(const Definition& definition);

MorphicWord make_word(const Definition& definition, const Budget& budget);
/// The rules start at their letter 0, whose image begins with it. Their letters get names of no meaning.
MorphicWord make_word(OwnRules rules, const Budget& budget);

/// A word is typed as these three. The coding is empty if it has none.
struct WordText {
  std::string rules;
  std::string start;
  std::string coding;
};
WordText spell_rules(const MorphicWord& word);

/// Finds |h^level(start)|. Throws LimitError beyond max_grammar_levels or 10^10000 letters.
Integer iterate_length(const Morphism& morphism, const Word& start, const Integer& level,
                       const Budget& budget);

/// The result is h^level(start) under the coding, as a grammar of O(level) rules, within the same limits.
/// Without an infinite fixed point the default start is the first letter as typed.
TextPtr iterate(const Definition& definition, const Integer& level, const Budget& budget);

}  // namespace morphic
