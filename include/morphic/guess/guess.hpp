// An automaton is guessed from the terms of a sequence by their Myhill-Nerode classes, and proved by
// induction if the sequence has a recursive definition. See docs/methods.md, "Proofs by automata".
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

enum class GuessKind {
  /// A synchronized automaton accepts n and the n-th term side by side. If a term is negative, it accepts (n,
  /// x, y), where the term is x - y, and x or y is 0.
  function,
  sequence,  ///< An automaton with output suits terms that take few values.
};

struct GuessOptions {
  std::string numeration{};  ///< A Walnut system, a catalogue name or rules. If empty, it is searched for.
  GuessKind kind = GuessKind::function;
  std::vector<std::filesystem::path> libraries{};  ///< These folders, in Walnut's layout, supply systems.
  Budget budget{};
  /// A definition may use these words' letters, as in `K[n]`. The system is then theirs.
  std::map<std::string, MorphicWord> words{};
};

struct Guess {
  struct Sequence {
    std::string name;
    std::size_t states = 0;
    std::string walnut_file;
  };

  std::vector<Sequence> sequences;
  std::string numeration;
  std::string rules;      ///< They are the rules of the system's word, if one was given or found.
  std::size_t terms = 0;  ///< The guess was made from so many terms.
  /// All sentences of this Walnut script were found true. Without one, the automata only fit the terms.
  std::string proof{};
  /// That script and the automata need these files, by name, in their library.
  std::map<std::string, std::string> files{};
  /// The notes tell the user of such things as a title that was not read as part of the definition.
  std::vector<std::string> notes{};
};

/// Guesses and proves an automaton for each sequence of a definition like `a(0) = 0; a(n) = n - a(a(n-1))`.
/// Throws InputError if the definition is faulty, and LimitError, with what was tried, if none is found.
Guess prove_definition(std::string_view definition, const GuessOptions& options = {});

/// Guesses an automaton from the terms at n = 0, 1, 2, ... Throws InputError if they settle none.
Guess guess_automaton(std::span<const std::int64_t> terms, const GuessOptions& options = {});

}  // namespace morphic
