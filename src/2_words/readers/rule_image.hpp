// This header cuts the image of a rule into tokens. A token is a run of letter characters, or a group with a
// power. Whether a run is one letter or several depends on all the rules.
#pragma once

#include <optional>

#include "readers/rule_decoration.hpp"
#include "readers/rule_lexer.hpp"

namespace morphic {

struct RuleToken {
  std::string text;
  std::size_t offset = 0;
  bool bracketed = false;  ///< It stands inside [], {} or (), so it is one letter.
  bool listed = false;     ///< A comma or a space sets it off from a neighbour.
  bool by_comma = false;
  /// A bracket around only a part of the image might itself be a letter, so its place is kept.
  std::optional<std::size_t> inner_bracket{};
  std::optional<notation::Lexeme> power{};  ///< It raises the group, or else the last letter.
  std::vector<RuleToken> group{};
};

namespace notation {

/// The brackets of the image match. Throws InputError.
std::vector<RuleToken> read_image(std::span<const Lexeme> lexemes, const PlainText& source);

/// The advice for text that has several letters in front of an arrow.
constexpr std::string_view no_blocks =
    "a replacement of blocks is no morphism, since a morphism replaces single letters";

}  // namespace notation
}  // namespace morphic
