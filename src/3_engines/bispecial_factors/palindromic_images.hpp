// Follows from each derived word to the one before the palindromes that do not simply go on as one longer
// palindrome. They change the number of palindromes. See docs/methods.md, "Palindromes for all lengths".
#pragma once

#include "bispecial_factors/bispecial_generation.hpp"
#include "derived_words/symmetric_derivation.hpp"

namespace morphic::bispecial {

class PalindromicImages final : public ExtendedImages {
 public:
  PalindromicImages(SymmetricRepresentation& levels, StepLimit& steps)
      : ExtendedImages(levels.s_adic, steps), mirrors_(&levels.mirrors) {}

  [[nodiscard]] bool are_palindromes() const override { return true; }

 private:
  std::vector<InitialBispecial> find_initials(std::size_t k) override;
  std::vector<BispecialExtension> find_extensions(std::size_t k,
                                                  const std::vector<Surroundings>& occurrences) override;

  const std::vector<Mirror>* mirrors_;
};

}  // namespace morphic::bispecial
