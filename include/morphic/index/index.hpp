// An index of a finite word gives its suffix array, the inverse and the LCP array, and finds its factors.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "morphic/core/budget.hpp"
#include "morphic/word/text.hpp"

namespace morphic {

/// All engines give the same answers.
enum class Engine {
  automatic,     ///< The graph, or the suffix array where the graph grows too large.
  suffix_array,  ///< Reads every letter: up to 10^14 of repetitive text, or 2^31 - 2 of any at 6 bytes each.
  graph,         ///< The compact word graph (CDAWG), of size O(log N) for most morphic words.
  formula,       ///< Derived words, with no index. Only for the complexity and constants of an infinite word.
};

/// The names are `auto`, `suffix-array`, `graph` and `formula`.
std::string_view to_string(Engine engine);
/// Throws InputError if no engine has the name.
Engine parse_engine(std::string_view name);

/// The sorted non-empty suffixes of a finite word. Ranks and positions count from 0; a proper prefix sorts
/// first. Arguments outside the word throw InputError.
class Index {
 public:
  Index() = default;
  Index(const Index&) = delete;
  Index& operator=(const Index&) = delete;
  virtual ~Index() = default;

  [[nodiscard]] virtual Engine engine() const = 0;
  [[nodiscard]] virtual Integer size() const = 0;
  /// Named sizes of the structure, `bytes` among them.
  [[nodiscard]] virtual std::vector<std::pair<std::string, std::uint64_t>> statistics() const = 0;

  /// The position of the suffix of this rank.
  [[nodiscard]] Integer sa(const Integer& rank) const;
  /// The rank of the suffix at this position.
  [[nodiscard]] Integer isa(const Integer& position) const;
  /// The length of the common prefix of the suffixes of ranks `rank` - 1 and `rank`; 0 at rank 0.
  [[nodiscard]] Integer lcp(const Integer& rank) const;
  /// The number of occurrences of a non-empty factor.
  [[nodiscard]] Integer count(std::span<const Letter> factor) const;
  /// The first `limit` positions of a non-empty factor, in increasing order.
  [[nodiscard]] std::vector<Integer> locate(std::span<const Letter> factor, std::size_t limit) const;

 private:
  [[nodiscard]] virtual Integer position_of(const Integer& rank) const = 0;
  [[nodiscard]] virtual Integer rank_of(const Integer& position) const = 0;
  [[nodiscard]] virtual Integer lcp_at(const Integer& rank) const = 0;
  [[nodiscard]] virtual Integer occurrence_count(std::span<const Letter> factor) const = 0;
  [[nodiscard]] virtual std::vector<Integer> first_occurrences(std::span<const Letter> factor,
                                                               std::size_t limit) const = 0;
};

/// Throws LimitError if the index does not fit the budget.
std::unique_ptr<Index> build_index(const TextPtr& text, Engine engine = Engine::automatic,
                                   const Budget& budget = {});

}  // namespace morphic
