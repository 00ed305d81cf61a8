#include "morphic_words/perron_frequencies.hpp"

#include <algorithm>
#include <numeric>

#include "morphic_words/incidence_matrix.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {
namespace {

/// Finds the limiting composition of the images of `letter`, up to a factor, in the rate t. If f is t's
/// minimal polynomial and q the other factors, q(M) f(M)^(chain-1) f(M)/(M-t) leaves just the leading term.
std::vector<Algebraic> dominant_direction(const Matrix& matrix, const Spectrum& spectrum,
                                          std::uint32_t letter, const Algebraic& same_rate,
                                          const Budget& budget) {
  const auto& [rate, chain] = spectrum.start_order();
  const Polynomial minimal = rate.minimal_polynomial();
  Polynomial filter{1};
  for (const Factor& factor : factorize(spectrum.characteristic)) {
    const std::size_t copies = factor.polynomial == minimal ? chain - 1 : factor.multiplicity;
    for (std::size_t i = 0; i < copies; ++i) filter = multiply(filter, factor.polynomial);
  }
  std::vector<Integer> row(matrix.size());
  for (std::size_t power = filter.size(); power-- > 0;) {
    row = times(row, matrix, spectrum.graph);
    row[letter] += filter[power];
  }
  // f(x)/(x-t) = sum over j of x^j (f_(j+1) + f_(j+2) t + ...)
  const std::size_t degree = minimal.size() - 1;
  std::vector<Polynomial> entries(matrix.size(), Polynomial(degree));
  for (std::size_t j = 0; j < degree; ++j, row = times(row, matrix, spectrum.graph)) {
    budget.check("finding the letter frequencies");
    for (std::uint32_t a = 0; a < matrix.size(); ++a) {
      for (std::size_t k = 0; j + k < degree; ++k) entries[a][k] += row[a] * minimal[j + k + 1];
    }
  }
  std::vector<Algebraic> direction;
  direction.reserve(entries.size());
  const bool converts = same_rate == rate;
  const auto horner = [&](const Algebraic& value, const Integer& next) {
    return value * same_rate + Algebraic(next);
  };
  for (const Polynomial& entry : entries)
    direction.push_back(converts ? std::accumulate(entry.rbegin(), entry.rend(), Algebraic(), horner)
                                 : rate.in_field(entry));
  return direction;
}

Algebraic sum(const std::vector<Algebraic>& values) {
  return std::accumulate(values.begin(), values.end(), Algebraic());
}

bool proportional(const std::vector<Algebraic>& a, const std::vector<Algebraic>& b) {
  const Algebraic total_a = sum(a);
  const Algebraic total_b = sum(b);
  return std::ranges::equal(
      a, b, [&](const Algebraic& x, const Algebraic& y) { return x * total_b == y * total_a; });
}

}  // namespace

std::optional<Weights> limiting_weights(const Matrix& matrix,
                                        const std::function<Weights(const Weights&)>& shown,
                                        const Budget& budget, const Algebraic& same_rate) {
  const Spectrum spectrum(matrix);
  const auto shown_by = [&](std::uint32_t letter) {
    return shown(dominant_direction(matrix, spectrum, letter, same_rate, budget));
  };
  Weights weights = shown_by(0);
  if (sum(weights).sign() == 0) return std::nullopt;
  // Under exponential growth a prefix may end in any fastest block, which is then a fixed share of it.
  if (spectrum.start_order().rate == Algebraic(Integer(1))) return weights;
  for (std::size_t component = 0; component < spectrum.orders.size(); ++component) {
    if (component == spectrum.components.of_vertex[0] || spectrum.orders[component] != spectrum.start_order())
      continue;
    if (!proportional(weights, shown_by(spectrum.components.members[component].front()))) return std::nullopt;
  }
  return weights;
}

std::optional<Weights> frequency_weights(const MorphicWord& word, const Budget& budget) {
  const auto weigh = [&](Weights& weights, const Word& letters, const Algebraic& weight) {
    for (const Letter letter : letters) weights[letter] = weights[letter] + weight;
  };
  Weights weights(word.alphabet().size());
  if (const auto& periodic = word.eventual_period()) {
    weigh(weights, periodic->period, Algebraic(Integer(1)));
    return weights;
  }
  const std::vector<Word>& outputs = own_rules(word).outputs;

  // Take a power under which no component rotates, and leave out the letters that never show.
  Incidence incidence(word);
  if (const Integer rotation = cyclicity(support(incidence.matrix)); rotation > 1) {
    const Integer power = lcm(rotation, Integer(word.power()));
    if (power > 1024) return std::nullopt;
    incidence.matrix = matrix_power(incidence.matrix, power.convert_to<std::size_t>());
  }
  std::vector<std::uint32_t> visible;
  for (std::uint32_t a = 0; a < incidence.letters.size(); ++a) {
    if (!outputs[incidence.letters[a]].empty()) visible.push_back(a);
  }
  incidence.restrict_to(0, reachable_from(reversed(support(incidence.matrix)), visible));
  const auto coded = [&](const Weights& composition) {
    Weights counts(word.alphabet().size());
    for (std::uint32_t a = 0; a < composition.size(); ++a)
      weigh(counts, outputs[incidence.letters[a]], composition[a]);
    return counts;
  };
  return limiting_weights(incidence.matrix, coded, budget);
}

}  // namespace morphic
