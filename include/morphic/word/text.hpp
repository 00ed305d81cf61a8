// A Text is a finite word, written out or given by a grammar. Positions count from 0 and must lie within it.
// A Text may cache, so one object serves one thread at a time.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>

#include "morphic/core/budget.hpp"
#include "morphic/core/integer.hpp"
#include "morphic/word/alphabet.hpp"

namespace morphic {

class Text {
 public:
  Text() = default;
  Text(const Text&) = delete;
  Text& operator=(const Text&) = delete;
  virtual ~Text() = default;

  [[nodiscard]] virtual const Alphabet& alphabet() const = 0;
  [[nodiscard]] virtual Integer size() const = 0;
  /// The time is constant if the text is written out, and otherwise proportional to the grammar's depth.
  [[nodiscard]] virtual Letter at(const Integer& position) const = 0;
  [[nodiscard]] virtual Word letters(const Integer& from, std::size_t length) const = 0;
  /// How many letters agree from positions `i` and `j` on, counting no further than `limit` or the end.
  [[nodiscard]] virtual Integer common_prefix(const Integer& i, const Integer& j,
                                              const Integer& limit) const = 0;
};

using TextPtr = std::shared_ptr<const Text>;

/// Throws InputError if a letter is not in the alphabet.
TextPtr make_text(Alphabet alphabet, const Word& word, const Budget& budget = {});

enum class WordFormat {
  detect,   ///< The start of the file decides, and an ambiguous file is an error.
  letters,  ///< Each character is a letter. White space is ignored.
  terms,    ///< Letters are separated by commas, semicolons or white space.
  bfile,    ///< Each line has an index and a letter, and the indices are consecutive.
};

struct WordFileOptions {
  WordFormat format = WordFormat::detect;
  std::function<void(const std::string&)> note{};  ///< It is told of skipped header lines and columns.
};

/// Streams a file, or standard input for `-`, into ⌈log2 σ⌉ bits a letter. Throws InputError with the line.
TextPtr read_word_file(const std::filesystem::path& path, const WordFileOptions& options = {},
                       const Budget& budget = {});

}  // namespace morphic
