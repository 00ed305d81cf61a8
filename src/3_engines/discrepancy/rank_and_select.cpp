#include "discrepancy/rank_and_select.hpp"

#include "discrepancy/block_levels.hpp"
#include "discrepancy/indicator_word.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/polynomial_growth.hpp"

namespace morphic {
namespace {

/// A query counts the word in one unit, letters or marks. It asks how much of the other unit comes up to each
/// of `count` places, from the one after `from` on.
struct Query {
  /// A block starts so many units before the first place, and after so much of the other unit.
  struct Block {
    NormalForm::Node node;
    Integer lead;
    Integer other_before;
  };

  Integer Tally::*unit;
  Integer Tally::*other;
  Integer from;
  std::int64_t count;
  std::vector<Block> blocks{};  ///< These blocks of the present level hold the places.

  void descend(const NormalForm& form, const Tallies& below) {
    for (Block& block : std::exchange(blocks, {})) {
      for (const NormalForm::Node child : form.rules[block.node]) {
        const Integer& size = below[child].*unit;
        if (size != 0 && block.lead < size) {
          if (size - count >= block.lead) {
            blocks.push_back({child, std::move(block.lead), std::move(block.other_before)});
            break;
          }
          blocks.push_back({child, block.lead, block.other_before});
        }
        block.lead -= size;
        block.other_before += below[child].*other;
      }
    }
  }

  /// The blocks are those of level 0.
  [[nodiscard]] std::vector<Integer> answers(const NormalForm& form) const {
    std::vector<Integer> found;
    for (const auto& [node, lead, other_before] : blocks) {
      Tally tally;
      for (const Letter letter : form.output[node]) {
        tally += {1, letter};
        if ((unit == &Tally::letters || letter == 1) && tally.*unit > lead && std::ssize(found) < count)
          found.push_back(other_before + tally.*other);
      }
    }
    return found;
  }
};

/// A polynomially growing word has far too many levels to climb, so this skips them.
void descend_by_jumps(const NormalForm& form, Query& query, const Budget& budget) {
  std::vector<Integer> sizes;
  std::vector<Integer> weights;
  for (const Tally& tally : ground_tallies(form)) {
    sizes.push_back(tally.*query.unit);
    weights.push_back(tally.*query.other);
  }
  for (FarNode& far : far_nodes(form, sizes, weights, {query.from, query.from + query.count}, budget))
    query.blocks.push_back({far.node, query.from - far.size_before, std::move(far.weight_before)});
}

void descend_by_levels(const NormalForm& form, std::span<Query> queries, const Budget& budget) {
  constexpr std::size_t most_digits = 25'000;
  Ladder<Tallies> ladder(
      ground_tallies(form), [&](const Tallies& below, Tallies& above) { next_tallies(form, below, above); },
      bytes_of, budget);
  for (Query& query : queries) {
    if (query.count == 0) continue;
    query.blocks = {{form.start, query.from, 0}};
    for (const Integer last = query.from + query.count; ladder.level()[form.start].*query.unit < last;) {
      if (msb(ladder.level()[form.start].letters) > most_digits * 10 / 3)
        throw LimitError(
            fmt::format("this factor is so rare that the position has over {} digits, which is the limit",
                        format_count(most_digits)));
      for (std::uint32_t step = 0; step < form.power; ++step) ladder.up();
    }
  }
  while (ladder.height() > 0) {
    ladder.down();
    for (Query& query : queries) query.descend(form, ladder.level());
  }
}

/// If the marks are finitely many, a path to one has no cycle but the leaders', and so is short.
Integer total_marks(const NormalForm& form, const Budget& budget) {
  Tallies level = ground_tallies(form);
  Tallies above;
  for (Tally& tally : level) tally.letters = 0;
  for (std::size_t height = 0; height < form.rules.size() || height % form.power != 0; ++height) {
    budget.check("counting the occurrences");
    next_tallies(form, level, above);
    std::swap(level, above);
  }
  return level[form.start].marks;
}

}  // namespace

RanksAndPositions rank_and_select(const NormalForm& indicator, const Integer& first, std::size_t count,
                                  const Budget& budget) {
  const Integer from = first - 1;
  const std::uint64_t marks = recurring_outputs(indicator).contains(1)
                                  ? count
                                  : std::min(count, saturate(total_marks(indicator, budget) - from));
  std::array queries{Query{&Tally::letters, &Tally::marks, from, static_cast<std::int64_t>(count)},
                     Query{&Tally::marks, &Tally::letters, from, static_cast<std::int64_t>(marks)}};
  if (grows_polynomially(indicator)) {
    for (Query& query : queries) descend_by_jumps(indicator, query, budget);
  } else {
    descend_by_levels(indicator, queries, budget);
  }
  RanksAndPositions found{queries[0].answers(indicator), queries[1].answers(indicator)};
  for (Integer& position : found.positions) --position;
  return found;
}

}  // namespace morphic
