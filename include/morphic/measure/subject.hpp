// A Subject is what is measured: an infinite word, a prefix of one, or any finite word. Words and texts
// convert to it. A Provenance says what a result rests on.
#pragma once

#include <optional>
#include <utility>

#include "morphic/core/status.hpp"
#include "morphic/index/index.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

class Subject {
 public:
  /// For an infinite word, each measure picks a prefix that is long enough.
  Subject(MorphicWord word) : word_(std::move(word)) {}  // NOLINT(google-explicit-constructor)
  /// The first `length` letters, as a finite word.
  Subject(MorphicWord word, Integer length) : word_(std::move(word)), length_(std::move(length)) {}
  // NOLINTNEXTLINE(google-explicit-constructor)
  Subject(TextPtr text) : length_(text->size()), text_(std::move(text)) {}

  [[nodiscard]] const Alphabet& alphabet() const { return word_ ? word_->alphabet() : text_->alphabet(); }
  /// The morphic word, unless the subject is a plain text.
  [[nodiscard]] const std::optional<MorphicWord>& word() const { return word_; }
  /// An infinite word has no length.
  [[nodiscard]] const std::optional<Integer>& length() const { return length_; }
  /// The text holds all of a finite subject, or the first `letters` letters of an infinite one.
  [[nodiscard]] TextPtr text(const Integer& letters, const Budget& budget = {}) const {
    return word_ ? word_->prefix(length_.value_or(letters), budget) : text_;
  }

 private:
  std::optional<MorphicWord> word_;
  std::optional<Integer> length_;
  TextPtr text_;
};

struct MeasureOptions {
  Engine engine = Engine::automatic;
  Budget budget{};
};

struct Provenance {
  Engine engine = Engine::automatic;  ///< This is the engine that ran.
  Integer prefix_length = 0;  ///< This many letters were indexed: 0 if a formula holds at all lengths.
  /// The prefix provably holds the infinite word's factors up to this length. A finite subject has none.
  std::optional<Integer> certified_length;

  /// The status of a figure that depends on the factors of length up to `factor_length`.
  [[nodiscard]] Status status(const Integer& factor_length) const {
    if (engine == Engine::formula && prefix_length == 0) return Status::proved;
    return certified_length && factor_length <= *certified_length ? Status::certified : Status::observed;
  }
};

}  // namespace morphic
