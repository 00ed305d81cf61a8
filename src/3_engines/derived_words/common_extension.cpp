#include "derived_words/common_extension.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic::bispecial {

const CommonExtension::Comparison& CommonExtension::compare(std::size_t k, Pair letters) {
  const std::pair key(s_adic_->place(k), letters);
  if (const auto known = comparisons_.find(key); known != comparisons_.end()) return known->second;
  const Level& level = (*s_adic_)[k];
  const Runs a = outwards(level, letters.first, side_);
  const Runs b = outwards(level, letters.second, side_);
  steps_->keep(a.size() + 2);
  // Each word has the marker's letter only at its end, so the two differ before either ends.
  auto [first, second] = std::ranges::mismatch(a, b);
  Runs common(a.begin(), first);
  if (first->letter == second->letter) common.push_back(*(first->count < second->count ? first : second)++);
  if (side_ == Side::right) common.push_back(level.marker);
  return comparisons_[key] = {std::move(common), {first->letter, second->letter}};
}

const Integer& CommonExtension::length(std::size_t k, Pair letters) {
  if (const auto known = lengths_.find({k, letters}); known != lengths_.end()) return known->second;
  if (k == 0) return lengths_[{k, letters}] = 0;
  const auto& [common, mismatch] = compare(k - 1, letters);
  Integer length = weigh(common, s_adic_->weights(k - 1)) + this->length(k - 1, mismatch);
  steps_->keep(2 + heap_bytes(length) / 64);
  return lengths_[{k, letters}] = std::move(length);
}

}  // namespace morphic::bispecial
