// A Morphism gives each letter of `source` a word over `target`, which may be empty.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "morphic/word/alphabet.hpp"

namespace morphic {

class Morphism {
 public:
  /// `typed_order` lists the source letters as their rules were written; by default, in alphabetical order.
  /// Throws InputError unless there is one image a letter, over `target`.
  Morphism(Alphabet source, Alphabet target, std::vector<Word> images, Word typed_order = {});

  [[nodiscard]] const Alphabet& source() const { return source_; }
  [[nodiscard]] const Alphabet& target() const { return target_; }
  [[nodiscard]] const Word& image(Letter letter) const { return images_[letter]; }
  [[nodiscard]] const Word& typed_order() const { return typed_order_; }

  [[nodiscard]] Word operator()(std::span<const Letter> word) const;

 private:
  Alphabet source_;
  Alphabet target_;
  std::vector<Word> images_;
  Word typed_order_;
};

/// Reads a morphism from an alphabet to itself, such as `1->110, 0->11`; docs/input.md lists the spellings.
/// A start that the text states is no part of the morphism; parse_word uses it.
/// Throws InputError, pointing at the place, if the text is malformed or ambiguous.
Morphism parse_morphism(std::string_view rules);

/// Reads a morphism from `source` to whatever letters its images use.
Morphism parse_coding(std::string_view rules, const Alphabet& source);

/// Writes rules that parse_morphism or parse_coding reads back as the same morphism.
std::string to_string(const Morphism& morphism);

}  // namespace morphic
