// Lists the lengths at which a count changes: the slope of the complexity, or the number of special factors
// or of palindromes. Families that cancel are taken out. See docs/methods.md, "The rows".
#pragma once

#include "bispecial_factors/bispecial_families.hpp"
#include "morphic/formula/measures.hpp"

namespace morphic::bispecial {

/// The lengths obey the recurrence of some rounds, and increase. If there are values, they obey it too.
struct LengthSequence {
  std::int64_t change;
  Terms lengths;
  Terms values{};
  Algebraic scale{};  ///< This is the leading coefficient of the lengths.
};

struct CountChanges {
  std::map<Integer, std::int64_t> sporadic;
  std::vector<LengthSequence> sequences{};
};

/// Sets the scales, moves the sequences on until each scale is above the greatest over the ratio, and sorts
/// them. `leave` gets each sequence before it is moved on by a term.
void move_to_one_scale(std::vector<LengthSequence>& sequences, const Polynomial& recurrence,
                       const Algebraic& ratio, const std::function<void(const LengthSequence&)>& leave);
/// Does the same, and joins the sequences that have the same lengths.
void cancel(CountChanges& changes, const Polynomial& recurrence, const Algebraic& ratio);

/// Without `counted`, the count is the slope of the complexity. `rounds` is null if there are no families.
CountChanges changes_of(const Repeats& repeats, std::optional<Counted> counted, const Rounds* rounds);

}  // namespace morphic::bispecial
