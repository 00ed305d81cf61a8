#include "automata/shortest_words.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "automata/moore_minimization.hpp"
#include "automata/relation.hpp"

namespace morphic {
namespace {

using States = std::set<State>;

/// Walks sets of states, so that neither a projection nor a reversal has to be determinized.
class Enumerator {
 public:
  Enumerator(const Automaton& automaton, std::optional<std::size_t> track)
      : padded_(can_pad(automaton.tracks)),
        mirrored_(padded_ && automaton.tracks[0].is_lsd()),
        graph_(mirrored_ ? transposed(automaton) : automaton),
        finishes_(1, std::vector<bool>(automaton.size())) {
    const SymbolCode code(automaton.tracks);
    for (Transition& transition : graph_.transitions)
      transition.symbol = track ? code.digit(transition.symbol, *track) : transition.symbol;
    for (State state = 0; state < automaton.size(); ++state) {
      const bool accepting = automaton.labels[state] != 0;
      finishes_[0][state] = mirrored_ ? state == 0 : accepting;
      if (mirrored_ ? accepting : state == 0) initial_.insert(state);
    }
    for (std::vector<State> pending(initial_.begin(), initial_.end()); padded_ && !pending.empty();) {
      const State state = pending.back();
      pending.pop_back();
      for (const auto [symbol, target] : graph_.from(state)) {
        if (symbol == 0 && initial_.insert(target).second) pending.push_back(target);
      }
    }
  }

  std::vector<std::vector<Symbol>> first(std::size_t count) {
    // A gap of more lengths than there are states means that the language has ended.
    for (std::size_t length = 0, last_found = 0;
         words_.size() < count && length <= last_found + graph_.size() + 1; ++length) {
      const std::size_t before = words_.size();
      collect(length, count);
      if (words_.size() > before) last_found = length;
      std::vector<bool> longer(graph_.size());
      for (State state = 0; state < graph_.size(); ++state) {
        longer[state] = std::ranges::any_of(
            graph_.from(state), [&](const Transition& step) { return bool{finishes_.back()[step.target]}; });
      }
      // Once the layers repeat and give nothing, they never will.
      if (length > 0 && finishes_[length] == finishes_[length - 1] && words_.size() == before) break;
      finishes_.push_back(std::move(longer));
    }
    for (auto& word : words_) {
      if (mirrored_) std::ranges::reverse(word);
    }
    return std::move(words_);
  }

 private:
  void collect(std::size_t length, std::size_t count) {
    if (length == 0) {
      if (std::ranges::any_of(initial_, [&](State state) { return bool{finishes_[0][state]}; }))
        words_.emplace_back();
      return;
    }
    std::vector<std::map<Symbol, States>> choices{successors(initial_, length - 1)};
    if (padded_) choices[0].erase(0);
    std::vector<Symbol> word(length);
    while (!choices.empty() && words_.size() < count) {
      if (choices.back().empty()) {
        choices.pop_back();
        continue;
      }
      const auto choice = choices.back().extract(choices.back().begin());
      word[choices.size() - 1] = choice.key();
      if (choices.size() == length) {
        words_.push_back(word);
      } else {
        choices.push_back(successors(choice.mapped(), length - choices.size() - 1));
      }
    }
  }

  /// Returns, for each symbol, the next states from which exactly `remaining` more symbols can finish.
  [[nodiscard]] std::map<Symbol, States> successors(const States& states, std::size_t remaining) const {
    std::map<Symbol, States> next;
    for (const State state : states) {
      for (const auto [symbol, target] : graph_.from(state)) {
        if (finishes_[remaining][target]) next[symbol].insert(target);
      }
    }
    return next;
  }

  bool padded_;
  bool mirrored_;
  Automaton graph_;
  States initial_;
  std::vector<std::vector<bool>> finishes_;  ///< Layer k marks the states that can finish in k symbols.
  std::vector<std::vector<Symbol>> words_;
};

}  // namespace

std::vector<std::vector<Symbol>> first_words(const Automaton& automaton, std::size_t count,
                                             std::optional<std::size_t> track) {
  return Enumerator(automaton, track).first(count);
}

}  // namespace morphic
