#include "morphic/measure/occurrences.hpp"

#include "core/format.hpp"
#include "discrepancy/indicator_word.hpp"
#include "discrepancy/rank_and_select.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

void find_occurrences(const MorphicWord& word, const Word& factor, const Integer& from, const Integer& to,
                      const std::function<void(const OccurrenceRow&)>& visit, const Budget& budget) {
  if (from < 1) throw InputError("the occurrences are numbered from 1");
  const NormalForm indicator = indicator_word(word, factor, budget);
  // The rows of one descent take some megabytes, whatever the size of their numbers.
  const std::size_t most_at_once = 200 + 4'000'000 / (200 + msb(std::max(from, to)));
  for (Integer n = from; n <= to;) {
    const std::size_t count = std::min<std::uint64_t>(most_at_once, saturate(to - n + 1));
    auto [ranks, positions] = rank_and_select(indicator, n, count, budget);
    for (std::size_t i = 0; i < count; ++i, ++n)
      visit({n, i < positions.size() ? std::optional(std::move(positions[i])) : std::nullopt,
             std::move(ranks[i])});
  }
}

}  // namespace morphic
