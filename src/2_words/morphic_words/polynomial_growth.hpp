// This header reads a word of polynomial growth far from its start (docs/methods.md, "Generation").
#pragma once

#include "core/interval.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {

bool grows_polynomially(const NormalForm& form);

/// A node of the fixed point comes after nodes of this size and this weight in all.
struct FarNode {
  NormalForm::Node node;
  Integer size_before;
  Integer weight_before;
};

/// The word grows polynomially, and each node of phase 0 has a size and a weight. Laid end to end by their
/// sizes, the nodes of the fixed point cover the `range`; the result has those that lie in it.
std::vector<FarNode> far_nodes(const NormalForm& form, const std::vector<Integer>& sizes,
                               const std::vector<Integer>& weights, const Interval& range,
                               const Budget& budget);

/// The word grows polynomially. A prefix's grammar would need a level for each iteration, and so a root of
/// the length and not its logarithm; this skips them. It takes some microseconds a letter.
Word far_letters(const NormalForm& form, const Integer& from, std::size_t count, const Budget& budget);

}  // namespace morphic
