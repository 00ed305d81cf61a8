#pragma once

#include <optional>

#include "core/interval.hpp"
#include "maximal_repeats/repeat_source.hpp"

namespace morphic {

class SuffixArray;
class Cdawg;

/// Where one factor occurs.
struct Occurrences {
  Integer first;
  Integer last;
  Integer count;
  /// Each different word from one occurrence up to the next, where it is first seen, in that order. They may
  /// be many, and can be asked for until the source's next query.
  std::function<Intervals()> returns;
};

/// What an engine tells of the factors of one length n, from 1 to that of the word. It refers to that engine.
class FactorSource {
 public:
  FactorSource() = default;
  FactorSource(const FactorSource&) = delete;
  FactorSource& operator=(const FactorSource&) = delete;
  virtual ~FactorSource() = default;

  /// The positions at which a factor occurs for the first time.
  [[nodiscard]] virtual Intervals first_occurrences(const Integer& n) = 0;
  /// In lexicographic order.
  virtual void for_each_factor(const Integer& n, const std::function<void(const Occurrences&)>& visit) = 0;
  [[nodiscard]] virtual std::optional<Occurrences> find(std::span<const Letter> factor) = 0;
  /// The least length of a window that holds every factor, wherever it lies.
  [[nodiscard]] virtual Integer recurrence(const Integer& n) = 0;
};

/// A query takes time about linear in the size of the graph, and in that of its answer.
std::unique_ptr<FactorSource> factors_in(const Cdawg& graph);
/// A query takes a pass over the letters, and up to 12 more bytes for each.
std::unique_ptr<FactorSource> factors_in(const SuffixArray& suffixes);

}  // namespace morphic
