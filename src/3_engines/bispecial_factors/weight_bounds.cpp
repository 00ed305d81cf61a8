#include "bispecial_factors/weight_bounds.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// The letters other than 0 weigh this many units together.
constexpr std::uint64_t units = 1U << 16U;

bool is_steady(SAdicRepresentation& s_adic, Scales& scales, std::size_t k) {
  const Scales::Drift& drift = scales.drift(k);
  const Integer total = s_adic.total_weight(k);
  for (Symbol letter = 1; letter < drift.of_letters.size(); ++letter) {
    if (drift.of_letters[letter] > s_adic.weights(k)[letter] / 32 + total / units) return false;
  }
  return drift.of_extensions <= s_adic.overhang(k) / 32 + total / units;
}

}  // namespace

std::size_t steady_level(SAdicRepresentation& s_adic, Scales& scales) {
  std::size_t steady = scales.start;
  for (std::size_t k = steady; k < steady + scales.levels; ++k) {
    if (!is_steady(s_adic, scales, k)) k = (steady += scales.levels) - 1;
  }
  return steady;
}

WeightBounds weight_bounds_of(SAdicRepresentation& s_adic, Scales& scales, std::size_t place,
                              std::size_t steady) {
  // The letter 0 starts the word, so it lies between no two occurrences, and no common extension reaches it.
  const std::size_t letters = s_adic.letters(place);
  WeightBounds bounds{std::vector(letters, units), std::vector<std::uint64_t>(letters)};
  bounds.least[0] = 0;
  bounds.most[0] = units * units;
  const Scales::Drift none{std::vector<Integer>(letters), 0};
  for (std::size_t k = place; k < steady + scales.levels && s_adic.place(k) == place; k += s_adic.cycle()) {
    // The levels of the steady lap also stand for all later ones.
    const Scales::Drift& drift = k < steady ? none : scales.drift(k);
    const auto share = [total = s_adic.total_weight(k)](const Integer& length) {
      return saturate(length * units / total);
    };
    for (Symbol letter = 1; letter < letters; ++letter) {
      const Integer& weight = s_adic.weights(k)[letter];
      bounds.least[letter] = std::min(bounds.least[letter], share(weight - drift.of_letters[letter]));
      bounds.most[letter] = std::max(bounds.most[letter], share(weight + drift.of_letters[letter]) + 1);
    }
    const std::uint64_t overhang = share(s_adic.overhang(k) + drift.of_extensions);
    if (overhang >= units * units) throw LimitError("its return words differ too much in length");
    bounds.overhang = std::max(bounds.overhang, overhang + 1);
  }
  return bounds;
}

}  // namespace morphic::bispecial
