// The commands test, inf, describe, export, draw and help define nothing.
#include <algorithm>

#include "automata/dot.hpp"
#include "automata/shortest_words.hpp"
#include "core/format.hpp"
#include "core/strong_components.hpp"
#include "walnut_scripts/command_table.hpp"

namespace morphic {
namespace {

std::string spell_symbols(const Tracks& tracks, std::span<const Symbol> word) {
  const SymbolCode code(tracks);
  std::string text;
  for (const Symbol symbol : word) {
    const std::string digits = format_symbol(tracks, code, symbol, ",");
    text += digits.size() == 1 ? digits : "[" + digits + "]";
  }
  return text;
}

void run_test(Call& call) {
  constexpr std::size_t most_words = 100'000;
  call.require(2, 2);
  if (!is_natural(call.fields[1])) call.fail_usage();
  const std::size_t wanted = saturate(parse_integer(call.fields[1]));
  if (wanted > most_words)
    throw LimitError(fmt::format("test lists at most {} words", format_count(most_words)));
  const Operand operand{{call.language(0), {1}}, false};
  auto words = first_words(operand.automaton, wanted + 1);
  std::erase(words, std::vector<Symbol>());
  if (words.size() < wanted)
    call.warn(
        fmt::format("{} accepts only {} words that are not empty", quote(call.fields[0]), words.size()));
  words.resize(std::min(words.size(), wanted));
  call.show(operand);
  for (const auto& word : words)
    call.result.detail.append(call.result.detail.empty() ? "" : " ")
        .append(spell_symbols(operand.automaton.tracks, word));
}

/// Keeps only the words without padding, of which each number has one.
Automaton unpadded(const Automaton& automaton, const Budget& budget) {
  const Tracks& tracks = automaton.tracks;
  if (!can_pad(tracks)) return automaton;
  const Relation all = universe(tracks, by_position({tracks}).variables, budget);
  // State 1 has a symbol other than 0 at its most significant end.
  Automaton ends{tracks};
  for (State state = 0; state < 2; ++state) {
    for (Symbol symbol = 0; symbol < SymbolCode(tracks).count(); ++symbol) {
      if (symbol != 0 || state == 1 || tracks[0].is_lsd())
        ends.transitions.push_back({symbol, symbol != 0 || !tracks[0].is_lsd() ? 1U : 0U});
    }
    ends.close_state(state);
  }
  return intersect(intersect(by_position(close_padding(automaton, budget)), all, budget), by_position(ends),
                   budget)
      .automaton;
}

/// Returns the shortest nonempty word that leads from a state to one that is wanted, and that state.
std::pair<std::vector<Symbol>, State> shortest_path(const Automaton& automaton, State from,
                                                    const std::function<bool(State)>& is_wanted) {
  std::vector<Transition> came_by(automaton.size(), {0, no_state});
  std::vector<State> queue{from};
  for (std::size_t i = 0;; ++i) {
    for (const auto [symbol, target] : automaton.from(queue.at(i))) {
      if (came_by[target].target != no_state) continue;
      came_by[target] = {symbol, queue[i]};
      queue.push_back(target);
      if (!is_wanted(target)) continue;
      std::vector<Symbol> word{symbol};
      for (State at = queue[i]; at != from; at = came_by[at].target) word.push_back(came_by[at].symbol);
      return {{word.rbegin(), word.rend()}, target};
    }
  }
}

void run_inf(Call& call) {
  call.require(1, 1);
  const Operand operand{{call.language(0), {1}}, false};
  const Automaton automaton = unpadded(operand.automaton, call.budget());
  const Components components = strong_components(transition_graph(automaton));
  const bool is_infinite = std::ranges::count(components.cyclic, true) > 0;
  call.show(operand);
  call.result.states = 0;
  call.result.kind = is_infinite ? ProofResult::Kind::true_sentence : ProofResult::Kind::false_sentence;
  if (!is_infinite) return;
  const auto path = [&](State from, const std::function<bool(State)>& is_wanted) {
    return is_wanted(from) ? std::pair(std::vector<Symbol>(), from)
                           : shortest_path(automaton, from, is_wanted);
  };
  const auto start = path(0, [&](State state) { return components.cyclic[components.of_vertex[state]]; });
  const auto loop =
      shortest_path(automaton, start.second, [&](State state) { return state == start.second; });
  const auto end = path(start.second, [&](State state) { return automaton.labels[state] != 0; });
  const Tracks& tracks = automaton.tracks;
  call.result.detail = fmt::format("{}({})*{}", spell_symbols(tracks, start.first),
                                   spell_symbols(tracks, loop.first), spell_symbols(tracks, end.first));
}

void run_describe(Call& call) {
  call.require(1, 1);
  const Operand operand = call.operand(0);
  const std::string file = write_walnut(operand);
  call.show(operand);
  call.result.detail =
      fmt::format("a {} on {}, with {} transitions on {} symbols", operand.is_word ? "word" : "predicate",
                  file.substr(0, file.find('\n')), operand.automaton.transitions.size(),
                  SymbolCode(operand.automaton.tracks).count());
}

/// The format has the initial state, `symbol,from->to` for each transition, and the accepting states. Symbols
/// are numbered with the first track as their lowest digit.
std::string in_ba_format(const Automaton& automaton) {
  const SymbolCode code(automaton.tracks);
  std::string text = "0\n";
  std::string accepting;
  for (State state = 0; state < automaton.size(); ++state) {
    for (const auto [symbol, target] : automaton.from(state)) {
      std::size_t number = 0;
      for (std::size_t track = automaton.tracks.size(); track-- > 0;)
        number = number * automaton.tracks[track].digits.size() + code.digit(symbol, track);
      text += fmt::format("{},{}->{}\n", number, state, target);
    }
    if (automaton.labels[state] != 0) accepting += fmt::format("{}\n", state);
  }
  return text + accepting;
}

void run_export(Call& call) {
  const std::size_t count = call.command.name == "draw" ? 1 : 2;
  call.require(count, count);
  const Operand operand = call.operand(0);
  const std::string format = count == 1 ? "gv" : lowercase(call.fields[1]);
  if (format != "gv" && format != "ba" && format != "txt")
    throw InputError(quote(call.fields[1]) + " is not a format; there are GV, BA and TXT");
  if (format == "ba" && operand.is_word)
    throw InputError("the BA format has no outputs, so a word cannot be written in it");
  call.show(operand);
  if (format == "txt") return;
  call.result.other_files = [operand, format, name = call.result.name] {
    const auto look = [&](State state) {
      const Label label = operand.automaton.labels[state];
      if (!operand.is_word || label == 0) return StateLook{std::to_string(state), label != 0};
      return StateLook{fmt::format("{}/{}", state, operand.outputs[label - 1])};
    };
    return std::map<std::string, std::string>{
        {name + "." + format,
         format == "ba" ? in_ba_format(operand.automaton) : to_dot(operand.automaton, look, name)}};
  };
}

void run_help(Call& call) {
  std::string text = "the commands are:";
  for (const WalnutCommand& each : walnut_commands()) {
    if (call.fields.empty() || call.fields[0] == each.name)
      text += fmt::format("\n  {} {}", each.name, each.usage);
  }
  call.options.warn(text);
}

}  // namespace

WalnutCommands inspection_commands() {
  const auto nothing = [](Call& /*call*/) {};
  return {{"test", "NAME COUNT", {}, run_test},   {"inf", "NAME", {}, run_inf},
          {"describe", "NAME", {}, run_describe}, {"export", "NAME FORMAT", {}, run_export},
          {"draw", "NAME", {}, run_export},       {"help", "", {}, run_help, false},
          {"cls", "", {}, nothing, false},        {"clear", "", {}, nothing, false}};
}

}  // namespace morphic
