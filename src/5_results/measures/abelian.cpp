// This file counts k-abelian classes, in the grammar or by a sliding window, whichever is cheaper.
#include "morphic/measure/abelian.hpp"

#include "abelian_complexity/grammar_classes.hpp"
#include "abelian_complexity/sliding_window.hpp"
#include "core/budget_scope.hpp"
#include "measures/from_prefix.hpp"
#include "measures/size_checks.hpp"

namespace morphic {
namespace {

constexpr std::size_t longest_block = 1000;
/// The windows that may be slid over, for all lengths together.
constexpr std::uint64_t most_windows = 100'000'000'000;

/// Counts the classes at lengths from k to that of the text.
class ClassCounter {
 public:
  ClassCounter(TextPtr text, const Integer& from, const Integer& to, const Budget& budget)
      : text_(std::move(text)), grammar_(dynamic_cast<const Grammar*>(text_.get())), budget_(budget) {
    if (from > to) return;
    // An index pays where many lengths can then skip the factors that were seen before.
    const bool are_many = to - from > 32;
    if (grammar_ != nullptr && !(are_many && has_many_classes(to))) return;
    if (are_many) sample_ = take_factors(text_, 0, {Engine::automatic, budget});
    grammar_ = nullptr;
    letters_ = packed_prefix(text_, saturate(text_->size()), budget);
    const Integer windows = total_length(starts(to - (to - from) / 2)) * (to - from + 1);
    if (windows > most_windows) {
      throw LimitError(fmt::format(
          "these lengths have some {} factors together, and at most {} are compared; ask for fewer lengths",
          format_count(windows), format_count(most_windows)));
    }
  }

  void count(std::size_t k, const Integer& from, const Integer& to, const VisitClasses& visit) const {
    if (from > to) return;
    if (grammar_ != nullptr) return classes_in_grammar(*grammar_, k, from, to, visit, budget_);
    classes_in_letters(
        *letters_, k, saturate(from), saturate(to), [&](const Integer& n) { return starts(n); }, visit,
        budget_);
  }

 private:
  /// A class costs the descent as much as some dozens of factors cost the sliding window.
  [[nodiscard]] bool has_many_classes(const Integer& n) const {
    constexpr std::uint64_t most_written = 1U << 26U;
    if (text_->size() > most_written) return false;
    std::uint64_t classes = 0;
    classes_in_grammar(
        *grammar_, 1, n, n, [&](const Integer&, const AbelianClasses& found) { classes = found.count; },
        budget_);
    return 8 * classes > n;
  }

  [[nodiscard]] Intervals starts(const Integer& n) const {
    return sample_ ? sample_->factors->first_occurrences(n) : Intervals{{0, text_->size() - n + 1}};
  }

  TextPtr text_;
  const Grammar* grammar_;  ///< It is null if the letters are written out.
  PackedTextPtr letters_;
  Budget budget_;
  std::optional<Sample> sample_;
};

}  // namespace

void abelian_rows(const Prefix& prefix, const Integer& from, const Integer& to, std::size_t k,
                  const std::function<void(const AbelianRow&)>& visit, const Budget& budget) {
  const auto tell = [&](const Integer& n, const Integer& classes, const Integer& imbalance) {
    visit({n, classes, imbalance, prefix.provenance.status(n)});
  };
  const Integer first = std::max<Integer>(from, 1);
  const Integer last = std::min(to, prefix.text->size());
  const ClassCounter counter(prefix.text, first, last, budget);
  if (from == 0 && to >= 0) tell(0, 1, 0);
  if (k == 1)
    counter.count(1, first, last, [&](const Integer& n, const AbelianClasses& found) {
      tell(n, found.count, found.imbalance);
    });
  for (Integer start = first, end; k > 1 && start <= last; start = end + 1) {
    // Below k, a factor is its own one block.
    end = start < k ? start : std::min(last, start + 4095);
    std::vector<Integer> imbalances;
    counter.count(1, start, end, [&](const Integer&, const AbelianClasses& found) {
      imbalances.push_back(found.imbalance);
    });
    counter.count(std::min<std::size_t>(k, saturate(start)), start, end,
                  [&](const Integer& n, const AbelianClasses& found) {
                    tell(n, found.count, imbalances[saturate(n - start)]);
                  });
  }
  for (Integer n = std::max(first, last + 1); n <= to; ++n) tell(n, 0, 0);
}

Provenance count_abelian_classes(const Subject& subject, const Integer& from, const Integer& to,
                                 std::size_t k, const std::function<void(const AbelianRow&)>& visit,
                                 const MeasureOptions& options) {
  const BudgetScope scope(options.budget);
  require_length(std::min(from, to));
  if (k == 0) throw InputError("k-abelian equivalence needs a k of 1 or more");
  if (k > longest_block)
    throw LimitError(fmt::format(
        "k may be at most {}; below length 2k the classes are the factors, which `complexity` counts",
        longest_block));
  const Prefix prefix = take_prefix(subject, to, options);
  abelian_rows(prefix, from, to, k, visit, options.budget);
  return prefix.provenance;
}

}  // namespace morphic
