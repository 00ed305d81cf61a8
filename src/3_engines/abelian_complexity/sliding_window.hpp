// The k-abelian complexity and the balance of a written word are computed from its letters.
#pragma once

#include "abelian_complexity/k_abelian_classes.hpp"
#include "core/interval.hpp"
#include "finite_words/packed_text.hpp"

namespace morphic {

/// A window slides over the positions that `starts` gives, at a step each. They must show all factors of the
/// length, which lies between k and that of the text.
void classes_in_letters(const PackedText& text, std::size_t k, std::uint64_t from, std::uint64_t to,
                        const std::function<Intervals(const Integer& n)>& starts, const VisitClasses& visit,
                        const Budget& budget);

/// Finds the greatest imbalance at any length, in quadratic time.
std::uint64_t balance_of(const PackedText& text, const Budget& budget);

}  // namespace morphic
