#pragma once

#include <string>
#include <vector>

#include "measures/constant_row.hpp"
#include "morphic/formula/formula.hpp"
#include "morphic/measure/complexity.hpp"
#include "morphic/measure/periods.hpp"
#include "output/plot.hpp"

namespace morphic {

double to_double(const Fraction& value);

/// A dashed line at a constant, if that is finite.
void add_level(Plot& plot, const ConstantRows& constants, Quantity quantity, std::string_view name);

/// A series' name in the legend.
std::string with_status(std::string_view name, Status status);

/// What a word is called in a title: its catalogue name, or its rules.
std::string title_of(const Subject& subject);

/// The limits to draw, from a quick search.
ConstantRows plotted_constants(const Subject& subject, std::size_t digits, const Budget& budget);

/// complexity(n)/n up to `last`, with its limsup and liminf.
Plot ratio_plot(const Subject& subject, const ComplexityTable& table, const Integer& last,
                const ConstantRows& constants, const std::optional<Formula>& formula);
/// The number of right-special factors, over the intervals on which a published formula is steeper.
Plot right_special_plot(const Subject& subject, const ComplexityTable& table, const Integer& last);
/// The exponent of each period's longest factor, with the critical exponent.
Plot exponent_plot(const Subject& subject, const std::vector<Repetition>& rows, const Integer& last,
                   const ConstantRows& constants);
/// The decimal places to which running estimates agree with the limits in `constants`, against the prefix
/// length.
Plot convergence_plot(const MorphicWord& word, const Integer& last, const ConstantRows& constants,
                      const MeasureOptions& options);

}  // namespace morphic
