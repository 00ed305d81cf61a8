// Decides whether uniformly recurrent morphic words are equal (Durand 2012): docs/methods.md, "Equal words".
#include "morphic/word/equality.hpp"

#include <array>
#include <set>

#include "derived_words/common_extension.hpp"
#include "derived_words/durand_derivation.hpp"
#include "finite_words/packed_text.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// Covers both words, with letters of one name numbered alike. Returns the size of that alphabet too.
std::pair<std::array<Cover, 2>, std::size_t> joint_covers(const MorphicWord& first, const MorphicWord& second,
                                                          StepLimit& steps) {
  Names<std::string> names;
  std::array<Cover, 2> covers;
  for (std::size_t side = 0; side < 2; ++side) {
    const MorphicWord& word = side == 0 ? first : second;
    covers.at(side) = cover_of(normal_form(word), steps);
    for (Symbol& code : std::span(covers.at(side).coding).subspan(1))
      code = 1 + names(word.alphabet().name(static_cast<Letter>(code - 1)));
  }
  return {std::move(covers), names.size() + 1};
}

/// Takes prefixes of the two derived words above the last level. If those differ, the result is the position
/// where the words themselves first do.
std::optional<Integer> difference_between(const Runs& a, const Runs& b, SAdicRepresentation& s_adic,
                                          StepLimit& steps) {
  auto [left, right] = std::ranges::mismatch(a, b);
  if (left == a.end() || right == b.end()) return std::nullopt;
  Runs common(a.begin(), left);
  if (left->letter == right->letter) common.push_back(*(left->count < right->count ? left : right)++);
  if (left == a.end() || right == b.end()) return std::nullopt;
  // The new letter in front of both words has no position.
  return weigh(common, s_adic.weights(s_adic.size())) - 1 +
         CommonExtension(s_adic, Side::right, steps).length(s_adic.size(), {left->letter, right->letter});
}

/// Derives both words again and again with one marker. The result is their first difference, and empty if
/// they are equal. Throws LimitError if the derived words do not repeat.
std::optional<Integer> difference_by_derivation(const MorphicWord& first, const MorphicWord& second,
                                                std::uint64_t most_steps, const Budget& budget) {
  StepLimit steps(most_steps, budget);
  auto [covers, letters] = joint_covers(first, second, steps);
  SAdicRepresentation s_adic(letters);
  for (std::set<std::pair<Cover, Cover>> seen;
       covers[0] != covers[1] && seen.emplace(covers[0], covers[1]).second;) {
    const auto prefix = [&](const Cover& y) { return renamed(first_runs(y, 16, steps), y.coding); };
    if (auto difference = difference_between(prefix(covers[0]), prefix(covers[1]), s_adic, steps))
      return difference;
    std::vector<bool> recurs = recurring_letters(covers[0]);
    std::vector<bool> also = recurring_letters(covers[1]);
    also.resize(recurs.size());
    for (std::size_t letter = 0; letter < recurs.size(); ++letter)
      recurs[letter] = recurs[letter] && also[letter];
    const Symbol marker = choose_marker(covers[0], recurs, steps);
    if (!recurs[marker]) throw LimitError("no letter recurs in both words");
    Names<Runs> return_words;
    for (Cover& cover : covers) cover = derived_cover(cover, marker, return_words, steps);
    if (covers[1].coding[0] != 0) {
      // The words differ before their first marker, or at it.
      std::array<Runs, 2> heads{return_words[0], return_words[covers[1].coding[0]]};
      for (Runs& head : heads) head.push_back({marker});
      return difference_between(heads[0], heads[1], s_adic, steps).value();
    }
    s_adic.add(level_of(marker, return_words));
  }
  return std::nullopt;
}

}  // namespace
}  // namespace morphic::bispecial

namespace morphic {
namespace {

std::optional<Integer> difference_within(const MorphicWord& first, const MorphicWord& second,
                                         std::uint64_t length, const Budget& budget) {
  constexpr std::uint64_t block = 1U << 20U;
  Word renamed;  // A letter that the first word lacks gets a rank that it does not use.
  for (std::size_t letter = 0; letter < second.alphabet().size(); ++letter) {
    const auto same = first.alphabet().find(second.alphabet().name(static_cast<Letter>(letter)));
    renamed.push_back(same.value_or(Alphabet::max_size));
  }
  const TextPtr left = first.prefix(length, budget);
  const TextPtr right = second.prefix(length, budget);
  for (std::uint64_t from = 0; from < length; from += block) {
    budget.check("comparing the words");
    const std::uint64_t size = std::min(block, length - from);
    const PackedTextPtr a = packed_factor(*left, from, size, budget);
    const PackedTextPtr b = packed_factor(*right, from, size, budget);
    for (std::uint64_t i = 0; i < size; ++i) {
      if ((*a)[i] != renamed[(*b)[i]]) return from + i;
    }
  }
  return std::nullopt;
}

Equality proved(const std::optional<Integer>& difference) {
  return {!difference, difference, Status::proved};
}

}  // namespace

Equality compare_words(const MorphicWord& first, const MorphicWord& second, const Budget& budget) {
  constexpr std::uint64_t most_compared = 100'000'000;
  const auto& a = first.eventual_period();
  const auto& b = second.eventual_period();
  // Words with the periods p and q that agree on p + q letters agree for ever (Fine and Wilf).
  if (a && b)
    return proved(difference_within(
        first, second, a->preperiod.size() + a->period.size() + b->preperiod.size() + b->period.size(),
        budget));
  // Letters and derived words take turns, since either may be the quicker way to a difference.
  for (const auto& [letters, steps] :
       {std::pair<std::uint64_t, std::uint64_t>{10'000, 10'000'000}, {most_compared, 200'000'000}}) {
    if (const auto difference = difference_within(first, second, letters, budget)) return proved(difference);
    try {
      return proved(bispecial::difference_by_derivation(first, second, steps, budget));
    } catch (const LimitError&) {
      budget.check("deriving the words");
    }
  }
  return {true, most_compared, Status::observed};
}

}  // namespace morphic
