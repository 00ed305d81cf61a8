// One pass cuts a text into leaves of one length, groups those in eights, and so on, and keeps equal ones
// once. A word of linear complexity has about √N. This is step 1 of docs/methods.md, "The two engines".
#pragma once

#include <optional>

#include "morphic/word/text.hpp"
#include "run_length_bwt/dictionary.hpp"

namespace morphic::rlbwt {

struct Blocks {
  unsigned width;  ///< A letter takes this many bits.
  std::uint64_t leaf_letters;
  Dictionary<std::uint64_t> leaves{};
  Dictionary<Symbol> groups{};  ///< A group holds leaves, or earlier groups numbered from `first_rule`.
  std::vector<Symbol> whole{};  ///< The text is these, and then `rest`.
  Word rest{};

  [[nodiscard]] std::uint64_t bytes() const { return leaves.bytes() + groups.bytes(); }
};

/// Each core reads whole machine words, and holds a megabyte of text. The result is empty if the different
/// leaves have more than `most_letters` letters.
std::optional<Blocks> read_blocks(const Text& text, std::uint64_t most_letters, const Budget& budget);

}  // namespace morphic::rlbwt
