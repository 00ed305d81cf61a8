// A template describes a row of cut points by their letters and the second differences of their vectors
// (Currie and Rampersad 2012; Rao and Rosenfeld 2018). Its parents are the templates that the points' parents
// may have. This header finds them, one cut after another. See docs/methods.md, "Templates".
#pragma once

#include <functional>
#include <map>

#include "avoidance/contracting_bounds.hpp"

namespace morphic::avoidance {

/// A template of n + 1 points is stored as their letters, and then its n - 1 vectors.
using Template = std::span<const std::int32_t>;

/// A ParentFinder serves one thread.
class ParentFinder {
 public:
  /// The forms bound the parents' vectors. Throws LimitError where a template would have endless parents.
  ParentFinder(const CutMap& map, std::vector<BoundedForm> forms, std::size_t blocks);

  /// For each parent, appends to `found` the offsets of its first and last cut, and then the parent itself.
  /// `steps` counts the work. Every so often `goes_on` is asked, and the search stops if it gives false.
  void find(Template child, std::vector<std::int32_t>& found, const std::function<bool()>& goes_on);
  std::uint64_t steps = 0;

 private:
  /// A vector is the sum of its remainder, modulo the matrix's image, and of the image of its quotient.
  struct Divided {
    SmallVector remainder;
    SmallVector quotient;
    std::uint64_t hash = 0;
  };
  struct Choice {
    std::uint32_t parent;
    std::uint32_t offset;
    SmallVector vector;
    Divided divided;
  };
  /// A form's values at the points so far are those of a line, plus `bend`, which is known up to `error`.
  struct Line {
    std::int64_t bend, bend_step, error, error_step;
    std::int64_t least, most;  ///< The line must pass between these here.
    std::int64_t least_slope, most_slope;
  };

  void divide(Divided& divided) const;
  void choose(std::size_t point);
  void go_on(std::size_t point, const Choice& choice, const SmallVector& difference);
  bool fits_bounds(std::size_t point, std::uint32_t letter, const SmallVector& difference);

  std::size_t blocks_;
  std::vector<SmallVector> image_;
  std::vector<SmallVector> preimages_;
  std::vector<std::vector<Choice>> choices_;  ///< Each child letter has its cuts, sorted by their hashes.
  std::vector<BoundedForm> forms_;
  std::optional<KernelCosets> cosets_;
  std::map<SmallVector, std::vector<SmallVector>> members_;

  // These hold the search under way, with an entry for each point.
  Template child_;
  std::vector<std::int32_t> parent_;
  std::vector<const Choice*> chosen_;
  std::vector<Divided> wanted_;
  std::vector<SmallVector> differences_;
  std::vector<std::vector<Line>> lines_;
  std::vector<std::int32_t>* found_ = nullptr;
  const std::function<bool()>* goes_on_ = nullptr;
  std::uint64_t next_question_ = 0;
  bool is_stopped_ = false;
};

}  // namespace morphic::avoidance
