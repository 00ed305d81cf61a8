#include "derived_words/symmetric_derivation.hpp"

#include <algorithm>
#include <numeric>

#include "derived_words/durand_derivation.hpp"

namespace morphic::bispecial {
namespace {

/// The marker is a letter that is its own mirror image, or else a letter that its mirror image follows. The
/// cover becomes that of the derived word.
std::optional<Level> derive_at_a_palindrome(Cover& cover, const Mirror& mirror, StepLimit& steps) {
  const auto letters = static_cast<Symbol>(mirror.size());
  std::vector<bool> markers = recurring_letters(cover);
  for (Symbol letter = 0; letter < markers.size(); ++letter)
    markers[letter] = markers[letter] && mirror[letter] == letter;
  if (std::ranges::count(markers, true) == 0) {
    cover = with_pairs_coded(
        cover, [&](Symbol a, Symbol b) { return a != b && mirror[a] == b ? letters + a : a; }, steps);
    markers = recurring_letters(cover);
    std::fill_n(markers.begin(), std::min<std::size_t>(letters, markers.size()), false);
    if (std::ranges::count(markers, true) == 0) return std::nullopt;
  }
  const Symbol marker = choose_marker(cover, markers, steps);
  Names<Runs> return_words;
  cover = derived_cover(cover, marker, return_words, steps);
  Level level = level_of(marker, return_words);
  if (marker < letters) return level;
  std::vector<Symbol> unmarked;
  for (Symbol code = 0; code < 2 * letters; ++code) unmarked.push_back(code % letters);
  for (Runs& gap : level.gaps) gap = renamed(gap, unmarked);
  return Level{{marker - letters}, std::move(level.gaps), mirror[marker - letters]};
}

Mirror mirror_above(const Level& level, const Mirror& mirror) {
  // With the next marker's letter, a gap after a marker of two letters is symmetric about its centre.
  std::map<Runs, Symbol> letters;
  for (Symbol letter = 1; letter < level.gaps.size(); ++letter) {
    Runs gap = level.gaps[letter];
    if (level.follower) append(gap, level.marker);
    letters.emplace(std::move(gap), letter);
  }
  Mirror above(level.gaps.size(), no_mirror);
  for (const auto& [gap, letter] : letters) {
    const auto found = letters.find(renamed({gap.rbegin(), gap.rend()}, mirror));
    if (found != letters.end()) above[letter] = found->second;
  }
  return above;
}

}  // namespace

std::optional<SymmetricRepresentation> derive_symmetrically(const NormalForm& form, StepLimit& steps) {
  SymmetricRepresentation result{SAdicRepresentation(form.alphabet.size() + 1)};
  Mirror mirror(form.alphabet.size() + 1);
  std::iota(mirror.begin(), mirror.end(), 0);
  mirror[0] = no_mirror;
  Cover cover = cover_of(form, steps);
  Names<std::pair<Cover, Mirror>> seen;
  while (seen({cover, mirror}) == result.s_adic.size()) {
    std::optional<Level> level = derive_at_a_palindrome(cover, mirror, steps);
    if (!level) return std::nullopt;
    result.mirrors.push_back(std::exchange(mirror, mirror_above(*level, mirror)));
    result.s_adic.add(std::move(*level));
  }
  result.s_adic.close_cycle(seen({cover, mirror}));
  return result;
}

}  // namespace morphic::bispecial
