// This header appends the finished rows of a survey to a journal, one by one, so that a killed run loses
// none. docs/experiments.md, "Surveys", gives the format.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace morphic {

/// Each word of a survey may use this much.
struct Allowance {
  std::uint64_t microseconds = 0;
  std::uint64_t bytes = 0;

  [[nodiscard]] bool covers(const Allowance& other) const {
    return microseconds >= other.microseconds && bytes >= other.bytes;
  }
};

struct JournalRow {
  std::size_t number;
  std::string line;     ///< The line is CSV, without its line feed.
  Allowance allowance;  ///< The row ran out of this. It is zero if that was not recorded.
};

class Journal {
 public:
  /// The journal is locked against other runs. One in use, or of another survey, throws InputError.
  Journal(std::filesystem::path path, const std::string& identity);
  Journal(const Journal&) = delete;
  Journal& operator=(const Journal&) = delete;
  ~Journal();

  void add(const std::string& line, const std::optional<Allowance>& exhausted);

  /// The rows come in the file's order. Another survey's journal throws InputError.
  static std::vector<JournalRow> read(const std::filesystem::path& path, const std::string& identity);

 private:
  std::filesystem::path path_;
  int lock_ = -1;
};

}  // namespace morphic
