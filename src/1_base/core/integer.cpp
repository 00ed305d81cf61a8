// This file reads integers and fractions exactly, in the spellings of morphic/core/integer.hpp.
#include "morphic/core/integer.hpp"

#include <fmt/format.h>

#include <cmath>
#include <optional>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

constexpr std::size_t max_digits = 10'000;

void require_digit_count(double digits, std::string_view text) {
  if (digits > max_digits) {
    throw LimitError(fmt::format("{} is too large: integers may be at most 10^{}", quote(text), max_digits));
  }
}

/// Single underscores may stand between the digits. They are never octal, unlike those of Integer("010").
std::optional<Integer> read_digits(std::string_view text) {
  if (text.empty() || text.front() == '_' || text.back() == '_') return std::nullopt;
  require_digit_count(static_cast<double>(text.size()) - 1, text);
  Integer value = 0;
  for (const char c : text) {
    if (c == '_') continue;
    if (!is_digit(c)) return std::nullopt;
    value *= 10;
    value += c - '0';
  }
  return value;
}

std::optional<Fraction> read_decimal(std::string_view text) {
  const std::size_t point = text.find('.');
  const auto whole = read_digits(text.substr(0, point));
  if (!whole) return std::nullopt;
  if (point == std::string_view::npos) return Fraction{*whole, 1};
  const std::string_view decimals = text.substr(point + 1);
  const auto part = is_natural(decimals) ? read_digits(decimals) : std::nullopt;
  if (!part) return std::nullopt;
  const Integer scale = pow(Integer(10), static_cast<unsigned>(decimals.size()));
  return Fraction{*whole * scale + *part, scale};
}

std::optional<Fraction> read_unsigned(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE^");
  auto head = read_decimal(text.substr(0, mark));
  if (!head || mark == std::string_view::npos) return head;
  std::string_view tail = text.substr(mark + 1);
  const bool is_power = text[mark] == '^';
  const bool divides = !is_power && tail.starts_with('-');
  if (divides || tail.starts_with('+')) tail.remove_prefix(1);
  const auto exponent = read_digits(tail);
  if (!exponent || (is_power && head->denominator != 1)) return std::nullopt;
  const Integer base = is_power ? head->numerator : 10;
  if (base <= 1) return Fraction{*exponent == 0 ? 1 : base, 1};
  const double base_digits =
      msb(base) < 1000 ? std::log10(base.convert_to<double>()) : msb(base) * std::log10(2.0);
  require_digit_count(*exponent > 1'000'000 ? HUGE_VAL : base_digits * exponent->convert_to<double>(), text);
  const Integer power = pow(base, exponent->convert_to<unsigned>());
  if (divides) return Fraction{head->numerator, head->denominator * power};
  return is_power ? Fraction{power, 1} : Fraction{head->numerator * power, head->denominator};
}

std::optional<Fraction> read_number(std::string_view text) {
  text = trim(text);
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  auto value = read_unsigned(text);
  if (value && negative) value->numerator = -value->numerator;
  return value;
}

}  // namespace

Integer parse_integer(std::string_view text) {
  const auto value = read_number(text);
  if (!value || value->numerator % value->denominator != 0) {
    throw InputError(
        fmt::format("{} is not an integer; write it like 1000000, 1_000_000, 1e6 or 10^6", quote(text)));
  }
  return value->numerator / value->denominator;
}

Fraction parse_fraction(std::string_view text) {
  const std::size_t slash = text.find('/');
  const auto top = read_number(text.substr(0, slash));
  const auto bottom = slash == std::string_view::npos ? Fraction{1, 1} : read_number(text.substr(slash + 1));
  if (!top || !bottom || bottom->numerator <= 0) {
    throw InputError(fmt::format("{} is not a number; write it like 3, 7/3 or 2.5", quote(text)));
  }
  return {top->numerator * bottom->denominator, top->denominator * bottom->numerator};
}

std::string to_string(const Fraction& value) {
  const Integer common = gcd(value.numerator, value.denominator);
  const std::string top = (value.numerator / common).str();
  return value.denominator == common ? top : top + "/" + (value.denominator / common).str();
}

}  // namespace morphic
