#include "first_order_logic/loose_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/crc.hpp>
#include <utility>

#include "core/output_file.hpp"
#include "core/text_input.hpp"

namespace morphic {
namespace {

std::filesystem::path kinds_path(const std::filesystem::path& file) {
  return file.parent_path() / ".morphic-kinds";
}

std::string kinds_key(const std::filesystem::path& file, std::string_view text) {
  boost::crc_32_type checksum;
  checksum.process_bytes(text.data(), text.size());
  return fmt::format("{} {:08x} ", file.stem().string(), checksum.checksum());
}

FileKind kind_by_text(std::string_view text) {
  if (trim(text) == "true" || trim(text) == "false") return FileKind::predicate;
  FileKind kind = FileKind::neither;
  bool after_tracks = false;
  for (const std::string_view line : lines_of(text)) {
    const auto fields = split(line.substr(0, line.find('#')), " \t");
    if (fields.empty() || !std::exchange(after_tracks, true) || line.find("->") != std::string_view::npos)
      continue;
    if (fields.size() != 2 || !std::ranges::all_of(fields, is_integer)) return FileKind::neither;
    if (fields[1] != "0" && fields[1] != "1") return FileKind::word;
    kind = FileKind::either;
  }
  return kind;
}

}  // namespace

FileKind kind_of_file(const std::filesystem::path& file, std::string_view text) {
  FileKind kind = kind_by_text(text);
  std::error_code ignored;
  if (kind != FileKind::either || !std::filesystem::is_regular_file(kinds_path(file), ignored)) return kind;
  const std::string records = read_text(kinds_path(file));
  const std::string key = kinds_key(file, text);
  for (const std::string_view line : lines_of(records)) {
    if (!line.starts_with(key)) continue;
    if (line.ends_with(" word")) kind = FileKind::word;
    if (line.ends_with(" predicate")) kind = FileKind::predicate;
  }
  return kind;
}

void record_kind(const std::filesystem::path& file, std::string_view text, Library::Kind kind) {
  const bool is_word = kind == Library::Kind::word;
  if (file.extension() != ".txt" || !is_identifier(file.stem().string()) ||
      kind_of_file(file, text) == (is_word ? FileKind::word : FileKind::predicate))
    return;
  append_file(kinds_path(file), kinds_key(file, text) + (is_word ? "word\n" : "predicate\n"));
}

}  // namespace morphic
