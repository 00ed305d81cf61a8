// The copies of a word share the facts that were computed about it. A fact is computed outside the lock and
// stored when complete, so no thread waits on another's budget, and a LimitError leaves nothing behind.
#pragma once

#include <mutex>

#include "morphic_words/pansiot_pisot_growth.hpp"

namespace morphic {

struct WordFacts {
  std::mutex mutex;
  std::optional<Growth> growth;
  std::optional<std::vector<Word>> unbounded_powers;
  std::uint64_t search_memory = 0;  ///< A search for powers with more bytes than this may find more.
};

WordFacts& known_facts(const MorphicWord& word);

}  // namespace morphic
