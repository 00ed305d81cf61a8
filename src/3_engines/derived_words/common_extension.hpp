// Computes the longest common extension in x_0, to one side, of two positions that have different letters of
// x_k on that side. See docs/methods.md, "Extended images".
#pragma once

#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

class CommonExtension {
 public:
  using Pair = std::pair<Symbol, Symbol>;

  CommonExtension(SAdicRepresentation& s_adic, Side side, StepLimit& steps)
      : s_adic_(&s_adic), side_(side), steps_(&steps) {}

  /// Returns the letters of x_k at which two different letters of x_(k+1) first differ.
  Pair mismatch(std::size_t k, Pair letters) { return compare(k, letters).mismatch; }
  /// Returns what those two letters have in common before that, as a word of x_k.
  const Runs& common(std::size_t k, Pair letters) { return compare(k, letters).common; }
  /// Returns the length in x_0 for two different letters of x_k. On the right it includes the overhang.
  const Integer& length(std::size_t k, Pair letters);

 private:
  struct Comparison {
    Runs common;
    Pair mismatch;
  };
  const Comparison& compare(std::size_t k, Pair letters);

  SAdicRepresentation* s_adic_;
  Side side_;
  StepLimit* steps_;
  std::map<std::pair<std::size_t, Pair>, Comparison> comparisons_;
  std::map<std::pair<std::size_t, Pair>, Integer> lengths_;
};

}  // namespace morphic::bispecial
