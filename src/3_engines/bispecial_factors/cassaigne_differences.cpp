#include "bispecial_factors/cassaigne_differences.hpp"

#include <algorithm>

#include "morphic/core/error.hpp"

namespace morphic::bispecial {

Slopes slopes_of(const Repeats& repeats, const Rounds* rounds) {
  Slopes slopes{{{0, repeats.at_zero.slope}}, {}};
  for (const Repeat& repeat : repeats.sporadic) {
    if (repeat.effect.change.slope != 0) slopes.sporadic[repeat.first + 1] += repeat.effect.change.slope;
  }
  if (rounds == nullptr) return slopes;
  const LeadingCoefficient scale_of(rounds->recurrence, rounds->ratio);
  std::vector<Slopes::Track> tracks;
  Algebraic greatest;
  for (const Family& family : repeats.families) {
    if (family.effect.change.slope == 0) continue;
    Terms lengths = family.firsts;
    for (Integer& length : lengths) ++length;
    tracks.push_back({family.effect.change.slope, lengths, scale_of(lengths)});
    if (tracks.back().scale.sign() <= 0)
      throw LimitError("its bispecial factors do not all grow at one speed");
    greatest = std::max(greatest, tracks.back().scale);
  }
  // Once they are moved on to one scale, tracks that cancel have the same terms.
  const Algebraic too_small = greatest / rounds->ratio;
  std::map<Terms, Slopes::Track> merged;
  for (auto& [change, lengths, scale] : tracks) {
    for (; scale <= too_small; scale = scale * rounds->ratio)
      slopes.sporadic[step_on(rounds->recurrence, lengths)] += change;
    merged.try_emplace(lengths, Slopes::Track{0, lengths, scale}).first->second.change += change;
  }
  std::int64_t drift = 0;
  for (auto& [lengths, track] : merged) {
    drift += track.change;
    if (track.change != 0) slopes.tracks.push_back(std::move(track));
  }
  if (drift != 0) throw LimitError("its complexity is not linear");
  std::ranges::stable_sort(slopes.tracks, std::less(), &Slopes::Track::scale);
  return slopes;
}

// p(n) = 1 + Σ change·(n - length) over the lengths up to n. Its ratio to n is monotone between them, and at
// the lengths of one track the sum tends to a geometric series.
ComplexityLimits complexity_limits(const Slopes& slopes, const Algebraic& ratio) {
  Integer slope = 0;
  for (const auto& [length, change] : slopes.sporadic) slope += change;
  if (slopes.tracks.empty()) return {Algebraic(slope), Algebraic(slope)};
  const auto moment_of = [](const Slopes::Track& track) {
    return Algebraic(Integer(track.change)) * track.scale;
  };
  Algebraic moment;
  for (const Slopes::Track& track : slopes.tracks) moment = moment + moment_of(track);
  moment = moment / (ratio - Algebraic(Integer(1)));
  std::vector<Algebraic> values;
  for (const Slopes::Track& track : slopes.tracks) {
    slope += track.change;
    moment = moment + moment_of(track);
    values.push_back(Algebraic(slope) - moment / track.scale);
  }
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  return {*highest, *lowest};
}

}  // namespace morphic::bispecial
