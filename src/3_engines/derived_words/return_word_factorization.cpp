#include "derived_words/return_word_factorization.hpp"

namespace morphic::bispecial {

void Factorizer::multiply(Factorization& word, const Factorization& factor, const Integer& copies) {
  Runs& open = word.tail.empty() ? word.head : word.tail;
  if (factor.tail.empty()) return append_copies(open, factor.head, copies, *steps_);
  steps_->keep(factor.head.size() + factor.body.size() + factor.tail.size());
  append(open, factor.head);
  if (!word.tail.empty()) append(word.body, {return_words(std::move(word.tail))});
  append(word.body, factor.body);
  word.tail = factor.tail;
  if (copies == 1) return;
  Runs seam = factor.tail;
  append(seam, factor.head);
  Runs again{{return_words(std::move(seam))}};
  append(again, factor.body);
  if (abbreviate_ && again.size() > 1) again = {{abbreviate_(again)}};
  append_copies(word.body, again, copies - 1, *steps_);
}

Factorization Factorizer::product(const Runs& letters, const std::vector<Factorization>& words) {
  Factorization word;
  for (const auto& [letter, count] : letters) multiply(word, words[letter], count);
  return word;
}

}  // namespace morphic::bispecial
