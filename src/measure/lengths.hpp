#pragma once

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

inline void require_length(const Integer& length) {
  if (length < 0) throw InputError("a factor cannot have a negative length");
}

}  // namespace morphic
