#include "walnut_scripts/command_table.hpp"

#include <algorithm>

#include "automata/moore_minimization.hpp"
#include "core/format.hpp"

namespace morphic {

std::vector<std::string_view> Call::fields_of(std::string_view arguments) {
  std::vector<std::string_view> found;
  for (arguments = trim(arguments); !arguments.empty(); arguments = trim(arguments)) {
    std::size_t end = arguments.find_first_of(" \t\n=[{", 1);
    if (arguments[0] == '=') end = 1;
    if (arguments[0] == '[' || arguments[0] == '{')
      end = std::min(arguments.find_first_of("]}"), arguments.size() - 1) + 1;
    found.push_back(arguments.substr(0, end));
    arguments.remove_prefix(found.back().size());
  }
  return found;
}

void Call::require(std::size_t least, std::size_t most) const {
  if (fields.size() < least || fields.size() > most) fail_usage();
}

void Call::fail_usage() const {
  throw InputError(
      fmt::format("write this as: {} {};", command.name, find_walnut_command(command.name)->usage));
}

void Call::warn(const std::string& message) const {
  options.warn(source.part(command.text).describe(0, message));
}

Source Call::between(std::size_t first, std::size_t end) const {
  return source.part(
      {fields[first - 1].end(), end < fields.size() ? fields[end].begin() : command.arguments.end()});
}

Automaton Call::predicate(std::size_t field) const {
  return *library.predicate(std::string(fields[field].substr(fields[field].starts_with('$') ? 1 : 0)));
}

Automaton Call::language(std::size_t field) const {
  Automaton found = predicate(field);
  if (found.tracks.empty()) throw InputError(quote(fields[field]) + " is a sentence, and reads no words");
  return found;
}

Operand Call::operand(std::size_t field) const {
  const std::string name(fields[field]);
  const bool is_word = !name.starts_with('$') && (library.has(Library::Kind::word, name) ||
                                                  !library.has(Library::Kind::predicate, name));
  if (is_word && library.has(Library::Kind::predicate, name))
    warn(fmt::format("{0} is taken to be the word of that name; write ${0} for the predicate", name));
  Operand found = is_word ? Operand{*library.word(name), true} : Operand{{predicate(field), {1}}, false};
  if (found.automaton.tracks.empty()) throw InputError(quote(name) + " is a sentence, and reads no words");
  return found;
}

void Call::show(const Operand& operand) {
  result.kind = ProofResult::Kind::automaton;
  result.is_word = operand.is_word;
  result.states = operand.automaton.size();
  result.walnut_file = [operand] { return write_walnut(operand); };
}

void Call::keep(Automaton automaton, std::shared_ptr<const PredicateParts> parts) {
  library.define_predicate(result.name, std::move(automaton), std::move(parts));
  const auto kept = library.predicate(result.name);
  result.kind = kept->is_empty() ? ProofResult::Kind::false_sentence : ProofResult::Kind::true_sentence;
  if (!kept->tracks.empty()) {
    result.kind = ProofResult::Kind::automaton;
    result.states = kept->size();
  }
  result.walnut_file = [kept] { return write_walnut(*kept); };
}

void Call::keep(Dfao word) {
  library.define_word(result.name, std::move(word));
  const auto kept = library.word(result.name);
  result.kind = ProofResult::Kind::automaton;
  result.is_word = true;
  result.states = kept->automaton.size();
  result.walnut_file = [kept] { return write_walnut(*kept); };
}

void Call::keep(Operand operand) {
  if (operand.is_word) return keep(Dfao(std::move(operand)));
  for (Label& label : operand.automaton.labels) label = operand.output(label) != 0 ? 1 : 0;
  keep(minimize(operand.automaton, budget()));
}

Operand totalized(Operand operand, const Budget& budget) {
  const Relation given = by_position(std::move(operand.automaton));
  const Label zero = operand.label_for(0);
  const auto or_zero = [&](Label valid, Label label) -> Label {
    return valid == 0 || label != 0 ? valid * label : zero;
  };
  operand.automaton =
      overlay(universe(given.automaton.tracks, given.variables, budget), given, or_zero, budget).automaton;
  return operand;
}

const WalnutCommands& walnut_commands() {
  static const WalnutCommands all = [] {
    WalnutCommands list{{"load", "FILE", {}, nullptr}, {"exit", "", {}, nullptr}, {"quit", "", {}, nullptr}};
    for (const WalnutCommands& some : {formula_commands(), word_commands(), language_commands(),
                                       recoding_commands(), inspection_commands(), system_commands()})
      list.insert(list.end(), some.begin(), some.end());
    return list;
  }();
  return all;
}

const WalnutCommand* find_walnut_command(std::string_view name) {
  const auto found = std::ranges::find(walnut_commands(), name, &WalnutCommand::name);
  return found == walnut_commands().end() ? nullptr : &*found;
}

}  // namespace morphic
