// A TermReader streams the letters or numbers of a file, without its comments and header.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "core/text_input.hpp"
#include "readers/term_layout.hpp"

namespace morphic {

class TermReader {
 public:
  using Consumer = std::function<void(std::string_view)>;

  /// Reads the start of the file. Throws InputError if the layout is ambiguous.
  TermReader(const std::filesystem::path& path, const WordFileOptions& options);

  /// The format is never `detect`.
  [[nodiscard]] WordFormat format() const { return layout_.format; }
  [[nodiscard]] std::uint64_t size_hint() const { return input_.size_hint(); }
  [[nodiscard]] const std::string& name() const { return input_.name(); }
  /// The index of the first term of a b-file or an OEIS entry, once that has been read.
  [[nodiscard]] const Integer& first_index() const { return first_index_; }

  /// The consumer gets stretches of a line if the format is `letters`, and otherwise each term.
  void read(const Consumer& consume, const Budget& budget);

  /// Throws InputError that names the file and the line being read.
  [[noreturn]] void fail(const std::string& message) const;
  /// Fails if the file holds numbers and the field is a word, such as `Total` or `NaN`.
  void refuse_remark(std::string_view field) const;

 private:
  void read_stretch(std::string_view stretch, bool ends_line, const Consumer& consume);
  void read_terms(std::string_view text, const Consumer& consume);
  void read_bfile_line(std::string_view line, const Consumer& consume);
  /// Takes the dots that end a quoted word, and fails if letters follow them.
  void end_with(std::string_view dots);

  TextInput input_;
  std::string sample_;  ///< The start of the file.
  TermLayout layout_;
  std::uint64_t line_ = 1;
  bool in_comment_ = false;
  bool quoted_ = false;
  bool labelled_ = false;
  bool ended_ = false;
  std::string unfinished_;  ///< A term, or a b-file's line, that the end of a block cut.
  Integer first_index_;
  std::uint64_t term_count_ = 0;
};

}  // namespace morphic
