#include "first_order_logic/witness.hpp"

#include "automata/shortest_words.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

/// Numbers are written in decimal, and anything else as its digits in brackets.
std::vector<std::string> values_of(const std::vector<Symbol>& word, const Tracks& tracks, Library& library) {
  const SymbolCode code(tracks);
  std::vector<std::string> values;
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    std::vector<Symbol> places;
    std::vector<int> digits;
    for (const Symbol symbol : word) {
      places.push_back(code.digit(symbol, track));
      digits.push_back(tracks[track].digits[places.back()]);
    }
    const auto value = tracks[track].is_number() ? library.systems().get(tracks[track].system)->decode(places)
                                                 : std::nullopt;
    values.push_back(value ? decimal(*value) : fmt::format("[{}]", fmt::join(digits, " ")));
  }
  return values;
}

std::string tuple_of(const std::vector<std::string>& items) {
  return items.size() == 1 ? items[0] : fmt::format("({})", fmt::join(items, ","));
}

}  // namespace

std::string least_solution(const NamedRelation& relation, Library& library) {
  if (relation.automaton.is_empty()) return "";
  const Tracks& tracks = relation.automaton.tracks;
  Relation remaining = by_position(relation.automaton);
  for (Variable track = 0; can_pad(tracks) && track + 1 < tracks.size(); ++track) {
    const SystemPtr system = library.systems().get(tracks[track].system);
    const auto value = system->decode(first_words(remaining.automaton, 1, track).at(0));
    if (value) remaining = intersect(remaining, {system->constant(*value), {track}}, library.budget());
  }
  const std::vector<std::string> values =
      values_of(first_words(remaining.automaton, 1).at(0), tracks, library);
  std::string text;
  for (std::size_t i = 0; i < values.size(); ++i)
    text += fmt::format("{}{}={}", i > 0 ? ", " : "", relation.names[i], values[i]);
  return text;
}

std::string first_solutions(const NamedRelation& relation, Library& library) {
  const std::size_t wanted = relation.names.size() == 1 ? 8 : 4;
  const auto words = first_words(relation.automaton, wanted + 1);
  if (words.empty()) return "none";
  std::vector<std::string> tuples;
  tuples.reserve(words.size());
  for (const auto& word : words)
    tuples.push_back(tuple_of(values_of(word, relation.automaton.tracks, library)));
  if (tuples.size() > wanted) tuples.back() = "...";
  return fmt::format("{} = {}", tuple_of(relation.names), fmt::join(tuples, ", "));
}

}  // namespace morphic
