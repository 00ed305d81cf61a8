#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace morphic {

/// What each word of a survey may use.
struct Allowance {
  std::uint64_t microseconds = 0;
  std::uint64_t bytes = 0;

  [[nodiscard]] bool covers(const Allowance& other) const {
    return microseconds >= other.microseconds && bytes >= other.bytes;
  }
};

struct JournalRow {
  std::size_t number;
  std::string line;     ///< CSV, without its line feed.
  Allowance allowance;  ///< Of a row that ran out of it. Zero if that was not recorded.
};

/// The finished rows of a survey, appended one by one so that a killed run loses none.
///
/// Format version 1: the line `morphic survey journal 1 IDENTITY`, then one CSV line a row in any order.
/// A last line without its line feed was cut short, and does not count. Rows count from 1, and a line
/// `0,MICROSECONDS,BYTES` gives the allowance of the next one.
class Journal {
 public:
  /// Opens or starts it, and locks it against other runs. Throws InputError if it is another survey's, or in
  /// use.
  Journal(std::filesystem::path path, const std::string& identity);
  Journal(const Journal&) = delete;
  Journal& operator=(const Journal&) = delete;
  ~Journal();

  void add(const std::string& line, const std::optional<Allowance>& exhausted);

  /// In the file's order. Throws InputError if it is another survey's.
  static std::vector<JournalRow> read(const std::filesystem::path& path, const std::string& identity);

 private:
  std::filesystem::path path_;
  int lock_ = -1;
};

}  // namespace morphic
