#include "bispecial_factors/initial_bispecials.hpp"

#include <algorithm>
#include <set>

namespace morphic::bispecial {
namespace {

constexpr Symbol no_letter = UINT32_MAX;

struct FlankedRun {
  Symbol before;
  Integer length;
  Symbol after;
};

/// Lists the runs of each letter. A run of the marker's letter is known only to be long enough, and one side
/// at a time.
std::map<Symbol, std::vector<FlankedRun>> runs_in(const Level& level) {
  const auto& [marker, least] = level.marker;
  const Integer reach = least + (std::ranges::any_of(level.gaps, &Runs::empty) ? 1 : 0);
  std::map<Symbol, std::vector<FlankedRun>> runs;
  for (const Runs& gap : level.gaps) {
    if (gap.empty()) continue;
    const bool is_first = gap[0].letter == 0;
    runs[marker].push_back({gap.back().letter, reach, is_first ? no_letter : gap[0].letter});
    for (std::size_t i = is_first ? 1 : 0; i < gap.size(); ++i) {
      runs[gap[i].letter].push_back({i > 0 ? gap[i - 1].letter : marker, gap[i].count,
                                     i + 1 < gap.size() ? gap[i + 1].letter : marker});
    }
  }
  return runs;
}

void add_power_extensions(Symbol letter, const Integer& exponent, const std::vector<FlankedRun>& runs,
                          ExtensionType& extensions) {
  for (const auto& [before, length, after] : runs) {
    if (length == exponent) extensions.emplace_back(before, after);
    if (length > exponent) extensions.emplace_back(before, letter);
    if (length > exponent && after != no_letter) extensions.emplace_back(letter, after);
    if (length > exponent + 1) extensions.emplace_back(letter, letter);
  }
}

void add_if_bispecial(InitialBispecial initial, std::vector<InitialBispecial>& initials) {
  sort_extensions(initial.extensions);
  const ExtensionType& type = initial.extensions;
  const auto differs = [&](Symbol Extension::*side) {
    return std::ranges::any_of(type, [&](const Extension& other) { return other.*side != type[0].*side; });
  };
  if (differs(&Extension::first) && differs(&Extension::second)) initials.push_back(std::move(initial));
}

void add_powers(const Level& level, std::vector<InitialBispecial>& initials, StepLimit& steps) {
  for (const auto& [letter, runs] : runs_in(level)) {
    // The extension type of a power changes only near the length of a run.
    std::set<Integer> edges{1};
    for (const FlankedRun& run : runs) edges.insert({run.length - 1, run.length, run.length + 1});
    edges.erase(0);
    if (letter == level.marker.letter) edges.erase(edges.upper_bound(level.marker.count), edges.end());
    for (auto edge = edges.begin(); std::next(edge) != edges.end(); ++edge) {
      steps.spend(runs.size());
      InitialBispecial initial{{{letter, *edge}}, {}, *std::next(edge) - *edge};
      add_power_extensions(letter, *edge, runs, initial.extensions);
      add_if_bispecial(std::move(initial), initials);
    }
  }
}

/// An initial bispecial factor of several runs is found from the end of its first run.
void add_longer_ones(const Level& level, std::vector<InitialBispecial>& initials, StepLimit& steps) {
  std::deque<Runs> sides;
  std::map<Extension, std::vector<Surroundings>> anchors;
  for (const Runs& gap : level.gaps) {
    Runs& closed = sides.emplace_back(gap);
    closed.push_back({level.marker.letter});
    for (std::size_t i = 0; i + 1 < gap.size(); ++i) {
      const Runs& left = sides.emplace_back(Runs{gap[i], {i > 0 ? gap[i - 1].letter : level.marker.letter}});
      anchors[{gap[i].letter, gap[i + 1].letter}].push_back({left, std::span(closed).subspan(i + 1)});
    }
  }
  for (const auto& [letters, occurrences] : anchors) {
    for (BispecialExtension& bispecial : bispecial_extensions(occurrences, steps)) {
      append(bispecial.left, bispecial.right);
      steps.keep(bispecial.left.size());
      initials.push_back({std::move(bispecial.left), std::move(bispecial.extensions)});
    }
  }
}

}  // namespace

std::set<Symbol> letters_on(const ExtensionType& extensions, Side side) {
  std::set<Symbol> letters;
  for (const auto& [left, right] : extensions) letters.insert(side == Side::left ? left : right);
  return letters;
}

ExtensionType letter_pairs(const Level& level) {
  ExtensionType pairs;
  for (const auto& [letter, runs] : runs_in(level)) add_power_extensions(letter, 0, runs, pairs);
  sort_extensions(pairs);
  return pairs;
}

std::vector<InitialBispecial> initial_bispecials_of(const Level& level, StepLimit& steps) {
  std::vector<InitialBispecial> initials;
  add_if_bispecial({{}, letter_pairs(level)}, initials);
  add_powers(level, initials, steps);
  add_longer_ones(level, initials, steps);
  return initials;
}

}  // namespace morphic::bispecial
