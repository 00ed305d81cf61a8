// This file builds a MorphicWord: it chooses the fixed point, normalizes it and looks for a period.
#include "morphic/word/morphic_word.hpp"

#include <set>
#include <utility>

#include "core/format.hpp"
#include "finite_words/prefix_grammar.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/eventual_period.hpp"
#include "morphic_words/word_facts.hpp"
#include "morphisms/fixed_point.hpp"
#include "morphisms/normal_form.hpp"
#include "morphisms/numerals.hpp"
#include "morphisms/word_definition.hpp"

namespace morphic {

MorphicWord::MorphicWord(Morphism morphism, std::optional<Letter> start, std::optional<Morphism> coding,
                         const Budget& budget)
    : morphism_(std::move(morphism)), coding_(std::move(coding)) {
  if (coding_ && coding_->source() != morphism_->target())
    throw InputError("the coding and the morphism have different letters");
  const FixedPoint point = choose_fixed_point(*morphism_, start);
  start_ = point.seed;
  power_ = point.power;
  OwnRules rules{letter_graph(*morphism_), {}, (coding_ ? coding_ : morphism_)->target(), start_, power_};
  while (rules.outputs.size() < rules.images.size()) {
    const auto letter = static_cast<Letter>(rules.outputs.size());
    rules.outputs.push_back(coding_ ? coding_->image(letter) : Word{letter});
  }
  adopt(std::move(rules), budget);
}

void MorphicWord::adopt(OwnRules rules, const Budget& budget) {
  start_word_ = {start_};
  rules_ = std::make_shared<const OwnRules>(std::move(rules));
  normal_form_ = std::make_shared<const NormalForm>(normalize(*rules_));
  eventual_period_ = find_eventual_period(*normal_form_, budget);
  facts_ = std::make_shared<WordFacts>();
}

const Morphism& MorphicWord::morphism() const {
  if (morphism_) return *morphism_;
  throw LimitError(fmt::format("the rules of this word have {} letters, and this needs at most {}",
                               rules_->images.size(), Alphabet::max_size));
}

const std::optional<Morphism>& MorphicWord::coding() const {
  static_cast<void>(morphism());
  return coding_;
}

const Alphabet& MorphicWord::alphabet() const { return rules_->alphabet; }
const OwnRules& own_rules(const MorphicWord& word) { return *word.rules_; }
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

MorphicWord make_word(OwnRules rules, const Budget& budget) {
  MorphicWord word;
  const std::size_t size = rules.images.size();
  if (size <= Alphabet::max_size) {
    // If the outputs only rename the letters, the word needs no coding.
    const bool is_pure =
        size == rules.alphabet.size() &&
        std::set(rules.outputs.begin(), rules.outputs.end()).size() == size &&
        std::ranges::all_of(rules.outputs, [](const Word& output) { return output.size() == 1; });
    const auto rank = [&](std::size_t letter) {
      return is_pure ? rules.outputs[letter][0] : static_cast<Letter>(letter);
    };
    std::vector<Word> images(size);
    Word order;
    for (std::size_t letter = 0; letter < size; ++letter)
      std::ranges::transform(rules.images[letter],
                             std::back_inserter(images[order.emplace_back(rank(letter))]), rank);
    const Alphabet letters = is_pure ? rules.alphabet : hidden_letters(size);
    word.morphism_.emplace(letters, letters, std::move(images), order);
    word.start_ = order[0];
    if (!is_pure) word.coding_.emplace(letters, rules.alphabet, rules.outputs);
    rules.images = letter_graph(*word.morphism_);
    rules.start = word.start_;
    if (is_pure) std::ranges::sort(rules.outputs);
  }
  word.adopt(std::move(rules), budget);
  return word;
}

WordText spell_rules(const MorphicWord& word) {
  if (word.has_morphism())
    return {to_string(word.morphism()), word.morphism().source().name(word.start()),
            word.coding() ? to_string(*word.coding()) : ""};
  const OwnRules& rules = own_rules(word);
  WordText text{"", "0", ""};
  for (std::size_t letter = 0; letter < rules.images.size(); ++letter) {
    std::vector<std::string> shown;
    for (const Letter output : rules.outputs[letter]) shown.push_back(rules.alphabet.name(output));
    text.rules +=
        fmt::format("{}{}->{{{}}}", letter > 0 ? ", " : "", letter, fmt::join(rules.images[letter], ","));
    text.coding += fmt::format("{}{}->{{{}}}", letter > 0 ? ", " : "", letter, fmt::join(shown, ","));
  }
  return text;
}

Integer level_length(const MorphicWord& word, const Integer& level, const Budget& budget) {
  return iterate_length(word.morphism(), word.start_word(), level, budget);
}

}  // namespace morphic
