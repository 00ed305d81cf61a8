// Rows are streamed as an aligned table, RFC 4180 CSV, or a JSON array of objects.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace morphic {

/// Only a command that says so is asked for a format after JSON, and it writes that by itself.
enum class TableFormat { aligned, csv, json, latex, dot, text, terms, bfile, rules };

struct Column {
  enum class Kind {
    text,
    integer,  ///< It may pass 2^53, so JSON gets a string.
    number,   ///< JSON gets a number, or null if the cell is empty.
  };
  std::string name;
  Kind kind = Kind::text;
  std::size_t least_width = 0;  ///< Only an aligned table heeds this.
};

using Sink = std::function<void(std::string_view)>;

struct TableData {
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;
};

class TableWriter;

struct TableOutput {
  TableFormat format = TableFormat::csv;
  Sink sink;
  /// If set, this fills a first column `word`, so that the tables of several words can share one file.
  std::optional<std::string> word{};
  bool header = true;
  TableData* data = nullptr;  ///< If set, it takes the rows in place of the sink.

  [[nodiscard]] TableWriter open(std::vector<Column> columns) const;
};

/// An aligned table takes its widths from the first rows; nothing else is held.
class TableWriter {
 public:
  TableWriter(std::vector<Column> columns, const TableOutput& output);
  TableWriter(const TableWriter&) = delete;
  TableWriter& operator=(const TableWriter&) = delete;
  /// If an error cuts the table short, its rows so far are still written, as a whole table.
  ~TableWriter();

  /// There must be one cell for each column.
  void row(std::vector<std::string> cells);
  /// Passes on what is buffered, for rows that come slowly. An aligned table's widths are then settled.
  void flush();
  void finish();

 private:
  void add(std::vector<std::string> cells);
  void write(const std::vector<std::string>& cells);

  std::vector<Column> columns_;
  TableFormat format_;
  Sink sink_;
  TableData* data_;
  std::optional<std::string> word_;
  std::vector<std::size_t> widths_;
  std::vector<std::vector<std::string>> waiting_;
  bool widths_settled_ = false;
  bool wrote_row_ = false;
  bool unfinished_ = false;
  std::string buffer_;
};

/// The first row names the columns, which all hold text.
void write_rows(const TableOutput& output, const std::vector<std::vector<std::string>>& rows);

/// Reads one line of CSV, as TableWriter writes it.
std::vector<std::string> split_csv_line(std::string_view line, char separator = ',');

/// Returns as CSV whatever `write` sends to its output.
std::string capture_csv(const std::function<void(const TableOutput&)>& write);

}  // namespace morphic
