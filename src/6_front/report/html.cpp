#include "report/html.hpp"

#include <algorithm>

#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphisms/normal_form.hpp"
#include "morphisms/word_definition.hpp"
#include "output/math_markup.hpp"

namespace morphic {
namespace {

constexpr std::string_view style_sheet = R"(
body { font: 16px/1.5 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 60rem; margin: 0 auto; padding: 1rem 1rem 3rem; }
h1 { font-size: 1.7rem; margin: .6rem 0 .2rem; overflow-wrap: anywhere; }
h2 { font-size: 1.15rem; margin: 2rem 0 .4rem; }
p { margin: .3rem 0; overflow-wrap: anywhere; }
.row { display: grid; grid-template-columns: 11.5rem 1fr 6.5rem; gap: 0 .8rem; padding: .3rem 0; border-top: 1px solid #dfe3e8; align-items: baseline; }
.value, td { font: .88rem/1.5 ui-monospace, "DejaVu Sans Mono", monospace; }
.value { overflow-wrap: anywhere; min-width: 0; white-space: pre-wrap; }
.value.math { font: inherit; overflow-x: auto; overflow-y: hidden; } math { font-size: 1.1em; }
.status { font: .8rem system-ui, sans-serif; padding: .1rem .5rem; border-radius: .8rem; background: #e6e8eb; justify-self: end; white-space: nowrap; }
.proved, .agree { background: #cdeee2; } .certified { background: #d3e8f8; }
.DISAGREE { background: #b3261e; color: #fff; }
figure { margin: 1.5rem 0; } figure img { width: 100%; min-width: 34rem; max-width: 48rem; height: auto; }
figure img.natural { width: auto; min-width: 0; max-width: none; }
figcaption, footer, .quiet { color: #4d5560; font-size: .92rem; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; }
th, td { padding: .15rem .7rem; text-align: right; border-top: 1px solid #dfe3e8; white-space: nowrap; }
summary { cursor: pointer; margin: .4rem 0; } footer { margin-top: 2rem; }
@media (max-width: 40rem) {
  .row { grid-template-columns: 1fr auto; } .row .label { font-weight: 600; } .row .value { grid-column: 1 / -1; grid-row: 2; }
}
)";

std::string escaped(std::string_view text) {
  return replace_all(
      replace_all(replace_all(replace_all(std::string(text), "&", "&amp;"), "<", "&lt;"), ">", "&gt;"), "\"",
      "&quot;");
}

/// As an image, a picture can neither run scripts nor clash with the page's ids.
std::string data_address(const std::string& svg) {
  std::string address = "data:image/svg+xml,";
  for (const char c : svg) {
    const bool plain =
        is_alpha(c) || is_digit(c) || std::string_view(" .,-=/:;()").find(c) != std::string_view::npos;
    address += plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return address;
}

std::string finding_row(const Finding& finding) {
  const std::string status =
      finding.status.empty() ? ""
                             : fmt::format(R"(<span class="status {0}">{0}</span>)", escaped(finding.status));
  return fmt::format(
      R"(<div class="row"><span class="label">{}</span><span class="value{}">{}</span>{}</div>)"
      "\n",
      escaped(finding.label), finding.math.empty() ? "" : " math",
      finding.math.empty() ? escaped(finding.text) : html_math(finding.math), status);
}

std::string section_html(const Section& section) {
  std::string html = "<h2>" + escaped(section.title) + "</h2>\n";
  for (const Finding& finding : section.findings) html += finding_row(finding);
  return html;
}

std::string table_html(std::string_view summary, const std::function<void(const TableOutput&)>& write) {
  std::string html =
      fmt::format("<details><summary>{}</summary><div class=\"scroll\"><table>\n", escaped(summary));
  const std::string csv = capture_csv(write);
  const char* tag = "th";
  for (const std::string_view line : lines_of(csv)) {
    html += "<tr>";
    for (const std::string& cell : split_csv_line(line))
      html += fmt::format("<{0}>{1}</{0}>", tag, escaped(cell));
    html += "</tr>\n";
    tag = "td";
  }
  return html + "</table></div></details>\n";
}

std::string picture_html(const Picture& picture) {
  if (picture.svg.empty())
    return fmt::format("<p class=\"quiet\">{}: {}</p>\n", escaped(picture.title), escaped(picture.caption));
  return fmt::format(
      "<figure><div class=\"scroll\"><img{} alt=\"{}\" "
      "src=\"{}\"></div><figcaption>{}</figcaption></figure>\n",
      picture.natural_size ? " class=\"natural\"" : "", escaped(picture.title), data_address(picture.svg),
      escaped(picture.caption));
}

}  // namespace

std::string html_report(const Analysis& analysis, const Report& report,
                        const std::vector<Picture>& pictures) {
  std::vector<Section> sections = report.in_order();
  // The constants and the verdicts lead; the word's description is summed up under the title.
  std::ranges::stable_partition(sections, &Section::leads);
  const std::string title = escaped(title_of(analysis.subject));
  const auto& word = analysis.subject.word();
  const std::string rules = word && own_rules(*word).built_as.empty() ? spell_rules(*word).rules : "";
  std::string html = fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
      "content=\"width=device-width, initial-scale=1\">\n"
      "<title>{0}</title>\n<style>{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n<p>{2}Measured on {3} letters. "
      "p(n) is the number of factors of length n.</p>\n",
      title, style_sheet,
      !rules.empty() && rules.size() < 200 ? "From the rules " + escaped(rules) + ". " : "",
      format_count(analysis.complexity.provenance().prefix_length));
  for (const Section& section : sections) html += section_html(section);
  html += "<h2>Pictures</h2>\n";
  for (const Picture& picture : pictures) html += picture_html(picture);
  html += "<h2>Tables</h2>\n";
  for (const auto& [place, table] : report.tables)
    html += table.excerpt ? table_html(table.caption, table.excerpt) : "";
  html += "<h2>What each status means</h2>\n";
  for (const auto& [status, meaning] : status_meanings)
    html += fmt::format("<p><span class=\"status {0}\">{0}</span> {1}</p>\n", to_string(status), meaning);
  return html + "<footer>morphic " MORPHIC_VERSION
                ". Digits are cut, not rounded.</footer>\n</body>\n</html>\n";
}

}  // namespace morphic
