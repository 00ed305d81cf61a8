// This header measures the subword complexity and counts special factors (docs/methods.md, "Certified rows").
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// The numbers of distinct factors of length n: all, right-special, left-special and bispecial.
struct ComplexityRow {
  Integer n;
  Integer complexity;
  Integer right_special;
  Integer left_special;
  Integer bispecial;
  Status status = Status::observed;
};

/// The complexity at n is `complexity` + `slope` (n - `from`) on [`from`, `to`]. Neighbours share an end.
struct ComplexityPiece {
  Integer from;
  Integer to;
  Integer complexity;
  Integer slope;
  Status status = Status::observed;
};

/// The table covers the lengths 0 to last(). It keeps only the changes of slope, and is cheap to copy.
class ComplexityTable {
 public:
  struct Data;
  /// Use measure_complexity().
  explicit ComplexityTable(std::shared_ptr<const Data> data);

  [[nodiscard]] const Integer& last() const;
  [[nodiscard]] const Provenance& provenance() const;
  /// The time is logarithmic. Throws InputError outside 0 to last(), and LimitError at a length where the
  /// prefix that stands for an infinite word runs out.
  [[nodiscard]] ComplexityRow row(const Integer& n) const;
  /// Lists the lengths at which the slope or a count of special factors changes, and perhaps a few more. Of
  /// over 10,000 evenly spaced bispecial factors within a run, it may list only the first and the last.
  [[nodiscard]] std::vector<Integer> breakpoints() const;
  /// Visits the maximal linear stretches of [from, to], which are also cut where certification ends.
  void for_each_piece(const Integer& from, const Integer& to,
                      const std::function<void(const ComplexityPiece&)>& visit) const;

 private:
  std::shared_ptr<const Data> data_;
};

ComplexityTable measure_complexity(const Subject& subject, const Integer& last,
                                   const MeasureOptions& options = {});

}  // namespace morphic
