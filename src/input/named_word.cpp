#include "input/named_word.hpp"

#include <fmt/format.h>

#include "catalogue/catalogue.hpp"
#include "core/strings.hpp"
#include "input/rule_parser.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

Definition read_definition(std::string_view name_or_rules, std::string_view start, std::string_view coding,
                           const NoteHandler& note) {
  std::string_view rules = name_or_rules;
  if (looks_like_name(name_or_rules)) {
    const CatalogueWord& entry = catalogue_word(name_or_rules);
    rules = entry.rules;
    if (coding.empty()) coding = entry.coding;
  }
  auto [morphism, first] = parse_rules(rules, note);
  const Alphabet& letters = morphism.source();
  if (!start.empty()) {
    const Word given = letters.read(start).value_or(Word{});
    if (given.empty()) {
      throw InputError(
          fmt::format("the start {} is not a letter of this morphism, nor a word in its letters {}",
                      quote(start), quote(letters.spell(morphism.typed_order()))));
    }
    if (!first.empty() && first != given) {
      throw InputError(
          fmt::format("the rules state the start {}, but {} is given beside them; keep one of the two",
                      quote(letters.spell(first)), quote(start)));
    }
    first = given;
  }
  std::optional<Morphism> outer;
  if (!coding.empty()) outer = parse_coding(coding, letters, note);
  return {std::move(morphism), std::move(first), std::move(outer)};
}

MorphicWord parse_word(std::string_view name_or_rules, std::string_view start, std::string_view coding,
                       const Budget& budget, const NoteHandler& note) {
  return make_word(read_definition(name_or_rules, start, coding, note), budget);
}

MorphicWord parse_word(std::string_view name_or_rules, std::string_view start, std::string_view coding,
                       const Budget& budget) {
  return parse_word(name_or_rules, start, coding, budget, {});
}

}  // namespace morphic
