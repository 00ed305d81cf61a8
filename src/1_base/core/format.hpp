// These functions write and read large numbers and sizes, and convert Integers to machine numbers.
#pragma once

#include <fmt/ranges.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "morphic/core/integer.hpp"

namespace morphic {

/// This is faster than Integer::str() for machine-sized values.
std::string decimal(const Integer& value);
/// A count in prose reads `77,473,792`, `10^100`, or `about 3.1e45`.
std::string format_count(const Integer& value);
/// A size reads `1.5 GB`, in powers of 1000, rounded up.
std::string format_bytes(std::uint64_t bytes);
/// Reads `500M`, `2GB`, `1.5GiB` or a number of bytes. K, M, G, T are powers of 1000; KiB etc. of 1024.
std::uint64_t parse_bytes(std::string_view text);

inline Integer power_of_ten(std::size_t exponent) {
  return pow(Integer(10), static_cast<unsigned>(exponent));
}

/// A value that does not fit becomes the nearest one that does.
inline std::uint64_t saturate(const Integer& value) {
  if (value < 0) return 0;
  return value > UINT64_MAX ? UINT64_MAX : value.convert_to<std::uint64_t>();
}

inline std::uint64_t heap_bytes(const Integer& value) {
  const std::uint64_t limbs = value.backend().size();
  return limbs > 2 ? limbs * 8 + 16 : 0;
}

/// The value is positive, and may lie beyond the range of double.
double log10_of(const Integer& value);

}  // namespace morphic

template <>
struct fmt::formatter<morphic::Integer> : fmt::formatter<std::string> {
  auto format(const morphic::Integer& value, fmt::format_context& context) const {
    return fmt::formatter<std::string>::format(morphic::decimal(value), context);
  }
};
