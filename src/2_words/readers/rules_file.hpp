#pragma once

#include <filesystem>
#include <string>

namespace morphic {

/// The rules in a file, as text for parse_morphism with the same line numbers.
/// A table without arrows, a letter and its image in each row, is turned into rules.
std::string read_rules_file(const std::filesystem::path& path);

/// The line, trimmed, up to a # that starts it or has white space on one side.
std::string_view without_comment(std::string_view line);

}  // namespace morphic
