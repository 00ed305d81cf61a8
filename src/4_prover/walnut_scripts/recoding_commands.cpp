// The commands reverse, minimize, alphabet, convert and join read the same outputs from other tracks.

#include "automata/moore_minimization.hpp"
#include "automata/regular_operations.hpp"
#include "core/format.hpp"
#include "walnut_scripts/command_table.hpp"

namespace morphic {
namespace {

void run_reverse(Call& call) {
  call.require(2, 2);
  Operand operand = call.operand(1);
  operand.automaton = reverse(operand.automaton, call.budget());
  call.keep(std::move(operand));
}

void run_minimize(Call& call) {
  call.require(2, 2);
  call.keep(call.operand(1));
}

void run_alphabet(Call& call) {
  call.require(3, SIZE_MAX);
  const Tracks tracks =
      read_tracks(call.between(1, call.fields.size() - 1), call.library.systems().resolver());
  Operand operand = call.operand(call.fields.size() - 1);
  if (tracks.size() != operand.automaton.tracks.size())
    throw InputError(fmt::format("{} has {} tracks, and {} are given", quote(call.fields.back()),
                                 operand.automaton.tracks.size(), tracks.size()));
  operand.automaton = on_tracks(operand.automaton, tracks, call.budget());
  call.keep(totalized(std::move(operand), call.budget()));
}

/// Returns the least r and the e with r^e = base.
std::pair<Symbol, unsigned> root_of(std::size_t base) {
  for (Symbol root = 2;; ++root) {
    unsigned exponent = 1;
    std::size_t power = root;
    for (; power < base; power *= root) ++exponent;
    if (power == base) return {root, exponent};
  }
}

/// Reads each digit as `size` digits of the root's base. Which of those starts a group is guessed.
Automaton ungrouped(const Automaton& automaton, const Track& track, unsigned size, const Budget& budget) {
  const auto root = static_cast<Symbol>(track.digits.size());
  // A part of a group is numbered as in a heap, whose leaves are the digits.
  const auto parts = static_cast<State>((automaton.tracks[0].digits.size() - 1) / (root - 1));
  Nfa nfa{Automaton{{track}}, {0}};
  while (nfa.initial.size() < size) nfa.initial.push_back(nfa.initial.back() * root + 1);
  const auto memory =
      budget.reserve(std::uint64_t{automaton.size()} * parts * root * 32, "converting the base");
  for (State state = 0; state < automaton.size(); ++state) {
    for (State part = 0; part < parts; ++part) {
      for (Symbol digit = 0; digit < root; ++digit) {
        const State longer = part * root + 1 + digit;
        const State target = longer < parts ? state : automaton.next(state, longer - parts);
        if (target != no_state)
          nfa.graph.transitions.push_back({digit, target * parts + (longer < parts ? longer : 0)});
      }
      nfa.graph.close_state(part == 0 ? automaton.labels[state] : 0);
    }
  }
  return determinize(nfa, budget);
}

Automaton grouped(const Automaton& automaton, const Track& track, const Budget& budget) {
  const auto root = static_cast<Symbol>(automaton.tracks[0].digits.size());
  Automaton result{{track}};
  for (State state = 0; state < automaton.size(); ++state) {
    for (Symbol digit = 0; digit < track.digits.size(); ++digit) {
      State target = state;
      for (auto place = static_cast<Symbol>(track.digits.size()) / root; place > 0; place /= root)
        target = automaton.next(target, digit / place % root);
      if (target != no_state) result.transitions.push_back({digit, target});
    }
    result.close_state(automaton.labels[state]);
  }
  return minimize(result, budget);
}

void run_convert(Call& call) {
  call.require(3, 3);
  const Budget& budget = call.budget();
  NamedSystems& systems = call.library.systems();
  Operand operand = call.operand(2);
  Automaton& automaton = operand.automaton;
  const Track to = systems.get(call.fields[1])->track();
  const Track from = automaton.tracks[0];
  if (automaton.tracks.size() != 1 || !from.is_number() || !is_natural(from.system.substr(4)) ||
      !is_natural(to.system.substr(4)))
    throw InputError("convert takes an automaton with one track in a base k, and gives one in such a base");
  if (from.system == to.system)
    throw InputError(fmt::format("{} is in {} already", quote(call.fields[2]), to.system));
  const auto [root, size] = root_of(from.digits.size());
  if (root != root_of(to.digits.size()).first)
    throw InputError(fmt::format("{} and {} are no powers of one base, so no automaton converts between them",
                                 from.system, to.system));

  if (from.is_lsd()) automaton = reverse(automaton, budget);
  automaton =
      ungrouped(close_padding(automaton, budget), systems.get(std::to_string(root))->track(), size, budget);
  automaton = grouped(automaton, systems.get(to.system.substr(4))->track(), budget);
  if (to.is_lsd()) automaton = reverse(automaton, budget);
  operand.is_word = !call.fields[0].starts_with('$');
  call.keep(totalized(std::move(operand), budget));
}

/// The join gives the first output that is not 0, on the variables in the order of their names.
void run_join(Call& call) {
  std::vector<std::pair<Operand, std::vector<std::string_view>>> parts;
  std::map<std::string_view, Variable> variables;
  for (std::size_t i = 1; i < call.fields.size(); ++i) {
    const std::string_view field = call.fields[i];
    if (!field.starts_with('[')) {
      parts.push_back({call.operand(i), {}});
      continue;
    }
    const std::string_view name = trim(field.substr(1, field.size() - 2));
    if (parts.empty() || !field.ends_with(']') || !is_proper_name(name)) call.fail_usage();
    variables[parts.back().second.emplace_back(name)];
  }
  if (parts.empty()) call.fail_usage();
  Variable count = 0;
  for (auto& [name, variable] : variables) variable = count++;

  Operand result{{{}, {0}}, false};
  Relation outputs = truth(false);
  for (const auto& [part, names] : parts) {
    if (names.size() != part.automaton.tracks.size())
      throw InputError(fmt::format("a word with {} tracks is given {} indices", part.automaton.tracks.size(),
                                   names.size()));
    Variables indices;
    for (const std::string_view name : names) indices.push_back(variables[name]);
    const auto first_output = [&, &own = part.outputs](Label known, Label next) {
      return known > 1 ? known : result.label_for(next == 0 ? 0 : own[next - 1]);
    };
    outputs =
        connect(outputs, on_variables(part.automaton, indices, call.budget()), first_output, call.budget());
    result.is_word = result.is_word || part.is_word;
  }
  result.automaton = std::move(outputs.automaton);
  call.keep(std::move(result));
}

}  // namespace

WalnutCommands recoding_commands() {
  const std::vector either{Library::Kind::predicate, Library::Kind::word};
  return {{"reverse", "NEW OLD", either, run_reverse},
          {"minimize", "NEW OLD", either, run_minimize},
          {"alphabet", "NEW TRACK... OLD", either, run_alphabet},
          {"convert", "NEW SYSTEM OLD", either, run_convert},
          {"join", "NEW A[x][y] B[y] ...", either, run_join}};
}

}  // namespace morphic
