#include "core/format.hpp"

#include <array>
#include <cmath>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

std::string decimal(const Integer& value) {
  if (value >= 0 && value <= UINT64_MAX) return fmt::format_int(value.convert_to<std::uint64_t>()).str();
  return value.str();
}

std::string format_count(const Integer& value) {
  std::string digits = decimal(value);
  if (value < 0) return digits;
  if (digits.size() > 15) {
    if (digits[0] == '1' && digits.find_first_not_of('0', 1) == std::string::npos)
      return fmt::format("10^{}", digits.size() - 1);
    return fmt::format("about {}.{}e{}", digits[0], digits[1], digits.size() - 1);
  }
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string format_bytes(std::uint64_t bytes) {
  constexpr std::array units{"bytes", "kB", "MB", "GB", "TB", "PB", "EB"};
  if (bytes == UINT64_MAX) return "more than 18 EB";
  auto value = static_cast<double>(bytes);
  std::size_t unit = 0;
  for (; value >= 1000; value /= 1000) ++unit;
  return fmt::format("{:g} {}", std::ceil(value * 10 - 1e-9) / 10, units.at(unit));
}

std::uint64_t parse_bytes(std::string_view text) {
  const std::string size = lowercase(trim(text));
  const std::size_t digits = size.find_last_of("0123456789") + 1;
  std::string_view unit = trim(std::string_view(size).substr(digits));
  if (unit.ends_with('b')) unit.remove_suffix(1);
  const bool binary = unit.size() == 2 && unit[1] == 'i';
  const std::size_t order = unit.empty() ? 0 : std::string_view("kmgt").find(unit[0]) + 1;
  const bool known_unit = unit.empty() || (order > 0 && (unit.size() == 1 || binary));
  const Fraction number = digits > 0 && known_unit ? parse_fraction(size.substr(0, digits)) : Fraction{};
  if (number.numerator <= 0)
    throw InputError(quote(text) + " is not a size; write it like 500M, 2GB or 1.5GiB");
  return saturate(number.numerator * pow(Integer(binary ? 1024 : 1000), static_cast<unsigned>(order)) /
                  number.denominator);
}

double log10_of(const Integer& value) {
  const unsigned dropped = msb(value) > 100 ? msb(value) - 100 : 0;
  return std::log10((value >> dropped).convert_to<double>()) + dropped * std::log10(2.0);
}

}  // namespace morphic
