// This header finds, from the first lines of a file, where its letters are: its format, headers and columns.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "morphic/word/text.hpp"

namespace morphic {

struct TermLayout {
  WordFormat format;  ///< It is never `detect`.
  /// For some line numbers, how many bytes at the start are a label, or `npos` for a header.
  std::map<std::uint64_t, std::size_t> skipped{};
  /// Whether a b-file's rows are cut by cells_of and may have further columns, or by fields_of into two.
  bool by_cells = false;
  std::size_t index_column = 0;
  std::size_t term_column = 1;
  bool numeric = false;  ///< The letters are numbers, so that a word among them is a remark.
  Integer offset = 0;    ///< An OEIS entry may state this first index.
};

/// Throws InputError if the sample of the file `name` is ambiguous or has no terms.
TermLayout find_layout(std::string_view sample, const std::string& name, const WordFileOptions& options);

/// The result is where a comment, a code fence or the links of an OEIS page start in the line, or `npos`. A
/// spreadsheet's `#N/A` is no comment.
std::size_t comment_start(std::string_view line);

}  // namespace morphic
