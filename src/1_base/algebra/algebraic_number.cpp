#include "algebra/algebraic_number.hpp"

#include <algorithm>
#include <mutex>

#include "core/format.hpp"
// clang-format off
#include "algebra/multimodular.hpp"
#include "algebra/polynomial_roots.hpp"
// clang-format on

namespace morphic {

struct Algebraic::Field {
  Polynomial modulus;
  mutable std::mutex mutex;
  mutable flint::ComplexBall root;

  /// Threads share the root. A copy is narrowed outside the lock, since that may throw or report progress.
  void get_root(arb_struct* target, slong precision) const {
    flint::ComplexBall narrowed;
    std::unique_lock lock(mutex);
    if (acb_rel_accuracy_bits(root) < precision) {
      acb_set(narrowed, root);
      lock.unlock();
      if (!flint::narrow_root(narrowed, modulus, precision)) {
        const flint::Roots roots(modulus, precision);
        acb_set(narrowed, roots[roots.largest_real()]);
      }
      lock.lock();
      if (acb_rel_accuracy_bits(narrowed) > acb_rel_accuracy_bits(root)) acb_swap(root, narrowed);
    }
    arb_set_round(target, acb_realref(root), precision);
  }
};

struct Algebraic::Access {
  static void load(fmpq_poly_struct* target, const Polynomial& numerator, const Integer& denominator) {
    flint::IntPolynomial top(numerator);
    flint::Int bottom(denominator);
    fmpq_poly_set_fmpz_poly(target, top);
    fmpq_poly_scalar_div_fmpz(target, target, bottom);
  }
  /// A value is in lowest terms already.
  static void load(fmpq_poly_struct* target, const Algebraic& value) {
    fmpq_poly_set_fmpz_poly(target, flint::IntPolynomial(value.numerator_));
    flint::assign(fmpq_poly_denref(target), value.denominator_);
  }

  /// The value of a polynomial at the field's generator.
  static Algebraic reduce(fmpq_poly_struct* value, const std::shared_ptr<const Field>& field) {
    if (field && value->length >= std::ssize(field->modulus)) {
      flint::RationalPolynomial modulus;
      load(modulus, field->modulus, 1);
      fmpq_poly_rem(value, value, modulus);
    }
    flint::IntPolynomial top;
    fmpq_poly_get_numerator(top, value);
    Algebraic result;
    result.field_ = field;
    result.numerator_ = flint::to_polynomial(top);
    result.denominator_ = flint::to_integer(fmpq_poly_denref(value));
    return result;
  }

  static const std::shared_ptr<const Field>& common_field(const Algebraic& a, const Algebraic& b) {
    return !a.field_ || (a.is_rational() && !b.is_rational()) ? b.field_ : a.field_;
  }

  template <class Operation>
  static Algebraic combine(const Algebraic& a, const Algebraic& b, Operation operation) {
    flint::RationalPolynomial left;
    flint::RationalPolynomial right;
    load(left, a);
    load(right, b);
    operation(left, left, right);
    return reduce(left, common_field(a, b));
  }

  static void enclose(arb_struct* target, const Algebraic& value, slong precision) {
    flint::Ball root;
    if (value.field_) value.field_->get_root(root, precision);
    flint::IntPolynomial top(value.numerator_);
    flint::Int bottom(value.denominator_);
    arb_fmpz_poly_evaluate_arb(target, top, root, precision);
    arb_div_fmpz(target, target, bottom, precision);
  }
};

Algebraic::Algebraic(const Integer& value) : Algebraic(Fraction{value, 1}) {}

Algebraic::Algebraic(const Fraction& value) {
  if (value.numerator == 0) return;
  // Boost's gcd takes quadratic time even where one of the numbers is small.
  const Integer common = gcd(value.numerator % value.denominator, value.denominator);
  numerator_ = {value.numerator / common};
  denominator_ = value.denominator / common;
}

Algebraic Algebraic::largest_root(const Polynomial& polynomial) {
  std::optional<Algebraic> best;
  for (const Factor& factor : factorize(polynomial)) {
    Algebraic root;
    if (factor.polynomial.size() == 2) {
      root = Algebraic(Fraction{-factor.polynomial[0], factor.polynomial[1]});
    } else {
      constexpr slong precision = 128;
      const flint::Roots roots(factor.polynomial, precision);
      if (roots.largest_real() < 0) continue;
      auto field = std::make_shared<Field>();
      field->modulus = factor.polynomial;
      acb_set(field->root, roots[roots.largest_real()]);
      root.field_ = std::move(field);
      root.numerator_ = {0, 1};
    }
    if (!best || root > *best) best = std::move(root);
  }
  return best.value_or(Algebraic());
}

Algebraic Algebraic::in_field(const Polynomial& numerator, const Integer& denominator) const {
  flint::RationalPolynomial value;
  Access::load(value, numerator, denominator);
  return Access::reduce(value, field_);
}

Polynomial Algebraic::field_polynomial() const { return field_ ? field_->modulus : Polynomial{0, 1}; }

Algebraic operator+(const Algebraic& a, const Algebraic& b) {
  if (a.denominator_ != 1 || b.denominator_ != 1) return Algebraic::Access::combine(a, b, fmpq_poly_add);
  Algebraic sum = a;
  sum.field_ = Algebraic::Access::common_field(a, b);
  sum.numerator_.resize(std::max(a.numerator_.size(), b.numerator_.size()));
  for (std::size_t i = 0; i < b.numerator_.size(); ++i) sum.numerator_[i] += b.numerator_[i];
  while (!sum.numerator_.empty() && sum.numerator_.back() == 0) sum.numerator_.pop_back();
  return sum;
}
Algebraic operator-(const Algebraic& a, const Algebraic& b) {
  return Algebraic::Access::combine(a, b, fmpq_poly_sub);
}
Algebraic operator*(const Algebraic& a, const Algebraic& b) {
  if (a.denominator_ != 1 || b.denominator_ != 1 || b.numerator_.size() != 1)
    return Algebraic::Access::combine(a, b, fmpq_poly_mul);
  Algebraic multiple = a;
  multiple.field_ = Algebraic::Access::common_field(a, b);
  for (Integer& coefficient : multiple.numerator_) coefficient *= b.numerator_[0];
  return multiple;
}

Algebraic operator/(const Algebraic& a, const Algebraic& b) {
  if (b.numerator_.empty()) throw std::domain_error("division by zero in a number field");
  return Algebraic::Access::combine(
      a, b, [&](fmpq_poly_struct* result, const fmpq_poly_struct* top, const fmpq_poly_struct* bottom) {
        flint::RationalPolynomial inverse;
        fmpq_poly_set(inverse, bottom);
        flint::invert(inverse, b.field_polynomial());
        flint::check_budget();
        fmpq_poly_mul(result, top, inverse);
      });
}

Algebraic pow(const Algebraic& base, std::size_t exponent) {
  if (exponent == 0) return Algebraic(Integer(1));
  const Algebraic half = pow(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

double logarithm(const Algebraic& value) { return log10_of(value.scaled_floor(30)) - 30; }

std::strong_ordering operator<=>(const Algebraic& a, const Algebraic& b) {
  if (a.is_rational() || b.is_rational() || a.field_->modulus == b.field_->modulus)
    return (a - b).sign() <=> 0;
  for (std::size_t digits = 20;; digits *= 2) {
    const Integer left = a.scaled_floor(digits);
    const Integer right = b.scaled_floor(digits);
    if (left != right) return left.compare(right) <=> 0;
    const Polynomial minimal = a.minimal_polynomial();
    if (digits >= separating_digits(minimal) && minimal == b.minimal_polynomial())
      return std::strong_ordering::equal;
  }
}

int Algebraic::sign() const {
  if (is_rational()) return numerator_.empty() ? 0 : numerator_[0].sign();
  flint::Ball value;
  for (slong precision = 128; arb_contains_zero(value) != 0; precision *= 2)
    Access::enclose(value, *this, precision);
  return arb_is_positive(value) != 0 ? 1 : -1;
}

Integer scaled_quotient(const Algebraic& a, const Algebraic& b, std::size_t digits) {
  flint::Ball top;
  flint::Ball bottom;
  flint::Int result;
  flint::Int scale(power_of_ten(digits));
  for (auto precision = static_cast<slong>(digits * 4 + 128);; precision *= 2) {
    Algebraic::Access::enclose(top, a, precision);
    Algebraic::Access::enclose(bottom, b, precision);
    arb_div(top, top, bottom, precision);
    arb_mul_fmpz(top, top, scale, precision);
    if (arb_get_unique_fmpz(result, top) != 0) {  // too close to an integer to round: compare exactly
      const Integer near = flint::to_integer(result);
      return (a - b * Algebraic(Fraction{near, power_of_ten(digits)})).sign() * b.sign() >= 0 ? near
                                                                                              : near - 1;
    }
    arb_floor(top, top, precision);
    if (arb_get_unique_fmpz(result, top) != 0) return flint::to_integer(result);
  }
}

Integer Algebraic::scaled_floor(std::size_t digits) const {
  return scaled_quotient(*this, Algebraic(Integer(1)), digits);
}

double Algebraic::to_double() const { return scaled_floor(18).convert_to<double>() / 1e18; }

Polynomial Algebraic::minimal_polynomial() const {
  if (is_rational()) return {numerator_.empty() ? 0 : -numerator_[0], denominator_};
  if (numerator_ == Polynomial{0, 1} && denominator_ == 1) return field_->modulus;
  // The characteristic polynomial of multiplication by the value is a power of the minimal one.
  std::vector<Algebraic> rows{*this};
  Integer scale = denominator_;
  while (rows.size() < field_degree()) {
    rows.push_back(rows.back() * in_field({0, 1}));
    scale = lcm(scale, rows.back().denominator_);
  }
  Matrix matrix;
  for (const Algebraic& row : rows) {
    matrix.push_back(multiply(row.numerator_, {scale / row.denominator_}));
    matrix.back().resize(rows.size());
  }
  Polynomial polynomial = characteristic_polynomial(matrix);
  for (std::size_t power = 0; power < polynomial.size(); ++power) {
    flint::check_budget();
    polynomial[power] *= pow(scale, static_cast<unsigned>(power));
  }
  flint::IntPolynomial repeated;
  flint::IntPolynomial whole(polynomial);
  fmpz_poly_primitive_part(whole, whole);
  fmpz_poly_derivative(repeated, whole);
  flint::check_budget();
  fmpz_poly_gcd(repeated, whole, repeated);
  fmpz_poly_div(whole, whole, repeated);
  return flint::to_polynomial(whole);
}

namespace {

std::string over(const std::string& top, const Integer& bottom, bool is_sum) {
  if (bottom == 1) return top;
  return fmt::format(fmt::runtime(is_sum ? "({})/{}" : "{}/{}"), top, bottom);
}

/// Turns `-t+2` into `2-t`, which a spreadsheet does not take for a formula.
std::string positive_first(const std::string& sum) {
  const std::size_t plus = sum.find('+');
  return sum.starts_with('-') && plus != std::string::npos ? sum.substr(plus + 1) + sum.substr(0, plus) : sum;
}

/// The greatest s whose square divides the number, as far as prime factors of 50 bits can tell.
Integer square_part(const Integer& number) {
  flint::IntFactorization factors;
  flint::Int copy(number);
  fmpz_factor_smooth(factors, copy, 50, 0);
  Integer square = 1;
  for (slong i = 0; i < factors->num; ++i)
    square *= pow(flint::to_integer(factors->p + i), static_cast<unsigned>(factors->exp[i] / 2));
  return square;
}

/// Writes (a + b·t) / d, where t is the larger root of the quadratic.
std::string quadratic_surd(const Polynomial& quadratic, Integer a, Integer b, Integer d) {
  Integer radicand = quadratic[1] * quadratic[1] - 4 * quadratic[0] * quadratic[2];
  a = 2 * quadratic[2] * a - quadratic[1] * b;
  d *= 2 * quadratic[2];
  const Integer square = square_part(radicand);
  radicand /= square * square;
  b *= square;
  const Integer common = gcd(gcd(a, b), d);
  const std::string surd = format_polynomial({0, b / common}, fmt::format("sqrt({})", radicand));
  if (a == 0) return over(surd, d / common, false);
  if (a < 0 && b > 0) return over(surd + decimal(a / common), d / common, true);
  return over(decimal(a / common) + (b > 0 ? "+" : "") + surd, d / common, true);
}

}  // namespace

std::string Algebraic::closed_form(bool define_t) const {
  if (is_rational()) return over(format_polynomial(numerator_), denominator_, false);
  if (field_degree() == 2) return quadratic_surd(field_->modulus, numerator_[0], numerator_[1], denominator_);
  const auto terms = std::ranges::count_if(numerator_, [](const Integer& c) { return c != 0; });
  std::string value = over(positive_first(format_polynomial(numerator_, "t")), denominator_, terms > 1);
  if (!define_t) return value;
  const std::string definition = "the largest real root of " + format_polynomial(field_->modulus);
  return value == "t" ? definition : value + " where t is " + definition;
}

std::string place_point(const Integer& scaled, std::size_t digits) {
  std::string text = decimal(scaled);
  if (digits == 0) return text;
  if (text.size() <= digits) text.insert(0, digits + 1 - text.size(), '0');
  return text.insert(text.size() - digits, 1, '.');
}

std::string decimal_expansion(const Algebraic& value, std::size_t digits) {
  Integer scaled = value.scaled_floor(digits);
  if (value.is_rational() && value == Algebraic(Fraction{scaled, power_of_ten(digits)})) {
    for (; digits > 0 && scaled % 10 == 0; --digits) scaled /= 10;
  }
  return place_point(scaled, digits);
}

std::string common_digits(const Algebraic& low, const Algebraic& high, std::size_t digits) {
  std::size_t shown = digits;
  Integer lower = low.scaled_floor(shown);
  Integer upper = high.scaled_floor(shown);
  for (; shown > 0 && lower != upper; --shown) {
    lower /= 10;
    upper /= 10;
  }
  return lower == upper && (shown > 0 || digits == 0) ? place_point(lower, shown) : "";
}

}  // namespace morphic
