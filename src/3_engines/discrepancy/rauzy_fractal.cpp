#include "discrepancy/rauzy_fractal.hpp"

#include <complex>

#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {
namespace {

using Complex = std::complex<double>;

/// The result has the three first terms of the part of the blocks' lengths that obeys the cubic alone.
std::array<std::vector<Integer>, 3> cubic_lengths(const NormalForm& form, const Polynomial& others) {
  std::vector<Integer> lengths = output_lengths(form);
  std::vector<Integer> filtered(lengths.size());
  for (std::size_t power = 0; power < others.size(); ++power, lengths = next_lengths(form.rules, lengths)) {
    for (std::size_t node = 0; node < lengths.size(); ++node) filtered[node] += others[power] * lengths[node];
  }
  const std::vector<Integer> next = next_lengths(form.rules, filtered);
  return {filtered, next, next_lengths(form.rules, next)};
}

/// The result is the eigenvector for a root of the cubic, with entries of modulus at most 1.
std::vector<Complex> conjugate_lengths(const std::array<std::vector<Integer>, 3>& lengths,
                                       const Polynomial& cubic, Complex root) {
  const Complex linear = root + cubic[2].convert_to<double>();
  const Complex constant = root * linear + cubic[1].convert_to<double>();
  std::vector<Complex> entries;
  Complex largest;
  for (std::size_t node = 0; node < lengths[0].size(); ++node) {
    entries.push_back(lengths[2][node].convert_to<double>() + linear * lengths[1][node].convert_to<double>() +
                      constant * lengths[0][node].convert_to<double>());
    if (std::abs(entries.back()) > std::abs(largest)) largest = entries.back();
  }
  for (Complex& entry : entries) entry /= largest;
  return entries;
}

}  // namespace

std::vector<std::vector<std::pair<double, double>>> rauzy_fractal(const MorphicWord& word, std::size_t points,
                                                                  const Budget& budget) {
  constexpr std::size_t most_nodes = 200;
  const NormalForm& form = normal_form(word);
  const Growth growth = analyze_growth(word);
  const Polynomial cubic = growth.rate.minimal_polynomial();
  if (!growth.pisot || cubic.size() != 4 || !growth.superlinear.empty() || word.eventual_period() ||
      form.rules.size() > most_nodes)
    return {};
  Matrix matrix(form.rules.size(), std::vector<Integer>(form.rules.size()));
  for (std::size_t node = 0; node < matrix.size(); ++node) {
    for (const NormalForm::Node child : form.rules[node]) ++matrix[node][child];
  }
  const Polynomial whole = minimal_polynomial(matrix);
  const Polynomial others = without_common_factors(whole, cubic);
  if (others == whole || without_common_factors(others, cubic) != others) return {};

  // The two conjugates have a known sum and product.
  const double rate = growth.rate.to_double();
  const double mean = (-cubic[2].convert_to<double>() - rate) / 2;
  const Complex spread = std::sqrt(Complex(mean * mean + cubic[0].convert_to<double>() / rate));
  const auto lengths = cubic_lengths(form, others);
  const std::vector<Complex> first = conjugate_lengths(lengths, cubic, mean + spread);
  const std::vector<Complex> second = conjugate_lengths(lengths, cubic, mean - spread);

  std::vector<std::vector<std::pair<double, double>>> tiles(word.alphabet().size());
  std::pair<double, double> point;
  for (const NormalForm::Node node : first_nodes(form, points, budget)) {
    tiles[form.output[node].front()].push_back(point);
    point.first += first[node].real();
    point.second += spread.imag() != 0 ? first[node].imag() : second[node].real();
  }
  return tiles;
}

}  // namespace morphic
