// The first difference of the complexity at n is the sum, over the factors of length n, of their right
// extensions less one. From one length to the next, that sum and the counts of special factors change only
// through maximal repeats (Cassaigne 1997), so each repeat contributes one small change at its length.

#include "morphic/measure/complexity.hpp"
#include "core/budget_scope.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

#include "bispecial_factors/cassaigne_differences.hpp"
#include "core/format.hpp"
#include "maximal_repeats/complexity_steps.hpp"
#include "measures/from_sample.hpp"
#include "measures/size_checks.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

namespace {

/// What the repeats of one length contribute.
struct Change {
  FactorCounts to_next_length;
  std::int64_t bispecial = 0;
};

/// Reads one repeat's table of extensions.
class ExtensionCounter {
 public:
  struct Result {
    FactorCounts own;       ///< These count the repeat w itself.
    FactorCounts children;  ///< These count the factors aw, or wb for left-special ones.
  };

  Result count(std::span<const Extension> extensions) {
    for (const auto [left, right] : extensions) {
      after_[left] = before_[right] = 0;
      seen_left_[left] = seen_right_[right] = false;
    }
    Result result{{-1, 0, 0}, {}};
    std::int64_t lefts = 0;
    for (const auto [left, right] : extensions) {
      if (left != boundary && !std::exchange(seen_left_[left], true)) ++lefts;
      if (right != boundary && !std::exchange(seen_right_[right], true)) ++result.own.slope;
      if (left == boundary || right == boundary) continue;
      ++result.children.slope;
      if (++after_[left] == 2) ++result.children.right_special;
      if (++before_[right] == 2) ++result.children.left_special;
    }
    result.children.slope -= lefts;
    result.own.right_special = result.own.slope >= 1 ? 1 : 0;
    result.own.left_special = lefts >= 2 ? 1 : 0;
    return result;
  }

 private:
  std::array<int, 256> after_{};
  std::array<int, 256> before_{};
  std::array<bool, 256> seen_left_{};
  std::array<bool, 256> seen_right_{};
};

}  // namespace

/// An index gives all its steps at once. A formula may have too many, and gives those around one length.
struct ComplexityTable::Data {
  Integer last;
  Provenance provenance;
  std::shared_ptr<const bispecial::Repeats> repeats;
  mutable std::shared_ptr<const ComplexitySteps> latest;
  mutable std::mutex mutex;
  /// For an infinite word, the length past which its prefix runs out: there the prefix's complexity falls.
  std::optional<Integer> peak;

  void require(const Integer& n) const {
    if (n < 0 || n > last)
      throw InputError(fmt::format("the length {} is outside the table, which covers 0 to {}", n, last));
    if (!peak || n <= *peak) return;
    throw LimitError(
        fmt::format("the complexity at length {} is out of reach: no factor that long occurs twice in the {} "
                    "letters that could be indexed, so they tell only that it is at least {}",
                    format_count(n), format_count(provenance.prefix_length),
                    format_count(latest->step_at(*peak)->complexity_at(*peak))));
  }

  [[nodiscard]] std::shared_ptr<const ComplexitySteps> steps_around(const Integer& n) const {
    require(n);
    const std::scoped_lock lock(mutex);
    if (!latest || n < latest->steps.front().length || n > latest->to) {
      const Integer to = std::min(last, (n + 1) * power_of_ten(30));
      latest = std::make_shared<const ComplexitySteps>(bispecial::count_factors(*repeats, n, to));
    }
    return latest;
  }

  void for_each_window(const Integer& from, const Integer& to,
                       const std::function<void(const ComplexitySteps&)>& visit) const {
    for (Integer n = from; n <= to;) {
      const auto window = steps_around(n);
      visit(*window);
      n = window->to + 1;
    }
  }
};

ComplexityTable complexity_of(const Sample& sample, const Integer& last, const Budget& budget) {
  const auto& periodic = sample.periodic;
  const auto true_length = [&](const Integer& length) {
    return sample.true_length(length).value_or(last + 1);
  };
  Budget::Reservation memory = budget.reserve(0, "the complexity table");
  std::map<Integer, Change> changes;
  FactorCounts counts;
  ExtensionCounter counter;
  std::vector<Progression> progressions;
  const auto add = [&](Integer length, const Repeat& repeat) {
    if (length > last) return;
    const auto [own, children] = counter.count(repeat.extensions);
    if (length == 0) counts = own;
    const FactorCounts step{children.slope - own.slope, children.right_special - own.right_special,
                            children.left_special - own.left_special};
    const std::int64_t bispecial = own.right_special * own.left_special;
    if (step == FactorCounts{} && bispecial == 0 && length != 0) return;
    if (repeat.count > 1 && !periodic)
      return progressions.push_back({length, length + Integer(repeat.count - 1) * repeat.step, repeat.step});
    if (changes.size() % 1024 == 1023) memory.resize(changes.size() * (280 + 3 * heap_bytes(length)));
    Change& change = changes[std::move(length)];
    change.to_next_length += step;
    change.bispecial += bispecial;
  };
  sample.source->for_each_repeat([&](const Repeat& repeat) {
    for (std::uint64_t i = 0; i < (periodic ? repeat.count : 1); ++i)
      add(true_length(repeat.length + i * repeat.step), repeat);
  });
  // The whole word has no extension, and after it the complexity stays at 0.
  if (const Integer whole = true_length(sample.source->size()); whole > 0 && whole <= last)
    ++changes[whole].to_next_length.slope;

  auto data = std::make_shared<ComplexityTable::Data>();
  data->last = last;
  data->provenance = sample.provenance;
  std::vector<ComplexityStep> steps;
  for (const auto& [length, change] : changes) {
    const FactorCounts here = counts;
    counts += change.to_next_length;
    steps.push_back(
        {length, steps.empty() ? 1 : steps.back().complexity_at(length), here, counts, change.bispecial});
  }
  const auto falling =
      std::ranges::find_if(steps, [](const ComplexityStep& step) { return step.beyond.slope < 0; });
  if (sample.provenance.certified_length && falling != steps.end()) data->peak = falling->length + 1;
  data->latest = std::make_shared<const ComplexitySteps>(
      ComplexitySteps{last, std::move(steps), std::move(progressions)});
  return ComplexityTable(std::move(data));
}

ComplexityTable complexity_of(const Derived& derived, const Integer& last) {
  auto data = std::make_shared<ComplexityTable::Data>();
  data->last = last;
  data->provenance = derived.provenance;
  data->repeats = derived.repeats;
  return ComplexityTable(std::move(data));
}

ComplexityTable measure_complexity(const Subject& subject, const Integer& last,
                                   const MeasureOptions& options) {
  const BudgetScope scope(options.budget);
  require_length(last);
  if (const auto derived = take_formula(subject, last, options)) return complexity_of(*derived, last);
  return complexity_of(take_sample(subject, last + 1, options), last, options.budget);
}

ComplexityTable::ComplexityTable(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

const Integer& ComplexityTable::last() const { return data_->last; }

const Provenance& ComplexityTable::provenance() const { return data_->provenance; }

ComplexityRow ComplexityTable::row(const Integer& n) const {
  const auto window = data_->steps_around(n);
  const ComplexityStep& step = *window->step_at(n);
  const FactorCounts& counts = step.counts_at(n);
  return {n,
          step.complexity_at(n),
          counts.right_special,
          counts.left_special,
          (n == step.length ? step.bispecial : 0) +
              std::ranges::count_if(window->bispecial,
                                    [&](const Progression& lengths) { return lengths.contains(n); }),
          provenance().status(n + 1)};
}

std::vector<Integer> ComplexityTable::breakpoints() const {
  constexpr int longest_listed = 10'000;
  std::vector<Integer> lengths;
  const auto add = [&](const Integer& n) {
    if (n <= last()) lengths.push_back(n);
    if (n < last()) lengths.push_back(n + 1);
  };
  data_->for_each_window(0, last(), [&](const ComplexitySteps& window) {
    for (const ComplexityStep& step : window.steps) add(step.length);
    for (const auto& [first, end, step] : window.bispecial) {
      for (Integer n = first; n <= end; n += end - first > step * longest_listed ? end - first : step) add(n);
    }
  });
  std::sort(lengths.begin(), lengths.end());
  lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());
  return lengths;
}

void ComplexityTable::for_each_piece(const Integer& from, const Integer& to,
                                     const std::function<void(const ComplexityPiece&)>& visit) const {
  data_->require(to);
  if (from > to) return;
  const auto first = data_->steps_around(from);
  ComplexityPiece piece{from, from, first->step_at(from)->complexity_at(from),
                        first->step_at(from)->counts_at(from).slope};
  const auto emit = [&](const Integer& stop) {
    piece.to = stop;
    piece.status = provenance().status(std::max(stop, piece.from + 1));
    visit(piece);
    piece.complexity += piece.slope * (stop - piece.from);
    piece.from = stop;
  };
  const auto emit_up_to = [&](const Integer& stop) {
    const auto& certified = provenance().certified_length;
    if (certified && piece.from < *certified && *certified < stop) emit(*certified);
    emit(stop);
  };
  data_->for_each_window(from, to, [&](const ComplexitySteps& window) {
    for (auto step = window.step_at(std::max(from, window.steps.front().length)); step != window.steps.end();
         ++step) {
      const Integer corner = step->length + 1;
      if (corner >= to) break;
      if (step->here.slope == step->beyond.slope || corner <= from) continue;
      emit_up_to(corner);
      piece.slope = step->beyond.slope;
    }
  });
  emit_up_to(to);
}

}  // namespace morphic
