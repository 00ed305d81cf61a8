#include "structure/growth.hpp"

#include <algorithm>
#include <numeric>

#include "structure/periodicity.hpp"
#include "structure/spectrum.hpp"
#include "word/fixed_point.hpp"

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

std::vector<Integer> times(const std::vector<Integer>& row, const Matrix& matrix, const Digraph& graph) {
  std::vector<Integer> result(row.size());
  for (Vertex a = 0; a < row.size(); ++a) {
    for (const Vertex b : graph[a]) result[b] += row[a] * matrix[a][b];
  }
  return result;
}

/// The limiting composition of the images of `letter`, up to a factor, as polynomials in the rate t. Applying
/// q(M) f(M)^(chain-1) f(M)/(M-t) leaves just the leading term, where f is t's minimal polynomial and q the
/// other factors.
std::vector<Algebraic> dominant_direction(const Matrix& matrix, const Spectrum& spectrum, Vertex letter,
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
    for (Vertex a = 0; a < matrix.size(); ++a) {
      for (std::size_t k = 0; j + k < degree; ++k) entries[a][k] += row[a] * minimal[j + k + 1];
    }
  }
  std::vector<Algebraic> direction;
  direction.reserve(entries.size());
  for (const Polynomial& entry : entries) direction.push_back(rate.in_field(entry));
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
  const Spectrum spectrum(incidence.matrix);

  const auto coded_direction = [&](Vertex letter) {
    std::vector<Algebraic> coded(word.alphabet().size());
    const std::vector<Algebraic> direction = dominant_direction(incidence.matrix, spectrum, letter, budget);
    for (Vertex a = 0; a < direction.size(); ++a) weigh(coded, output(incidence.letters[a]), direction[a]);
    return coded;
  };
  weights = coded_direction(0);
  if (sum(weights).sign() == 0) return std::nullopt;
  // Under exponential growth a prefix may end in any fastest block, which is then a fixed share of it.
  if (spectrum.start_order().rate == Algebraic(Integer(1))) return weights;
  for (std::size_t component = 0; component < spectrum.orders.size(); ++component) {
    if (component == spectrum.components.of_vertex[0] || spectrum.orders[component] != spectrum.start_order())
      continue;
    if (!proportional(weights, coded_direction(spectrum.components.members[component].front())))
      return std::nullopt;
  }
  return weights;
}

}  // namespace morphic
