#include "derived_words/growing_runs.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "derived_words/durand_derivation.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// The cover is rewritten by powers of H, so that a letter shows only c either at all levels or at none. Such
/// a letter is plain.
class Skeleton {
 public:
  /// A word is cut at the runs that grow. There is one more plain word than there are clusters.
  struct Cut {
    std::vector<Runs> plain{{}};
    std::vector<Runs> clusters;
  };

  Skeleton(const Cover& cover, Symbol c, StepLimit& steps) : steps_(&steps) {
    enum Shows : std::uint8_t { nothing, only_c, more };
    std::vector<Shows> shows;
    shows.reserve(cover.coding.size());
    for (const Symbol code : cover.coding) shows.push_back(code == c ? only_c : more);
    Names<std::vector<Shows>> seen;
    for (Symbol level = 0; seen(shows) == level; ++level) {
      steps.spend(10 * shows.size());
      std::ranges::fill(shows, nothing);
      for (Symbol letter = 0; letter < shows.size(); ++letter) {
        for (const Power& child : cover.images[letter])
          shows[letter] = std::max(shows[letter], seen[level][child.letter]);
      }
    }
    for (Symbol letter = 0; letter < shows.size(); ++letter) {
      spellings.push_back({{cover.coding[letter]}});
      images.push_back(shows[letter] == nothing ? Runs() : Runs{{letter}});
      is_plain.push_back(shows[letter] != more);
    }
    for (Symbol level = 0; level < seen.size(); ++level) {
      std::vector<Runs>& words = level < seen(shows) ? spellings : images;
      const std::vector<Runs> below = words;
      for (Symbol letter = 0; letter < words.size(); ++letter)
        words[letter] = substitute(cover.images[letter], below, steps);
    }
    grows_ = growing_nodes(graph_of_images(images));
    for (Symbol letter = 0; letter < images.size(); ++letter)
      feeds_.emplace_back(feeds(letter, Side::left), feeds(letter, Side::right));
  }

  std::vector<Runs> spellings;
  std::vector<Runs> images;
  std::vector<bool> is_plain;

  [[nodiscard]] Cut cut(const Runs& word) const {
    Cut result;
    for (const auto& [letter, count] : word) {
      if (is_plain[letter]) append(result.plain.back(), {letter, count});
      for (Integer left = is_plain[letter] ? 0 : count; left > 0; --left) {
        steps_->keep(2);
        Runs& gap = result.plain.back();
        if (result.clusters.empty() || holds_growing(gap) ||
            feeds_[result.clusters.back().back().letter].second || feeds_[letter].first) {
          result.clusters.emplace_back();
          result.plain.emplace_back();
        } else {
          append(result.clusters.back(), std::exchange(gap, {}));
        }
        append(result.clusters.back(), {letter});
      }
    }
    return result;
  }

 private:
  [[nodiscard]] bool holds_growing(const Runs& word) const {
    return std::ranges::any_of(word, [&](const Power& power) { return grows_[power.letter]; });
  }

  /// Tells whether the letter's iterates end, on one side, in ever longer plain words.
  [[nodiscard]] bool feeds(Symbol letter, Side side) const {
    for (std::size_t level = 0; level < 2 * images.size() && !is_plain[letter]; ++level) {
      Runs image = images[letter];
      steps_->spend(image.size());
      if (side == Side::right) std::ranges::reverse(image);
      const auto inner =
          std::ranges::find_if(image, [&](const Power& power) { return !is_plain[power.letter]; });
      if (holds_growing({image.begin(), inner}) || (level >= images.size() && inner != image.begin()))
        return true;
      letter = inner->letter;
    }
    return false;
  }

  StepLimit* steps_;
  std::vector<bool> grows_;
  std::vector<std::pair<bool, bool>> feeds_;  ///< The left side comes first.
};

void require_few(std::size_t runs) {
  if (runs > 100'000)
    throw LimitError("its unbounded powers do not cut it into finitely many different pieces");
}

}  // namespace

GrowingRuns::GrowingRuns(const Cover& cover, Symbol c, StepLimit& steps) : steps_(&steps), lengths_(1) {
  const Skeleton skeleton(cover, c, steps);
  for (Symbol letter = 0; letter < skeleton.images.size(); ++letter) {
    rules_.push_back(skeleton.is_plain[letter] ? skeleton.images[letter] : Runs());
    lengths_[0].push_back(skeleton.is_plain[letter] ? length_of(skeleton.spellings[letter]) : 0);
  }
  const auto lead = [letters = static_cast<Symbol>(rules_.size())](Symbol cluster) {
    return Power{letters + 2 * cluster};
  };
  const auto trail = [&](Symbol cluster) { return Power{lead(cluster).letter + 1}; };

  Names<Runs> words;
  for (Runs prefix{{0}}; words.size() == 0; prefix = substitute(prefix, skeleton.images, steps)) {
    require_few(prefix.size());
    if (Skeleton::Cut cut = skeleton.cut(prefix); cut.clusters.size() > 1) words(std::move(cut.clusters[0]));
  }
  std::size_t runs = 0;
  for (Symbol name = 0; name < words.size(); ++name) {
    require_few(runs += words[name].size());
    Skeleton::Cut cut = skeleton.cut(substitute(words[name], skeleton.images, steps));
    Cluster& cluster =
        clusters.emplace_back(Cluster{substitute(words[name], skeleton.spellings, steps), {}, origins()});
    for (Runs& part : cut.clusters) cluster.parts.push_back(words(std::move(part)));
    for (std::size_t i = 1; i < cluster.parts.size(); ++i) {
      origins_.push_back(cut.plain[i]);
      origins_.back().insert(origins_.back().end(), {trail(cluster.parts[i - 1]), lead(cluster.parts[i])});
    }
    rules_.emplace_back(cut.plain.front()).push_back(lead(cluster.parts.front()));
    rules_.emplace_back(cut.plain.back()).push_back(trail(cluster.parts.back()));
    Runs& spelling = cluster.spelling;
    lengths_[0].push_back(spelling.front().letter == c ? spelling.front().count : 0);
    lengths_[0].push_back(spelling.back().letter == c ? spelling.back().count : 0);
    if (spelling.back().letter == c) spelling.pop_back();
    if (spelling.front().letter == c) spelling.erase(spelling.begin());
  }

  std::vector<Terms> sequences(rules_.size());
  for (std::size_t age = 0; recurrence.empty(); ++age) {
    for (std::size_t i = 0; i < sequences.size(); ++i) sequences[i].push_back(lengths_at(age)[i]);
    steps.spend(age * age * sequences.size());
    recurrence = common_recurrence(sequences).value_or(Polynomial());
  }
  for (; recurrence[0] == 0; ++regular_age) recurrence.erase(recurrence.begin());
}

const std::vector<Integer>& GrowingRuns::lengths_at(std::size_t age) {
  while (lengths_.size() <= age) {
    std::vector<Integer> next;
    for (const Runs& rule : rules_) {
      steps_->keep(1 + rule.size() / 4);
      next.push_back(weigh(rule, lengths_.back()));
    }
    lengths_.push_back(std::move(next));
  }
  return lengths_[age];
}

Integer GrowingRuns::length(std::size_t origin, std::size_t age) {
  steps_->spend(2 * origins_[origin].size());
  return weigh(origins_[origin], lengths_at(age));
}

}  // namespace morphic::bispecial
