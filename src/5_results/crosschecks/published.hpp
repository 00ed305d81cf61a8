// Computed figures are compared with the catalogue's published formulas and constants.
#pragma once

#include "catalogue/catalogue.hpp"
#include "crosschecks/check.hpp"
#include "measures/constant_row.hpp"
#include "morphic/measure/complexity.hpp"

namespace morphic {

/// Compares a published formula with a method's complexity up to `last`. Both are piecewise linear, so it is
/// enough to compare around the formula's corners and the method's `breakpoints`.
Check compare_with_formula(const PublishedComplexity& formula, std::string_view method,
                           const std::function<Integer(const Integer&)>& complexity,
                           std::vector<Integer> breakpoints, const Integer& last);
/// Only the certified rows of the table are compared.
Check compare_with_formula(const PublishedComplexity& formula, const ComplexityTable& table);

/// Each of the entry's published constants gets a check. A constant that disagrees is withdrawn.
std::vector<Check> compare_with_published_constants(const CatalogueWord& entry, ConstantRows& constants);

/// Takes away the value and the status of a constant on which two methods disagree.
void withdraw(ConstantRows& constants, const Check& disagreement);

/// Whether a constant has these leading digits, as far as it has digits, and this polynomial, if it has one.
bool is_consistent(const Constant& constant, std::string_view minimal_polynomial, std::string_view digits);

}  // namespace morphic
