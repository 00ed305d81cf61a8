#pragma once

#include <functional>

#include "derived_words/run_length_word.hpp"

namespace morphic::bispecial {

/// A word that is cut in front of certain letters.
struct Factorization {
  Runs head{};  ///< Before the first cut; without a cut, the whole word.
  Runs body{};  ///< The names of the pieces between cuts.
  Runs tail{};  ///< From the last cut on; empty if there is none.

  static Factorization of_letter(Symbol letter, bool is_boundary) {
    return is_boundary ? Factorization{{}, {}, {{letter}}} : Factorization{{{letter}}};
  }
};

/// Multiplies cut words, and names the pieces that close where they meet.
class Factorizer {
 public:
  /// `abbreviate` may give one symbol for a sequence of pieces, so that its powers are not written out.
  explicit Factorizer(StepLimit& steps, std::function<Symbol(Runs)> abbreviate = {})
      : steps_(&steps), abbreviate_(std::move(abbreviate)) {}

  void multiply(Factorization& word, const Factorization& factor, const Integer& copies = 1);
  /// The product of the words that the letters stand for.
  Factorization product(const Runs& letters, const std::vector<Factorization>& words);

  Names<Runs> return_words;

 private:
  StepLimit* steps_;
  std::function<Symbol(Runs)> abbreviate_;
};

}  // namespace morphic::bispecial
