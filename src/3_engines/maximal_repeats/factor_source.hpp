// An index lists a finite word's factors of one length, with their occurrences and return words.
#pragma once

#include <optional>

#include "core/interval.hpp"
#include "maximal_repeats/repeat_source.hpp"

namespace morphic {

class SuffixArray;
class Cdawg;

struct Occurrences {
  Integer first;
  Integer last;
  Integer count;
  /// This gives the first occurrence of each return word, from left to right. There may be many, and they can
  /// be asked for until the next query to the source.
  std::function<Intervals()> returns;
};

/// A source refers to its index, which must outlive it. The length n lies between 1 and that of the word.
class FactorSource {
 public:
  FactorSource() = default;
  FactorSource(const FactorSource&) = delete;
  FactorSource& operator=(const FactorSource&) = delete;
  virtual ~FactorSource() = default;

  /// The positions at which a factor occurs for the first time.
  [[nodiscard]] virtual Intervals first_occurrences(const Integer& n) = 0;
  /// The factors come in lexicographic order.
  virtual void for_each_factor(const Integer& n, const std::function<void(const Occurrences&)>& visit) = 0;
  [[nodiscard]] virtual std::optional<Occurrences> find(std::span<const Letter> factor) = 0;
  /// The recurrence function R(n) is the least length at which every window holds every factor of length n.
  [[nodiscard]] virtual Integer recurrence(const Integer& n) = 0;
};

/// A query takes time about linear in the size of the graph, and in that of its answer.
std::unique_ptr<FactorSource> factors_in(const Cdawg& graph);
/// A query takes a pass over the letters, and up to 12 more bytes for each.
std::unique_ptr<FactorSource> factors_in(const SuffixArray& suffixes);

}  // namespace morphic
