// An Algebraic is an exact real number in a field Q(t), where t is the largest real root of an irreducible
// polynomial. Arithmetic needs both operands in one field, or one of them rational; comparison does not.
#pragma once

#include <compare>
#include <memory>
#include <optional>
#include <string>

#include "algebra/polynomial.hpp"

namespace morphic {

class Algebraic {
 public:
  Algebraic() = default;
  explicit Algebraic(const Integer& value);
  explicit Algebraic(const Fraction& value);

  /// The polynomial must have a real root. The result generates its own field.
  static Algebraic largest_root(const Polynomial& polynomial);
  /// The result is numerator(t) / denominator, in the field of `this`.
  [[nodiscard]] Algebraic in_field(const Polynomial& numerator, const Integer& denominator = 1) const;
  /// This is the minimal polynomial of t.
  [[nodiscard]] Polynomial field_polynomial() const;
  [[nodiscard]] std::size_t field_degree() const { return field_polynomial().size() - 1; }

  friend Algebraic operator+(const Algebraic& a, const Algebraic& b);
  friend Algebraic operator-(const Algebraic& a, const Algebraic& b);
  friend Algebraic operator*(const Algebraic& a, const Algebraic& b);
  friend Algebraic operator/(const Algebraic& a, const Algebraic& b);
  friend std::strong_ordering operator<=>(const Algebraic& a, const Algebraic& b);
  friend bool operator==(const Algebraic& a, const Algebraic& b) {
    return (a <=> b) == std::strong_ordering::equal;
  }

  /// The value is numerator(t) / denominator, which is positive.
  [[nodiscard]] const Polynomial& numerator() const { return numerator_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }

  [[nodiscard]] bool is_rational() const { return numerator_.size() <= 1; }
  [[nodiscard]] bool is_zero() const { return numerator_.empty(); }
  [[nodiscard]] int sign() const;
  /// The result is exactly floor(value · 10^digits).
  [[nodiscard]] Integer scaled_floor(std::size_t digits) const;
  [[nodiscard]] double to_double() const;
  [[nodiscard]] Polynomial minimal_polynomial() const;
  /// Writes `191/40`, `(30+sqrt(3))/23`, or a polynomial in t, followed by the definition of t if wanted.
  [[nodiscard]] std::string closed_form(bool define_t = true) const;

  /// Finds floor(a/b · 10^digits) by interval arithmetic, for fields in which exact division is too slow.
  friend Integer scaled_quotient(const Algebraic& a, const Algebraic& b, std::size_t digits);

 private:
  struct Field;
  struct Access;

  std::shared_ptr<const Field> field_;  ///< It is null for Q.
  Polynomial numerator_;                ///< It is reduced modulo the field, and coprime to the denominator.
  Integer denominator_ = 1;
};

Algebraic pow(const Algebraic& base, std::size_t exponent);
/// Estimates the decimal logarithm of a value above 10^-15, also beyond the range of double.
double logarithm(const Algebraic& value);

/// The value is not negative. It is cut after `digits` places, and loses trailing zeros if it ends there.
std::string decimal_expansion(const Algebraic& value, std::size_t digits);
/// Writes up to `digits` places on which the expansions of two non-negative numbers agree. The result is
/// empty if there is none, since a bare integer part would be read as the whole value.
std::string common_digits(const Algebraic& low, const Algebraic& high, std::size_t digits);
/// Writes scaled / 10^digits with exactly that many places.
std::string place_point(const Integer& scaled, std::size_t digits);

/// Fits a rational, or else an element of the field of `generator`, by lattice reduction on three fifths of
/// the `digits` trusted places of `estimate`. The result is empty unless it agrees with all of them.
std::optional<Algebraic> identify(const Fraction& estimate, std::size_t digits, const Algebraic& generator);

}  // namespace morphic
