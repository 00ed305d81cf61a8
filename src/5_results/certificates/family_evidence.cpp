// The evidence for Lemmas 6 to 10 of docs/argument.md gives the rounds, the rows and the number field of the
// scales.
#include "certificates/evidence.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::certificates {
namespace {

/// Bounds the polynomial's roots strictly within the interval from low/unit to (low + 1)/unit, by Descartes'
/// rule.
std::size_t changes_of_sign(const Polynomial& polynomial, const Integer& low, const Integer& unit) {
  Polynomial moved{polynomial.back()};
  Polynomial factor{1};
  for (std::size_t power = polynomial.size() - 1; power-- > 0;) {
    factor = multiply(factor, {unit, unit});
    moved = multiply(moved, {low, low + 1});
    moved.resize(factor.size());
    for (std::size_t i = 0; i < moved.size(); ++i) moved[i] += polynomial[power] * factor[i];
  }
  std::erase(moved, 0);
  std::size_t changes = 0;
  for (std::size_t i = 1; i < moved.size(); ++i) changes += moved[i].sign() != moved[i - 1].sign() ? 1U : 0U;
  return changes;
}

Json interval_around(const Algebraic& value, std::size_t digits) {
  const Integer low = value.scaled_floor(digits);
  return Json::array(
      {to_string(Fraction{low, power_of_ten(digits)}), to_string(Fraction{low + 1, power_of_ten(digits)})});
}

/// Tells whether the matrix is positive, and its columns, scaled to one sum, agree to within a twentieth.
bool has_narrow_columns(const Matrix& matrix) {
  std::vector<Integer> totals(matrix.size());
  for (const auto& row : matrix) std::ranges::transform(totals, row, totals.begin(), std::plus());
  return std::ranges::all_of(matrix, [&](const std::vector<Integer>& row) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (abs(row[column] * totals[0] - row[0] * totals[column]) * 40 >= row[0] * totals[column])
        return false;
    }
    return true;
  });
}

}  // namespace

Json numbers(const std::vector<Integer>& values) {
  Json texts = Json::array();
  for (const Integer& value : values) texts.push_back(decimal(value));
  return texts;
}

std::size_t add_rounds(const Parts& parts, Json& evidence) {
  const bispecial::Rounds& rounds = *parts.rounds;
  const std::size_t regular =
      rounds.base + rounds.levels * rounds_to_loops(*parts.images, rounds, *parts.steps);
  if (regular + rounds.levels * rounds.degree() > 20'000)
    throw LimitError("its rounds are too long for the checker");
  evidence["rounds"] = {{"base", std::to_string(rounds.base)},
                        {"length", std::to_string(rounds.levels)},
                        {"regular", std::to_string(regular)},
                        {"recurrence", numbers(without_common_factors(rounds.recurrence, {-1, 1}))}};
  return regular;
}

Json add_formula(const Formula& formula, const Parts& parts, Json& evidence) {
  Json rows = Json::array();
  for (const auto& [change, lengths, recurrence] : formula.rows) {
    rows.push_back(
        {{"change", decimal(change)}, {"lengths", numbers(lengths)}, {"recurrence", numbers(recurrence)}});
    const double pace = recurrence.empty()
                            ? 0
                            : logarithm(parts.rounds->ratio) /
                                  logarithm(Algebraic::largest_root(bispecial::recurrence_of(recurrence)));
    evidence["strides"].push_back(std::to_string(std::llround(pace)));
  }
  return rows;
}

std::size_t add_scales(const Parts& parts, Json& evidence) {
  bispecial::SAdicRepresentation& s_adic = *parts.s_adic;
  const std::size_t base = parts.rounds->base;
  const std::size_t letters = s_adic.letters(base) - 1;
  Matrix matrix(letters);  // It takes the weights one cycle up.
  for (std::size_t letter = 0; letter < letters; ++letter) {
    std::vector<Integer> counts(letters + 1);
    counts[letter + 1] = 1;
    for (std::size_t k = base; k < base + s_adic.cycle(); ++k) counts = s_adic[k].weights_above(counts);
    for (std::size_t row = 0; row < letters; ++row) matrix[row].push_back(counts[row + 1]);
  }
  std::size_t levels = s_adic.cycle();
  while (!has_narrow_columns(matrix) ||
         16 * (base + levels + 2) * s_adic.total_weight(base + levels) > s_adic.overhang(base + 2 * levels)) {
    levels *= 2;
    if (levels > 2000)
      throw LimitError("some of its factors have unbounded gaps, or its derived words settle too slowly");
    parts.steps->spend(letters * letters * letters);
    matrix = matrix_power(matrix, 2);
  }
  const Algebraic& field = parts.scales->ratio;
  const Polynomial polynomial = field.is_rational() ? Polynomial{-1, 1} : field.field_polynomial();
  evidence["field"] = {
      {"polynomial", numbers(polynomial)},
      {"between", field.is_rational()
                      ? Json::array({"1/2", "2"})
                      : interval_around(field.in_field({0, 1}), 40 + 2 * separating_digits(polynomial))}};
  evidence["ratio"] = numbers(parts.rounds->ratio.numerator());
  evidence["steady"] = std::to_string(base + 2 * levels);
  return base + 2 * levels;
}

Json constant_claim(const Algebraic& value) {
  const Polynomial polynomial = value.minimal_polynomial();
  std::size_t digits = 6;
  while (!value.is_rational() &&
         changes_of_sign(polynomial, value.scaled_floor(digits), power_of_ten(digits)) != 1)
    digits *= 2;
  return {{"minimal_polynomial", numbers({polynomial.rbegin(), polynomial.rend()})},
          {"between", value.is_rational() ? Json::array({value.closed_form(), value.closed_form()})
                                          : interval_around(value, digits)}};
}

}  // namespace morphic::certificates
