#include "bispecial_factors/gap_search.hpp"

#include <algorithm>
#include <numeric>

#include "bispecial_factors/initial_bispecials.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

void add_counts(ParikhVector& sum, const ParikhVector& counts, std::uint64_t copies = 1) {
  for (std::size_t letter = 0; letter < sum.size(); ++letter) sum[letter] += copies * counts[letter];
}

}  // namespace

GapSearch::GapSearch(const SAdicRepresentation& s_adic, std::size_t k, WeightBounds bounds, StepLimit& steps)
    : s_adic_(&s_adic), k_(k), bounds_(std::move(bounds)), steps_(&steps), images_(1) {
  for (Symbol letter = 0; letter < s_adic.letters(k + 1); ++letter)
    return_words_.emplace_back(letter == 0 ? Runs() : expanded({{letter}}, s_adic, k, 1, steps),
                               s_adic.letters(k), steps);
  for (Symbol letter = 0; letter < s_adic.letters(k); ++letter)
    images_[0].emplace_back(s_adic.letters(k))[letter] = 1;
}

const std::vector<ParikhVector>& GapSearch::images_at(std::size_t height) {
  while (images_.size() <= height) {
    const Level& level = (*s_adic_)[k_ + images_.size() - 1];
    std::vector<Integer> lengths;
    for (const ParikhVector& image : images_.back())
      lengths.emplace_back(std::accumulate(image.begin(), image.end(), std::uint64_t{0}));
    std::vector<ParikhVector> above(level.gaps.size(), ParikhVector(images_[0].size()));
    for (Symbol letter = 1; letter < above.size(); ++letter) {
      const Runs word = level.return_word(letter);
      steps_->keep(1 + word.size() * images_[0].size() / 64);
      if (weigh(word, lengths) > std::uint64_t{1} << 44U)
        throw LimitError("some of its factors are too rare");
      for (const auto& [part, count] : word) add_counts(above[letter], images_.back()[part], saturate(count));
    }
    images_.push_back(std::move(above));
  }
  return images_[height];
}

void GapSearch::consider(ParikhVector gap) {
  steps_->spend(2 + gap.size() / 8);
  const auto weight = [&](const std::vector<std::uint64_t>& weights) {
    return std::inner_product(gap.begin(), gap.end(), weights.begin(), std::uint64_t{0});
  };
  const std::uint64_t most = weight(bounds_.most);
  if (most < floor_) return;
  floor_ = std::max(floor_, weight(bounds_.least));
  gaps_.emplace(most, std::move(gap));
}

GapSearch::Summary GapSearch::in_return_words(const Runs& word, const std::set<Symbol>& lefts,
                                              const std::set<Symbol>& rights) {
  if (word_ != word) {
    word_ = word;
    occurrences_.clear();
    for (const RunLengthText& text : return_words_) occurrences_.push_back(text.occurrences(word));
  }
  Summary summary(return_words_.size());
  for (Symbol letter = 1; letter < summary.size(); ++letter) {
    const RunLengthText& text = return_words_[letter];
    const RunLengthText::Occurrence* last = nullptr;
    steps_->spend(1 + occurrences_[letter].size() / 2);
    for (const RunLengthText::Occurrence& found : occurrences_[letter]) {
      if (!lefts.contains(found.extension.first) || !rights.contains(found.extension.second)) continue;
      if (last == nullptr) summary[letter] = {text.parikh_between({}, found), images_at(1)[letter]};
      // Two such occurrences in one run are neighbours, and no gap is shorter, or else stand at its two ends.
      if (last != nullptr && (last->run != found.run || last->extension != found.extension))
        consider(text.parikh_between(*last, found));
      last = &found;
    }
    if (last != nullptr)
      std::ranges::transform(summary[letter]->tail, text.parikh_between({}, *last),
                             summary[letter]->tail.begin(), std::minus());
  }
  return summary;
}

GapSearch::Summary GapSearch::one_level_up(const Summary& below, std::size_t height) {
  const Level& level = (*s_adic_)[k_ + height];
  Summary above(images_at(height + 1).size());
  for (Symbol name = 1; name < above.size(); ++name) {
    ParikhVector open(images_[0].size());  // These letters have come since the last occurrence.
    const auto read = [&](const Power& power) {
      steps_->spend(1 + open.size() / 16);
      const std::optional<Ends>& ends = below[power.letter];
      if (!ends) return add_counts(open, images_[height][power.letter], saturate(power.count));
      for (int copies = power.count > 1 ? 2 : 1; copies > 0; --copies) {
        add_counts(open, ends->head);
        if (above[name])
          consider(std::move(open));
        else
          above[name] = {std::move(open), {}};
        open = ends->tail;
      }
    };
    read(level.marker);
    std::ranges::for_each(level.gaps[name], read);
    if (above[name]) above[name]->tail = std::move(open);
  }
  return above;
}

std::vector<ParikhVector> GapSearch::longest_gaps(const Runs& word, const std::set<Symbol>& lefts,
                                                  const std::set<Symbol>& rights) {
  floor_ = 0;
  gaps_.clear();
  Summary summary = in_return_words(word, lefts, rights);
  std::size_t height = 1;
  for (; std::ranges::any_of(std::span(summary).subspan(1), [](const auto& ends) { return !ends; }); ++height)
    summary = one_level_up(summary, height);
  // Each letter now holds an occurrence, so the other gaps lie in two neighbours.
  const auto [pairs, is_new] = pairs_.try_emplace(height);
  if (is_new) pairs->second = letter_pairs((*s_adic_)[k_ + height]);
  for (const auto& [first, second] : pairs->second) {
    if (first == 0) continue;
    ParikhVector gap = summary[first]->tail;
    add_counts(gap, summary[second]->head);
    consider(std::move(gap));
  }
  std::vector<ParikhVector> longest;
  for (const auto& entry : gaps_) {
    if (entry.first < floor_) break;
    steps_->spend(longest.size() + 4);
    const auto holds_it = [&](const ParikhVector& other) {
      return std::ranges::equal(entry.second, other, std::less_equal());
    };
    if (std::ranges::none_of(longest, holds_it)) longest.push_back(entry.second);
  }
  steps_->keep(longest.size() * (2 + images_[0].size() / 8));
  return longest;
}

}  // namespace morphic::bispecial
