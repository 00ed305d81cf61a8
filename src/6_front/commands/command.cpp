#include "commands/command.hpp"

#include "core/format.hpp"

namespace morphic {

std::string describe_period(const Alphabet& alphabet, const EventualPeriod& parts) {
  const auto describe = [&](const Word& part) {
    return fmt::format("{} ({})", part.size(), shorten(alphabet.spell(part), 20));
  };
  if (parts.preperiod.empty()) return "is periodic, with period " + describe(parts.period);
  return fmt::format("is eventually periodic, with preperiod {} and period {}", describe(parts.preperiod),
                     describe(parts.period));
}

void Request::rests_on(const Provenance& source, const Integer& factor_length, Observed observed) {
  provenance = source;
  const auto& word = subject->word();
  const auto& certified = source.certified_length;
  if (!word || !certified) return;
  if (const auto& periodic = word->eventual_period()) {
    note("the word " + describe_period(word->alphabet(), *periodic));
  } else if (*certified < factor_length) {
    constexpr std::array meanings{"each is only a lower bound for the infinite word",
                                  "the infinite word may have more", "those of the infinite word may differ"};
    note(
        fmt::format("the `observed` rows are those of the first {} letters, which may lack some factors that "
                    "long, so {}. A shorter length, asked for by itself, may be certified",
                    format_count(source.prefix_length), meanings.at(static_cast<std::size_t>(observed))));
  }
}

void Request::note_abbreviations(const FactorSpeller& speller) const {
  if (speller.has_abbreviated())
    note(fmt::format("factors of more than {} letters show only their two ends; --whole prints them whole",
                     longest_spelled));
}

Option whole_option(std::string help) { return {"--whole", "", std::move(help)}; }

Spelling read_spelling(const Arguments& arguments) {
  return arguments.has("--whole") ? Spelling::whole : Spelling::abbreviated;
}

std::vector<Finding>& Report::section(Place place, const std::string& title, bool leads) {
  for (auto& entry : sections) {
    if (entry.second.title == title) return entry.second.findings;
  }
  return sections.emplace(place, Section{title, {}, leads})->second.findings;
}

std::vector<Section> Report::in_order() const {
  std::vector<Section> all;
  for (const auto& entry : sections) all.push_back(entry.second);
  return all;
}

}  // namespace morphic
