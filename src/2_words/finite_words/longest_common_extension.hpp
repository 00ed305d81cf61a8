// The Matcher finds longest common extensions on a grammar, exactly. Two cursors skip equal symbols. Where
// the parses differ, the question becomes whether one symbol agrees with another laid over it at some shift.
// A morphic word has few such overlaps at each level, so their answers are remembered; this keeps periodic
// stretches, and codings that hide the parse, from being compared letter by letter.
#pragma once

#include <optional>
#include <unordered_map>

#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

class Grammar::Matcher {
 public:
  explicit Matcher(const Grammar& grammar);

  /// The limit is positive, and within both symbols.
  Integer common_prefix(Place i, Place j, const Integer& limit);

 private:
  /// `upper` starts `shift` letters into `lower`.
  struct Overlap {
    Symbol lower;
    Symbol upper;
    Integer shift;
    friend bool operator==(const Overlap&, const Overlap&) = default;
  };
  struct Hash {
    std::size_t operator()(const Overlap& overlap) const;
  };
  /// The offset in `upper` of the first disagreement, if there is one.
  using Mismatch = std::optional<Integer>;

  /// A frame answers an overlap by comparing each part of its longer symbol with the shorter symbol.
  struct Frame {
    Overlap overlap;
    bool splits_lower;
    std::uint32_t part;
    Integer part_offset = 0;  ///< The current part's overlap starts here in `upper`.
  };

  const Mismatch& first_mismatch(Overlap overlap);
  [[nodiscard]] const Mismatch* known(const Overlap& overlap) const;
  [[nodiscard]] Frame open(Overlap overlap) const;
  [[nodiscard]] std::optional<Overlap> next_part(Frame& frame) const;
  const Mismatch& remember(Overlap overlap, Mismatch mismatch);

  const Grammar* grammar_;
  Budget::Reservation reservation_;
  std::uint64_t bytes_ = 0;
  std::unordered_map<Overlap, Mismatch, Hash> answers_;
  Mismatch agreement_;
  Mismatch at_once_ = Integer(0);
};

}  // namespace morphic
