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
  const Letters letters = letters_on(extensions, side);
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
  for (const Branch& left : branches(k, extensions, Side::left)) {
    for (const Branch& right : rights) {
      steps_->spend(10 + extensions.size());
      if (std::ranges::none_of(extensions, [&](const Extension& each) { return takes(left, right, each); }))
        continue;
      const auto [known, is_new] = gaps_.try_emplace({place, name, left.letters, right.letters});
      if (is_new)
        known->second = search_at(place).longest_gaps(word, sets_[left.letters], sets_[right.letters]);
      for (const ParikhVector& gap : known->second)
        found.push_back({{&words_[name], left.pair, right.pair}, &gap});
    }
  }
}

Integer LongestReturns::longest_gap_of_a_letter() {
  Integer longest = 0;
  const Letters letters = letters_on(letter_pairs((*s_adic_)[0]), Side::right);
  for (const Symbol letter : letters) {
    for (const ParikhVector& gap : search_at(0).longest_gaps({}, letters, {letter}))
      longest = std::max(longest, weigh(gap, s_adic_->weights(0)));
  }
  return longest;
}

GapSearch& LongestReturns::search_at(std::size_t place) {
  if (!searches_.contains(place))
    searches_.try_emplace(place, *s_adic_, place,
                          weight_bounds_of(*s_adic_, *scales_, place, steady_level(*s_adic_, *scales_)),
                          *steps_);
  return searches_.at(place);
}

}  // namespace morphic::bispecial
