#include "experiments/journal.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <sstream>
#include <utility>

#include "core/format.hpp"
#include "core/output_file.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

std::string journal_header(const std::string& identity) { return "morphic survey journal 1 " + identity; }

/// The result ends at the last line feed.
std::string whole_lines(const std::filesystem::path& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  std::string text = content.str();
  text.erase(text.rfind('\n') + 1);
  return text;
}

}  // namespace

std::vector<JournalRow> Journal::read(const std::filesystem::path& path, const std::string& identity) {
  const std::string text = whole_lines(path);
  const auto lines = lines_of(text);
  if (!lines.empty() && lines[0] != journal_header(identity)) {
    throw InputError(quote(path.native()) +
                     " holds rows of a different survey; restore that experiment to finish it, or remove the "
                     "file, or choose another --out");
  }
  std::vector<JournalRow> rows;
  Allowance allowance;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const std::string_view number = lines[i].substr(0, lines[i].find(','));
    if (!is_natural(number) || number.size() > 9)
      throw InputError(
          fmt::format("{}, line {}: this is no row; delete the line to go on", path.native(), i + 1));
    if (number != "0") {
      rows.push_back({std::stoul(std::string(number)), std::string(lines[i]), std::exchange(allowance, {})});
    } else if (const auto cells = split(lines[i], ",");
               cells.size() == 3 && std::ranges::all_of(cells, is_natural)) {
      allowance = {saturate(parse_integer(cells[1])), saturate(parse_integer(cells[2]))};
    }
  }
  return rows;
}

Journal::Journal(std::filesystem::path path, const std::string& identity) : path_(std::move(path)) {
  append_file(path_, "");
  lock_ = open(path_.c_str(), O_RDWR | O_CLOEXEC);
  try {
    // Some network file systems have no locks, which is no reason to stop.
    if (flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
      throw InputError("another run is writing " + quote(path_.native()) +
                       "; let it finish, or give each run its own --shard");
    read(path_, identity);  // This throws before another survey's journal is cut.
    const std::size_t size = whole_lines(path_).size();
    std::filesystem::resize_file(path_, size);
    if (size == 0) append_file(path_, journal_header(identity) + "\n");
  } catch (...) {
    close(lock_);
    throw;
  }
}

Journal::~Journal() { close(lock_); }

void Journal::add(const std::string& line, const std::optional<Allowance>& exhausted) {
  append_file(path_, (exhausted ? fmt::format("0,{},{}\n", exhausted->microseconds, exhausted->bytes) : "") +
                         line + "\n");
}

}  // namespace morphic
