// Measures the factor of x_0 that a word of x_k grows into, when it is extended on each side as far as two
// letters of x_k agree. See docs/methods.md, "Extended images" and "Scales".
#pragma once

#include "bispecial_factors/scales.hpp"

namespace morphic::bispecial {

/// The letters of each pair differ, and are in increasing order.
struct FlankedWord {
  const Runs* word;
  CommonExtension::Pair left;
  CommonExtension::Pair right;
};

class DescendantLengths {
 public:
  DescendantLengths(SAdicRepresentation& s_adic, Scales& scales, StepLimit& steps)
      : left(s_adic, Side::left, steps),
        right(s_adic, Side::right, steps),
        s_adic_(&s_adic),
        scales_(&scales),
        steps_(&steps) {}

  CommonExtension left;
  CommonExtension right;

  Integer length(const FlankedWord& factor, std::size_t k) {
    steps_->spend(40);
    return left.length(k, factor.left) + weigh(*factor.word, s_adic_->weights(k)) +
           right.length(k, factor.right);
  }
  Integer drift(const FlankedWord& factor, std::size_t k) {
    const Scales::Drift& drifts = scales_->drift(k);
    return weigh(*factor.word, drifts.of_letters) + 2 * drifts.of_extensions;
  }
  Algebraic scale(const FlankedWord& factor, std::size_t k) {
    return scales_->of_word(k, *factor.word) + scales_->of_common_extension(k, left, factor.left) +
           scales_->of_common_extension(k, right, factor.right);
  }

 private:
  SAdicRepresentation* s_adic_;
  Scales* scales_;
  StepLimit* steps_;
};

}  // namespace morphic::bispecial
