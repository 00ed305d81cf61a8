// Of the prefixes of a block, the heaviest is some whole blocks of the level below and the heaviest prefix of
// the next (Dumont and Thomas 1989; Adamczewski 2004). This header follows that recursion up, and then down
// again to the first prefix that reaches a weight. docs/methods.md, "Discrepancy", has the argument.
#pragma once

#include "discrepancy/prefix_weights.hpp"

namespace morphic {

/// A side asks for the greatest weight of a non-empty prefix, or for the least.
struct PrefixSide {
  int sign;           ///< It is 1 for the greatest, and -1 for the least.
  bool ends_in_mark;  ///< Only the prefixes that end in a mark compete.
};

/// The extreme is the supremum or the infimum on a side.
struct Extreme {
  enum class Kind { unknown, infinite, exact, enclosed };
  Kind kind = Kind::unknown;
  Algebraic low{};  ///< For an exact extreme both of these are its value.
  Algebraic high{};
  std::optional<bool> is_attained{};
};

constexpr std::size_t no_prefix = SIZE_MAX;

/// These are the blocks of one level and their best prefixes. A value is a tally, or a weight in fixed point.
template <class Value>
struct BestPrefixes {
  std::vector<Value> blocks;
  std::vector<Value> best;
  std::vector<std::size_t> choices;  ///< The best prefix ends in this child, unless there is no_prefix.
};

/// `letters` are the values of 0 and 1, and `is_better` compares two values strictly.
template <class Value, class IsBetter>
BestPrefixes<Value> ground_prefixes(const NormalForm& form, PrefixSide side,
                                    const std::array<Value, 2>& letters, IsBetter is_better) {
  const std::size_t size = form.rules.size();
  BestPrefixes<Value> level{std::vector<Value>(size), std::vector<Value>(size), std::vector(size, no_prefix)};
  for (std::size_t node = 0; node < size; ++node) {
    for (const Letter letter : form.output[node]) {
      level.blocks[node] += letters.at(letter);
      if ((side.ends_in_mark && letter == 0) ||
          (level.choices[node] != no_prefix && !is_better(level.blocks[node], level.best[node])))
        continue;
      level.best[node] = level.blocks[node];
      level.choices[node] = 0;
    }
  }
  return level;
}

template <class Value, class IsBetter>
void next_prefixes(const NormalForm& form, const BestPrefixes<Value>& below, BestPrefixes<Value>& above,
                   IsBetter is_better) {
  above.blocks.assign(below.blocks.size(), Value());
  above.best.resize(below.blocks.size());
  above.choices.assign(below.blocks.size(), no_prefix);
  Value candidate;
  for (std::size_t node = 0; node < below.blocks.size(); ++node) {
    for (std::size_t i = 0; i < form.rules[node].size(); ++i) {
      const NormalForm::Node child = form.rules[node][i];
      if (below.choices[child] != no_prefix) {
        candidate = above.blocks[node];
        candidate += below.best[child];
        if (above.choices[node] == no_prefix || is_better(candidate, above.best[node])) {
          std::swap(above.best[node], candidate);
          above.choices[node] = i;
        }
      }
      above.blocks[node] += below.blocks[child];
    }
  }
}

/// The ladder starts at level 0, and compares the weights exactly.
Ladder<BestPrefixes<Tally>> ladder_of_prefixes(PrefixWeights& weights, PrefixSide side);

/// Finds the shortest prefix whose weight reaches the bound, on this side. The result is empty if none of up
/// to 10^digits letters does; `searched` then tells how many letters were looked at.
std::optional<Tally> first_reaching(PrefixWeights& weights, PrefixSide side, const Algebraic& bound,
                                    std::size_t digits, Integer& searched);

}  // namespace morphic
