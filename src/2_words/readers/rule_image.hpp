#pragma once

#include <optional>

#include "readers/rule_decoration.hpp"
#include "readers/rule_lexer.hpp"

namespace morphic {

/// A run of letter characters in an image, or a group with a power. Whether a run is one letter or several
/// depends on all the rules.
struct RuleToken {
  std::string text;
  std::size_t offset = 0;
  bool bracketed = false;  ///< Inside [], {} or (), so it is one letter.
  bool listed = false;     ///< Set off from a neighbour by a comma or a space.
  bool by_comma = false;
  /// The place of its bracket, if that encloses only a part of the image and so might itself be a letter.
  std::optional<std::size_t> inner_bracket{};
  std::optional<notation::Lexeme> power{};  ///< Of the group, or else of the last letter.
  std::vector<RuleToken> group{};
};

namespace notation {

/// The tokens of an image whose brackets match. Throws InputError.
std::vector<RuleToken> read_image(std::span<const Lexeme> lexemes, const PlainText& source);

/// The advice for text that has several letters in front of an arrow.
constexpr std::string_view no_blocks =
    "a replacement of blocks is no morphism, since a morphism replaces single letters";

}  // namespace notation
}  // namespace morphic
