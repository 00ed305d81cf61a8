// The image of an automatic word under a letter-to-letter transducer is automatic (Dekking 1994).
#pragma once

#include <map>

#include "automata/walnut_file.hpp"

namespace morphic {

/// A transducer writes one letter for each that it reads. State 0 is initial.
struct Transducer {
  struct Move {
    State target;
    std::int64_t output;
  };

  std::vector<std::map<std::int64_t, Move>> moves;
};

/// Reads Walnut's format: the letters, and then states with lines such as `0 -> 1 / 2`.
Transducer read_transducer(const Source& source, const TrackResolver& resolve);

/// Returns the transduced word. `word` is msd, allows leading zeros, and is the sequence of its outputs in
/// radix order. Throws InputError if the transducer cannot read it.
Dfao transduce(const Dfao& word, const Transducer& transducer, const Budget& budget);

}  // namespace morphic
