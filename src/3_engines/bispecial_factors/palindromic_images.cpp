#include "bispecial_factors/palindromic_images.hpp"

#include <algorithm>

namespace morphic::bispecial {
namespace {

/// Reads both sides of one occurrence of a palindrome outwards.
struct Arms {
  RunReader left;
  RunReader right;
};

/// Lengthens a palindrome in all the ways that its occurrences allow, until a side is read to its end. The
/// result has those whose extensions are anything but one symmetric pair.
std::vector<BispecialExtension> special_palindromes(std::vector<Arms> occurrences, const Mirror& mirror,
                                                    StepLimit& steps) {
  std::vector<BispecialExtension> found;
  std::vector<std::pair<std::vector<Arms>, Runs>> pending;
  pending.emplace_back(std::move(occurrences), Runs());
  while (!pending.empty()) {
    auto [group, arm] = std::move(pending.back());
    pending.pop_back();
    steps.spend(10 * group.size() + arm.size());
    ExtensionType type;
    std::map<Symbol, std::vector<Arms>> symmetric;
    for (Arms& arms : group) {
      type.emplace_back(arms.left.letter(), arms.right.letter());
      if (mirror[arms.left.letter()] == arms.right.letter())
        symmetric[arms.right.letter()].push_back(std::move(arms));
    }
    sort_extensions(type);
    if (type.size() > 1 || symmetric.empty()) found.push_back({arm, arm, std::move(type)});
    for (auto& [letter, alike] : symmetric) {
      Power common{letter, alike[0].left.in_run()};
      for (const Arms& arms : alike)
        common.count = std::min({common.count, arms.left.in_run(), arms.right.in_run()});
      for (Arms& arms : alike) {
        arms.left.skip(common.count);
        arms.right.skip(common.count);
      }
      if (alike[0].left.rest.empty() || alike[0].right.rest.empty()) continue;
      append(pending.emplace_back(std::move(alike), arm).second, common);
    }
  }
  return found;
}

}  // namespace

// A palindrome without a marker lies, with its extensions, in a complete return word.
std::vector<InitialBispecial> PalindromicImages::find_initials(std::size_t k) {
  const Level& level = (*s_adic_)[k];
  const Mirror& mirror = (*mirrors_)[s_adic_->place(k)];
  std::deque<Runs> words;
  std::map<Runs, std::vector<Arms>> centres;
  for (Symbol name = 0; name < level.gaps.size(); ++name) {
    // The first marker's letter is kept as a run of its own.
    Runs& word = words.emplace_back(name == 0 ? Runs() : Runs{level.marker});
    const Runs rest = outwards(level, name, Side::right);
    word.insert(word.end(), rest.begin(), rest.end());
    const Runs& backwards = words.emplace_back(word.rbegin(), word.rend());
    for (std::size_t run = 0; run < word.size(); ++run) {
      const auto& [letter, count] = word[run];
      for (Integer before = 0; before < count; ++before) {
        steps_->keep(4);
        Arms arms{{std::span(backwards).last(run + 1)}, {std::span(word).subspan(run)}};
        arms.left.skip(count - before);
        arms.right.skip(before);
        if (arms.left.rest.empty()) continue;
        centres[{}].push_back(arms);
        arms.right.skip(1);
        if (mirror[letter] == letter && !arms.right.rest.empty())
          centres[{{letter}}].push_back(std::move(arms));
      }
    }
  }
  std::vector<InitialBispecial> initials;
  for (auto& [centre, occurrences] : centres) {
    for (auto& [word, arm, type] : special_palindromes(std::move(occurrences), mirror, *steps_)) {
      append(word, centre);
      append(word, arm);
      initials.push_back({std::move(word), std::move(type)});
    }
  }
  return initials;
}

std::vector<BispecialExtension> PalindromicImages::find_extensions(
    std::size_t k, const std::vector<Surroundings>& occurrences) {
  const std::optional<Symbol>& follower = (*s_adic_)[k].follower;
  std::vector<Arms> all;
  for (const auto& [left, right] : occurrences)
    all.emplace_back(Arms{{left}, {right}}).right.skip(follower ? 1 : 0);
  std::vector<BispecialExtension> found =
      special_palindromes(std::move(all), (*mirrors_)[s_adic_->place(k)], *steps_);
  for (BispecialExtension& palindrome : found) {
    if (follower) append(palindrome.right, {*follower});
  }
  return found;
}

}  // namespace morphic::bispecial
