// The image of an automatic word under a letter-to-letter transducer is automatic (Dekking 1994).
#pragma once

#include <map>

#include "automata/walnut_file.hpp"
#include "readers/transducer_file.hpp"

namespace morphic {

/// Returns the transduced word. `word` is msd, allows leading zeros, and is the sequence of its outputs in
/// radix order. Throws InputError if the transducer cannot read it.
Dfao transduce(const Dfao& word, const Transducer& transducer, const Budget& budget);

}  // namespace morphic
