#pragma once

#include "measures/constant_row.hpp"
#include "plan/plan.hpp"

namespace morphic {

/// One of the further quantities. Where it is not found, its note says why.
ConstantRow further_constant(Quantity quantity, const Subject& subject, std::size_t digits, Effort effort,
                             const MeasureOptions& options);

inline constexpr std::array further_quantities{Quantity::recurrence_quotient, Quantity::balance,
                                               Quantity::palindromic_defect};

}  // namespace morphic
