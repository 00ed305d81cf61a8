#include "derived_words/run_derivation.hpp"

#include <algorithm>
#include <memory>

#include "algebra/eventual_sign.hpp"
#include "core/format.hpp"
#include "derived_words/durand_derivation.hpp"
#include "derived_words/growing_runs.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// Derives with markers from the root, until the root is one letter. Returns that letter.
Symbol shrink_root(Cover& cover, std::vector<Symbol> root, SAdicRepresentation& s_adic, StepLimit& steps) {
  while (root.size() > 1) {
    std::vector<bool> in_root(s_adic.letters(s_adic.size()));
    for (const Symbol letter : root) in_root[letter] = true;
    const Symbol marker = choose_marker(cover, in_root, steps);
    Names<Runs> return_words;
    cover = derived_cover(cover, marker, return_words, steps);
    s_adic.add(level_of(marker, return_words));
    std::ranges::rotate(root, std::ranges::find(root, marker));
    std::vector<Runs> pieces;
    for (const Symbol letter : std::exchange(root, {}))
      append(letter == marker ? pieces.emplace_back() : pieces.back(), {letter});
    for (Runs& piece : pieces) root.push_back(return_words(std::move(piece)));
  }
  return root[0];
}

/// The different lengths of the runs, in increasing order, are some early ones and then windows. Each window
/// has the same runs as the one before, older by the stride.
struct RunOrder {
  /// All runs up to this length lie within the images, so many levels up, of single clusters.
  struct Threshold {
    Integer length;
    std::size_t height;
  };
  std::vector<Threshold> thresholds;  ///< They start at 0, and reach as many windows as the recurrence needs.
  std::size_t early = 0;
  std::size_t window = 0;
  std::size_t stride = 1;
  Polynomial recurrence;  ///< The lengths obey it from window to window.

  const Threshold& operator[](std::size_t i) {
    while (thresholds.size() <= i) {
      Terms before;
      for (std::size_t back = recurrence.size() - 1; back > 0; --back)
        before.push_back(thresholds[thresholds.size() - back * window].length);
      thresholds.push_back(
          {next_term(recurrence, before), thresholds[thresholds.size() - window].height + stride});
    }
    return thresholds[i];
  }
};

/// The runs of one origin, at every stride-th age, form a series. Their order is guessed far out, and then
/// proved.
class RunSorter {
 public:
  RunSorter(GrowingRuns& runs, std::size_t stride)
      : runs_(&runs), stride_(stride), recurrence_(recurrence_of_every(stride, runs.recurrence)) {
    for (std::size_t origin = 0; origin < runs.origins(); ++origin) {
      for (std::size_t residue = 0; residue < stride; ++residue)
        series_.push_back({origin, runs.regular_age + residue});
    }
  }

  std::optional<RunOrder> run(Symbol c) {
    if (!guess_order() || !prove_order()) return std::nullopt;
    std::map<Integer, std::size_t> heights{{0, 0}};
    const auto add = [&](std::size_t origin, std::size_t age) {
      std::size_t& height = heights[runs_->length(origin, age)];
      height = std::max(height, age + 1);
    };
    for (const GrowingRuns::Cluster& cluster : runs_->clusters) {
      for (const auto& [letter, count] : cluster.spelling) heights.try_emplace(letter == c ? count : 0);
    }
    for (const auto& [origin, first] : series_) {
      for (std::size_t age = 0; age < first; ++age) {
        if (age < runs_->regular_age || (first - age) % stride_ == 0) add(origin, age);
      }
    }
    std::size_t windows = 0;
    const auto add_window = [&] {
      for (const auto& [origin, first] : series_) add(origin, first + windows * stride_);
      ++windows;
    };
    while (term(series_[0], windows) <= heights.rbegin()->first) add_window();
    RunOrder order{{}, heights.size(), 0, stride_, recurrence_};
    for (std::size_t i = 0; i < recurrence_.size(); ++i) add_window();
    order.window = (heights.size() - order.early) / recurrence_.size();
    for (const auto& [length, height] : heights) order.thresholds.push_back({length, height});
    return order;
  }

 private:
  struct Series {
    std::size_t origin;
    std::size_t age;
  };

  Integer term(const Series& series, std::size_t m) {
    return runs_->length(series.origin, series.age + m * stride_);
  }

  /// Moves the series on until their terms of one index lie in one window, and sorts them.
  bool guess_order() {
    constexpr std::size_t far = 40;
    Integer target = 0;
    for (const Series& series : series_) target = std::max(target, term(series, far));
    for (Series& series : series_) {
      for (std::size_t moves = 0; term(series, far + 1) <= target; ++moves, series.age += stride_) {
        if (moves == 8 * far) return false;
      }
    }
    std::ranges::stable_sort(series_, {}, [&](const Series& series) { return term(series, far); });
    return true;
  }

  /// Moves all series on to where each is the same as the next, or stays below it.
  bool prove_order() {
    Asymptotics asymptotics(recurrence_);
    std::size_t from = 0;
    for (std::size_t i = 0; i < series_.size(); ++i) {
      const std::size_t wraps = (i + 1) / series_.size();
      Terms gaps;
      for (std::size_t m = 0; m + 1 < recurrence_.size(); ++m)
        gaps.push_back(term(series_[(i + 1) % series_.size()], m + wraps) - term(series_[i], m));
      if (wraps == 0 && gaps == Terms(gaps.size())) continue;
      const std::optional<std::size_t> positive = asymptotics.positive_from(gaps);
      if (!positive) return false;
      from = std::max(from, *positive);
    }
    for (Series& series : series_) series.age += from * stride_;
    return true;
  }

  GrowingRuns* runs_;
  std::size_t stride_;
  Polynomial recurrence_;
  std::vector<Series> series_;
};

/// Holds the image of each cluster, so many levels up, as letters of the derived word with runs between them.
class ClusterImages {
 public:
  ClusterImages(GrowingRuns& runs, Symbol c, StepLimit& steps) : runs_(&runs), steps_(&steps), c_(c) {
    for (const GrowingRuns::Cluster& cluster : runs.clusters) {
      std::vector<Piece>& pieces = images_.emplace_back();
      for (const auto& [letter, count] : cluster.spelling) {
        if (letter == c) pieces.back().run = count;
        if (letter == c) continue;
        steps.keep(std::min<std::uint64_t>(saturate(count), UINT32_MAX));
        pieces.insert(pieces.end(), saturate(count), {letter});
      }
    }
  }

  /// The runs up to the threshold are used up. The next level's gaps are the words between those that are
  /// left.
  Level next_level(const RunOrder::Threshold& threshold) {
    while (height_ < threshold.height) raise();
    Names<Runs> gaps;
    for (std::vector<Piece>& pieces : images_) {
      Runs gap;
      steps_->keep(2 * pieces.size());
      pieces.back().run = threshold.length + 1;
      for (Piece& piece : std::exchange(pieces, {})) {
        append(gap, {piece.letter});
        if (piece.run <= threshold.length) continue;
        pieces.push_back({gaps(std::exchange(gap, {})), std::move(piece.run)});
        gaps({});
      }
    }
    Level level{{std::exchange(c_, gaps({}))}, {}};
    for (Symbol letter = 0; letter < gaps.size(); ++letter) level.gaps.push_back(gaps[letter]);
    return level;
  }

  /// Together with the order of the runs, this determines all further levels. They have aged by `age`.
  [[nodiscard]] std::vector<std::size_t> shape(std::size_t age) const {
    std::vector<std::size_t> shape{c_, height_ - age};
    for (const std::vector<Piece>& pieces : images_) {
      shape.push_back(pieces.size());
      for (const Piece& piece : pieces) shape.push_back(piece.letter);
    }
    return shape;
  }

 private:
  struct Piece {
    Symbol letter;
    Integer run = 0;  ///< The run after the letter had this length before any marker was taken from it.
  };

  void raise() {
    std::vector<std::vector<Piece>> higher;
    for (const GrowingRuns::Cluster& cluster : runs_->clusters) {
      std::vector<Piece>& pieces = higher.emplace_back();
      for (std::size_t i = 0; i < cluster.parts.size(); ++i) {
        if (i > 0) pieces.back().run = runs_->length(cluster.first_origin + i - 1, height_);
        const std::vector<Piece>& part = images_[cluster.parts[i]];
        steps_->keep(part.size());
        if (pieces.size() > 200'000) throw LimitError("its long powers lengthen at different speeds");
        pieces.insert(pieces.end(), part.begin(), part.end());
      }
    }
    images_ = std::move(higher);
    ++height_;
  }

  GrowingRuns* runs_;
  StepLimit* steps_;
  Symbol c_;
  std::size_t height_ = 0;
  std::vector<std::vector<Piece>> images_;
};

RunOrder order_of(GrowingRuns& runs, Symbol c) {
  for (const std::size_t stride : {1U, 2U, 3U, 4U, 6U, 12U}) {
    if (std::optional<RunOrder> order = RunSorter(runs, stride).run(c)) return std::move(*order);
  }
  throw LimitError("the lengths of its long powers keep no periodic order");
}

}  // namespace

SAdicRepresentation derive_along_runs(const NormalForm& form, const Word& root, StepLimit& steps) {
  SAdicRepresentation s_adic(form.alphabet.size() + 1);
  Cover cover = cover_of(form, steps);
  std::vector<Symbol> letters;
  for (const Letter letter : root) letters.push_back(letter + 1U);
  const Symbol c = shrink_root(cover, std::move(letters), s_adic, steps);
  GrowingRuns runs(cover, c, steps);
  const auto order = std::make_shared<RunOrder>(order_of(runs, c));
  ClusterImages images(runs, c, steps);
  const std::size_t from = s_adic.size();
  const auto add_levels = [&](std::size_t count) {
    for (; count > 0; --count) s_adic.add(images.next_level((*order)[s_adic.size() - from]));
  };
  add_levels(order->early);
  Names<std::vector<std::size_t>> shapes;
  std::size_t windows = 0;
  for (; shapes(images.shape(windows * order->stride)) == windows; ++windows) add_levels(order->window);
  s_adic.close_cycle(from + order->early + shapes(images.shape(windows * order->stride)) * order->window);
  s_adic.lengthen_markers(
      from,
      [order, from](std::size_t k) {
        const Integer next = (*order)[k - from + 1].length;
        return Integer(next - (*order)[k - from].length);
      },
      order->window * order->recurrence.size());
  return s_adic;
}

}  // namespace morphic::bispecial
