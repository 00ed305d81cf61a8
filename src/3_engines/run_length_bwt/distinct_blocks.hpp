#pragma once

#include <optional>

#include "morphic/word/text.hpp"
#include "run_length_bwt/dictionary.hpp"

namespace morphic::rlbwt {

/// A text cut into leaves of one length, eight of those to a group, and so on, with equal ones kept once. A
/// word of linear complexity has about √N of them.
struct Blocks {
  unsigned width;  ///< Bits a letter.
  std::uint64_t leaf_letters;
  Dictionary<std::uint64_t> leaves{};
  Dictionary<Symbol> groups{};  ///< Of leaves, or of earlier groups numbered from `first_rule`.
  std::vector<Symbol> whole{};  ///< The text is these, and then `rest`.
  Word rest{};

  [[nodiscard]] std::uint64_t bytes() const { return leaves.bytes() + groups.bytes(); }
};

/// The one pass over the letters: whole machine words at a time, on every core, holding a megabyte of text
/// each. Nothing if the different leaves have more than `most_letters` letters.
std::optional<Blocks> read_blocks(const Text& text, std::uint64_t most_letters, const Budget& budget);

}  // namespace morphic::rlbwt
