// An automaton is drawn in Graphviz's language, without its dead state. Parallel transitions share an arrow.
#pragma once

#include <functional>
#include <string>

#include "automata/automaton.hpp"

namespace morphic {

struct StateLook {
  std::string text;
  bool double_ring = false;
};

std::string to_dot(const Automaton& automaton, const std::function<StateLook(State)>& look,
                   const std::string& caption);

}  // namespace morphic
