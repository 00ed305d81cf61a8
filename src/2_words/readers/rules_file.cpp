#include "readers/rules_file.hpp"

#include <algorithm>

#include "core/strings.hpp"
#include "core/text_input.hpp"
#include "morphic/core/error.hpp"
#include "readers/letter_names.hpp"
#include "readers/rule_clauses.hpp"

namespace morphic {
namespace {

constexpr std::string_view column_names =
    "letter|letters|symbol|symbols|image|images|from|to|rule|rules|input|output|predecessor|successor";

bool has_arrow(std::string_view line) {
  line = without_comment(line);
  return std::ranges::any_of(notation::lex_rules(line), [](const notation::Lexeme& lexeme) {
    return lexeme.may_be_arrow() || lexeme.text[0] == '\\' || lexeme.text == ">";
  });
}

bool is_list_of_images(const std::vector<std::string_view>& lines) {
  const auto first = std::ranges::find_if(lines, [](auto line) { return !without_comment(line).empty(); });
  if (first == lines.end()) return false;
  const std::string_view line = without_comment(*first);
  return line.find_first_of("[{(") == 0 ||
         (line.find('/') != std::string_view::npos && split(line, " ,;\t").size() == 1);
}

}  // namespace

std::string_view without_comment(std::string_view line) {
  for (auto at = line.find('#'); at != std::string_view::npos; at = line.find('#', at + 1)) {
    if (at == 0 || is_space(line[at - 1]) || (at + 1 < line.size() && is_space(line[at + 1])))
      return trim(line.substr(0, at));
  }
  return trim(line);
}

std::string read_rules_file(const std::filesystem::path& path) {
  std::string text = read_text(path, 16'000'000);
  if (text.starts_with("sep=")) text.insert(0, "#");  // Excel's first line
  const auto lines = lines_of(text);
  if (std::ranges::any_of(lines, has_arrow) || is_list_of_images(lines)) return text;
  constexpr std::string_view gaps = ",;|\t ";
  std::string rules;
  bool at_top = true;
  for (const std::string_view raw : lines) {
    std::string_view line = without_comment(raw);
    line.remove_prefix(std::min(line.find_first_not_of(gaps), line.size()));
    const std::size_t gap = line.find_first_of(gaps);
    const std::string letter = replace_all(std::string(line.substr(0, gap)), "\"", "");
    const bool is_start = notation::announces_start(letter);
    const bool is_header = at_top && !is_start && std::ranges::count_if(letter, is_alpha) > 2;
    if (is_header) {
      // Any other header becomes a label, which the reader of rules reads or quotes.
      const auto names_column = [](std::string_view field) { return is_among(field, column_names); };
      if (!std::ranges::all_of(split(line, ",;|\t \""), names_column)) rules.append(line).append(";:");
    } else if (line.find_first_not_of(",;|\t \"\x1a") != std::string_view::npos) {
      if (gap == std::string_view::npos) {
        throw InputError(describe_place(text, static_cast<std::size_t>(line.data() - text.data()),
                                        "this is no rule; write rules like 0->01", path.native()));
      }
      std::string image(line.substr(std::min(line.find_first_not_of(gaps, gap), line.size())));
      std::ranges::replace(image, '|', ' ');
      rules.append(letter).append(is_start ? "=" : letter == "-" ? " ->" : "->").append(image);
      at_top = at_top && is_start;
    }
    rules += '\n';
  }
  if (at_top) throw InputError(quote(path.native()) + " holds no rules; write them like 0->01, one a line");
  return rules;
}

}  // namespace morphic
