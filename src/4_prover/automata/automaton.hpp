// Finite automata (DFA, NFA and DFAO) read several words in parallel, as tuples of digits.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "morphic/core/budget.hpp"

namespace morphic {

using State = std::uint32_t;
/// A tuple of digits, one a track, as a mixed-radix number whose first track is the most significant.
using Symbol = std::uint32_t;
/// A state's label is its output. The label 0 rejects, and only an automaton with output has several others.
using Label = std::uint32_t;

constexpr State no_state = UINT32_MAX;
constexpr std::size_t max_tracks = 24;
constexpr std::uint64_t max_symbols = std::uint64_t{1} << 30U;

struct Automaton;

/// One of the words that an automaton reads in parallel.
struct Track {
  std::vector<int> digits;  ///< The digits increase. The first digit of a numeration system is 0.
  std::string system{};     ///< `msd_2`, `lsd_fib`; empty if the track is just a string of digits.
  std::shared_ptr<const Automaton> valid{};  ///< The representations of numbers; null if all strings are.

  [[nodiscard]] bool is_number() const { return !system.empty(); }
  [[nodiscard]] bool is_signed() const { return system.find("neg_") == 4; }
  [[nodiscard]] bool is_lsd() const { return system.starts_with("lsd"); }
};

using Tracks = std::vector<Track>;

/// Packs and unpacks symbols. Throws LimitError beyond max_tracks or max_symbols.
class SymbolCode {
 public:
  explicit SymbolCode(const Tracks& tracks);

  [[nodiscard]] Symbol count() const { return count_; }
  [[nodiscard]] Symbol stride(std::size_t track) const { return strides_[track]; }
  /// Returns the place of the symbol's digit in the track's list of digits.
  [[nodiscard]] Symbol digit(Symbol symbol, std::size_t track) const {
    return symbol / strides_[track] % radices_[track];
  }

 private:
  std::vector<Symbol> strides_;
  std::vector<Symbol> radices_;
  Symbol count_ = 1;
};

struct Transition {
  Symbol symbol;
  State target;
  friend auto operator<=>(const Transition&, const Transition&) = default;
};

/// A deterministic automaton in flat, sparse tables. State 0 is initial, each state's transitions are sorted
/// by symbol, and a missing one leads to an implicit dead state.
struct Automaton {
  Tracks tracks;
  std::vector<Label> labels{};
  std::vector<Transition> transitions{};
  /// The transitions of state q are those from starts[q] to starts[q+1].
  std::vector<std::size_t> starts{0};

  [[nodiscard]] State size() const { return static_cast<State>(labels.size()); }
  [[nodiscard]] std::span<const Transition> from(State state) const {
    return {transitions.data() + starts[state], transitions.data() + starts[state + 1]};
  }
  /// The dead state is no_state, both as the argument and as the result.
  [[nodiscard]] State next(State state, Symbol symbol) const;
  [[nodiscard]] Label label_of(std::span<const Symbol> word) const;
  /// Tells whether no state accepts. For a trim automaton, that means that the language is empty.
  [[nodiscard]] bool is_empty() const;
  /// Returns the memory to charge during construction, when the vectors may be moving to twice their size.
  [[nodiscard]] std::uint64_t growing_bytes() const {
    return 3 * (transitions.size() * sizeof(Transition) + labels.size() * 12);
  }

  /// Adds a state, whose transitions are those appended since the last one.
  void close_state(Label label) {
    labels.push_back(label);
    starts.push_back(transitions.size());
  }
};

/// Transitions in any order, several to a symbol. A word gets the greatest label of the states it reaches.
struct Nfa {
  Automaton graph;
  std::vector<State> initial;
};

/// An automaton with output: label k stands for outputs[k-1], and label 0 for no output.
struct Dfao {
  Automaton automaton;
  std::vector<std::int64_t> outputs;

  /// Returns the label of an output, which is added if it is new.
  Label label_for(std::int64_t value);
  /// No output counts as 0 here.
  [[nodiscard]] std::int64_t output(Label label) const { return label == 0 ? 0 : outputs[label - 1]; }
};

/// Builds an automaton from the list of each state's transitions, which keep their order.
Automaton from_lists(Tracks tracks, const std::vector<Label>& labels,
                     const std::vector<std::vector<Transition>>& lists);

/// The result has one state and no transitions. With no tracks it is the truth value of a sentence.
Automaton single_state(Tracks tracks, bool accepts);

/// The result accepts every word on one track.
Automaton all_words(Track track);

/// Lists the targets of each state's transitions, as a digraph for strong_components.
std::vector<std::vector<State>> transition_graph(const Automaton& automaton);

/// Tells whether two minimized automata over the same digits give every word the same label.
bool same_language(const Automaton& a, const Automaton& b);

}  // namespace morphic
