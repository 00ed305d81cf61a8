#include "first_order_logic/result_folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "core/output_file.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/loose_files.hpp"

namespace morphic {
namespace {

bool is_file(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored);
}

/// Only the file's first line is read.
bool is_in_system(const std::filesystem::path& file, const std::string& name) {
  std::string tracks;
  std::getline(std::ifstream(file), tracks);
  return std::ranges::any_of(split(tracks, " \t\r"), [&](std::string_view track) {
    return track == name || track == "lsd" + name.substr(3);
  });
}

}  // namespace

ResultFolder::ResultFolder(std::filesystem::path folder) : folder_(folder.empty() ? "." : std::move(folder)) {
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(folder_, absent))
    taken_.insert(lowercase(entry.path().filename().string()));
}

bool ResultFolder::may_lie_loose(Library::Kind kind, const std::filesystem::path& file) const {
  std::error_code ignored;
  if (!is_file(folder_ / file))
    return !taken_.contains(lowercase(file.string())) ||
           std::filesystem::exists(std::filesystem::symlink_status(folder_ / file, ignored));
  if (is_other_case(folder_ / file)) return false;
  FileKind held = FileKind::neither;
  try {
    held = std::filesystem::is_empty(folder_ / file)
               ? FileKind::either
               : kind_of_file(folder_ / file, read_text(folder_ / file));
  } catch (const Error&) {
    return false;  // A file that cannot be read is not ours to replace.
  }
  if (held != FileKind::either)
    return held == (kind == Library::Kind::word ? FileKind::word : FileKind::predicate);
  // Most results are predicates, so without a record it is taken for one, unless that has its place already.
  return kind == Library::Kind::predicate && !is_file(folder_ / section_of(kind) / file);
}

std::filesystem::path ResultFolder::save(Library::Kind kind, const std::string& name,
                                         const std::string& text) {
  const std::string file = name + ".txt";
  const std::filesystem::path sorted = folder_ / section_of(kind) / file;
  const bool loose = may_lie_loose(kind, file);
  if (loose) {
    write_file(folder_ / file, text);
    record_kind(folder_ / file, text, kind);
    taken_.insert(lowercase(file));
  }
  if (!is_other_case(sorted)) {
    if (!loose || is_file(sorted)) write_file(sorted, text);  // a library looks here first
  } else if (!loose) {
    throw InputError(
        fmt::format("{} is not saved: this disk ignores case, and other results have its places; rename it",
                    quote(name)));
  }
  return loose ? folder_ / file : sorted;
}

void ResultFolder::require_same_system(const System& system, const std::filesystem::path& replaced) const {
  if (taken_.empty()) return;
  const auto earlier = LibraryPath({folder_}).find(bases_section, system.name() + ".txt");
  if (!earlier || read_text(*earlier) == write_walnut(system.ranking().valid())) return;
  std::error_code ignored;
  for (const auto& folder :
       {folder_, folder_ / section_of(Library::Kind::predicate), folder_ / section_of(Library::Kind::word)}) {
    for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
      const std::filesystem::path& file = entry.path();
      if (file.extension() != ".txt" || !is_file(file) ||
          std::filesystem::equivalent(file, replaced, ignored) || !is_in_system(file, system.name()))
        continue;
      throw InputError(
          fmt::format("{} is in another system named {}, and would be misread in this one; choose another "
                      "name or folder, or remove the earlier results",
                      quote(file.native()), system.name()));
    }
  }
}

}  // namespace morphic
