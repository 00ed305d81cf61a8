// This header lists the right-special, left-special or bispecial factors of one length.
#pragma once

#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// A special factor has two or more extensions on this side. `both` selects the bispecial factors.
enum class Side { right, left, both };

struct SpecialFactor {
  Integer position;  ///< The factor first occurs here.
  Word left_extensions;
  Word right_extensions;
};

struct SpecialFactors {
  std::vector<SpecialFactor> factors;  ///< They are in lexicographic order.
  Status status = Status::observed;
  Provenance provenance;
};

SpecialFactors find_special_factors(const Subject& subject, const Integer& length, Side side = Side::right,
                                    const MeasureOptions& options = {});

}  // namespace morphic
