#pragma once

#include <functional>
#include <string>

#include "automata/automaton.hpp"

namespace morphic {

/// How a state is shown.
struct StateLook {
  std::string text;
  bool double_ring = false;
};

/// The automaton in Graphviz's language. Parallel transitions share one arrow, and the dead state is left
/// out.
std::string to_dot(const Automaton& automaton, const std::function<StateLook(State)>& look,
                   const std::string& caption);

}  // namespace morphic
