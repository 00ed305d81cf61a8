// This header lists the steps that build one word from another, such as `runs` and `sums`. Each is a
// transducer.
#pragma once

#include "built_words/transduced_word.hpp"
#include "core/source.hpp"

namespace morphic {

struct StepInput {
  const MorphicWord& word;
  Source argument;
  const Budget& budget;
  const Warn& note;
};

struct Step {
  std::string_view name;
  std::string_view example;  ///< This is an argument. A step without one takes none.
  std::string_view summary;
  SequentialTransducer (*transducer)(const StepInput&);
};

std::span<const Step> steps();

}  // namespace morphic
