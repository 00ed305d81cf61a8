// This header reads a file of rules. A table with a letter and its image in each row is turned into rules.
#pragma once

#include <filesystem>
#include <string>

namespace morphic {

/// The result is text for parse_morphism, with the file's line numbers.
std::string read_rules_file(const std::filesystem::path& path);

/// Trims the line, and cuts it at a # that starts it or has white space on one side.
std::string_view without_comment(std::string_view line);

}  // namespace morphic
