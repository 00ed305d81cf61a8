// A numeration system gives automata for constants, order, successor and addition. Each accepts valid
// representations with any padding, and nothing else. See docs/methods.md, "Proofs by automata".
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "automata/relation.hpp"
#include "numeration/abstract_numeration.hpp"

namespace morphic {

/// Automata are made on first use and kept, so one object serves one thread.
class System {
 public:
  /// Gives the adder, on tracks x, y, x+y, most significant digit first, for an msd system.
  using AdderSource = std::function<Automaton(const System&, const Budget&)>;

  /// `name` starts with `msd_`, or with `msd_neg_` if its numbers are all the integers. `valid` has one
  /// track, whose first digit is 0; leading zeros are allowed for here. Throws InputError if it has too few
  /// words to count with.
  System(std::string name, const Automaton& valid, AdderSource adder, const Budget& budget);

  static std::shared_ptr<const System> least_significant_first(const std::shared_ptr<const System>& msd,
                                                               const Budget& budget);

  [[nodiscard]] const Track& track() const { return track_; }
  [[nodiscard]] const std::string& name() const { return track_.system; }
  [[nodiscard]] bool is_signed() const { return ranking_->is_signed(); }
  [[nodiscard]] const Ranking& ranking() const { return *ranking_; }

  /// Words are in the direction in which the system is read.
  [[nodiscard]] std::vector<Symbol> encode(const Integer& value) const;
  [[nodiscard]] std::optional<Integer> decode(std::vector<Symbol> word) const;

  [[nodiscard]] Automaton constant(const Integer& value) const;
  /// Accepts x < y. It needs only the order of the words, as does the successor, which accepts y = x + 1.
  [[nodiscard]] const Automaton& less(const Budget& budget) const;
  [[nodiscard]] const Automaton& successor(const Budget& budget) const;
  /// Accepts x + y = z. Throws InputError, with the reason, if the system has no adder.
  [[nodiscard]] const Automaton& adder(const Budget& budget) const;

  /// Returns the automaton kept under a key, which `make` builds the first time.
  const Automaton& cached(const std::string& key, const std::function<Automaton()>& make) const;

 private:
  Track track_;
  std::shared_ptr<const Ranking> ranking_;
  AdderSource adder_source_;
  mutable std::map<std::string, Automaton> cache_;
};

using SystemPtr = std::shared_ptr<const System>;

}  // namespace morphic
