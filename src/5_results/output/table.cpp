#include "output/table.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "core/strings.hpp"

namespace morphic {
namespace {

/// A spreadsheet would run text that starts like a formula; a leading apostrophe keeps it text.
bool looks_like_formula(std::string_view cell) {
  if (cell.size() < 2 || cell == "-inf" ||
      std::string_view("=+-@\t\r").find(cell[0]) == std::string_view::npos)
    return false;
  return cell[0] != '-' || !is_digit(cell[1]) ||
         std::ranges::any_of(cell, [](char c) { return is_alpha(c) || c == '|' || c == '!'; });
}

void append_csv(std::string& line, const std::string& cell, Column::Kind kind) {
  const bool guarded = kind == Column::Kind::text && looks_like_formula(cell);
  if (kind != Column::Kind::text || (!guarded && cell.find_first_of(",\"\n\r") == std::string::npos)) {
    line += cell;
  } else {
    line.append(guarded ? "\"'" : "\"").append(replace_all(cell, "\"", "\"\"")).append("\"");
  }
}

std::string json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace

TableWriter TableOutput::open(std::vector<Column> columns) const { return {std::move(columns), *this}; }

TableWriter::TableWriter(std::vector<Column> columns, const TableOutput& output)
    : columns_(std::move(columns)),
      format_(output.format),
      sink_(output.sink),
      data_(output.data),
      word_(output.word),
      widths_settled_(format_ != TableFormat::aligned) {
  if (word_) columns_.insert(columns_.begin(), {"word"});
  widths_.resize(columns_.size());
  if (data_ != nullptr) {
    data_->columns = columns_;
    return;
  }
  if (format_ == TableFormat::json) buffer_ = "[";
  if (format_ == TableFormat::json || !output.header) return;
  std::vector<std::string> names;
  names.reserve(columns_.size());
  for (const Column& column : columns_) names.push_back(column.name);
  add(std::move(names));
}

TableWriter::~TableWriter() {
  try {
    if (unfinished_) finish();
  } catch (...) {  // the error that is under way says more
    unfinished_ = false;
  }
}

void TableWriter::row(std::vector<std::string> cells) {
  unfinished_ = true;
  if (word_) cells.insert(cells.begin(), *word_);
  add(std::move(cells));
}

void TableWriter::add(std::vector<std::string> cells) {
  if (data_ != nullptr) return data_->rows.push_back(std::move(cells));
  if (format_ == TableFormat::aligned) {
    for (std::size_t i = 0; i < cells.size(); ++i)
      widths_[i] = std::max({widths_[i], columns_[i].least_width, character_count(cells[i])});
  }
  if (widths_settled_) {
    write(cells);
  } else {
    waiting_.push_back(std::move(cells));
  }
  if (waiting_.size() > 10'001 || buffer_.size() > 65'536) flush();
}

void TableWriter::write(const std::vector<std::string>& cells) {
  if (format_ == TableFormat::json) buffer_ += std::exchange(wrote_row_, true) ? ",\n  {" : "\n  {";
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Column::Kind kind = columns_[i].kind;
    if (format_ == TableFormat::csv) {
      if (i > 0) buffer_ += ',';
      append_csv(buffer_, cells[i], kind);
    } else if (format_ == TableFormat::json) {
      buffer_.append(i > 0 ? ", \"" : "\"").append(columns_[i].name).append("\": ");
      if (kind != Column::Kind::text && cells[i].empty()) {
        buffer_ += "null";
      } else {
        buffer_ += kind == Column::Kind::number ? cells[i] : json_string(cells[i]);
      }
    } else {
      const std::string padding(widths_[i] - character_count(cells[i]), ' ');
      buffer_.append(i > 0 ? "  " : "")
          .append(kind == Column::Kind::text ? cells[i] + padding : padding + cells[i]);
    }
  }
  if (format_ == TableFormat::aligned) buffer_.erase(buffer_.find_last_not_of(' ') + 1);
  buffer_ += format_ == TableFormat::json ? '}' : '\n';
}

void TableWriter::flush() {
  if (data_ != nullptr) return;
  widths_settled_ = true;
  for (const auto& cells : std::exchange(waiting_, {})) write(cells);
  sink_(buffer_);
  buffer_.clear();
}

void TableWriter::finish() {
  unfinished_ = false;
  if (format_ == TableFormat::json) buffer_ += "\n]\n";
  flush();
}

std::vector<std::string> split_csv_line(std::string_view line, char separator) {
  std::vector<std::string> cells(1);
  bool in_quotes = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"') {
      if (!in_quotes && i > 0 && line[i - 1] == '"') cells.back() += '"';
      in_quotes = !in_quotes;
    } else if (line[i] == separator && !in_quotes) {
      cells.emplace_back();
    } else {
      cells.back() += line[i];
    }
  }
  return cells;
}

void write_rows(const TableOutput& output, const std::vector<std::vector<std::string>>& rows) {
  std::vector<Column> columns;
  for (const std::string& name : rows.front()) columns.push_back({name});
  TableWriter writer = output.open(columns);
  for (std::size_t row = 1; row < rows.size(); ++row) writer.row(rows[row]);
  writer.finish();
}

std::string capture_csv(const std::function<void(const TableOutput&)>& write) {
  std::string text;
  write({TableFormat::csv, [&](std::string_view part) { text += part; }});
  return text;
}

}  // namespace morphic
