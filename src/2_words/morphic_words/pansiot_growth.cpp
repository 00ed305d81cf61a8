#include "morphic_words/pansiot_growth.hpp"

#include <algorithm>
#include <numeric>

#include "morphic_words/incidence_matrix.hpp"
#include "morphic_words/perron_frobenius.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "morphisms/fixed_point.hpp"

namespace morphic {
namespace {

using Vertex = std::uint32_t;

/// Row a counts the letters in the image of letters[a]. The start letter comes first.
struct Incidence {
  Matrix matrix;
  Word letters;

  /// Keeps the letters that `start` produces and that are `useful`.
  [[nodiscard]] Incidence restricted(Vertex start, const std::vector<bool>& useful) const {
    const std::vector<bool> produced = reachable_from(support(matrix), {start});
    std::vector<Vertex> kept{start};
    for (Vertex a = 0; a < matrix.size(); ++a) {
      if (a != start && produced[a] && useful[a]) kept.push_back(a);
    }
    Incidence result{submatrix(matrix, kept), {}};
    for (const Vertex a : kept) result.letters.push_back(letters[a]);
    return result;
  }
};

Incidence incidence_of(const MorphicWord& word) {
  const std::size_t size = word.morphism().source().size();
  Incidence all{Matrix(size, std::vector<Integer>(size)), Word(size)};
  std::iota(all.letters.begin(), all.letters.end(), 0);
  for (const Letter a : all.letters) {
    for (const Letter b : word.morphism().image(a)) ++all.matrix[a][b];
  }
  return all.restricted(word.start(), std::vector<bool>(size, true));
}

}  // namespace

Growth analyze_growth(const MorphicWord& word) {
  const Incidence incidence = incidence_of(word);
  const Spectrum spectrum(incidence.matrix);
  const Algebraic one(Integer(1));
  Growth growth;
  growth.letters = incidence.letters;
  growth.rate = spectrum.start_order().rate;
  growth.polynomial_degree = spectrum.start_order().chain - 1;
  growth.primitive = spectrum.components.members.size() == 1 && cyclicity(spectrum.graph) == 1;
  growth.pisot = growth.rate > one && roots_outside_open_disc(growth.rate.minimal_polynomial()) == 1;
  growth.characteristic = spectrum.characteristic;

  const NormalForm uncoded = normalize(word.morphism(), word.start(), word.power(), std::nullopt);
  growth.superlinear = is_pushy(uncoded) || !spectrum.grows_evenly();
  return growth;
}

bool keeps_factors_apart(const MorphicWord& word, const Growth& growth) {
  const auto& coding = word.coding();
  if (!coding) return true;
  std::vector<Word> images;
  for (const Letter letter : growth.letters) images.push_back(coding->image(letter));
  std::ranges::sort(images);
  return std::ranges::adjacent_find(images, [](const Word& a, const Word& b) {
           return std::ranges::mismatch(a, b).in1 == a.end();
         }) == images.end();
}

std::optional<std::vector<Algebraic>> frequency_weights(const MorphicWord& word, const Budget& budget) {
  const auto weigh = [&](std::vector<Algebraic>& weights, const Word& letters, const Algebraic& weight) {
    for (const Letter letter : letters) weights[letter] = weights[letter] + weight;
  };
  std::vector<Algebraic> weights(word.alphabet().size());
  if (const auto& periodic = word.eventual_period()) {
    weigh(weights, periodic->period, Algebraic(Integer(1)));
    return weights;
  }
  const auto output = [&](Letter letter) {
    return word.coding() ? word.coding()->image(letter) : Word{letter};
  };

  // Take a power under which no component rotates, and leave out the letters that never show.
  Incidence incidence = incidence_of(word);
  if (const Integer rotation = cyclicity(support(incidence.matrix)); rotation > 1) {
    const Integer power = lcm(rotation, Integer(word.power()));
    if (power > 1024) return std::nullopt;
    incidence.matrix = matrix_power(incidence.matrix, power.convert_to<std::size_t>());
  }
  std::vector<Vertex> visible;
  for (Vertex a = 0; a < incidence.letters.size(); ++a) {
    if (!output(incidence.letters[a]).empty()) visible.push_back(a);
  }
  incidence = incidence.restricted(0, reachable_from(reversed(support(incidence.matrix)), visible));
  const auto coded = [&](const std::vector<Algebraic>& composition) {
    std::vector<Algebraic> counts(word.alphabet().size());
    for (Vertex a = 0; a < composition.size(); ++a)
      weigh(counts, output(incidence.letters[a]), composition[a]);
    return counts;
  };
  return limiting_weights(incidence.matrix, coded, budget);
}

}  // namespace morphic
