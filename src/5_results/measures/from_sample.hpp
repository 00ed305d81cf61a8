// These measures work on a sample that is already indexed, for callers that take several from one.
#pragma once

#include <vector>

#include "morphic/measure/complexity.hpp"
#include "morphic/measure/forbidden.hpp"
#include "morphic/measure/periods.hpp"
#include "morphic/measure/rauzy.hpp"
#include "morphic/measure/special.hpp"
#include "plan/plan.hpp"

namespace morphic {

ComplexityTable complexity_of(const Sample& sample, const Integer& last, const Budget& budget);
ComplexityTable complexity_of(const Derived& derived, const Integer& last);

SpecialFactors special_factors_of(const Sample& sample, const Integer& length, Side side);

ForbiddenWords forbidden_words_of(const Sample& sample, const Integer& last);

/// The sample has its `factors`.
RauzyGraph rauzy_graph_of(const Sample& sample, const Integer& length, std::size_t most_vertices);

/// Each period, in increasing order, gives the first of its longest runs.
std::vector<PeriodicFactor> longest_of_each_period(const Sample& sample, const Integer& max_period,
                                                   const Fraction& min_exponent);

/// The unbounded powers of an infinite subject replace the runs that the sample shows of them.
std::vector<Repetition> repetitions_of(const Sample& sample, const Subject& subject,
                                       const Integer& max_period, const Fraction& min_exponent = {2, 1});

}  // namespace morphic
