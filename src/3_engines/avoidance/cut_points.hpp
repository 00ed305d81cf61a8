// A cut point is a position of a word, and has the letter there and a vector that counts what comes before
// it. A cut point of an image comes from one of the word above it, its parent, by an affine map on the
// vectors. This header gives those maps in as few dimensions as it can. See docs/methods.md, "Templates".
#pragma once

#include "algebra/integer_lattice.hpp"
#include "morphic/measure/avoidance.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic::avoidance {

/// A cut lies `offset` letters into the image of the letter `parent`, just before the letter `child`.
struct Cut {
  std::uint32_t parent;
  std::uint32_t child;
  std::uint32_t offset;
  IntegerVector vector;
};

/// A cut point's vector is the matrix times that of its parent, plus the vector of the cut.
struct CutMap {
  Matrix matrix;
  std::vector<Cut> cuts;
};

/// A target gives the `child` that each point has under the first map, and the first of the second
/// differences of their vectors. The others are 0.
struct Target {
  std::uint32_t first = 0;
  std::uint32_t inner = 0;
  std::uint32_t last = 0;
  IntegerVector difference{};
};

struct CutPoints {
  /// The word is the image, under a coding with these lengths, of the limit of h^power on the letter 0.
  Digraph rules;
  std::vector<std::size_t> coded_lengths;
  std::size_t power = 1;

  /// The first map undoes the coding, and each of the others undoes h. The last one repeats for ever, and its
  /// matrix is invertible. Only the matrix before it may have a kernel.
  std::vector<CutMap> maps;
  std::vector<Target> targets;  ///< A row of cut points is a power if it meets one of these.
  /// The last cut point lies so many letters before the end of the power. Shorter periods are not covered.
  std::size_t overhang = 0;
};

/// The pattern is abelian or additive. Throws LimitError, with a reason, if the rules are too large.
CutPoints cut_points(const NormalForm& form, const PowerPattern& pattern, const Budget& budget);

}  // namespace morphic::avoidance
