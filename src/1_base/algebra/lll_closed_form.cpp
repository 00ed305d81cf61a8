// This file guesses a closed form from digits, by an integer relation that the LLL algorithm finds.
#include "algebra/algebraic_number.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

/// A shorter confirmation could succeed by chance.
constexpr std::size_t least_digits = 25;
constexpr std::size_t largest_degree = 32;

/// Finds a short relation c·estimate + c_0 + c_1·t + ... ≈ 0, and solves it for the estimate.
std::optional<Algebraic> fit(const Fraction& estimate, std::size_t digits, const Algebraic& generator) {
  const std::size_t degree = generator.field_degree();
  Matrix basis(degree + 1, std::vector<Integer>(degree + 2));
  Algebraic power(Integer(1));
  for (std::size_t i = 0; i <= degree; ++i, power = power * generator.in_field({0, 1})) {
    basis[i][i] = 1;
    basis[i].back() = i < degree ? power.scaled_floor(digits)
                                 : estimate.numerator * power_of_ten(digits) / estimate.denominator;
  }
  const std::vector<Integer> relation = reduce_lattice(basis).front();
  if (relation[degree] == 0) return std::nullopt;
  return generator.in_field({relation.begin(), relation.end() - 2}, -relation[degree]);
}

}  // namespace

std::optional<Algebraic> identify(const Fraction& estimate, std::size_t digits, const Algebraic& generator) {
  if (digits < least_digits) return std::nullopt;
  for (const Algebraic& field : {Algebraic(), generator}) {
    if (field.field_degree() > largest_degree) continue;
    auto candidate = fit(estimate, digits * 3 / 5, field);
    if (candidate && abs((*candidate - Algebraic(estimate)).scaled_floor(digits)) <= 1) return candidate;
  }
  return std::nullopt;
}

}  // namespace morphic
