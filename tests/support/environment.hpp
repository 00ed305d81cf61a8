#pragma once

// Scratch files, the built program, and the reference data beside the checkout.

#include <gtest/gtest.h>

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "morphic/core/error.hpp"
#include "morphic/core/integer.hpp"

namespace morphic::test {

/// A fresh folder that is removed with the object.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::string path(const std::string& name = "") const { return (folder_ / name).string(); }
  /// Returns the file's path.
  // NOLINTNEXTLINE(modernize-use-nodiscard)
  std::string write(const std::string& name, const std::string& content) const;
  [[nodiscard]] std::string read(const std::string& name) const;

 private:
  std::filesystem::path folder_;
};

struct Outcome {
  int exit_code;
  std::string out;
  std::string err;
};

/// Runs a shell command in which `morphic` is the built program.
Outcome shell(const std::string& command);

using Record = std::map<std::string, std::string>;
/// The rows of a table with a header line. Double quotes are honoured only in CSV.
std::vector<Record> parse_table(const std::string& text, char separator = ',');

/// Tests of this fixture read ../shared. They are skipped without it, or fail under MORPHIC_REQUIRE_SHARED=1.
class SharedDataTest : public testing::Test {
 protected:
  void SetUp() override;
  static std::filesystem::path shared(const std::string& name);
  static std::vector<Record> shared_table(const std::string& name);
  /// The index and term on each line of an OEIS sequence's b-file.
  static std::vector<std::pair<Integer, std::string>> oeis_terms(const std::string& id);
};

/// The message of the error of this type that `action` throws, or a line saying that it threw none.
template <class Expected = InputError>
std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Expected& error) {
    return error.what();
  }
  return "(no error)";
}

testing::AssertionResult contains(const std::string& text, const std::string& part);

}  // namespace morphic::test
