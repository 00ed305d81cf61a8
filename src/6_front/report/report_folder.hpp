// This header writes an analysis's tables as CSV, its plots as SVG and PDF, and report.html.
#pragma once

#include <filesystem>
#include "report/report.hpp"

namespace morphic {

/// If gnuplot or Graphviz is missing or fails, the rest is still written, and `note` says why. A limit that
/// is reached in the pictures is thrown once the report is written.
void write_report(const Analysis& analysis, const Report& report, const std::filesystem::path& folder,
                  const Warn& note);

struct SavedPlot {
  std::string svg;      ///< This is empty if the plot could not be drawn.
  std::string problem;  ///< This says why, in words that are the same for every plot.
};

/// NAME.csv goes to `data_folder`, and NAME.svg and NAME.pdf to `plot_folder` if gnuplot can draw them.
SavedPlot save_plot(const Plot& plot, const std::string& name, const std::filesystem::path& data_folder,
                    const std::filesystem::path& plot_folder, const Budget& budget);

}  // namespace morphic
