#include "output/plot.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/process.hpp"
#include "core/strings.hpp"
#include "output/table.hpp"

namespace morphic {
namespace {

using Style = Series::Style;

/// Colour-blind readers can tell Okabe and Ito's colours apart. Dashes and point shapes differ as well.
constexpr std::array colours{"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#000000"};
constexpr std::array point_shapes{7, 5, 9, 13, 11, 6};

/// Within single quotes gnuplot runs no backticks and expands no macros.
std::string gnuplot_string(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return is_ascii(c) && c < ' '; }, ' ');
  return "'" + replace_all(text, "'", "''") + "'";
}

struct Range {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;

  void include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  [[nodiscard]] Range widened(double share) const {
    const double margin = high > low ? (high - low) * share : 0.5;
    return {low - margin, high + margin};
  }
};

std::string axis_settings(char name, const Axis& axis, const Range& range) {
  std::string text = fmt::format("set {0}label {1} noenhanced\nset {0}range [{2:.12g}:{3:.12g}]\n", name,
                                 gnuplot_string(axis.label), range.low, range.high);
  if (!axis.logarithmic && !axis.whole_numbers) return text;
  const double rough = std::max((range.high - range.low) / 9, 1.0);
  const double unit = std::pow(10, std::floor(std::log10(rough)));
  constexpr std::array round_steps{1.0, 2.0, 5.0, 10.0};
  const double step = unit * *std::ranges::lower_bound(round_steps, rough / unit);
  text += fmt::format("set {}tics {:g}\n", name, step);
  return axis.logarithmic ? text + fmt::format("set format {} '10^{{%.0f}}'\n", name) : text;
}

std::string clause(const Series& series, std::size_t index, std::size_t colour) {
  const std::string line_look = fmt::format("linecolor rgb '{}'", colours.at(colour % colours.size()));
  const std::string look =
      fmt::format("{} pointtype {}", line_look, point_shapes.at(colour % point_shapes.size()));
  const std::string title = fmt::format(" title {} noenhanced", gnuplot_string(series.label));
  const std::string data = fmt::format("$series{} ", index);
  switch (series.style) {
    case Style::line: return data + "with lines linewidth 1.5 " + line_look + title;
    case Style::points: return data + "with points pointsize 0.6 " + look + title;
    case Style::dots: return data + "with points pointsize 0.22 pointtype 7 " + line_look + title;
    case Style::line_with_points:
      return data + "with linespoints linewidth 1.5 pointsize 0.6 " + look + title;
    case Style::level:
      return fmt::format("{:.15e} with lines linewidth 1.5 dashtype {} {}{}", series.points.front().second,
                         2 + 2 * (colour % 2), line_look, title);
    case Style::bands: break;
  }
  return data +
         "using 1:(bottom):1:2:(bottom):(top) with boxxyerror fillstyle solid noborder linecolor rgb "
         "'#FBE3B5'" +
         title;
}

}  // namespace

bool Plot::has_data() const {
  return std::ranges::any_of(
      series, [](const Series& each) { return each.style != Style::level && !each.points.empty(); });
}

std::string gnuplot_script(const Plot& plot, std::string_view format) {
  Range xs;
  Range ys;
  std::string data;
  std::vector<std::string> clauses;
  std::size_t colour = 0;
  for (const Series& series : plot.series) {
    if (series.points.empty()) continue;
    data += fmt::format("$series{} << END\n", clauses.size());
    for (const auto& [x, y] : series.points) {
      data += fmt::format("{:.12g} {:.12g}\n", x, y);
      if (series.style != Style::level && series.style != Style::bands) xs.include(x);
      if (series.style != Style::bands) ys.include(y);
    }
    data += "END\n";
    clauses.push_back(clause(series, clauses.size(), series.style == Style::bands ? 0 : colour++));
  }
  const bool has_points = std::ranges::any_of(plot.series, [](const Series& series) {
    return series.style == Style::points || series.style == Style::line_with_points ||
           series.style == Style::dots;
  });
  xs = xs.widened(has_points ? 0.02 : 0);
  ys = ys.widened(plot.y.whole_numbers && ys.high - ys.low < 4 ? 0.3 : 0.08);
  const char* terminal = format == "svg"
                             ? "svg size 760,440 dynamic font 'Helvetica,14' background rgb 'white'"
                             : "pdfcairo size 15cm,9cm font 'Helvetica,12'";
  // The legend gets rows of its own below the axis label, which gnuplot's automatic margins let it touch.
  const std::size_t legend_rows = clauses.size() <= 4 ? clauses.size() : 3;
  std::string script = fmt::format("set encoding utf8\nset terminal {}\nset title {} noenhanced\n", terminal,
                                   gnuplot_string(plot.title));
  script += "set border 3\nset tics out nomirror\nset grid linecolor rgb '#BBBBBB' dashtype 3\n";
  script += fmt::format(
      "set bmargin {:g}\nset key at screen 0.1, 0.015 bottom left Left reverse vertical maxrows {} samplen 3 "
      "spacing 1.15\n",
      4.6 + 1.2 * static_cast<double>(legend_rows), legend_rows);
  if (std::ranges::count(plot.series, Style::dots, &Series::style) > 0) script += "set size ratio -1\n";
  script += fmt::format("bottom = {:.12e}\ntop = {:.12e}\n", ys.low, ys.high);
  return fmt::format("{}{}{}{}plot {}\n", script, axis_settings('x', plot.x, xs),
                     axis_settings('y', plot.y, ys), data, fmt::join(clauses, ", "));
}

std::optional<std::string> render(const Plot& plot, std::string_view format, const Budget& budget) {
  return run_filter({"gnuplot", "--default-settings"}, gnuplot_script(plot, format), budget);
}

std::string plot_data(const Plot& plot) {
  return capture_csv([&](const TableOutput& output) {
    TableWriter writer = output.open({{"series"},
                                      {plot.x.logarithmic ? "log10_x" : "x", Column::Kind::number},
                                      {plot.y.logarithmic ? "log10_y" : "y", Column::Kind::number}});
    const auto text = [](double value) { return fmt::format("{:.9g}", value); };
    for (const Series& series : plot.series) {
      for (const auto& [x, y] : series.points) {
        if (series.style == Style::bands) {
          writer.row({series.label + " (from)", text(x), ""});
          writer.row({series.label + " (to)", text(y), ""});
        } else {
          writer.row({series.label, series.style == Style::level ? "" : text(x), text(y)});
        }
      }
    }
    writer.finish();
  });
}

}  // namespace morphic
