// This header writes the letters of a word as text, as terms, as a b-file or as a table.
#pragma once

#include "morphic/core/integer.hpp"
#include "morphic/word/alphabet.hpp"
#include "output/table.hpp"

namespace morphic {

class LetterWriter {
 public:
  /// A b-file and a table number the letters from `first_index`.
  LetterWriter(const Alphabet& alphabet, const TableOutput& output, Integer first_index);

  void write(const Word& letters);
  void finish();

 private:
  const Alphabet* alphabet_;
  const TableOutput* output_;
  std::optional<TableWriter> table_;
  Integer index_;
  std::string bytes_;  ///< This holds all the letters' names, run together.
  bool started_ = false;
};

}  // namespace morphic
