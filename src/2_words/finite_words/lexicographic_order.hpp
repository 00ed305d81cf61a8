// FactorOrder is the lexicographic order of the factors of one length, each given by a position.
#pragma once

#include "morphic/word/text.hpp"

namespace morphic {

struct FactorOrder {
  const Text* text;
  Integer length;

  bool operator()(const Integer& a, const Integer& b) const {
    const Integer common = text->common_prefix(a, b, length);
    return common < length && text->at(a + common) < text->at(b + common);
  }
};

}  // namespace morphic
