#include "support/environment.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "core/strings.hpp"
#include "core/text_input.hpp"
#include "output/table.hpp"

namespace morphic::test {

Scratch::Scratch() {
  std::string pattern = (std::filesystem::temp_directory_path() / "morphic-test-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
  folder_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& content) const {
  std::filesystem::create_directories((folder_ / name).parent_path());
  std::ofstream(folder_ / name, std::ios::binary) << content;
  return path(name);
}

std::string Scratch::read(const std::string& name) const {
  std::ostringstream content;
  content << std::ifstream(folder_ / name, std::ios::binary).rdbuf();
  return content.str();
}

Outcome shell(const std::string& command) {
  const Scratch scratch;
  const std::string folder = std::filesystem::path(MORPHIC_PROGRAM).parent_path().string();
  const std::string script = scratch.write("script", "PATH='" + folder + "':$PATH\n" + command + "\n");
  const std::string line =
      "bash '" + script + "' </dev/null >'" + scratch.path("out") + "' 2>'" + scratch.path("err") + "'";
  const int status = std::system(line.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, scratch.read("out"), scratch.read("err")};
}

std::vector<Record> parse_table(const std::string& text, char separator) {
  std::vector<std::vector<std::string>> lines;
  for (const std::string_view line : lines_of(text)) {
    if (separator == ',') {
      lines.push_back(split_csv_line(line));
      continue;
    }
    std::istringstream cells{std::string(line)};
    lines.emplace_back();
    for (std::string cell; std::getline(cells, cell, separator);) lines.back().push_back(cell);
  }
  std::vector<Record> records;
  for (std::size_t row = 1; row < lines.size(); ++row) {
    lines[row].resize(lines[0].size());
    Record& record = records.emplace_back();
    for (std::size_t column = 0; column < lines[0].size(); ++column)
      record[lines[0][column]] = lines[row][column];
  }
  return records;
}

void SharedDataTest::SetUp() {
  if (std::filesystem::exists(shared("oeis"))) return;
  const char* required = std::getenv("MORPHIC_REQUIRE_SHARED");
  if (required != nullptr && std::string(required) == "1")
    FAIL() << "MORPHIC_REQUIRE_SHARED=1 demands the reference data in ../shared";
  GTEST_SKIP() << "the reference data in ../shared is absent";
}

std::filesystem::path SharedDataTest::shared(const std::string& name) {
  return std::filesystem::path(MORPHIC_SOURCE_DIR).parent_path() / "shared" / name;
}

std::vector<Record> SharedDataTest::shared_table(const std::string& name) {
  return parse_table(read_text(shared(name)), '\t');
}

std::vector<std::pair<Integer, std::string>> SharedDataTest::oeis_terms(const std::string& id) {
  const std::string text = read_text(shared("oeis/terms/" + id + ".txt"));
  std::vector<std::pair<Integer, std::string>> terms;
  for (const std::string_view line : lines_of(text)) {
    const auto fields = split(line, " ");
    if (fields.size() == 2 && !line.starts_with('#')) terms.emplace_back(parse_integer(fields[0]), fields[1]);
  }
  return terms;
}

testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "\"" << part << "\" is not in:\n" << text;
}

}  // namespace morphic::test
