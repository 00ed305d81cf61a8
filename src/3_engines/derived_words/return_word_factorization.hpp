// Factorizes a product of words into return words, given the factorization of each factor, so that no long
// word is written out. See docs/methods.md, "Derived words".
#pragma once

#include <functional>

#include "derived_words/run_length_word.hpp"

namespace morphic::bispecial {

/// A word is split at a boundary in front of each marker.
struct Factorization {
  Runs head{};  ///< This precedes the first boundary, or is the whole word if there is none.
  Runs body{};  ///< These are the names of the return words between boundaries.
  Runs tail{};  ///< This follows the last boundary, and is empty if there is none.

  static Factorization of_letter(Symbol letter, bool is_boundary) {
    return is_boundary ? Factorization{{}, {}, {{letter}}} : Factorization{{{letter}}};
  }
};

/// Concatenates factorized words, and names the return words that are completed where they meet.
class Factorizer {
 public:
  /// `abbreviate` may give one symbol for a sequence of return words, so that its powers are not written out.
  explicit Factorizer(StepLimit& steps, std::function<Symbol(Runs)> abbreviate = {})
      : steps_(&steps), abbreviate_(std::move(abbreviate)) {}

  void multiply(Factorization& word, const Factorization& factor, const Integer& copies = 1);
  /// Concatenates the words that the letters stand for.
  Factorization product(const Runs& letters, const std::vector<Factorization>& words);

  Names<Runs> return_words;

 private:
  StepLimit* steps_;
  std::function<Symbol(Runs)> abbreviate_;
};

}  // namespace morphic::bispecial
