// This header builds the image of a morphic word under a transducer, with rules as short as it can find.
// docs/methods.md, "Built words", has the argument.
#pragma once

#include <functional>

#include "morphisms/normal_form.hpp"

namespace morphic {

/// A sequential transducer is given by its rule, and only the states that a word leads it to are ever made.
struct SequentialTransducer {
  using State = std::vector<std::int64_t>;
  using Output = std::vector<std::string>;

  State initial;
  /// This moves the state on by a letter, and returns the names of the letters that are written.
  std::function<Output(State&, Letter)> read;
};

/// Throws InputError if the image is finite, and LimitError past the sizes in docs/building.md.
MorphicWord transduced(const MorphicWord& word, const SequentialTransducer& transducer, std::string built_as,
                       const Budget& budget);

}  // namespace morphic
