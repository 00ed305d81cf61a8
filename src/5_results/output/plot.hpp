// A plot is described as series of points, and written as a gnuplot script, a picture or CSV.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "morphic/core/budget.hpp"

namespace morphic {

struct Axis {
  std::string label;
  /// The coordinates are decimal logarithms, and the ticks are powers of ten. So the axis may reach 10^1000.
  bool logarithmic = false;
  bool whole_numbers = false;
};

struct Series {
  enum class Style {
    line,
    points,
    line_with_points,
    dots,   ///< Small points fill a shape, so both axes get one scale.
    level,  ///< A dashed horizontal line, at the height of the first point.
    bands,  ///< Each point gives the two ends of a shaded interval of the x axis.
  };
  std::string label;
  Style style;
  std::vector<std::pair<double, double>> points{};
};

/// All text in a plot is shown as it is, never interpreted.
struct Plot {
  std::string title;
  Axis x;
  Axis y;
  std::vector<Series> series{};
  std::string caption{};  ///< Only the report shows this.

  [[nodiscard]] bool has_data() const;
};

/// `format` is `svg` or `pdf`.
std::string gnuplot_script(const Plot& plot, std::string_view format);
/// The result is empty if gnuplot is not installed.
std::optional<std::string> render(const Plot& plot, std::string_view format, const Budget& budget);
/// The CSV has the columns series, x and y, with `log10_` in front of a logarithmic coordinate.
std::string plot_data(const Plot& plot);

constexpr std::string_view gnuplot_missing =
    "the plots need gnuplot (apt-get install gnuplot-nox); their data is in the CSV files";

}  // namespace morphic
