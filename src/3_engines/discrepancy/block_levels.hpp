// The block of a node at level k is the part of the word that its k-th image spells. This header counts the
// letters and marks of those blocks, and climbs through very many levels in little memory.
#pragma once

#include <functional>

#include "core/format.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {

/// A tally counts the letters of a part of an indicator word, and the marks among them.
struct Tally {
  Integer letters = 0;
  Integer marks = 0;

  Tally& operator+=(const Tally& other) {
    letters += other.letters;
    marks += other.marks;
    return *this;
  }
  friend Tally operator*(const Integer& factor, const Tally& a) {
    return {factor * a.letters, factor * a.marks};
  }
  friend Tally operator-(const Tally& a, const Tally& b) {
    return {a.letters - b.letters, a.marks - b.marks};
  }
};
using Tallies = std::vector<Tally>;

/// These are the tallies of the blocks at level 0. A node of another phase has an empty block.
inline Tallies ground_tallies(const NormalForm& indicator) {
  Tallies tallies;
  for (const Word& output : indicator.output)
    tallies.push_back({output.size(), std::ranges::count(output, 1)});
  return tallies;
}

/// Fills in the tallies of the next level, and reuses the memory of its numbers.
inline void next_tallies(const NormalForm& indicator, const Tallies& below, Tallies& above) {
  above.resize(below.size());
  for (std::size_t node = 0; node < below.size(); ++node) {
    above[node] = below[indicator.rules[node].front()];
    for (const NormalForm::Node child : std::span(indicator.rules[node]).subspan(1))
      above[node] += below[child];
  }
}

/// A ladder stands on one level, and moves up or down. It keeps every 128th level, and computes the others
/// again on the way down.
template <class Level>
class Ladder {
 public:
  using Step = std::function<void(const Level& below, Level& above)>;
  /// `bytes` estimates the memory of a level.
  Ladder(Level ground, Step step, std::function<std::uint64_t(const Level&)> bytes, const Budget& budget)
      : step_(std::move(step)),
        bytes_(std::move(bytes)),
        budget_(budget),
        memory_(budget.reserve(0, "the blocks of each level")),
        recent_(stride + 1) {
    recent_[0] = std::move(ground);
  }

  [[nodiscard]] const Level& level() const { return recent_[offset_]; }
  [[nodiscard]] std::size_t height() const { return kept_.size() * stride + offset_; }

  void up() {
    if (offset_ == stride) {
      memory_.resize(bytes_(level()) * (stride + kept_.size() / 2));
      kept_.push_back(recent_[0]);
      std::swap(recent_[0], recent_[stride]);
      offset_ = 0;
    }
    budget_.check("going through the levels");
    step_(recent_[offset_], recent_[offset_ + 1]);
    ++offset_;
  }

  /// The height is positive.
  void down() {
    if (offset_ > 0) {
      --offset_;
      return;
    }
    recent_[0] = kept_.back();
    kept_.pop_back();
    while (offset_ + 1 < stride) up();
  }

 private:
  static constexpr std::size_t stride = 128;

  Step step_;
  std::function<std::uint64_t(const Level&)> bytes_;
  Budget budget_;
  Budget::Reservation memory_;
  std::vector<Level> kept_;
  std::vector<Level> recent_;
  std::size_t offset_ = 0;
};

inline std::uint64_t bytes_of(const Tallies& tallies) {
  std::uint64_t bytes = tallies.size() * sizeof(Tally);
  for (const Tally& tally : tallies) bytes += heap_bytes(tally.letters) + heap_bytes(tally.marks);
  return bytes;
}

}  // namespace morphic
