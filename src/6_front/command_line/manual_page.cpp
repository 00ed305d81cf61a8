#include "command_line/manual_page.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "commands/word_options.hpp"
#include "core/strings.hpp"

namespace morphic::cli {
namespace {

std::string roff(const std::string& text) {
  return "\\&" +
         replace_all(replace_all(replace_all(replace_all(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq"), "^",
                     "\\(ha");
}

std::string describe_option(const Option& option) {
  const bool takes_value = option.name.starts_with('-') && !option.value.empty();
  return fmt::format(".TP\n\\fB{}\\fR{}\n{}\n", roff(replace_all(option.name, ",", ", ")),
                     takes_value ? " \\fI" + roff(option.value) + "\\fR" : "", roff(option.help));
}

}  // namespace

std::string manual_page(const std::vector<Command>& commands) {
  std::string page = fmt::format(
      ".TH MORPHIC 1 \"\" \"morphic " MORPHIC_VERSION
      "\"\n.SH NAME\nmorphic \\- analyze morphic words\n"
      ".SH SYNOPSIS\n.B morphic\n.I COMMAND\n[\\fIWORD\\fR] [\\fIOPTIONS\\fR]\n.SH DESCRIPTION\n{}\n"
      "Results go to standard output, and notes and progress to standard error.\n"
      "Integers have any size, and may be typed 1000000, 1_000_000, 1e6 or 10\\(ha6.\nPositions count from "
      "0.\n"
      ".PP\nEach figure has a status.\n",
      program_summary);
  for (const auto& [status, meaning] : status_meanings)
    page += fmt::format(".TP\n.B {}\n{}\n", to_string(status), meaning);
  page += ".SH SHARED OPTIONS\n";
  const Options shared = subject_options() + budget_options();
  for (const Option& option : shared) page += describe_option(option);
  page += ".SH COMMANDS\n";
  for (const Command& command : commands) {
    page += fmt::format(".SS {}\n{}.\n", command.name, roff(command.summary));
    std::vector<std::string> also;
    for (const Option& option : command.options) {
      if (std::ranges::find(shared, option.help, &Option::help) == shared.end()) {
        page += describe_option(option);
      } else {
        also.push_back(roff(option.name));
      }
    }
    page += fmt::format(".PP\nShared options: {}.\n.PP\n.EX\n", fmt::join(also, ", "));
    for (const std::string& example : command.examples) page += roff(example) + "\n";
    page += ".EE\n";
  }
  return page +
         ".SH EXIT STATUS\n0 done; 1 a check disagreed, or a FALSE under \\-\\-expect\\-true; 2 bad usage or "
         "input; 3 a limit was reached.\n"
         ".SH SEE ALSO\nThe full manual is installed under share/doc/morphic/docs.\n";
}

}  // namespace morphic::cli
