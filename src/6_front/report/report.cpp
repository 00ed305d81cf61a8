#include "report/report.hpp"

#include <set>

#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "morphisms/normal_form.hpp"
#include "morphisms/word_definition.hpp"

namespace morphic {
namespace {

/// This writes W_n = h^n(start) as a product of earlier blocks, if every letter leads back to the start.
std::string block_recurrence(const MorphicWord& word) {
  const OwnRules& rules = own_rules(word);
  std::vector<std::pair<std::uint32_t, std::size_t>> pending{{rules.start, 0}};
  std::string text = "W_n =";
  while (!pending.empty()) {
    const auto [letter, depth] = pending.back();
    pending.pop_back();
    if (depth > own_rules(word).images.size() || text.size() + 4 * pending.size() > line_room) return "";
    if (letter == rules.start && depth > 0) {
      text += fmt::format(" W_(n-{})", depth);
      continue;
    }
    const auto& image = rules.images[letter];
    if (image.empty()) return "";
    for (std::size_t i = image.size(); i-- > 0;) pending.emplace_back(image[i], depth + 1);
  }
  return text;
}

std::string describe_morphism(const MorphicWord& word, const Growth& growth) {
  std::set<std::size_t> lengths;
  for (const std::uint32_t letter : growth.letters) lengths.insert(own_rules(word).images[letter].size());
  std::string text = growth.letters.size() < own_rules(word).images.size() ? "on the letters used: " : "";
  text += growth.primitive ? "primitive" : "not primitive";
  text += lengths.size() == 1 ? fmt::format(", {}-uniform", *lengths.begin()) : ", not uniform";
  if (lengths.contains(0)) text += ", erasing";
  if (growth.rate == Algebraic(Integer(1)))
    return text + fmt::format(", polynomial growth of degree {}", growth.polynomial_degree);
  return text + (growth.pisot ? ", Pisot growth rate" : ", growth rate not Pisot");
}

void describe_word(const Analysis& analysis, Report& report) {
  const Subject& subject = analysis.subject;
  auto& lines = report.section(Report::word, "Word");
  const auto& word = subject.word();
  if (word) {
    const CatalogueWord* entry = find_in_catalogue(*word);
    if (entry != nullptr) lines.push_back({"known as", fmt::format("{}, OEIS {}", entry->name, entry->oeis)});
    if (const std::string& steps = own_rules(*word).built_as; !steps.empty())
      lines.push_back({"built as", report.fitted(steps)});
    const WordText text = spell_rules(*word);
    lines.push_back(
        {"rules", fmt::format("{}, from {}{}", report.fitted(text.rules), text.start,
                              word->power() > 1 ? fmt::format(", fixed by power {}", word->power()) : "")});
    if (!text.coding.empty()) lines.push_back({"coding", report.fitted(text.coding)});
  }
  if (const auto& length = subject.length()) lines.push_back({"length", format_count(*length) + " letters"});
  const std::size_t shown =
      saturate(std::min<Integer>(subject.length().value_or(line_room + 1), line_room + 1));
  lines.push_back({"begins", shorten(subject.alphabet().spell(subject.text(shown)->letters(0, shown)), 64)});
  if (word && !subject.length()) {
    lines.push_back({"morphism", describe_morphism(*word, analyze_growth(*word)), text_of(Status::proved)});
    if (const std::string blocks = block_recurrence(*word); !blocks.empty())
      lines.push_back({"blocks", blocks, text_of(Status::proved)});
    if (const auto& periodic = word->eventual_period())
      lines.push_back({"the word", describe_period(word->alphabet(), *periodic), text_of(Status::certified)});
  }
  const Provenance& provenance = analysis.complexity.provenance();
  lines.push_back(
      {"measured on", fmt::format("{} letters, by the {} engine", format_count(provenance.prefix_length),
                                  to_string(provenance.engine))});
}

}  // namespace

Report report_of(const Analysis& analysis, Spelling spelling) {
  Report report{.spelling = spelling};
  describe_word(analysis, report);
  for (const Command& command : commands()) {
    if (command.report) command.report(analysis, report);
  }
  return report;
}

void add_further_measures(const Analysis& analysis, Report& report) {
  for (const Command& command : commands()) {
    try {
      if (command.further_report) command.further_report(analysis, report);
    } catch (const LimitError& reason) {
      report.further_lines().push_back(
          {command.name, report.fitted(std::string("not measured: ") + reason.what())});
    }
  }
}

}  // namespace morphic
