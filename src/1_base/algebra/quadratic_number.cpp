#include "algebra/quadratic_number.hpp"

#include "core/format.hpp"

namespace morphic {
namespace {

class QuadraticReader {
 public:
  explicit QuadraticReader(const Source& source) : source_(source), rest_(trim(source.text)) {}

  Algebraic read() {
    if (rest_.size() > 1000) fail("a number may have at most 1000 characters");
    Algebraic value = sum();
    if (!rest_.empty()) fail("this does not go on with the number; write it like (3-sqrt(5))/2");
    return value;
  }

 private:
  [[noreturn]] void fail(std::string_view message) const { source_.part(rest_).fail(0, message); }

  bool take(std::string_view sign) {
    if (lowercase(rest_.substr(0, sign.size())) != sign) return false;
    for (rest_.remove_prefix(sign.size()); !rest_.empty() && is_space(rest_[0]);) rest_.remove_prefix(1);
    return true;
  }

  Algebraic sum() {
    Algebraic value = take("-") ? Algebraic() - product() : product();
    while (rest_.starts_with('+') || rest_.starts_with('-')) {
      const bool adds = take("+") || !take("-");
      value = adds ? value + product() : value - product();
    }
    return value;
  }

  Algebraic product() {
    Algebraic value = power();
    for (bool has_divided = false;
         !rest_.empty() && std::string_view("+-)]}").find(rest_[0]) == std::string_view::npos;) {
      if (take("/")) {
        const Algebraic divisor = power();
        if (divisor.is_zero()) fail("this divides by zero");
        value = value / divisor;
        has_divided = true;
        continue;
      }
      if (!take("*") && (has_divided || is_digit(rest_[0])))
        fail("this reads two ways; put in a * or brackets");
      value = value * power();
    }
    return value;
  }

  Algebraic power() {
    Algebraic base = atom();
    if (!take("^")) return base;
    const Algebraic exponent = atom();
    const Integer whole = exponent.scaled_floor(0);
    raised_ *= abs(whole);
    if (exponent != Algebraic(whole) || whole < 0 || raised_ > 100)
      fail("exponents are whole, and at most 100 together");
    return pow(base, saturate(whole));
  }

  Algebraic atom() {
    if (take("\\sqrt") || take("sqrt") || take("√")) return root_of(atom());
    if (take("phi") || take("φ"))
      return (Algebraic(Integer(1)) + root_of(Algebraic(Integer(5)))) / Algebraic(Integer(2));
    for (const std::string_view brackets : {"()", "[]", "{}"}) {
      if (!take(brackets.substr(0, 1))) continue;
      Algebraic value = sum();
      if (!take(brackets.substr(1))) fail("a bracket is not closed");
      return value;
    }
    std::size_t end = std::min(rest_.find_first_not_of("0123456789."), rest_.size());
    if (end > 0 && end + 1 < rest_.size() && rest_[end] == 'e' && is_digit(rest_[end + 1]))
      end = rest_.find_first_not_of("0123456789", end + 1);
    const std::string digits(rest_.substr(0, end));
    if (digits.empty()) fail("expected a number, sqrt or a bracket here");
    take(digits);
    return Algebraic(parse_fraction(digits));
  }

  /// Each root is written as a rational multiple of the first irrational one.
  Algebraic root_of(const Algebraic& value) {
    if (!value.is_rational() || value.sign() < 0)
      fail("a square root must be of a non-negative rational number");
    const Polynomial line = value.minimal_polynomial();
    const Integer radicand = -line[0] * line[1];
    if (const Integer root = sqrt(radicand); root * root == radicand)
      return Algebraic(Fraction{root, line[1]});
    if (radicand_ == 0) {
      radicand_ = radicand;
      root_ = Algebraic::largest_root({-radicand, 0, 1});
    }
    const Integer both = sqrt(radicand * radicand_);
    if (both * both != radicand * radicand_) fail("these square roots lie in different quadratic fields");
    return root_ * Algebraic(Fraction{both, radicand_ * line[1]});
  }

  Source source_;
  std::string_view rest_;
  Integer radicand_ = 0;
  Algebraic root_;
  Integer raised_ = 1;  ///< This is the product of the exponents so far.
};

}  // namespace

Algebraic parse_quadratic(const Source& source) { return QuadraticReader(source).read(); }

std::optional<ContinuedFraction> continued_fraction(Algebraic number, std::size_t most) {
  std::vector<Algebraic> remainders;
  std::vector<Integer> quotients;
  while (quotients.size() <= most) {
    if (const auto again = std::ranges::find(remainders, number); again != remainders.end()) {
      const auto start = quotients.begin() + (again - remainders.begin());
      return ContinuedFraction{{quotients.begin(), start}, {start, quotients.end()}};
    }
    const Algebraic inverse = Algebraic(Integer(1)) / remainders.emplace_back(number);
    number = inverse - Algebraic(quotients.emplace_back(inverse.scaled_floor(0)));
  }
  return std::nullopt;
}

}  // namespace morphic
