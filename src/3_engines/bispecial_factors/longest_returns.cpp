#include "bispecial_factors/longest_returns.hpp"

#include <algorithm>

#include "bispecial_factors/rounds.hpp"
#include "core/format.hpp"
#include "core/strong_components.hpp"

namespace morphic::bispecial {

LongestReturns::LongestReturns(SAdicRepresentation& s_adic, ExtendedImages& images, Scales& scales,
                               StepLimit& steps)
    : lengths(s_adic, scales, steps), s_adic_(&s_adic), images_(&images), scales_(&scales), steps_(&steps) {
  const Rotation rotation = rotation_of(s_adic, steps);
  settled_ = scales.start + (rotation.tail + rotation.period + 1) * scales.levels;
  steps.keep(settled_ * s_adic.letters(settled_));
}

// Each branch has the least length that gives it. The letter 0 is no part of any factor.
std::vector<LongestReturns::Branch> LongestReturns::branches(std::size_t k, const ExtensionType& extensions,
                                                             Side side) {
  CommonExtension& common = side == Side::left ? lengths.left : lengths.right;
  Letters letters;
  for (const auto& [left, right] : extensions) letters.insert(side == Side::left ? left : right);
  std::vector<Branch> result;
  for (const Symbol own : letters) {
    steps_->spend(20 * letters.size());
    std::vector<std::pair<const Integer*, Symbol>> others;
    for (const Symbol other : letters) {
      if (other != own) others.emplace_back(&common.length(k, std::minmax(own, other)), other);
    }
    std::ranges::sort(others, [](const auto& a, const auto& b) { return *a.first < *b.first; });
    Letters alike = letters;
    for (std::size_t i = 0; i < others.size(); ++i) {
      const auto& [length, other] = others[i];
      alike.erase(other);
      if (i + 1 < others.size() && *others[i + 1].first == *length) continue;
      if (own == 0 && *length + 1 == s_adic_->weights(k)[0]) continue;
      if (const Symbol name = sets_(alike); std::ranges::count(result, name, &Branch::letters) == 0)
        result.push_back({name, std::minmax(own, other)});
    }
  }
  return result;
}

bool LongestReturns::takes(const Branch& left, const Branch& right, const Extension& extension) const {
  return sets_[left.letters].contains(extension.first) && sets_[right.letters].contains(extension.second);
}

// A factor that does not recur occurs only after the letter 0, at all high levels.
bool LongestReturns::is_recurrent() {
  for (std::size_t k = settled_; k < settled_ + scales_->levels; ++k) {
    for (const InitialBispecial& initial : images_->initial_bispecials(k)) {
      const ExtensionType& type = initial.extensions;
      if (type[0].first != 0) continue;
      const std::vector<Branch> rights = branches(k, type, Side::right);
      for (const Branch& left : branches(k, type, Side::left)) {
        for (const Branch& right : rights) {
          const auto is_taken = [&](const Extension& extension) { return takes(left, right, extension); };
          if (is_taken(type[0]) && std::ranges::count_if(type, is_taken) == 1) return false;
        }
      }
    }
  }
  return true;
}

// The gaps are bounded just if each letter of the cycle lies in the images of all others.
bool LongestReturns::is_uniformly_recurrent() {
  std::vector<Symbol> first{0};
  for (std::size_t k = s_adic_->cycle_start(); k < s_adic_->size(); ++k)
    first.push_back(first.back() + static_cast<Symbol>(s_adic_->letters(k) - 1));
  Digraph graph(first.back());
  for (std::size_t i = 0; i < s_adic_->cycle(); ++i) {
    const Level& level = (*s_adic_)[s_adic_->cycle_start() + i];
    for (Symbol letter = 1; letter < level.gaps.size(); ++letter) {
      for (const Power& power : level.return_word(letter))
        graph[first[(i + 1) % s_adic_->cycle()] + letter - 1].push_back(first[i] + power.letter - 1);
    }
  }
  return strong_components(graph).members.size() == 1 && is_recurrent();
}

std::vector<LongReturn> LongestReturns::at_level(std::size_t k, bool every_power) {
  std::vector<LongReturn> found;
  for (const auto& [word, extensions, count] : images_->initial_bispecials(k)) {
    add_returns(k, word, extensions, found);
    for (Integer more = every_power ? 1 : std::max<Integer>(count - 1, 1); more < count; ++more)
      add_returns(k, {{word[0].letter, word[0].count + more}}, extensions, found);
  }
  steps_->keep(found.size());
  return found;
}

void LongestReturns::add_returns(std::size_t k, const Runs& word, const ExtensionType& extensions,
                                 std::vector<LongReturn>& found) {
  const std::size_t place = s_adic_->place(k);
  const Symbol name = words_(word);
  const std::vector<Branch> rights = branches(k, extensions, Side::right);
  const std::vector<Text>* texts = nullptr;
  Occurrences all;
  for (const Branch& left : branches(k, extensions, Side::left)) {
    Occurrences after_left;
    for (const Branch& right : rights) {
      steps_->spend(10 + extensions.size());
      if (std::ranges::none_of(extensions, [&](const Extension& each) { return takes(left, right, each); }))
        continue;
      const auto [known, is_new] = gaps_.try_emplace({place, name, left.letters, right.letters});
      if (is_new && texts == nullptr) {
        texts = &texts_for(place, word, extensions.size() - (extensions[0].first == 0 ? 1 : 0));
        all = occurrences(place, *texts, word);
      }
      if (is_new && after_left.empty()) after_left = kept(all, sets_[left.letters], &Extension::first);
      if (is_new)
        known->second = longest_gaps(*texts, kept(after_left, sets_[right.letters], &Extension::second));
      for (const ParikhVector& gap : known->second)
        found.push_back({{&words_[name], left.pair, right.pair}, &gap});
    }
  }
}

Integer LongestReturns::longest_gap_of_a_letter() {
  Integer longest = 0;
  Letters letters;
  for (const Extension& pair : letter_pairs((*s_adic_)[0])) letters.insert(pair.second);
  for (const Symbol letter : letters) {
    const std::vector<Text>& texts = texts_for(0, {{letter}}, 1);
    for (const ParikhVector& gap : longest_gaps(texts, occurrences(0, texts, {{letter}})))
      longest = std::max(longest, weigh(gap, s_adic_->weights(0)));
  }
  return longest;
}

// At some level each letter holds the word with so many extensions. No gap then spans three of those letters,
// so the images of their factors of length 2 hold all gaps.
const std::vector<LongestReturns::Text>& LongestReturns::texts_for(std::size_t place, const Runs& word,
                                                                   std::size_t extensions) {
  const auto holds_all = [&](const Text& letter) {
    std::set<Extension> seen;
    for (const auto& occurrence : letter.runs.occurrences(word)) seen.insert(occurrence.extension);
    return seen.size() >= extensions;
  };
  std::size_t height = 1;
  while (!std::ranges::all_of(expanded_words(place, height, false), holds_all)) ++height;
  return expanded_words(place, height, true);
}

const std::vector<LongestReturns::Text>& LongestReturns::expanded_words(std::size_t place, std::size_t height,
                                                                        bool in_pairs) {
  const auto [known, is_new] = texts_.try_emplace({place, height, in_pairs});
  if (!is_new) return known->second;
  std::vector<Runs> words;
  for (const auto& [first, second] : in_pairs ? letter_pairs((*s_adic_)[place + height]) : ExtensionType()) {
    if (first != 0) words.push_back({{first}, {second}});
  }
  for (Symbol letter = 1; !in_pairs && letter < s_adic_->letters(place + height); ++letter)
    words.push_back({{letter}});
  for (Runs& word : words) {
    Runs low = expanded(std::move(word), *s_adic_, place, height, *steps_);
    if (!in_pairs && --low.back().count == 0) low.pop_back();  // The marker is the next letter's.
    Text& text = known->second.emplace_back(Text{{std::move(low), s_adic_->letters(place), *steps_}});
    const WeightBounds& weights = bounds(place);
    for (const auto& [letter, count] : in_pairs ? std::span(text.runs.runs()) : std::span<const Power>()) {
      text.least_starts.push_back(text.least_starts.back() + saturate(count) * weights.least[letter]);
      text.most_starts.push_back(text.most_starts.back() + saturate(count) * weights.most[letter]);
    }
  }
  return known->second;
}

LongestReturns::Occurrences LongestReturns::kept(const Occurrences& all, const Letters& letters,
                                                 Symbol Extension::*side) {
  std::vector<bool> holds(*letters.rbegin() + 1);
  for (const Symbol letter : letters) holds[letter] = true;
  Occurrences some(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    steps_->spend(2 + all[i].size() / 8);
    std::ranges::copy_if(all[i], std::back_inserter(some[i]), [&](const auto& occurrence) {
      return occurrence.extension.*side < holds.size() && holds[occurrence.extension.*side];
    });
  }
  return some;
}

LongestReturns::Occurrences LongestReturns::occurrences(std::size_t place, const std::vector<Text>& texts,
                                                        const Runs& word) {
  const WeightBounds& weights = bounds(place);
  Occurrences all;
  for (const auto& [runs, least_starts, most_starts] : texts) {
    std::vector<Placed>& placed = all.emplace_back();
    for (const RunLengthText::Occurrence& found : runs.occurrences(word)) {
      const Symbol letter = found.offset == 0 ? 0 : runs.runs()[found.run].letter;
      placed.push_back({found, least_starts[found.run] + found.offset * weights.least[letter],
                        most_starts[found.run] + found.offset * weights.most[letter]});
    }
  }
  return all;
}

// A gap is left out if another is at least as long at every level of this place.
std::vector<ParikhVector> LongestReturns::longest_gaps(const std::vector<Text>& texts,
                                                       const Occurrences& found) {
  std::uint64_t floor = 0;
  std::vector<std::pair<std::size_t, const Placed*>> ends;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    for (std::size_t later = 1; later < found[i].size(); ++later) {
      const Placed& a = found[i][later - 1];
      const Placed& b = found[i][later];
      // Two such occurrences in one run are neighbours, and no gap is shorter, or else stand at its two ends.
      if (b.most - a.most < floor || (a.run == b.run && a.extension == b.extension)) continue;
      floor = std::max(floor, b.least - a.least);
      ends.emplace_back(i, &b);
    }
  }
  std::set<std::pair<std::uint64_t, ParikhVector>, std::greater<>> long_ones;
  for (const auto& [i, end] : ends) {
    if (const std::uint64_t most = end->most - end[-1].most; most >= floor)
      long_ones.emplace(most, texts[i].runs.parikh_between(end[-1], *end));
  }
  std::vector<ParikhVector> gaps;
  for (const auto& entry : long_ones) {
    steps_->spend(gaps.size() + 4);
    const auto holds_it = [&](const ParikhVector& other) {
      return std::ranges::equal(entry.second, other, std::less_equal());
    };
    if (std::ranges::none_of(gaps, holds_it)) gaps.push_back(entry.second);
  }
  for (const ParikhVector& gap : gaps) steps_->keep(2 + gap.size() / 8);
  return gaps;
}

const WeightBounds& LongestReturns::bounds(std::size_t place) {
  if (!bounds_.contains(place))
    bounds_[place] = weight_bounds_of(*s_adic_, *scales_, place, steady_level(*s_adic_, *scales_));
  return bounds_[place];
}

}  // namespace morphic::bispecial
