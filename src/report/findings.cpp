#include "report/findings.hpp"

#include <algorithm>
#include <set>

#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "report/measure_tables.hpp"

namespace morphic {
namespace {

constexpr std::size_t line_room = 72;

std::string shorten(std::string text, std::size_t room) {
  const auto characters = characters_of(text);
  if (characters.size() <= room) return text;
  return text.substr(0, static_cast<std::size_t>(characters[room - 3].data() - text.data())) + "...";
}

/// Adds to a list while it fits on a line. False, after closing it with an ellipsis, once it does not.
bool extend(std::string& list, const std::string& item) {
  const bool fits = list.empty() || list.size() + item.size() + 7 <= line_room;
  list.append(list.empty() ? "" : ", ").append(fits ? item : "...");
  return fits;
}

/// W_n = h^n(start) as a product of earlier ones, if every other letter leads back to the start.
std::string block_recurrence(const MorphicWord& word) {
  std::vector<std::pair<Letter, std::size_t>> pending{{word.start(), 0}};
  std::string text = "W_n =";
  while (!pending.empty()) {
    const auto [letter, depth] = pending.back();
    pending.pop_back();
    if (depth > word.morphism().source().size() || text.size() + 4 * pending.size() > line_room) return "";
    if (letter == word.start() && depth > 0) {
      text += fmt::format(" W_(n-{})", depth);
      continue;
    }
    const Word& image = word.morphism().image(letter);
    if (image.empty()) return "";
    for (std::size_t i = image.size(); i-- > 0;) pending.emplace_back(image[i], depth + 1);
  }
  return text;
}

std::string describe_morphism(const MorphicWord& word, const Growth& growth) {
  std::set<std::size_t> lengths;
  for (const Letter letter : growth.letters) lengths.insert(word.morphism().image(letter).size());
  std::string text = growth.letters.size() < word.morphism().source().size() ? "on the letters used: " : "";
  text += growth.primitive ? "primitive" : "not primitive";
  text += lengths.size() == 1 ? fmt::format(", {}-uniform", *lengths.begin()) : ", not uniform";
  if (lengths.contains(0)) text += ", erasing";
  if (growth.rate == Algebraic(Integer(1)))
    return text + fmt::format(", polynomial growth of degree {}", growth.polynomial_degree);
  return text + (growth.pisot ? ", Pisot growth rate" : ", growth rate not Pisot");
}

Section describe_word(const Analysis& analysis) {
  const Subject& subject = analysis.subject;
  Section section{"Word", {}};
  auto& lines = section.findings;
  const auto& word = subject.word();
  if (word) {
    const CatalogueWord* entry = find_in_catalogue(*word);
    if (entry != nullptr) lines.push_back({"known as", fmt::format("{}, OEIS {}", entry->name, entry->oeis)});
    lines.push_back(
        {"rules", fmt::format("{}, from {}{}", shorten(to_string(word->morphism()), line_room),
                              word->morphism().source().name(word->start()),
                              word->power() > 1 ? fmt::format(", fixed by power {}", word->power()) : "")});
    if (const auto& coding = word->coding())
      lines.push_back({"coding", shorten(to_string(*coding), line_room)});
  }
  if (const auto& length = subject.length()) lines.push_back({"length", format_count(*length) + " letters"});
  const std::size_t shown =
      saturate(std::min<Integer>(subject.length().value_or(line_room + 1), line_room + 1));
  lines.push_back({"begins", shorten(subject.alphabet().spell(subject.text(shown)->letters(0, shown)), 64)});
  if (const auto& growth = analysis.search.growth; word && growth) {
    lines.push_back({"morphism", describe_morphism(*word, *growth), text_of(Status::proved)});
    if (const std::string blocks = block_recurrence(*word); !blocks.empty())
      lines.push_back({"blocks", blocks, text_of(Status::proved)});
    if (const auto& periodic = word->eventual_period())
      lines.push_back({"the word", describe_period(word->alphabet(), *periodic), text_of(Status::certified)});
  }
  const Provenance& provenance = analysis.complexity.provenance();
  lines.push_back(
      {"measured on", fmt::format("{} letters, by the {} engine", format_count(provenance.prefix_length),
                                  to_string(provenance.engine))});
  return section;
}

/// A closed form in t leaves t's definition to the growth rate's line.
std::string short_form(const ConstantRow& row, const ConstantRow* rate) {
  if (rate == nullptr || !row.number || rate->number->field_degree() <= 2 ||
      row.number->field_polynomial() != rate->number->field_polynomial())
    return row.exact;
  return row.number == rate->number ? "t, largest root of " + rate->minimal_polynomial
                                    : row.number->closed_form(false);
}

Section describe_constants(const Analysis& analysis) {
  constexpr std::size_t most_rows = 11;
  const std::map<Quantity, std::string> labels{{Quantity::complexity_limsup, "limsup p(n)/n"},
                                               {Quantity::complexity_liminf, "liminf p(n)/n"},
                                               {Quantity::asymptotic_exponent, "asymptotic exponent"}};
  Section section{"Constants", {}, true};
  for (const ConstantRow& row : analysis.search.constants) {
    if (section.findings.size() == most_rows) {
      section.findings.push_back({"...", "`morphic constants` lists the other frequencies"});
      break;
    }
    std::string text = row.value;
    if (!row.is_finite()) {
      text += (text.empty() ? "" : ": ") + row.note;
    } else if (row.exact != row.value) {
      const std::string exact = short_form(row, analysis.search.constants.find(Quantity::growth_rate));
      text = exact.empty() || exact.size() > 60 ? text : fmt::format("{:<23} = {}", text, exact);
    }
    section.findings.push_back(
        {labels.contains(row.kind) ? labels.at(row.kind) : replace_all(row.quantity, "_", " "), text,
         text_of(row.status)});
  }
  return section;
}

Section describe_factors(const Analysis& analysis) {
  const ComplexityTable& table = analysis.complexity;
  Section section{"Factors", {}};
  const auto add_sequence = [&](const std::string& label, Integer ComplexityRow::*column) {
    std::string list;
    Integer n = 0;
    while (n <= table.last() && extend(list, decimal(table.row(n).*column))) ++n;
    section.findings.push_back({label, list, text_of(table.row(n - 1).status)});
  };
  add_sequence("complexity p(n)", &ComplexityRow::complexity);
  std::string far;
  Status far_status = Status::observed;
  for (const std::size_t exponent : {3U, 6U, 9U, 12U}) {
    if (power_of_ten(exponent) > table.last()) break;
    const ComplexityRow row = table.row(power_of_ten(exponent));
    if (const std::string item = fmt::format("p(10^{}) = {}", exponent, row.complexity);
        far.size() + item.size() + 7 <= line_room) {
      extend(far, item);
      far_status = row.status;
    }
  }
  if (!far.empty()) section.findings.push_back({"further on", far, text_of(far_status)});
  add_sequence("right-special", &ComplexityRow::right_special);
  add_sequence("left-special", &ComplexityRow::left_special);
  add_sequence("bispecial", &ComplexityRow::bispecial);

  const auto brief = [](const Integer& n) { return replace_all(format_count(n), ",", ""); };
  std::string powers;
  Status status = table.provenance().status(2 * analysis.max_period);
  for (const Repetition& row : analysis.repetitions) {
    if (!extend(powers, fmt::format("{}:{}", brief(row.period), row.length ? brief(*row.length) : "inf")))
      break;
    status = std::min(status, row.status);
  }
  if (powers.empty()) powers = "no square has a period up to " + format_count(analysis.max_period);
  section.findings.push_back({"period:longest", powers, text_of(status)});
  return section;
}

Section describe_estimates(const Scales& scales) {
  Section section{"Running estimates: highest p(n)/n, lowest p(n)/n, highest exponent", {}};
  const auto digits = [](const Fraction& value) { return decimal_expansion(Algebraic(value), 18); };
  for (const ScaleWindow& window : scales.windows) {
    const auto edge = [](const Integer& n) {
      return n >= 1'000'000 && n == power_of_ten(decimal(n).size() - 1)
                 ? fmt::format("10^{}", decimal(n).size() - 1)
                 : format_count(n);
    };
    section.findings.push_back(
        {edge(window.from) + " to " + edge(window.to),
         std::string(
             trim(fmt::format("{:<22} {:<22} {}", digits(window.highest_ratio), digits(window.lowest_ratio),
                              window.highest_exponent ? digits(*window.highest_exponent) : ""))),
         text_of(Status::certified)});
  }
  return section;
}

Section describe_published(const std::vector<Check>& checks) {
  Section section{"Compared with published results", {}, true};
  std::set<std::string_view> sources;
  for (const Check& check : checks) {
    std::string text = check.quantity ? fmt::format("= {}", check.statement)
                                      : fmt::format("follows {} for {}", check.statement, check.range);
    if (check.verdict != Verdict::agree) text += ": " + check.detail;
    section.findings.push_back(
        {check.quantity ? replace_all(std::string(to_string(*check.quantity)), "_", " ") : "complexity", text,
         std::string(to_string(check.verdict))});
    sources.insert(check.source);
  }
  section.findings.push_back({"source", fmt::format("{}", fmt::join(sources, "; "))});
  return section;
}

}  // namespace

std::string describe_period(const Alphabet& alphabet, const EventualPeriod& parts) {
  const auto describe = [&](const Word& part) {
    return fmt::format("{} ({})", part.size(), shorten(alphabet.spell(part), 20));
  };
  if (parts.preperiod.empty()) return "is periodic, with period " + describe(parts.period);
  return fmt::format("is eventually periodic, with preperiod {} and period {}", describe(parts.preperiod),
                     describe(parts.period));
}

std::vector<Section> findings_of(const Analysis& analysis) {
  std::vector<Section> sections{describe_word(analysis), describe_constants(analysis),
                                describe_factors(analysis)};
  if (const auto& scales = analysis.search.scales) sections.push_back(describe_estimates(*scales));
  if (!analysis.published.empty()) sections.push_back(describe_published(analysis.published));
  return sections;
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
