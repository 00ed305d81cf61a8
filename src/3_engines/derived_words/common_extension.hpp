#pragma once

#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

/// How far x_0 agrees to one side of two places, if different letters of x_k stand on that side of them.
class Agreement {
 public:
  using Pair = std::pair<Symbol, Symbol>;

  Agreement(SAdicRepresentation& s_adic, Side side, Work& work)
      : s_adic_(&s_adic), side_(side), work_(&work) {}

  /// The letters of x_k at which two letters of x_(k+1) first differ.
  Pair parting(std::size_t k, Pair letters) { return step(k, letters).parting; }
  /// On the right it includes the overhang.
  const Integer& length(std::size_t k, Pair letters);

 private:
  struct Step {
    Runs common;
    Pair parting;
  };
  const Step& step(std::size_t k, Pair letters);

  SAdicRepresentation* s_adic_;
  Side side_;
  Work* work_;
  std::map<std::pair<std::size_t, Pair>, Step> steps_;
  std::map<std::pair<std::size_t, Pair>, Integer> lengths_;
};

}  // namespace morphic::bispecial
