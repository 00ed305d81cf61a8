// Finds the occurrences of a factor in a run-length encoded word, and the Parikh vectors between them.
#pragma once

#include "bispecial_factors/bispecial_extensions.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

using ParikhVector = std::vector<std::uint64_t>;

class RunLengthText {
 public:
  struct Occurrence {
    std::size_t run;
    std::uint64_t offset;
    Extension extension;
  };

  RunLengthText(Runs word, std::size_t letters, StepLimit& steps);

  [[nodiscard]] const Runs& runs() const { return word_; }
  /// Lists the occurrences with a letter on both sides. Inside a run only the two nearest each end are
  /// listed, as the others are alike.
  [[nodiscard]] std::vector<Occurrence> occurrences(const Runs& factor) const;
  [[nodiscard]] ParikhVector parikh_between(const Occurrence& first, const Occurrence& second) const;
  /// Tells whether the word from the start of one occurrence to the start of the other is no power.
  [[nodiscard]] bool is_primitive_between(const Occurrence& first, const Occurrence& second) const;

 private:
  /// Adds an occurrence that starts `offset` letters into a run, and ends `rest` letters before a run's end.
  void add(std::size_t first, std::uint64_t offset, std::size_t last, std::uint64_t rest,
           std::vector<Occurrence>& found) const;

  Runs word_;
  StepLimit* steps_;
  std::vector<std::vector<std::size_t>> runs_of_;  ///< Each letter has a list. The last has all runs.
  std::vector<std::uint64_t> counts_;
};

/// Returns the image in x_k of a factor of x_(k+height), with the marker that follows it.
Runs expanded(Runs word, const SAdicRepresentation& s_adic, std::size_t k, std::size_t height,
              StepLimit& steps);

}  // namespace morphic::bispecial
