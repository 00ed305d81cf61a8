#include "readers/named_word.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalogue/names.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/fixed_point.hpp"
#include "readers/block_recurrence.hpp"
#include "readers/rule_parser.hpp"
#include "readers/sturmian_words.hpp"

namespace morphic {
namespace {

/// Finds the start of the limit that the text means. The first letters of the stated start's iterates end in
/// a cycle, and each of its letters begins one limit. The number of iterations, modulo its length, chooses
/// one.
Word start_of_limit(const StatedMorphism& stated, const Warn& note) {
  const auto& [morphism, start, iterations] = stated;
  const Alphabet& letters = morphism.source();
  const std::vector<bool> growing = growing_letters(morphism);
  Word firsts;
  Letter next = start[0];
  for (; growing[next] && std::ranges::count(firsts, next) == 0; next = morphism.image(next)[0])
    firsts.push_back(next);
  const auto tail = static_cast<std::size_t>(std::ranges::find(firsts, next) - firsts.begin());
  const std::size_t period = firsts.size() - tail;  // It is 0 if a first letter does not grow.
  if (!iterations && period != 1) return start;
  const std::string count = iterations ? iterations->count : "0";
  const bool is_residue = iterations && iterations->is_residue;
  if (period == 0) {
    note(fmt::format("the number {} is ignored, and the limit of the iterates that begin with {} is used",
                     quote(count), quote(letters.spell(start))));
    return start;
  }
  std::size_t residue = 0;
  for (const char digit : count) residue = (10 * residue + static_cast<std::size_t>(digit - '0')) % period;
  const Letter first = firsts[tail + (residue + period - tail % period) % period];
  const bool names_letter = is_residue && letters.name(first) == count;
  if (is_residue && !names_letter && count != std::to_string(residue)) {
    throw InputError(
        fmt::format("there is no {}-limiting word from the start {}, since beside a start that number counts "
                    "the iterations "
                    "modulo {}; give only the word's first letter, as in start={}",
                    count, quote(letters.spell(start)), period, letters.name(first)));
  }
  if (!names_letter && (first != start[0] || is_residue)) {
    note(fmt::format("the iterates of {}{} tend to the word that begins with {}, so that letter is the start",
                     quote(letters.spell(start)),
                     period == 1 ? "" : fmt::format(" whose number is {} modulo {}", residue, period),
                     quote(letters.name(first))));
  }
  return first == start[0] ? start : Word{first};
}

/// The result is empty for a name or for rules.
std::optional<Definition> read_source(const Source& source, StartOf use) {
  const std::string_view text = trim(source.text);
  if (is_block_recurrence(text)) return read_block_recurrence(source.part(text), use);
  const std::size_t end = std::min(text.find_first_of(" \t\n[("), text.size());
  const std::string name = lowercase(text.substr(0, end));
  // Rules may stand under a title such as "Sturmian word".
  if (text.find_first_of(">=:") != std::string_view::npos || text.find("→") != std::string_view::npos ||
      text.find("↦") != std::string_view::npos)
    return std::nullopt;
  if (name == "sturmian") return read_sturmian(source.part(text.substr(end)));
  if (name == "episturmian") return read_episturmian(source.part(text.substr(end)));
  return std::nullopt;
}

}  // namespace

Definition read_definition(std::string_view name_or_rules, std::string_view start, std::string_view coding,
                           const NoteHandler& note, StartOf use) {
  if (std::optional<Definition> source = read_source({name_or_rules, ""}, use)) {
    if (!start.empty())
      throw InputError("this word's definition fixes its first letter, so it takes no start");
    source->hides_letters = true;
    if (!coding.empty()) source->set_coding(parse_coding(coding, source->letters_to_code(), note));
    return std::move(*source);
  }
  std::string_view rules = name_or_rules;
  if (looks_like_name(name_or_rules)) {
    const OeisEntry& entry = find_named(name_or_rules);
    rules = entry.rules;
    if (coding.empty()) coding = entry.coding;
  }
  const StatedMorphism stated = parse_rules(rules, note);
  const Morphism& morphism = stated.morphism;
  Word first = stated.start;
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
  if (use == StartOf::limit && !stated.start.empty())
    first = start_of_limit(
        stated, note ? note : [](const std::string& /*note*/) {});
  std::optional<Morphism> outer;
  if (!coding.empty()) outer = parse_coding(coding, letters, note);
  return {morphism, std::move(first), std::move(outer)};
}

}  // namespace morphic
