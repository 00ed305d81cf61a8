// Writes the linear recurrent sequences of a theorem, in closed form where they have one, and otherwise by a
// name with its definition. The mathematics is in LaTeX.
#pragma once

#include "algebra/linear_recurrence.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// It has at least as many terms as the degree of its recurrence, which need not be the least.
struct Recurrent {
  Polynomial recurrence;
  Terms terms;

  /// Returns the sequence from the next index on.
  [[nodiscard]] Recurrent shifted() const;
};

/// Adds `+ 2 name` to a sum, or starts one.
void add_term(std::string& sum, const Integer& coefficient, const std::string& name);

class SequenceNotation {
 public:
  explicit SequenceNotation(const MorphicWord& word) : word_(&word) {}

  /// Writes slope·n + the k-th term.
  std::string expression(const Recurrent& sequence, const Integer& slope = 0);
  /// Gives the sequence a name, even if it has a closed form.
  std::string name(const Recurrent& sequence);
  /// Each clause defines some of what was written so far.
  [[nodiscard]] std::vector<std::string> definitions() const;

 private:
  std::string next_name();

  const MorphicWord* word_;
  std::size_t tried_ = 0;
  std::vector<std::pair<std::string, Recurrent>> named_;
  std::vector<std::string> closed_;
  std::vector<std::string> numbers_;
};

}  // namespace morphic
