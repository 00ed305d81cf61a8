// In an abstract numeration system (Lecomte and Rigo), n is the n-th word of a regular language in radix
// order. The language here is closed under leading zeros, and is read most significant digit first.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "automata/automaton.hpp"
#include "morphic/core/integer.hpp"

namespace morphic {

/// Counts are cached, so one object serves one thread. In a signed system the digits are ordered backwards at
/// every other place, the last but one among them, and the words before that of 0 are the negative numbers.
class Ranking {
 public:
  /// `valid` is minimal, has one track, and its initial state accepts and loops on 0.
  explicit Ranking(Automaton valid, bool is_signed = false)
      : valid_(std::move(valid)), is_signed_(is_signed) {}

  [[nodiscard]] bool is_signed() const { return is_signed_; }

  [[nodiscard]] const Automaton& valid() const { return valid_; }
  /// Counts the words of this length that are accepted from a state.
  [[nodiscard]] const Integer& count(State state, std::size_t length) const;

  /// The word has no leading zeros. Throws LimitError beyond 100,000 digits.
  [[nodiscard]] std::vector<Symbol> encode(Integer value) const;
  /// The result is empty if the word is not valid.
  [[nodiscard]] std::optional<Integer> decode(std::span<const Symbol> word) const;

 private:
  /// Counts the words of its length that come before a valid one.
  [[nodiscard]] Integer rank(std::span<const Symbol> word) const;
  [[nodiscard]] bool is_backwards(std::size_t remaining) const { return is_signed_ && remaining % 2 == 1; }

  Automaton valid_;
  bool is_signed_;
  mutable std::deque<std::vector<Integer>> counts_;
};

}  // namespace morphic
