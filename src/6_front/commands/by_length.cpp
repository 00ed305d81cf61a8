#include "commands/by_length.hpp"

#include <cmath>
#include "commands/word_plots.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

std::vector<Column> length_columns(std::vector<Column> figures) {
  figures.insert(figures.begin(), {"n", Column::Kind::integer});
  figures.push_back({"status"});
  return figures;
}

std::string figure_text(const std::optional<Integer>& figure) { return figure ? decimal(*figure) : "inf"; }

void write_length_row(TableWriter& writer, const LengthRow& row) {
  std::vector<std::string> cells{decimal(row.n)};
  for (const auto& figure : row.figures) cells.push_back(figure_text(figure));
  cells.push_back(text_of(row.status));
  writer.row(std::move(cells));
}

}  // namespace

Options length_options() {
  return {{"--to", "N", "The last length. Default for a finite word: its length."},
          {"--from", "A", "The first length. Default: 0."},
          {"--at", "N", "One length; may be repeated.", Option::many}};
}

std::pair<Integer, Integer> read_range(const Arguments& arguments, const Length& length) {
  const Integer from = arguments.natural("--from").value_or(0);
  const Integer last = length && !arguments.has("--to")
                           ? *length
                           : arguments.required_natural("--to", "the greatest factor length");
  if (from > last)
    throw InputError(
        fmt::format("{} {} lies beyond the last n, {}", arguments.spelled("--from"), from, last));
  return {from, last};
}

std::vector<std::pair<Integer, Integer>> read_ranges(const Arguments& arguments, const Length& length) {
  constexpr std::uint64_t most_lengths = 10'000'000;
  for (const char* option : {"--to", "--from"}) arguments.forbid_together("--at", option);
  std::vector<std::pair<Integer, Integer>> ranges;
  for (const Integer& n : arguments.naturals("--at")) ranges.emplace_back(n, n);
  if (ranges.empty()) ranges.push_back(read_range(arguments, length));
  if (const Integer rows = ranges[0].second - ranges[0].first + 1; rows > most_lengths) {
    throw LimitError(fmt::format("this table would have {} rows, and may have at most {}; use {} or {}",
                                 format_count(rows), format_count(most_lengths), arguments.spelled("--at"),
                                 arguments.spelled("--from")));
  }
  return ranges;
}

Job prepare_by_length(const Arguments& arguments, const Length& length, LengthTable table) {
  const auto ranges = read_ranges(arguments, length);
  return [ranges, table = std::move(table)](Request& request) {
    std::optional<TableWriter> writer;  // A limit before the first row leaves no header.
    std::uint64_t written = 0;
    bool is_certain = true;
    const auto write = [&](const LengthRow& row) {
      if (++written % 4096 == 0) request.budget().check("writing the table");
      if (!writer) writer.emplace(length_columns(table.figures), request.output);
      write_length_row(*writer, row);
      is_certain = is_certain && row.status != Status::observed;
    };
    Provenance furthest;
    for (const auto& [from, to] : ranges) {
      const Provenance provenance = table.measure(request, from, to, write);
      if (provenance.prefix_length >= furthest.prefix_length) furthest = provenance;
    }
    writer->finish();
    request.rests_on(furthest, is_certain ? 0 : furthest.certified_length.value_or(0) + 1);
  };
}

void report_by_length(Report& report, const std::string& name, const std::string& caption,
                      const std::vector<Column>& figures, std::vector<LengthRow> rows) {
  const auto first_rows =
      [figures, all = std::make_shared<const std::vector<LengthRow>>(std::move(rows))](std::size_t count) {
        return [=](const TableOutput& output) {
          TableWriter writer = output.open(length_columns(figures));
          for (const LengthRow& row : std::span(*all).first(std::min(count, all->size())))
            write_length_row(writer, row);
          writer.finish();
        };
      };
  report.tables.insert(
      {Report::further, {name, first_rows(SIZE_MAX), caption + ": the first lengths", first_rows(51)}});
}

Finding first_figures(std::string label, const std::vector<LengthRow>& rows) {
  std::string list;
  Status status = Status::proved;
  for (auto row = rows.begin(); row != rows.end() && extend(list, figure_text(row->figures[0])); ++row)
    status = std::min(status, row->status);
  return {std::move(label), list, text_of(status)};
}

Series series_of(std::string_view label, const std::vector<LengthRow>& rows) {
  Series series{"", Series::Style::points};
  Status status = Status::proved;
  const double near = rows.empty() ? 0 : log10_of(rows.back().n + 1) / 400;
  std::map<Integer, double> last_drawn;
  for (const auto& [n, figures, trust] : rows) {
    if (n == 0 || !figures[0]) continue;
    status = std::min(status, trust);
    const double x = log10_of(n);
    double& drawn = last_drawn.try_emplace(*figures[0], -1).first->second;
    if (x - drawn < near) continue;
    drawn = x;
    series.points.emplace_back(x, figures[0]->convert_to<double>());
  }
  series.label = with_status(label, status);
  return series;
}

std::vector<std::pair<Integer, Integer>> plotted_ranges(const Integer& last) {
  constexpr int all_up_to = 1000;
  std::vector<std::pair<Integer, Integer>> ranges{{0, std::min<Integer>(last, all_up_to)}};
  const Integer factor(std::llround(std::pow(10, std::min(log10_of(last + 1) / 200, 9.0)) * 1e6));
  for (Integer n = all_up_to + 1; n < last; n = n * factor / 1'000'000 + 2) ranges.emplace_back(n, n + 1);
  return ranges;
}

}  // namespace morphic
