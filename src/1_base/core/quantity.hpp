// A Quantity names a constant of a word, and hence a row of the table `constants`.
#pragma once

#include <array>
#include <string_view>

namespace morphic {

enum class Quantity {
  growth_rate,
  complexity_limsup,
  complexity_liminf,
  critical_exponent,
  asymptotic_exponent,
  frequency,
  recurrence_quotient,
  balance,
  palindromic_defect
};

/// These four are limits of measures.
inline constexpr std::array limit_quantities{Quantity::complexity_limsup, Quantity::complexity_liminf,
                                             Quantity::critical_exponent, Quantity::asymptotic_exponent};

/// In the table, a frequency's letter follows this name.
constexpr std::string_view to_string(Quantity quantity) {
  constexpr std::array<std::string_view, 9> names{"growth_rate",
                                                  "complexity_limsup",
                                                  "complexity_liminf",
                                                  "critical_exponent",
                                                  "asymptotic_critical_exponent",
                                                  "frequency_",
                                                  "recurrence_quotient",
                                                  "balance",
                                                  "palindromic_defect"};
  return names.at(static_cast<std::size_t>(quantity));
}

}  // namespace morphic
