// Some stock phrases of definitions stand for a simpler form, and others are answered with advice.
#pragma once

#include <span>
#include <string_view>

namespace morphic::expression {

struct Wording {
  std::string_view phrase;  ///< It is a pattern for Tokens::take_phrase.
  std::string_view answer;
};

/// Each phrase is read as its answer. The first that fits is taken.
std::span<const Wording> synonyms();
/// Each phrase cannot be read, and its answer shows the nearest form that can. The first that fits is taken.
std::span<const Wording> advice();

}  // namespace morphic::expression
