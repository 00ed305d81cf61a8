#include "numeration/abstract_numeration.hpp"

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

const Integer& Ranking::count(State state, std::size_t length) const {
  constexpr std::size_t max_length = 100'000;
  if (length > max_length)
    throw LimitError(fmt::format("a representation may have at most {} digits", format_count(max_length)));
  while (counts_.size() <= length) {
    std::vector<Integer> counts(valid_.size());
    for (State from = 0; from < valid_.size(); ++from) {
      if (counts_.empty()) {
        counts[from] = valid_.labels[from] != 0 ? 1 : 0;
        continue;
      }
      for (const Transition& transition : valid_.from(from))
        counts[from] += counts_.back()[transition.target];
    }
    counts_.push_back(std::move(counts));
  }
  return counts_[length][state];
}

std::vector<Symbol> Ranking::encode(Integer value) const {
  std::size_t length = 0;
  // In a signed system the words of this length go from `-below` on.
  Integer below = 0;
  for (; value + below < 0 || value + below >= count(0, length); ++length) {
    if (is_backwards(length)) below += count(0, length + 1) - count(0, length);
  }
  value += below;
  std::vector<Symbol> word;
  for (State state = 0; length-- > 0;) {
    const int direction = is_backwards(length) ? -1 : 1;
    const Transition* step = direction < 0 ? &valid_.from(state).back() : valid_.from(state).data();
    for (; value >= count(step->target, length); step += direction) value -= count(step->target, length);
    word.push_back(step->symbol);
    state = step->target;
  }
  return word;
}

std::optional<Integer> Ranking::decode(std::span<const Symbol> word) const {
  if (valid_.label_of(word) == 0) return std::nullopt;
  return is_signed_ ? rank(word) - rank(std::vector<Symbol>(word.size())) : rank(word);
}

Integer Ranking::rank(std::span<const Symbol> word) const {
  Integer value = 0;
  State state = 0;
  for (std::size_t i = 0; i < word.size(); state = valid_.next(state, word[i++])) {
    for (const Transition& smaller : valid_.from(state)) {
      if (is_backwards(word.size() - i - 1) ? smaller.symbol > word[i] : smaller.symbol < word[i])
        value += count(smaller.target, word.size() - i - 1);
    }
  }
  return value;
}

}  // namespace morphic
