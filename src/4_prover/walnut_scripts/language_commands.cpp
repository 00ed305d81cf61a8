// These commands treat predicates as regular languages: union, intersect, concat, star and the quotients.
#include <algorithm>

#include "automata/regular_operations.hpp"
#include "core/format.hpp"
#include "walnut_scripts/command_table.hpp"

namespace morphic {
namespace {

/// The operands start at the second field, and must have the same tracks.
std::vector<Automaton> alike_operands(const Call& call, std::size_t least, std::size_t most) {
  call.require(least + 1, most == SIZE_MAX ? most : most + 1);
  std::vector<Automaton> operands;
  for (std::size_t i = 1; i < call.fields.size(); ++i) {
    operands.push_back(call.language(i));
    const auto same = [](const Track& a, const Track& b) {
      return a.digits == b.digits && a.system == b.system;
    };
    if (!std::ranges::equal(operands.back().tracks, operands.front().tracks, same))
      throw InputError(fmt::format("{} and {} have different tracks; `alphabet` changes those",
                                   quote(call.fields[1]), quote(call.fields[i])));
  }
  return operands;
}

void run_union(Call& call) {
  const Automaton all = unite(alike_operands(call, 1, SIZE_MAX), call.budget());
  call.keep(restrict_to_valid(by_position(all), call.budget()).automaton);
}

void run_intersect(Call& call) {
  Relation all = truth(true);
  for (Automaton& operand : alike_operands(call, 1, SIZE_MAX))
    all = intersect(all, by_position(std::move(operand)), call.budget());
  call.keep(std::move(all.automaton));
}

/// Valid words need not be valid when they are joined, so their tracks become plain bases.
void keep_joined(Call& call, const Automaton& joined) {
  Tracks tracks = joined.tracks;
  for (Track& track : tracks) {
    if (!track.valid) continue;
    const std::string base = fmt::format("{}{}", track.system.substr(0, 4), track.digits.back() + 1);
    call.warn(fmt::format("a track in {} becomes one in {}; `alphabet` changes it back", track.system, base));
    track = call.library.systems().get(base)->track();
  }
  call.keep(on_tracks(joined, tracks, call.budget()));
}

void run_concat(Call& call) {
  keep_joined(call, concatenate(alike_operands(call, 2, SIZE_MAX), call.budget()));
}

void run_star(Call& call) {
  const Automaton once = alike_operands(call, 1, 1).front();
  keep_joined(call, unite({repeat(once, call.budget()), single_state(once.tracks, true)}, call.budget()));
}

void run_quotient(Call& call) {
  call.require(3, 3);
  const Automaton whole = call.predicate(1);
  const Automaton part = call.predicate(2);
  if (whole.tracks.empty() || whole.tracks.size() != part.tracks.size())
    throw InputError("a quotient needs two automata with equally many tracks");
  const Automaton taken = on_tracks(part, whole.tracks, call.budget());
  call.keep(call.command.name == "rightquo" ? right_quotient(whole, taken, call.budget())
                                            : left_quotient(whole, taken, call.budget()));
}

Automaton zeros_on(const Tracks& tracks, const Budget& budget) {
  return on_tracks(from_lists(Tracks(tracks.size(), Track{{0}}), {1}, {{{0, 0}}}), tracks, budget);
}

void run_fix_leading(Call& call) {
  const Automaton given = alike_operands(call, 1, 1).front();
  const Automaton zeros = zeros_on(given.tracks, call.budget());
  call.keep(concatenate(std::vector{zeros, left_quotient(given, zeros, call.budget())}, call.budget()));
}

void run_fix_trailing(Call& call) {
  const Automaton given = alike_operands(call, 1, 1).front();
  call.keep(right_quotient(given, zeros_on(given.tracks, call.budget()), call.budget()));
}

}  // namespace

WalnutCommands language_commands() {
  const std::vector predicate{Library::Kind::predicate};
  return {{"union", "NEW a b ...", predicate, run_union},
          {"intersect", "NEW a b ...", predicate, run_intersect},
          {"concat", "NEW a b ...", predicate, run_concat},
          {"star", "NEW OLD", predicate, run_star},
          {"rightquo", "NEW a b", predicate, run_quotient},
          {"leftquo", "NEW a b", predicate, run_quotient},
          {"fixleadzero", "NEW OLD", predicate, run_fix_leading},
          {"fixtrailzero", "NEW OLD", predicate, run_fix_trailing}};
}

}  // namespace morphic
