#include "bispecial_factors/initial_bispecials.hpp"

#include <algorithm>
#include <set>

namespace morphic::bispecial {
namespace {

constexpr Symbol no_letter = UINT32_MAX;

struct RunInContext {
  Symbol before;
  Integer length;
  Symbol after;
};

/// The runs of each letter. A run of the marker's letter is known only to be long enough, and one side at a
/// time.
std::map<Symbol, std::vector<RunInContext>> runs_in(const Level& level) {
  const auto& [marker, least] = level.marker;
  const Integer reach = least + (std::ranges::any_of(level.gaps, &Runs::empty) ? 1 : 0);
  std::map<Symbol, std::vector<RunInContext>> runs;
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

void add_power_contexts(Symbol letter, const Integer& exponent, const std::vector<RunInContext>& runs,
                        Contexts& contexts) {
  for (const auto& [before, length, after] : runs) {
    if (length == exponent) contexts.emplace_back(before, after);
    if (length > exponent) contexts.emplace_back(before, letter);
    if (length > exponent && after != no_letter) contexts.emplace_back(letter, after);
    if (length > exponent + 1) contexts.emplace_back(letter, letter);
  }
}

void add_if_maximal(Seed seed, std::vector<Seed>& seeds) {
  sort_contexts(seed.contexts);
  const auto differs = [&](Symbol Context::*side) {
    return std::ranges::any_of(seed.contexts,
                               [&](const Context& other) { return other.*side != seed.contexts[0].*side; });
  };
  if (differs(&Context::first) && differs(&Context::second)) seeds.push_back(std::move(seed));
}

void add_powers(const Level& level, std::vector<Seed>& seeds, StepLimit& steps) {
  for (const auto& [letter, runs] : runs_in(level)) {
    // The contexts of a power change only near the length of a run.
    std::set<Integer> edges{1};
    for (const RunInContext& run : runs) edges.insert({run.length - 1, run.length, run.length + 1});
    edges.erase(0);
    if (letter == level.marker.letter) edges.erase(edges.upper_bound(level.marker.count), edges.end());
    for (auto edge = edges.begin(); std::next(edge) != edges.end(); ++edge) {
      steps.spend(runs.size());
      Seed seed{{{letter, *edge}}, {}, *std::next(edge) - *edge};
      add_power_contexts(letter, *edge, runs, seed.contexts);
      add_if_maximal(std::move(seed), seeds);
    }
  }
}

/// The seeds of several runs, each found from the end of its first run.
void add_longer_seeds(const Level& level, std::vector<Seed>& seeds, StepLimit& steps) {
  std::deque<Runs> sides;
  std::map<Context, std::vector<Surroundings>> anchors;
  for (const Runs& gap : level.gaps) {
    Runs& closed = sides.emplace_back(gap);
    closed.push_back({level.marker.letter});
    for (std::size_t i = 0; i + 1 < gap.size(); ++i) {
      const Runs& left = sides.emplace_back(Runs{gap[i], {i > 0 ? gap[i - 1].letter : level.marker.letter}});
      anchors[{gap[i].letter, gap[i + 1].letter}].push_back({left, std::span(closed).subspan(i + 1)});
    }
  }
  for (const auto& [letters, occurrences] : anchors) {
    for (Fork& fork : forks_of(occurrences, steps)) {
      append(fork.left, fork.right);
      steps.keep(fork.left.size());
      seeds.push_back({std::move(fork.left), std::move(fork.contexts)});
    }
  }
}

}  // namespace

Contexts letter_pairs(const Level& level) {
  Contexts pairs;
  for (const auto& [letter, runs] : runs_in(level)) add_power_contexts(letter, 0, runs, pairs);
  sort_contexts(pairs);
  return pairs;
}

std::vector<Seed> seeds_of(const Level& level, StepLimit& steps) {
  std::vector<Seed> seeds;
  add_if_maximal({{}, letter_pairs(level)}, seeds);
  add_powers(level, seeds, steps);
  add_longer_seeds(level, seeds, steps);
  return seeds;
}

}  // namespace morphic::bispecial
