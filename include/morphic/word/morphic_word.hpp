// A MorphicWord is the infinite fixed point of a power of a morphism, under an optional coding
// (docs/methods.md, "Generation"). It is cheap to copy, and threads may share it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "morphic/core/budget.hpp"
#include "morphic/word/morphism.hpp"
#include "morphic/word/text.hpp"

namespace morphic {

struct Definition;
struct NormalForm;
struct OwnRules;
struct WordFacts;

/// The word `preperiod` `period` `period` ..., with both as short as possible.
struct EventualPeriod {
  Word preperiod;
  Word period;
};

class MorphicWord {
 public:
  /// Without `start`, takes the least power that has an infinite fixed point, and of its letters the first as
  /// typed. Throws InputError if there is none, or the coding leaves only finitely many letters.
  explicit MorphicWord(Morphism morphism, std::optional<Letter> start = std::nullopt,
                       std::optional<Morphism> coding = std::nullopt, const Budget& budget = {});

  /// Only a word that steps have built may lack one, if its rules need more letters than an Alphabet holds.
  /// morphism() and coding() then throw LimitError, but every measure serves the word.
  [[nodiscard]] bool has_morphism() const { return morphism_.has_value(); }
  [[nodiscard]] const Morphism& morphism() const;
  [[nodiscard]] const std::optional<Morphism>& coding() const;
  [[nodiscard]] Letter start() const { return start_; }
  /// The start that parse_word was given, if that has several letters, and otherwise start().
  [[nodiscard]] const Word& start_word() const { return start_word_; }
  /// The least power of the morphism that fixes the word.
  [[nodiscard]] unsigned power() const { return power_; }
  /// The letters of the word after its coding.
  [[nodiscard]] const Alphabet& alphabet() const;

  /// It is set only if the word was proved eventually periodic. docs/input.md gives the limits of the search.
  [[nodiscard]] const std::optional<EventualPeriod>& eventual_period() const { return eventual_period_; }

  /// The first `length` letters, as a grammar. For exponential growth it has O(log length) rules.
  [[nodiscard]] TextPtr prefix(const Integer& length, const Budget& budget = {}) const;

 private:
  friend const NormalForm& normal_form(const MorphicWord& word);
  friend const OwnRules& own_rules(const MorphicWord& word);
  friend MorphicWord make_word(OwnRules rules, const Budget& budget);
  friend WordFacts& known_facts(const MorphicWord& word);
  friend MorphicWord make_word(const Definition& definition, const Budget& budget);

  MorphicWord() = default;
  void adopt(OwnRules rules, const Budget& budget);

  std::optional<Morphism> morphism_;
  std::optional<Morphism> coding_;
  Letter start_ = 0;
  Word start_word_;
  unsigned power_ = 1;
  std::shared_ptr<const OwnRules> rules_;
  std::shared_ptr<const NormalForm> normal_form_;
  std::optional<EventualPeriod> eventual_period_;
  std::shared_ptr<WordFacts> facts_;
};

/// The word that a catalogue name or typed rules stand for. `start` is a letter or a word, and must agree
/// with a start that the rules state. `coding` holds rules, and if not empty replaces a catalogue word's own.
/// If a start of several letters begins with one that does not grow, the result's morphism has a new letter
/// for it, which its coding spells out. Throws InputError.
MorphicWord parse_word(std::string_view name_or_rules, std::string_view start = {},
                       std::string_view coding = {}, const Budget& budget = {});

/// The length of h^level(start_word()), before any coding.
Integer level_length(const MorphicWord& word, const Integer& level, const Budget& budget = {});

}  // namespace morphic
