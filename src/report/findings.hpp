#pragma once

#include <string>
#include <vector>

#include "crosscheck/analysis.hpp"
#include "output/table.hpp"

namespace morphic {

/// One line of an analysis, in words.
struct Finding {
  std::string label;
  std::string text;
  std::string status{};  ///< A Status or a Verdict; empty for a plain description.
};

struct Section {
  std::string title;
  std::vector<Finding> findings;
  bool leads = false;  ///< Comes first in report.html.
};

std::vector<Section> findings_of(const Analysis& analysis);

/// The one screen that `analyze` prints.
std::string format_screen(const std::vector<Section>& sections);
/// The same as a table: section,item,value,status.
void write_findings(const TableOutput& output, const std::vector<Section>& sections);

/// "is eventually periodic: ..." for a word that is.
std::string describe_period(const Alphabet& alphabet, const EventualPeriod& parts);

}  // namespace morphic
