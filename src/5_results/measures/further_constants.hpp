// This header finds the recurrence quotient, balance and defect (docs/methods.md, "Further measures").
#pragma once

#include "measures/constant_row.hpp"
#include "plan/plan.hpp"

namespace morphic {

/// The quantity is one of `further_quantities`. If it is not found, the row's note says why.
ConstantRow further_constant(Quantity quantity, const Subject& subject, std::size_t digits, Effort effort,
                             const MeasureOptions& options);

inline constexpr std::array further_quantities{Quantity::recurrence_quotient, Quantity::balance,
                                               Quantity::palindromic_defect};

}  // namespace morphic
