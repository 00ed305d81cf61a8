// The findings of an analysis are lines of words in sections, laid out as one screen or as a table.
#pragma once

#include "morphic/core/status.hpp"
#include "output/table.hpp"

namespace morphic {

struct Finding {
  std::string label;
  std::string text;
  std::string status{};  ///< This names a Status or a Verdict, or is empty for a plain description.
  std::string math{};    ///< If this is set, report.html shows it in place of the text. See math_markup.hpp.
};

struct Section {
  std::string title;
  std::vector<Finding> findings{};
  bool leads = false;  ///< Such a section comes first in report.html.
};

/// A finding's text should keep to this many characters.
constexpr std::size_t line_room = 72;

/// The report and the manual page explain the statuses in these words.
inline constexpr std::array<std::pair<Status, const char*>, 3> status_meanings{
    {{Status::proved, "Holds for the infinite word, by its formula, an automaton proof or exact algebra."},
     {Status::certified, "Exact for the infinite word: the prefix holds every factor that it depends on."},
     {Status::observed, "Found on a finite word, and no claim beyond it. A fitted limit is only a guess."}}};

inline std::string text_of(Status status) { return std::string(to_string(status)); }
/// Cuts a text to `room` characters, after a space if it has one, so that the dots never continue a number.
std::string shorten(std::string text, std::size_t room);
/// Adds to a list while it fits on a line. Otherwise it closes the list with an ellipsis and returns false.
bool extend(std::string& list, const std::string& item);

std::string format_screen(const std::vector<Section>& sections);
/// The columns are section, item, value and status.
void write_findings(const TableOutput& output, const std::vector<Section>& sections);

}  // namespace morphic
