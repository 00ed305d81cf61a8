// The first and the last letter of a factor each lie in some symbol. Starting with the root for both, the
// longer symbol is replaced by its parts, while the letters from the start of the one to the start of the
// other are counted. Places with the same symbols and counts are kept once, and in a balanced word there are
// boundedly many at each level.
#include "abelian_complexity/grammar_classes.hpp"

#include <algorithm>
#include <optional>
#include <tuple>

#include "abelian_complexity/block_grammar.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

__extension__ using Wide = __int128;

/// These bound the numbers that are held at one time, and those that one length goes through.
constexpr std::uint64_t most_held = 1U << 25U;
constexpr std::uint64_t most_merged = 1U << 31U;

/// The rows are sorted and distinct. A row counts letters: all together, and then each but the first.
template <class Number>
class CountRows {
 public:
  using Row = std::span<const Number>;

  explicit CountRows(std::size_t width, std::vector<Number> cells = {})
      : width_(width), cells_(std::move(cells)) {}

  [[nodiscard]] std::size_t size() const { return cells_.size() / width_; }
  Row operator[](std::size_t row) const { return {cells_.data() + row * width_, width_}; }

  /// The number of rows whose total is less.
  [[nodiscard]] std::size_t below(const Number& total) const {
    std::size_t low = 0;
    for (std::size_t high = size(); low < high;) {
      const std::size_t middle = (low + high) / 2;
      if (cells_[middle * width_] < total) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /// Takes in the other's rows from `from` up to `to`, each plus `shift`. With `ends_only`, of rows with one
  /// total only the first and the last are kept.
  void merge(const CountRows& other, std::size_t from, std::size_t to, Row shift, bool ends_only) {
    CountRows merged(width_);
    merged.cells_.reserve(cells_.size() + (to - from) * width_);
    std::vector<Number> moved(width_);
    std::size_t own = 0;
    for (const std::size_t count = size(); from < to; ++from) {
      for (std::size_t i = 0; i < width_; ++i) moved[i] = other.cells_[from * width_ + i] + shift[i];
      for (; own < count; ++own) {
        const auto [mine, theirs] = std::mismatch((*this)[own].begin(), (*this)[own].end(), moved.begin());
        if (theirs == moved.end()) continue;
        if (*mine > *theirs) break;
        merged.add((*this)[own], ends_only);
      }
      merged.add(moved, ends_only);
    }
    for (; own < size(); ++own) merged.add((*this)[own], ends_only);
    cells_ = std::move(merged.cells_);
  }

 private:
  void add(Row row, bool ends_only) {
    if (ends_only && cells_.size() >= 2 * width_ && cells_[cells_.size() - 2 * width_] == row[0])
      cells_.resize(cells_.size() - width_);
    for (const Number& cell : row) cells_.push_back(cell);
  }

  std::size_t width_;
  std::vector<Number> cells_;
};

/// `Number` holds three times the length of the word.
template <class Number>
class PairDescent {
 public:
  PairDescent(const BlockRules& rules, const Budget& budget)
      : rules_(&rules),
        width_(rules.blocks.size()),
        is_binary_(width_ == 2 && rules.blocks[0].size() == 1),
        budget_(budget),
        counts_memory_(
            budget.reserve(rules.parts.size() * width_ * number_bytes(), "the counts of the blocks")),
        memory_(budget.reserve(0, "the abelian classes")) {
    for (Symbol symbol = 0; symbol < rules.parts.size(); ++symbol) {
      std::vector<Number> row(width_);
      if (symbol < width_) {
        row[0] = row[symbol] = 1;
      } else {
        std::ranges::transform(counts_[rules.parts[symbol][0]], counts_[rules.parts[symbol][1]], row.begin(),
                               std::plus<Number>());
      }
      counts_.push_back(std::move(row));
    }
  }

  /// Classifies the factors with `from` to `to` blocks, unless that needs over `room` numbers at a time.
  std::optional<std::vector<AbelianClasses>> classes(const Integer& from, const Integer& to,
                                                     std::uint64_t room) {
    least_ = static_cast<Number>(from) - 1;
    most_ = static_cast<Number>(to) - 1;
    pending_.clear();
    held_ = merged_ = peak = 0;
    const std::vector<Number> zero(width_);
    offer(rules_->root, rules_->root, Rows(width_, zero), zero);

    std::map<Word, Rows> by_head;
    while (!pending_.empty()) {
      budget_.check("counting abelian classes");
      peak = std::max(peak, held_);
      if (held_ > room || merged_ > most_merged) return std::nullopt;
      memory_.resize(2 * held_ * number_bytes() + 200 * pending_.size());
      const auto entry = pending_.extract(std::prev(pending_.end()));
      const auto [longer, shorter, first_is_longer] = entry.key();
      const Rows& rows = entry.mapped();
      const auto [left, right] = rules_->parts[longer];
      if (longer < width_) {
        const Word& block = rules_->blocks[first_is_longer ? longer : shorter];
        by_head.try_emplace(Word(block.begin(), block.end() - 1), width_)
            .first->second.merge(rows, 0, rows.size(), counts_[first_is_longer ? shorter : longer], false);
        continue;
      }
      if (first_is_longer) {
        std::vector<Number> back(width_);
        std::ranges::transform(counts_[left], back.begin(), std::negate<Number>());
        offer(left, shorter, rows, zero);
        offer(right, shorter, rows, back);
      } else {
        offer(shorter, left, rows, zero);
        offer(shorter, right, rows, counts_[left]);
      }
      held_ -= rows.size() * width_;
    }
    std::vector<AbelianClasses> found;
    for (Number total = least_ + 1; total <= most_ + 1; ++total)
      found.push_back(classes_with(total, by_head));
    return found;
  }

  std::uint64_t peak = 0;  ///< The most numbers that the last call held.

 private:
  using Symbol = BlockRules::Symbol;
  using Rows = CountRows<Number>;

  [[nodiscard]] std::uint64_t number_bytes() const {
    return sizeof(Number) + heap_bytes(rules_->lengths.back());
  }

  /// Keeps the rows that leave room for a wanted distance between a place in `first` and one in `last`.
  void offer(Symbol first, Symbol last, const Rows& rows, const std::vector<Number>& shift) {
    const std::size_t from = rows.below(least_ - counts_[last][0] + 1 - shift[0]);
    const std::size_t to = rows.below(most_ + counts_[first][0] - shift[0]);
    if (from >= to) return;
    Rows& target = pending_.try_emplace({std::max(first, last), std::min(first, last), first >= last}, width_)
                       .first->second;
    held_ -= target.size() * width_;
    target.merge(rows, from, to, shift, is_binary_);
    held_ += target.size() * width_;
    merged_ += target.size() * width_ + 50;
  }

  [[nodiscard]] AbelianClasses classes_with(const Number& total, const std::map<Word, Rows>& by_head) const {
    AbelianClasses found;
    std::vector<Number> least(width_, total);
    std::vector<Number> most(width_);
    for (const auto& [head, rows] : by_head) {
      for (std::size_t row = rows.below(total); row < rows.size() && rows[row][0] == total;
           ++row, ++found.count) {
        Number rest = total;
        for (std::size_t i = width_; i-- > 0;) {
          const Number count = i == 0 ? rest : rows[row][i];
          rest -= count;
          least[i] = std::min(least[i], count);
          most[i] = std::max(most[i], count);
        }
      }
    }
    for (std::size_t i = 0; i < width_; ++i)
      found.imbalance = std::max(found.imbalance, Integer(most[i] - least[i]));
    // Sliding changes a count by at most 1, so on two letters every count in between is taken.
    if (is_binary_) found.count = saturate(found.imbalance + 1);
    return found;
  }

  const BlockRules* rules_;
  std::size_t width_;
  bool is_binary_;
  Budget budget_;
  Budget::Reservation counts_memory_;
  Budget::Reservation memory_;
  std::vector<std::vector<Number>> counts_;
  Number least_ = 0;  ///< These bound the distance from a factor's first block to its last.
  Number most_ = 0;
  /// The key is the longer symbol, the shorter, and whether the longer holds the first block.
  std::map<std::tuple<Symbol, Symbol, bool>, Rows> pending_;
  std::uint64_t held_ = 0;
  std::uint64_t merged_ = 0;
};

/// Neighbouring lengths share most of the work, so as many go together as stay in the cache.
template <class Number>
void descend(const BlockRules& rules, const Integer& from, const Integer& to, const VisitClasses& visit,
             const Budget& budget) {
  constexpr std::uint64_t comfortable = 1U << 20U;
  const std::size_t overlap = rules.blocks[0].size() - 1;
  PairDescent<Number> descent(rules, budget);
  std::uint64_t together = 1;
  for (Integer n = from; n <= to;) {
    const Integer last = std::min(to, n + together - 1);
    const auto found = descent.classes(n - overlap, last - overlap, last == n ? most_held : most_held / 2);
    if (!found && last == n) {
      throw LimitError(
          fmt::format("the factors of length {} differ in too many ways in their counts, as in a word that "
                      "is not balanced; ask for shorter ones",
                      format_count(n)));
    }
    together = found && descent.peak < comfortable ? std::min<std::uint64_t>(2 * together, 1U << 16U)
                                                   : (together + 1) / 2;
    if (!found) continue;
    for (const AbelianClasses& classes : *found) visit(n++, classes);
  }
}

}  // namespace

void classes_in_grammar(const Grammar& text, std::size_t k, const Integer& from, const Integer& to,
                        const VisitClasses& visit, const Budget& budget) {
  const BlockRules rules = block_rules(text, k, budget);
  const std::size_t bits = msb(text.size());
  if (bits < 29) return descend<std::int32_t>(rules, from, to, visit, budget);
  if (bits < 125) return descend<Wide>(rules, from, to, visit, budget);
  descend<Integer>(rules, from, to, visit, budget);
}

}  // namespace morphic
