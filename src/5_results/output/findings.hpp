#pragma once

#include "morphic/core/status.hpp"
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
  std::vector<Finding> findings{};
  bool leads = false;  ///< Comes first in report.html.
};

/// The characters that a finding's text should keep to.
constexpr std::size_t line_room = 72;

inline std::string text_of(Status status) { return std::string(to_string(status)); }
/// Cuts a text to so many characters. It is cut after a space if it has one, so that the dots never seem to
/// go on with a number.
std::string shorten(std::string text, std::size_t room);
/// Adds to a list while it fits on a line. False, after closing it with an ellipsis, once it does not.
bool extend(std::string& list, const std::string& item);

/// The one screen that `analyze` prints.
std::string format_screen(const std::vector<Section>& sections);
/// The same as a table: section,item,value,status.
void write_findings(const TableOutput& output, const std::vector<Section>& sections);

}  // namespace morphic
