// A contracting form is bounded on the vectors of a word's cut points. This header proves such bounds for
// each letter, and lists the vectors of a coset that they leave possible. See docs/methods.md, "Templates".
#pragma once

#include "avoidance/cut_points.hpp"

namespace morphic::avoidance {

/// The search for templates computes with these. A coordinate of a template lies below `largest_coordinate`.
using SmallVector = std::vector<std::int64_t>;
constexpr std::int64_t largest_coordinate = 1 << 20;

/// Both throw LimitError, with a reason that speaks of the word as "it".
SmallVector to_small(const IntegerVector& vector);
[[noreturn]] void fail_large_coordinates();

struct BoundedForm {
  SmallVector coefficients;  ///< Each lies within 1 of the true one.
  /// At a cut point with the letter a, the true form lies between least[a] and most[a].
  SmallVector least;
  SmallVector most;
};

/// The map is the one that repeats.
std::vector<BoundedForm> bounded_forms(const CutMap& map, std::size_t letters);

/// The bounds leave only finitely many vectors in each coset of a kernel, unless the morphism expands one.
class KernelCosets {
 public:
  /// Throws LimitError if the forms do not bound the kernel.
  KernelCosets(Matrix kernel, const std::vector<BoundedForm>& forms);

  /// The result holds each vector of this coset that is the second difference of three cut points' vectors.
  [[nodiscard]] std::vector<SmallVector> members(const SmallVector& vector) const;

 private:
  Matrix kernel_;
  Matrix forms_;
  IntegerVector bounds_;
  /// Over the denominator, this takes the forms of a vector of the kernel to its coordinates there.
  Matrix inverse_;
  Integer denominator_;
};

}  // namespace morphic::avoidance
