#pragma once

#include <array>
#include <optional>

#include "measures/from_sample.hpp"

namespace morphic {

/// The extremes over one range of lengths n, and of periods.
struct ScaleWindow {
  Integer from;
  Integer to;
  Fraction highest_ratio;  ///< Of complexity(n)/n.
  Fraction lowest_ratio;
  std::optional<Fraction> highest_exponent;
};

/// The certified range of a sample, cut into five windows of equal width on a logarithmic scale.
struct Scales {
  std::array<ScaleWindow, 5> windows;
  std::optional<PeriodicFactor> highest_run;  ///< Of greatest exponent, at any scale.
};

/// Nothing if the sample certifies too little to be cut so.
std::optional<Scales> measure_scales(const Sample& sample, bool with_exponents, const Budget& budget);

/// Of the complexity alone, or with the longest runs of each period.
Scales scales_of(const ComplexityTable& table, const std::vector<PeriodicFactor>& runs = {});

/// The first run of greatest exponent, if that exceeds 1.
std::optional<PeriodicFactor> highest_run(const Sample& sample);

/// The decimal places to which two values agree; infinity if they are equal.
double agreement(const Fraction& a, const Fraction& b);

/// A limit, as its value in the last window and the number of decimal places to which the windows bear it
/// out.
struct Estimate {
  Fraction value;
  int places = 0;  ///< The error is taken to be below 10^-places. Nothing is trusted unless this is positive.
};

/// From a quantity's values in the last three windows.
Estimate estimate_limit(const Scales& scales, const std::array<Fraction, 3>& values);

}  // namespace morphic
