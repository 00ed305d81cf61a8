// This header reads a transducer in Walnut's format: its letters, and then states with lines such as `0 -> 1
// / 2`.
#pragma once

#include <map>
#include <vector>

#include "core/source.hpp"

namespace morphic {

/// A transducer writes one letter for each that it reads. State 0 is initial.
struct Transducer {
  struct Move {
    std::uint32_t target;
    std::int64_t output;
  };
  std::vector<std::map<std::int64_t, Move>> moves;
};

/// This reads the first line, and returns its letters in order, or none if it is faulty.
using ReadLetters = std::function<std::vector<int>(const Source& line)>;

Transducer read_transducer(const Source& source, const ReadLetters& read_letters);

}  // namespace morphic
