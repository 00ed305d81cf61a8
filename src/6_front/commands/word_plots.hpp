// This header draws a word's complexity, special factors and exponents, and how their estimates converge.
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

/// This draws a dashed line at a constant, if that is finite.
void add_level(Plot& plot, const ConstantRows& constants, Quantity quantity, std::string_view name);

std::string with_status(std::string_view name, Status status);

/// A title calls a word by its name in the catalogue, or else by its rules.
std::string title_of(const Subject& subject);

/// A quick search gives the limits to draw.
ConstantRows plotted_constants(const Subject& subject, std::size_t digits, const Budget& budget);

/// The plot shows p(n)/n up to `last`, with its limsup and liminf.
Plot ratio_plot(const Subject& subject, const ComplexityTable& table, const Integer& last,
                const ConstantRows& constants, const std::optional<Formula>& formula);
/// The plot shades the intervals on which a published formula is steeper.
Plot right_special_plot(const Subject& subject, const ComplexityTable& table, const Integer& last);
/// The plot shows the exponent of each period's longest factor, with the critical exponent.
Plot exponent_plot(const Subject& subject, const std::vector<Repetition>& rows, const Integer& last,
                   const ConstantRows& constants);
/// The plot shows to how many places the estimates from ever longer prefixes agree with the `constants`.
Plot convergence_plot(const MorphicWord& word, const Integer& last, const ConstantRows& constants,
                      const MeasureOptions& options);

}  // namespace morphic
