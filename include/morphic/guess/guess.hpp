#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "morphic/core/budget.hpp"

namespace morphic {

enum class GuessKind {
  /// A synchronized automaton, which accepts n and the n-th term side by side. If a term is negative, it
  /// accepts
  /// (n, x, y), where the term is x - y, and x or y is 0.
  function,
  sequence,  ///< An automaton with output, for terms that take few values.
};

struct GuessOptions {
  std::string numeration{};  ///< A Walnut system, a catalogue name or rules. If empty, it is searched for.
  GuessKind kind = GuessKind::function;
  std::vector<std::filesystem::path> libraries{};  ///< Folders in Walnut's layout, for their systems.
  Budget budget{};
};

struct Guess {
  struct Sequence {
    std::string name;
    std::size_t states = 0;
    std::string walnut_file;
  };

  std::vector<Sequence> sequences;
  std::string numeration;
  std::string rules;      ///< Of the word whose system it is, if one was given or found.
  std::size_t terms = 0;  ///< From how many it was guessed.
  /// A Walnut script whose sentences were all found true. Without one, the automata only fit the terms.
  std::string proof{};
  /// What that script and the automata need in their library, by file name.
  std::map<std::string, std::string> files{};
  /// What the user should be told, such as a title that was not read as part of the definition.
  std::vector<std::string> notes{};
};

/// Guesses an automaton for each sequence of a definition such as `a(0) = 0; a(n) = n - a(a(n-1))`, and
/// proves it. Throws InputError if the definition is faulty, and LimitError, with what was tried, if none is
/// found.
Guess prove_definition(std::string_view definition, const GuessOptions& options = {});

/// Guesses an automaton from the terms at n = 0, 1, 2, ... Throws InputError if they settle none.
Guess guess_automaton(std::span<const std::int64_t> terms, const GuessOptions& options = {});

}  // namespace morphic
