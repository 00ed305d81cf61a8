// Writes proof.tex: the theorem of a certificate, this word's own data, and the lemmas of docs/argument.md.
#pragma once

#include "certificates/evidence.hpp"

namespace morphic::certificates {

/// Only what the certificate claims is set.
struct Established {
  std::optional<Parts> parts;
  std::size_t regular = 0;  ///< The families start at this level.
  std::optional<Formula> formula;
  std::optional<bispecial::ComplexityLimits> limits;
  std::optional<bispecial::Exponents> exponents;
  std::vector<TightFamily> tight;
};

/// `rules` is the certificate's `word`.
std::string proof_note(const MorphicWord& word, const Json& rules, const Established& established);

}  // namespace morphic::certificates
