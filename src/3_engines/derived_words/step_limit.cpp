#include "derived_words/step_limit.hpp"

#include "morphic/core/error.hpp"

namespace morphic::bispecial {

void StepLimit::check(std::uint64_t steps) {
  constexpr std::uint64_t batch = 1U << 14U;
  constexpr std::uint64_t item_bytes = 64;
  if (steps > left_ || left_ - steps < batch) throw LimitError(reason_);
  left_ -= steps + batch;
  unchecked_ += steps + batch;
  memory_.resize(kept_ * item_bytes);
  budget_.check("deriving the formula");
}

}  // namespace morphic::bispecial
