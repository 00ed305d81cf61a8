#include "automata/dot.hpp"

#include <fmt/format.h>

#include <map>

#include "automata/walnut_file.hpp"
#include "core/graphviz.hpp"

namespace morphic {

std::string to_dot(const Automaton& automaton, const std::function<StateLook(State)>& look,
                   const std::string& caption) {
  std::string dot = fmt::format(
      "digraph automaton {{\n  rankdir=LR;\n  label={};\n  graph [fontname=Helvetica];\n  node "
      "[shape=circle, fontname=Helvetica];\n"
      "  edge [fontname=Helvetica, fontsize=11];\n  start [shape=point, style=invis];\n  start -> 0;\n",
      dot_string(caption));
  const SymbolCode code(automaton.tracks);
  for (State state = 0; state < automaton.size(); ++state) {
    const StateLook shown = look(state);
    dot += fmt::format("  {} [label={}{}];\n", state, dot_string(shown.text),
                       shown.double_ring ? ", shape=doublecircle" : "");
    std::map<State, std::vector<std::string>> arrows;
    for (const auto [symbol, target] : automaton.from(state)) {
      const std::string digits = format_symbol(automaton.tracks, code, symbol, ",");
      arrows[target].push_back(automaton.tracks.size() == 1 ? digits : "[" + digits + "]");
    }
    for (const auto& [target, symbols] : arrows) {
      std::string label = symbols[0];
      for (std::size_t i = 1; i < symbols.size(); ++i) label += (i % 4 == 0 ? ",\n" : ", ") + symbols[i];
      dot += fmt::format("  {} -> {} [label={}];\n", state, target, dot_string(label));
    }
  }
  return dot + "}\n";
}

}  // namespace morphic
