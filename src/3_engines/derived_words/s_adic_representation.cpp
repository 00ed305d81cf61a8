#include "derived_words/s_adic_representation.hpp"

#include <algorithm>
#include <numeric>

#include "core/budget_scope.hpp"

namespace morphic::bispecial {

Runs Level::return_word(Symbol letter) const {
  if (letter == 0) return gaps[0];
  if (gaps[letter].empty()) return {{marker.letter}};
  Runs word{marker};
  append(word, gaps[letter]);
  return word;
}

std::vector<Integer> Level::weights_above(const std::vector<Integer>& weights) const {
  BudgetScope::check("deriving the formula");
  std::vector<Integer> above;
  for (Symbol letter = 0; letter < gaps.size(); ++letter)
    above.push_back(weigh(return_word(letter), weights));
  return above;
}

const std::vector<Integer>& SAdicRepresentation::weights(std::size_t k) {
  while (weights_.size() <= k) {
    const Level& level = (*this)[weights_.size() - 1];
    overhangs_.push_back(overhangs_.back() + weigh({level.marker}, weights_.back()));
    weights_.push_back(level.weights_above(weights_.back()));
    if (cap_) {
      for (Integer& weight : weights_.back()) weight = std::min(weight, *cap_);
    }
    if (const std::size_t top = weights_.size() - 1; marker_copies_)
      weights_[top][(*this)[top].marker.letter] = copy_weight_ * marker_copies_(top);
  }
  return weights_[k];
}

void SAdicRepresentation::lengthen_markers(std::size_t from, std::function<Integer(std::size_t)> copies,
                                           std::size_t memory) {
  const Symbol letter = (*this)[from].marker.letter;
  copy_weight_ = weights(from)[letter];
  marker_copies_ = std::move(copies);
  lengthened_from_ = from;
  marker_memory_ = memory;
  weights_.resize(from + 1);
  overhangs_.resize(from + 1);
  weights_[from][letter] = copy_weight_ * marker_copies_(from);
}

Integer SAdicRepresentation::total_weight(std::size_t k) {
  return std::accumulate(weights(k).begin() + 1, weights(k).end(), Integer(0));
}

const Integer& SAdicRepresentation::overhang(std::size_t k) {
  weights(k);
  return overhangs_[k];
}

Runs outwards(const Level& level, Symbol return_word, Side side) {
  Runs word = level.gaps[return_word];
  if (side == Side::left) std::ranges::reverse(word);
  append(word, {level.marker.letter});
  if (side == Side::right && level.follower) append(word, {*level.follower});
  return word;
}

}  // namespace morphic::bispecial
