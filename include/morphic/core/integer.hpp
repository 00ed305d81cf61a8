// Integers and fractions are exact and of any size. Expression templates are off, so `auto` is safe.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <string>
#include <string_view>

namespace morphic {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// Reads `1000000`, `1_000_000`, `1e6`, `2.5e3` or `10^6`, with an optional sign.
/// Throws InputError if malformed and LimitError beyond 10,000 digits.
Integer parse_integer(std::string_view text);

/// The denominator is positive, and fractions are compared by value.
struct Fraction {
  Integer numerator = 0;
  Integer denominator = 1;

  friend bool operator==(const Fraction& a, const Fraction& b) {
    return a.numerator * b.denominator == b.numerator * a.denominator;
  }
  friend bool operator<(const Fraction& a, const Fraction& b) {
    return a.numerator * b.denominator < b.numerator * a.denominator;
  }
};

/// Reads an integer, `7/3` or `2.5`. Throws InputError if malformed.
Fraction parse_fraction(std::string_view text);

/// Writes the value in lowest terms: `14/3`, or `4` for an integer.
std::string to_string(const Fraction& value);

}  // namespace morphic
