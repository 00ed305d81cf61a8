#include "bispecial_factors/rounds.hpp"

#include <numeric>

namespace morphic::bispecial {
namespace {

void follow_mismatches(SAdicRepresentation& s_adic, Side side, Rotation& rotation, StepLimit& steps) {
  CommonExtension common(s_adic, side, steps);
  const auto letters = static_cast<Symbol>(s_adic.letters(s_adic.size()));
  const Symbol first = side == Side::left ? 0 : 1;
  for (Symbol a = first; a < letters; ++a) {
    for (Symbol b = a + 1; b < letters; ++b) {
      Names<CommonExtension::Pair> seen;
      CommonExtension::Pair pair{a, b};
      for (Symbol cycles = 0; seen(pair) == cycles; ++cycles) {
        steps.spend(s_adic.cycle());
        for (std::size_t k = s_adic.size(); k-- > s_adic.cycle_start();) pair = common.mismatch(k, pair);
      }
      rotation.tail = std::max<std::size_t>(rotation.tail, seen(pair));
      rotation.period = std::lcm(rotation.period, seen.size() - seen(pair));
      steps.spend(rotation.period);
    }
  }
}

}  // namespace

Rotation rotation_of(SAdicRepresentation& s_adic, StepLimit& steps) {
  Rotation rotation;
  for (const Side side : {Side::left, Side::right}) follow_mismatches(s_adic, side, rotation, steps);
  return rotation;
}

Rounds rounds_of(SAdicRepresentation& s_adic, const Scales& scales, StepLimit& steps, std::size_t multiple) {
  const Rotation rotation = rotation_of(s_adic, steps);
  const std::size_t levels = multiple * std::lcm(rotation.period * s_adic.cycle(), scales.levels);
  steps.spend(100 * levels);
  auto [recurrence, first] = weight_recurrence(s_adic, levels, steps);
  recurrence = multiply(recurrence, {-1, 1});  // Sums of weights need the root 1.
  const std::size_t start = s_adic.cycle_start();
  return {start,
          first,
          levels,
          (rotation.tail * s_adic.cycle() + first - start + levels - 1) / levels + 1,
          recurrence,
          pow(scales.ratio, levels / scales.levels),
          std::make_unique<Asymptotics>(recurrence)};
}

}  // namespace morphic::bispecial
