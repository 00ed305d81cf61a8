// Finds the longest gaps between the occurrences of a marker-free factor of x_k that have some of its
// extensions. The letters of ever higher levels are summed up, so that a rare factor costs little more than a
// common one. See docs/methods.md, "The recurrence function".
#pragma once

#include <set>

#include "bispecial_factors/occurrence_search.hpp"
#include "bispecial_factors/weight_bounds.hpp"

namespace morphic::bispecial {

class GapSearch {
 public:
  GapSearch(const SAdicRepresentation& s_adic, std::size_t k, WeightBounds bounds, StepLimit& steps);

  /// The occurrences with a left letter in `lefts` and a right one in `rights` must have bounded gaps. Every
  /// gap that is left out is at most as long as one in the result, at each level with the place of k.
  std::vector<ParikhVector> longest_gaps(const Runs& word, const std::set<Symbol>& lefts,
                                         const std::set<Symbol>& rights);

 private:
  /// These are the letters of x_k before the first occurrence in a letter's image, and from the last one on.
  struct Ends {
    ParikhVector head;
    ParikhVector tail;
  };
  using Summary = std::vector<std::optional<Ends>>;  ///< A letter without an occurrence has no entry.

  Summary in_return_words(const Runs& word, const std::set<Symbol>& lefts, const std::set<Symbol>& rights);
  Summary one_level_up(const Summary& below, std::size_t height);
  const std::vector<ParikhVector>& images_at(std::size_t height);
  void consider(ParikhVector gap);

  const SAdicRepresentation* s_adic_;
  std::size_t k_;
  WeightBounds bounds_;
  StepLimit* steps_;
  std::vector<RunLengthText> return_words_;       ///< Each is followed by the marker. The first is empty.
  std::deque<std::vector<ParikhVector>> images_;  ///< The letters of x_(k+i) have these images in x_k.
  std::map<std::size_t, ExtensionType> pairs_;    ///< These are the factors of length 2 at some heights.
  std::optional<Runs> word_;                      ///< The occurrences of this word are kept.
  std::vector<std::vector<RunLengthText::Occurrence>> occurrences_;
  std::uint64_t floor_ = 0;  ///< Some gap of the present search weighs at least this.
  std::set<std::pair<std::uint64_t, ParikhVector>, std::greater<>>
      gaps_;  ///< Each weighs at most its number.
};

}  // namespace morphic::bispecial
