#include "experiment/cost_plot.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/source.hpp"
#include "core/text_input.hpp"
#include "report/table.hpp"

namespace morphic {

Plot cost_plot(const OutputSpec& spec) {
  const bool time = spec.kind == "time";
  Plot plot{time ? "Time to index a prefix" : "Peak memory to index a prefix",
            {"prefix length", true},
            {time ? "seconds" : "bytes", true}};
  const std::string text = read_text(spec.data);
  for (const std::string_view line : lines_of(text)) {
    const std::vector<std::string> cells = split_csv_line(line);
    if (trim(line).empty() || cells[0] == "method") continue;
    const auto logarithm = [&](std::size_t column) {
      const Fraction value = cells.size() == 4 ? parse_fraction(cells[column]) : Fraction{};
      if (value.numerator <= 0)
        Source{text, spec.data.native(), line}.fail(
            0, "expected method,length,seconds,peak_bytes, with positive numbers");
      return log10_of(value.numerator) - log10_of(value.denominator);
    };
    auto series = std::ranges::find(plot.series, cells[0], &Series::label);
    if (series == plot.series.end())
      series = plot.series.insert(series, {cells[0], Series::Style::line_with_points});
    series->points.emplace_back(logarithm(1), logarithm(time ? 2 : 3));
  }
  return plot;
}

}  // namespace morphic
