// Writes a proof of a word's complexity formula, the limits of p(n)/n and the critical exponent, which a
// referee can read and check without this library. See docs/certifying.md.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct CertifiedClaim {
  std::string claim;  ///< This is `formula`, `complexity_limsup`, `complexity_liminf` or `critical_exponent`.
  std::string value;  ///< It is empty if nothing is proved.
  bool certified = false;
  std::string reason{};  ///< This says why the claim is left out.
};

struct Certificate {
  std::vector<CertifiedClaim> claims;
  std::map<std::string, std::string> files;  ///< These are `certificate.json`, `check.py` and `proof.tex`.
};

/// A claim that the checker cannot cover is left out of the files.
Certificate certify(const MorphicWord& word, const Budget& budget = {});

}  // namespace morphic
