// Walnut's format does not tell a predicate from a word; only a library's sections do. For the files that lie
// loose in a folder, its `.morphic-kinds` has lines `NAME CRC32 predicate` and `NAME CRC32 word`. A line
// counts only while the file has that checksum.
#pragma once

#include <filesystem>
#include <string_view>

#include "first_order_logic/library.hpp"

namespace morphic {

enum class FileKind {
  predicate,
  word,
  either,   ///< Its outputs are 0 and 1, and there is no record of it.
  neither,  ///< It is no automaton, but a script, say.
};

/// `text` is the file's content.
FileKind kind_of_file(const std::filesystem::path& file, std::string_view text);

/// Records what a file just written holds, unless its text shows that or no script could name it.
void record_kind(const std::filesystem::path& file, std::string_view text, Library::Kind kind);

}  // namespace morphic
