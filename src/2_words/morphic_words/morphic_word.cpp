// This file builds a MorphicWord: it chooses the fixed point, normalizes it and looks for a period.
#include "morphic/word/morphic_word.hpp"

#include <utility>

#include "finite_words/prefix_grammar.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/eventual_period.hpp"
#include "morphic_words/word_facts.hpp"
#include "morphisms/fixed_point.hpp"
#include "morphisms/normal_form.hpp"
#include "morphisms/word_definition.hpp"

namespace morphic {

MorphicWord::MorphicWord(Morphism morphism, std::optional<Letter> start, std::optional<Morphism> coding,
                         const Budget& budget)
    : morphism_(std::move(morphism)), coding_(std::move(coding)), facts_(std::make_shared<WordFacts>()) {
  if (coding_ && coding_->source() != morphism_.target())
    throw InputError("the coding and the morphism have different letters");
  const FixedPoint point = choose_fixed_point(morphism_, start);
  start_ = point.seed;
  start_word_ = {start_};
  power_ = point.power;
  normal_form_ = std::make_shared<const NormalForm>(normalize(morphism_, start_, power_, coding_));
  eventual_period_ = find_eventual_period(*normal_form_, budget);
}

const NormalForm& normal_form(const MorphicWord& word) { return *word.normal_form_; }
WordFacts& known_facts(const MorphicWord& word) { return *word.facts_; }

TextPtr MorphicWord::prefix(const Integer& length, const Budget& budget) const {
  if (length < 0) throw InputError("a prefix cannot have a negative length");
  if (eventual_period_) return prefix_grammar(alphabet(), *eventual_period_, length, budget);
  return prefix_grammar(*normal_form_, length, budget);
}

MorphicWord make_word(const Definition& definition, const Budget& budget) {
  Definition simple = from_one_letter(definition);
  MorphicWord word(std::move(simple.morphism),
                   simple.start.empty() ? std::nullopt : std::optional(simple.start[0]),
                   std::move(simple.coding), budget);
  if (definition.start.size() > 1) {
    word.start_word_.clear();
    for (const Letter letter : definition.start)
      word.start_word_.push_back(
          word.morphism().source().find(definition.morphism.source().name(letter)).value_or(0));
  }
  return word;
}

Integer level_length(const MorphicWord& word, const Integer& level, const Budget& budget) {
  return iterate_length(word.morphism(), word.start_word(), level, budget);
}

}  // namespace morphic
