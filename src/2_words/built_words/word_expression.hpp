// This header reads a WORD, which is a source and then any steps, each after a `|` (docs/building.md).
#pragma once

#include "morphic/word/notes.hpp"
#include "readers/named_word.hpp"

namespace morphic {

class WordExpression {
 public:
  /// An OEIS name such as "run lengths of A010060" is read as a source and a step, and a note says so.
  explicit WordExpression(std::string_view text, NoteHandler note = {});

  [[nodiscard]] bool has_steps() const { return !bars_.empty(); }
  /// The start and the coding belong to the source.
  [[nodiscard]] Definition source(std::string_view start = {}, std::string_view coding = {},
                                  StartOf use = StartOf::limit) const;
  /// The word is the source's. An error points at the step that cannot apply.
  [[nodiscard]] MorphicWord with_steps(MorphicWord word, const Budget& budget) const;

 private:
  std::string text_;
  std::vector<std::size_t> bars_;  ///< A step follows each of these places in the text.
  NoteHandler note_;
};

}  // namespace morphic
