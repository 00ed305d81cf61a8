#include "experiments/cost_plot.hpp"

#include <algorithm>
#include <array>

#include "core/format.hpp"
#include "core/source.hpp"
#include "core/text_input.hpp"
#include "output/table.hpp"

namespace morphic {
namespace {

/// Without a header the columns come in the usual order.
struct CostLayout {
  char separator = ',';
  std::size_t width = 4;
  std::array<std::size_t, 3> places{};  ///< The method, the length and the cost stand here.
};

std::vector<std::string> cost_cells(std::string_view line, char separator) {
  std::vector<std::string> cells = split_csv_line(line, separator);
  for (std::string& cell : cells) cell = std::string(trim(cell));
  return cells;
}

/// The result is empty unless the line is a header.
std::optional<CostLayout> cost_header(const Source& line, const std::string& cost) {
  for (const char separator : {',', ';', '\t', '|'}) {
    const auto cells = cost_cells(replace_all(lowercase(line.text), "peak bytes", "peak_bytes"), separator);
    const auto place = [&](const std::string& name) {
      return static_cast<std::size_t>(std::ranges::find(cells, name) - cells.begin());
    };
    if (cells.size() < 2 || place("method") == cells.size()) continue;
    for (const std::string& name : {std::string("length"), cost}) {
      if (std::ranges::count(cells, name) != 1)
        line.fail(0, "this header needs one column named " + quote(name));
    }
    return CostLayout{separator, cells.size(), {place("method"), place("length"), place(cost)}};
  }
  return std::nullopt;
}

/// A file with semicolons may have decimal commas. Only seconds have a fraction, so 1.000 is no count.
double cost_logarithm(const Source& line, std::string cell, bool is_count, char separator) {
  if (separator == ';' && !is_count) cell = replace_all(cell, ",", ".");
  if (is_count && cell.size() > 4 && cell.size() < 8 && cell[cell.size() - 4] == '.' &&
      is_natural(cell.substr(cell.size() - 3)))
    line.fail(0, quote(cell) + " is ambiguous; write a count without a point");
  try {
    const Fraction value = parse_fraction(cell);
    if (value.numerator <= 0) throw InputError(quote(cell) + " is not positive, as a logarithmic axis needs");
    return log10_of(value.numerator) - log10_of(value.denominator);
  } catch (const InputError& error) {
    line.fail(0, error.what());
  }
}

}  // namespace

Plot cost_plot(const OutputSpec& spec) {
  const bool time = spec.kind == "time";
  Plot plot{time ? "Time to index a prefix" : "Peak memory to index a prefix",
            {"prefix length", true},
            {time ? "seconds" : "bytes", true}};
  const std::string cost = time ? "seconds" : "peak_bytes";
  const std::string text = read_text(spec.data);
  const Source file{text, spec.data.native()};
  auto lines = lines_of(text);
  std::erase_if(
      lines, [](std::string_view line) { return split(line, " \t,;|\"").empty() || line.starts_with("# "); });
  // Above a header there may be a title, but no figures.
  const auto first = std::ranges::find_if(lines, [&](std::string_view line) {
    return cost_header(file.part(line), cost) || split(line, ",;\t|").size() >= 4;
  });
  if (first != lines.end() && cost_header(file.part(*first), cost)) lines.erase(lines.begin(), first);
  CostLayout layout{.places = {0, 1, time ? 2U : 3U}};
  for (const std::string_view row : lines) {
    const Source line = file.part(row);
    if (const auto header = cost_header(line, cost)) {
      layout = *header;
      continue;
    }
    std::vector<std::string> cells = cost_cells(row, layout.separator);
    while (cells.size() > layout.width && cells.back().empty()) cells.pop_back();
    if (cells.size() != layout.width)
      line.fail(0, fmt::format("expected {} cells, as under the header method,length,seconds,peak_bytes",
                               layout.width));
    const auto [method, length, amount] = layout.places;
    if (replace_invalid_bytes(cells[method]) != cells[method]) line.fail(0, not_utf8);
    auto series = std::ranges::find(plot.series, cells[method], &Series::label);
    if (series == plot.series.end())
      series = plot.series.insert(series, {cells[method], Series::Style::line_with_points});
    series->points.emplace_back(cost_logarithm(line, cells[length], true, layout.separator),
                                cost_logarithm(line, cells[amount], !time, layout.separator));
  }
  return plot;
}

}  // namespace morphic
