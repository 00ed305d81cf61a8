#include "output/findings.hpp"

#include <fmt/format.h>

#include "core/strings.hpp"

namespace morphic {

std::string shorten(std::string text, std::size_t room) {
  const auto characters = characters_of(text);
  if (characters.size() <= room) return text;
  const auto end = static_cast<std::size_t>(characters[room - 3].data() - text.data());
  const std::size_t space = text.rfind(' ', end - 1);
  return text.substr(0, space == std::string::npos ? end : space + 1) + "...";
}

bool extend(std::string& list, const std::string& item) {
  const bool fits = list.empty() || list.size() + item.size() + 7 <= line_room;
  list.append(list.empty() ? "" : ", ").append(fits ? item : "...");
  return fits;
}

std::string format_screen(const std::vector<Section>& sections) {
  std::string screen;
  for (const Section& section : sections) {
    screen += section.title + "\n";
    for (const Finding& finding : section.findings) {
      const std::string line =
          fmt::format("  {:<19} {:<{}}  {}", finding.label, finding.text, line_room, finding.status);
      screen.append(line, 0, line.find_last_not_of(' ') + 1).append("\n");
    }
  }
  return screen;
}

void write_findings(const TableOutput& output, const std::vector<Section>& sections) {
  TableWriter writer = output.open({{"section"}, {"item"}, {"value"}, {"status"}});
  for (const Section& section : sections) {
    for (const Finding& finding : section.findings)
      writer.row({section.title, finding.label, finding.text, finding.status});
  }
  writer.finish();
}

}  // namespace morphic
