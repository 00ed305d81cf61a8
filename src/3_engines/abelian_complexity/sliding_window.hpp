#pragma once

#include "abelian_complexity/k_abelian_classes.hpp"
#include "core/interval.hpp"
#include "finite_words/packed_text.hpp"

namespace morphic {

/// For each length from `from` to `to`, which lie between k and that of the text. `starts` gives positions at
/// which all factors of a length are found, and each of those costs a step.
void classes_in_letters(const PackedText& text, std::size_t k, std::uint64_t from, std::uint64_t to,
                        const std::function<Intervals(const Integer& n)>& starts, const VisitClasses& visit,
                        const Budget& budget);

/// The greatest imbalance at any length, in quadratic time.
std::uint64_t balance_of(const PackedText& text, const Budget& budget);

}  // namespace morphic
