// Finds the longest return words to the extensions awb of a word's bispecial factors w, which give its
// recurrence function (Cassaigne 1999). See docs/methods.md, "The recurrence function".
#pragma once

#include "bispecial_factors/gap_search.hpp"
#include "bispecial_factors/shortest_returns.hpp"

namespace morphic::bispecial {

/// The factor is w with one more letter on each side. Two consecutive occurrences of it are `gap` apart in
/// x_k.
struct LongReturn {
  FlankedWord factor;
  const ParikhVector* gap;
};

class LongestReturns {
 public:
  LongestReturns(SAdicRepresentation& s_adic, ExtendedImages& images, Scales& scales, StepLimit& steps);

  DescendantLengths lengths;

  /// From this level on, the letters on each side of a factor part in an order that the rounds repeat.
  [[nodiscard]] std::size_t settled_level() const { return settled_; }
  /// Tells whether every factor recurs.
  bool is_recurrent();
  /// Tells whether every factor recurs with bounded gaps, which the next two functions need.
  bool is_uniformly_recurrent();

  /// The result holds a longest return of each factor that descends from an initial bispecial factor of x_k.
  /// Of consecutive powers of a letter that are alike, it may keep to the first and the last.
  std::vector<LongReturn> at_level(std::size_t k, bool every_power);
  /// Returns the greatest distance between consecutive occurrences of a letter of the word.
  Integer longest_gap_of_a_letter();

 private:
  using Letters = std::set<Symbol>;
  /// A branch is the letters on one side of a factor that agree with one of them further than a pair does.
  struct Branch {
    Symbol letters;  ///< This is the name of the set.
    CommonExtension::Pair pair;
  };

  std::vector<Branch> branches(std::size_t k, const ExtensionType& extensions, Side side);
  [[nodiscard]] bool takes(const Branch& left, const Branch& right, const Extension& extension) const;
  void add_returns(std::size_t k, const Runs& word, const ExtensionType& extensions,
                   std::vector<LongReturn>& found);
  GapSearch& search_at(std::size_t place);

  SAdicRepresentation* s_adic_;
  ExtendedImages* images_;
  Scales* scales_;
  StepLimit* steps_;
  std::size_t settled_;
  Names<Letters> sets_;
  Names<Runs> words_;
  std::map<std::size_t, GapSearch> searches_;
  std::map<std::tuple<std::size_t, Symbol, Symbol, Symbol>, std::vector<ParikhVector>> gaps_;
};

}  // namespace morphic::bispecial
