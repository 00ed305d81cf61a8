// Limits are estimated from the extremes in five windows of lengths (docs/methods.md, "Fitted limits").
#pragma once

#include <array>
#include <optional>

#include "measures/from_sample.hpp"

namespace morphic {

/// A window has the extremes over one range of lengths n, and of periods.
struct ScaleWindow {
  Integer from;
  Integer to;
  Fraction highest_ratio;  ///< The ratios are those of complexity(n)/n.
  Fraction lowest_ratio;
  std::optional<Fraction> highest_exponent;
};

/// A sample's certified range is cut into five windows of equal width on a logarithmic scale.
struct Scales {
  std::array<ScaleWindow, 5> windows;
  std::optional<PeriodicFactor> highest_power;  ///< This run has the greatest exponent at any scale.
};

/// The result is empty if the sample certifies too little to be cut into windows.
std::optional<Scales> measure_scales(const Sample& sample, bool with_exponents, const Budget& budget);

/// `runs` has the longest run of each period, or is empty if only the complexity is wanted.
Scales scales_of(const ComplexityTable& table, const std::vector<PeriodicFactor>& runs = {});

/// Finds the first run of greatest exponent, if that exceeds 1.
std::optional<PeriodicFactor> highest_power(const Sample& sample);

/// The decimal places to which two values agree; infinity if they are equal.
double agreement(const Fraction& a, const Fraction& b);

/// An estimate is the value in the last window, and the decimal places to which the windows bear it out.
struct Estimate {
  Fraction value;
  int places = 0;  ///< The error is taken to be below 10^-places. Nothing is trusted unless this is positive.
};

/// The values are those of a quantity in the last three windows.
Estimate estimate_limit(const Scales& scales, const std::array<Fraction, 3>& values);

}  // namespace morphic
