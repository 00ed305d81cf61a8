// These functions write files to disk, and create their folders. They throw LimitError if the disk is full,
// and InputError if the place is not writable.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

namespace morphic {

/// The old file is replaced only by a complete one. It keeps its mode, and a symbolic link is followed.
void write_file(const std::filesystem::path& path, std::string_view content);

/// `files` maps each path within the folder to its content.
void write_files(const std::filesystem::path& folder, const std::map<std::string, std::string>& files);

void append_file(const std::filesystem::path& path, std::string_view content);

}  // namespace morphic
