#include "derived_words/run_length_word.hpp"

#include "core/format.hpp"

namespace morphic::bispecial {

void append(Runs& word, const Power& power) {
  if (power.count.is_zero()) return;
  if (word.empty() || word.back().letter != power.letter) return word.push_back(power);
  word.back().count += power.count;
}

void append(Runs& word, std::span<const Power> more) {
  if (more.empty()) return;
  append(word, more.front());
  word.insert(word.end(), more.begin() + 1, more.end());
}

void append_copies(Runs& word, const Runs& more, const Integer& copies, StepLimit& steps) {
  steps.spend(1);
  if (more.empty()) return;
  if (more.size() == 1) return append(word, {more[0].letter, more[0].count * copies});
  steps.keep(std::min<std::uint64_t>(saturate(copies * more.size()), UINT32_MAX));
  for (std::uint64_t left = saturate(copies); left > 0; --left) append(word, more);
}

Runs substitute(const Runs& word, const std::vector<Runs>& images, StepLimit& steps) {
  Runs result;
  for (const auto& [letter, count] : word) append_copies(result, images[letter], count, steps);
  return result;
}

Runs renamed(const Runs& word, const std::vector<Symbol>& names) {
  Runs result;
  result.reserve(word.size());
  for (const auto& [letter, count] : word) append(result, {names[letter], count});
  return result;
}

Integer length_of(const Runs& word) {
  Integer length = 0;
  for (const Power& power : word) length += power.count;
  return length;
}

Integer weigh(const Runs& word, const std::vector<Integer>& weights) {
  Integer weight = 0;
  for (const auto& [letter, count] : word) weight += count == 1 ? weights[letter] : count * weights[letter];
  return weight;
}

}  // namespace morphic::bispecial
