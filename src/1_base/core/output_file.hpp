#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

namespace morphic {

/// Writes a file, creating its folder. The old file is replaced only once the new one is complete on disk.
/// It keeps its mode, and a symbolic link is written through.
/// Throws LimitError if the disk is full and InputError if the place is not writable.
void write_file(const std::filesystem::path& path, std::string_view content);

/// Each content by its path within the folder.
void write_files(const std::filesystem::path& folder, const std::map<std::string, std::string>& files);

/// Adds to the end of a file and waits for the disk. Throws as write_file does.
void append_file(const std::filesystem::path& path, std::string_view content);

}  // namespace morphic
