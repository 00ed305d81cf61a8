// P(x, m) = "some t < m has body(x, t)" is the only relation with P(x, 0) false and P(x, m+1) = P(x, m) or
// body(x, m). Both conditions are checked on a hypothesis by plain products, and a failure yields a word that
// the hypothesis gets wrong. Such words refine it, by Kearns and Vazirani's discrimination tree with Rivest
// and Schapire's choice of suffix.

#include "automata/learned_quantifier.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "automata/moore_minimization.hpp"
#include "automata/relation.hpp"
#include "core/numbering.hpp"

namespace morphic {
namespace {

using Symbols = std::vector<Symbol>;

class TransitionTable {
 public:
  TransitionTable(const Automaton& automaton, Symbol symbols)
      : symbols_(symbols), targets_(std::size_t{automaton.size()} * symbols, no_state) {
    for (State state = 0; state < automaton.size(); ++state) {
      for (const auto [symbol, target] : automaton.from(state))
        targets_[std::size_t{state} * symbols + symbol] = target;
    }
  }
  State operator()(State state, Symbol symbol) const {
    return state == no_state ? no_state : targets_[std::size_t{state} * symbols_ + symbol];
  }

 private:
  Symbol symbols_;
  std::vector<State> targets_;
};

/// Membership queries go to the nondeterministic automaton for P, which guesses t. Its state 2q+1 is q with t
/// below m so far, and 2q with t not.
class Oracle {
 public:
  using Subset = std::vector<State>;
  using Experiment = std::vector<std::uint8_t>;  ///< It marks the states that accept a given suffix.

  Oracle(const Automaton& body, std::size_t track, std::uint64_t& work)
      : body_(&body),
        code_(body.tracks),
        table_(body, code_.count()),
        track_(track),
        stride_(code_.stride(track)),
        radix_(static_cast<Symbol>(body.tracks[track].digits.size())),
        lsd_(body.tracks[track].is_lsd()),
        seen_(2 * std::size_t{body.size()}),
        work_(&work) {}

  [[nodiscard]] const TransitionTable& table() const { return table_; }

  Subset step(const Subset& subset, Symbol symbol) {
    Subset next;
    next.reserve(subset.size() * radix_);
    const Letter letter = letter_of(symbol);
    for (const State state : subset) {
      for_each_successor(state, letter, [&](State target) {
        if (std::exchange(seen_[target], 1) == 0) next.push_back(target);
      });
    }
    for (const State state : next) seen_[state] = 0;
    *work_ += subset.size() * radix_ + 8;
    return next;
  }

  bool accepts(Subset subset, std::span<const Symbol> suffix) {
    for (const Symbol symbol : suffix) subset = step(subset, symbol);
    return std::ranges::any_of(subset, [&](State state) { return is_final(state); });
  }

  Experiment experiment(std::span<const Symbol> suffix) {
    Experiment later(seen_.size());
    for (State state = 0; state < later.size(); ++state) later[state] = is_final(state) ? 1 : 0;
    Experiment now(later.size());
    for (std::size_t i = suffix.size(); i-- > 0; now.swap(later)) {
      const Letter letter = letter_of(suffix[i]);
      for (State state = 0; state < now.size(); ++state) {
        std::uint8_t found = 0;
        for_each_successor(state, letter, [&](State target) { found |= later[target]; });
        now[state] = found;
      }
      *work_ += later.size() / 2;
    }
    return later;
  }

 private:
  [[nodiscard]] bool is_final(State state) const { return state % 2 == 1 && body_->labels[state / 2] != 0; }

  /// A letter is a symbol, split into its digit of m and the rest.
  struct Letter {
    Symbol bound;
    Symbol others;
  };
  [[nodiscard]] Letter letter_of(Symbol symbol) const {
    const Symbol bound = code_.digit(symbol, track_);
    return {bound, symbol - bound * stride_};
  }

  template <class Visit>
  void for_each_successor(State state, Letter letter, Visit visit) const {
    const auto [bound, others] = letter;
    const bool below = state % 2 == 1;
    for (Symbol digit = 0; digit < radix_ && (lsd_ || below || digit <= bound); ++digit) {
      const State target = table_(state / 2, others + digit * stride_);
      const bool now_below = digit == bound ? below : digit < bound || (below && !lsd_);
      if (target != no_state) visit(2 * target + (now_below ? 1 : 0));
    }
  }

  const Automaton* body_;
  SymbolCode code_;
  TransitionTable table_;
  std::size_t track_;
  Symbol stride_;
  Symbol radix_;
  bool lsd_;
  std::vector<std::uint8_t> seen_;
  std::uint64_t* work_;
};

/// The hypothesis reads only valid words. Each state is a subset of the oracle's, with a state of `valid`.
class Hypothesis {
 public:
  Hypothesis(Oracle& oracle, const Automaton& valid)
      : oracle_(&oracle), valid_(&valid), symbols_(SymbolCode(valid.tracks).count()) {
    const std::size_t at_the_end = add_experiment({});
    for (State state = 0; state < valid.size(); ++state) tree_.push_back({at_the_end});
    for (State state = 0; state < valid.size(); ++state) grow_leaves(state);
    sift({0}, 0);
    complete();
  }

  [[nodiscard]] State size() const { return static_cast<State>(states_.size()); }
  [[nodiscard]] State next(State state, Symbol symbol) const {
    return targets_[std::size_t{state} * symbols_ + symbol];
  }
  [[nodiscard]] bool is_valid(State state) const { return valid_->labels[states_[state].valid] != 0; }
  [[nodiscard]] bool accepts(State state) const { return states_[state].accepts; }
  [[nodiscard]] std::uint64_t bytes() const { return bytes_ + targets_.size() * 3 * sizeof(State); }

  /// Adds states until the word is judged rightly.
  void correct(const Symbols& word) {
    const bool truth = oracle_->accepts({0}, word);
    for (std::vector<State> path = run(word); accepts(path.back()) != truth; path = run(word)) {
      // Replacing a prefix by its state's subset keeps the true answer up to some point, and then loses it.
      std::size_t low = 0;
      for (std::size_t high = word.size(); high - low > 1;) {
        const std::size_t middle = (low + high) / 2;
        (oracle_->accepts(states_[path[middle]].subset, std::span(word).subspan(middle)) == truth ? low
                                                                                                  : high) =
            middle;
      }
      split(path[low + 1], std::span(word).subspan(low + 1));
    }
  }

  [[nodiscard]] Automaton automaton() const {
    Automaton result{valid_->tracks};
    for (State state = 0; state < size(); ++state) {
      for (const Transition& transition : valid_->from(states_[state].valid))
        result.transitions.push_back({transition.symbol, next(state, transition.symbol)});
      result.close_state(accepts(state) && is_valid(state) ? 1 : 0);
    }
    return result;
  }

 private:
  struct Info {
    Oracle::Subset subset;
    State valid;
    bool accepts;
    std::size_t leaf;
  };
  /// Node v is the root for the state v of `valid`. An inner node's children are `first_child` and the next.
  struct Node {
    std::size_t experiment = 0;
    std::size_t first_child = 0;  ///< It is 0 for a leaf.
    State state = no_state;
  };

  std::size_t add_experiment(std::span<const Symbol> suffix) {
    experiments_.push_back(oracle_->experiment(suffix));
    bytes_ += experiments_.back().size();
    return experiments_.size() - 1;
  }

  void grow_leaves(std::size_t node) {
    tree_[node].first_child = tree_.size();
    tree_.resize(tree_.size() + 2);
  }

  [[nodiscard]] std::size_t find_leaf(const Oracle::Subset& subset, std::size_t node) const {
    while (tree_[node].first_child != 0) {
      const Oracle::Experiment& experiment = experiments_[tree_[node].experiment];
      node = tree_[node].first_child +
             (std::ranges::any_of(subset, [&](State state) { return experiment[state] != 0; }) ? 1 : 0);
    }
    return node;
  }

  /// Returns the state that no experiment tells from the subset, or a new one if there is none.
  State sift(Oracle::Subset subset, State valid) {
    const std::size_t leaf = find_leaf(subset, valid);
    if (tree_[leaf].state == no_state) {
      tree_[leaf].state = size();
      bytes_ += subset.capacity() * sizeof(State) + 200;
      const bool accepting = oracle_->accepts(subset, {});
      states_.push_back({std::move(subset), valid, accepting, leaf});
    }
    return tree_[leaf].state;
  }

  void aim(State state, const Transition& transition) {
    const State target = sift(oracle_->step(states_[state].subset, transition.symbol), transition.target);
    targets_[std::size_t{state} * symbols_ + transition.symbol] = target;
  }

  void complete() {
    for (auto state = static_cast<State>(targets_.size() / symbols_); state < size(); ++state) {
      targets_.resize(targets_.size() + symbols_, no_state);
      for (const Transition& transition : valid_->from(states_[state].valid)) aim(state, transition);
    }
  }

  void split(State old, std::span<const Symbol> suffix) {
    const std::size_t node = states_[old].leaf;
    tree_[node].experiment = add_experiment(suffix);
    grow_leaves(node);
    states_[old].leaf = find_leaf(states_[old].subset, node);
    tree_[states_[old].leaf].state = old;
    for (State state = 0, known = size(); state < known; ++state) {
      for (const Transition& transition : valid_->from(states_[state].valid)) {
        if (next(state, transition.symbol) == old) aim(state, transition);
      }
    }
    complete();
  }

  [[nodiscard]] std::vector<State> run(const Symbols& word) const {
    std::vector<State> path{0};
    for (const Symbol symbol : word) path.push_back(next(path.back(), symbol));
    return path;
  }

  Oracle* oracle_;
  const Automaton* valid_;
  Symbol symbols_;
  std::vector<Info> states_;
  std::vector<State> targets_;
  std::vector<Node> tree_;
  std::vector<Oracle::Experiment> experiments_;
  std::uint64_t bytes_ = 0;
};

/// The equivalence query searches breadth-first for (x, m) and (x, m') on which the induction fails.
class EquivalenceQuery {
 public:
  EquivalenceQuery(const Automaton& body, const TransitionTable& table, std::size_t track,
                   std::uint64_t& work)
      : body_(&body),
        table_(&table),
        stride_(SymbolCode(body.tracks).stride(track)),
        radix_(static_cast<Symbol>(body.tracks[track].digits.size())),
        work_(&work) {
    const SymbolCode code(body.tracks);
    for (Symbol symbol = 0; symbol < code.count(); ++symbol) {
      if (code.digit(symbol, track) == 0) others_.push_back(symbol);
    }
  }

  /// Returns suspect words, or none if the condition holds. `pairs` accepts (m, m'), or (0, 0) in the base.
  std::vector<Symbols> suspects(const Hypothesis& hypothesis, const Automaton& pairs, bool base_case,
                                const std::function<void(std::uint64_t)>& charge) {
    std::vector<Visit> visits{{0, 0, 0, 0, 0, 0, 0}};
    Numbering seen;
    seen.insert(visits.front().hash());
    std::vector<Symbols> found;
    // One failure would do, but those close behind it save further searches.
    for (std::uint32_t index = 0, stop = UINT32_MAX;
         index < visits.size() && index < stop && found.size() < 512; ++index) {
      if (index % 8192 == 0) charge(seen.bytes() + 3 * visits.size() * sizeof(Visit));
      const Visit at = visits[index];
      if (pairs.labels[at.pair] != 0 && hypothesis.is_valid(at.before) && hypothesis.is_valid(at.after)) {
        const bool expected = !base_case && (hypothesis.accepts(at.before) ||
                                             (at.body != no_state && body_->labels[at.body] != 0));
        if (hypothesis.accepts(at.after) != expected) {
          spell(visits, index, found);
          stop = std::min(stop, 2 * index + 256);
        }
      }
      for (const Transition& digits : pairs.from(at.pair)) {
        *work_ += 4 * others_.size();
        const Symbol before = digits.symbol / radix_ * stride_;
        const Symbol after = digits.symbol % radix_ * stride_;
        for (const Symbol others : others_) {
          Visit next{0, 0, digits.target, 0, index, others + before, others + after};
          next.before = hypothesis.next(at.before, next.before_symbol);
          next.after = hypothesis.next(at.after, next.after_symbol);
          if (next.before == no_state || next.after == no_state) continue;
          next.body = base_case ? no_state : (*table_)(at.body, next.before_symbol);
          if (seen.insert(next.hash(), [&](std::uint32_t known) { return visits[known].is_at(next); }).second)
            visits.push_back(next);
        }
      }
    }
    return found;
  }

 private:
  struct Visit {
    State before;  ///< The hypothesis is in this state after (x, m).
    State after;   ///< The hypothesis is in this state after (x, m').
    State pair;
    State body;
    std::uint32_t parent;
    Symbol before_symbol;
    Symbol after_symbol;

    [[nodiscard]] std::uint64_t hash() const {
      return ((std::uint64_t{body} << 32U) | pair) ^ mix_bits((std::uint64_t{before} << 32U) | after);
    }
    [[nodiscard]] bool is_at(const Visit& other) const {
      return before == other.before && after == other.after && pair == other.pair && body == other.body;
    }
  };

  static void spell(const std::vector<Visit>& visits, std::uint32_t last, std::vector<Symbols>& found) {
    for (const auto symbol : {&Visit::before_symbol, &Visit::after_symbol}) {
      Symbols& word = found.emplace_back();
      for (std::uint32_t index = last; index != 0; index = visits[index].parent)
        word.push_back(visits[index].*symbol);
      std::ranges::reverse(word);
    }
  }

  const Automaton* body_;
  const TransitionTable* table_;
  Symbol stride_;
  Symbol radix_;
  Symbols others_;  ///< These symbols have the digit 0 on the bounded track.
  std::uint64_t* work_;
};

class Learner {
 public:
  Learner(const Automaton& body, std::size_t track, const Automaton& successor, std::uint64_t table_size,
          const Budget& budget)
      : successor_(&successor),
        budget_(budget),
        table_bytes_(table_size * sizeof(State)),
        memory_(budget.reserve(table_bytes_, "learning a bounded quantifier")),
        work_(table_size),
        valid_(universe(body.tracks, by_position({body.tracks}).variables, budget).automaton),
        oracle_(body, track, work_),
        hypothesis_(oracle_, valid_),
        query_(body, oracle_.table(), track, work_) {}

  /// A step here takes half as long as a subset construction's. A small result is learned far sooner than
  /// subsets would give it, and a large one seldom is, so the share falls as the hypothesis grows.
  std::optional<Automaton> run(std::uint64_t work_limit) {
    constexpr std::uint64_t small = 220;
    // From here on the subsets fill memory, which slows their steps.
    constexpr std::uint64_t long_run = 24'000'000;
    const Automaton zeros = from_lists(successor_->tracks, {1}, {{{0, 0}}});
    const auto charge = [&](std::uint64_t search_bytes) {
      budget_.check(fmt::format("learning a bounded quantifier, at {} states", hypothesis_.size()));
      memory_.resize(table_bytes_ + hypothesis_.bytes() + search_bytes);
    };
    while (work_ <
           (hypothesis_.size() <= small
                ? 8 * work_limit
                : std::max(outsiders_share(work_limit), 3 * (work_limit - std::min(work_limit, long_run))))) {
      std::vector<Symbols> suspects = query_.suspects(hypothesis_, zeros, true, charge);
      if (suspects.empty()) suspects = query_.suspects(hypothesis_, *successor_, false, charge);
      if (suspects.empty()) return minimize(hypothesis_.automaton(), budget_);
      for (const Symbols& word : suspects) hypothesis_.correct(word);
    }
    return std::nullopt;
  }

 private:
  const Automaton* successor_;
  Budget budget_;
  std::uint64_t table_bytes_;
  Budget::Reservation memory_;
  std::uint64_t work_;
  Automaton valid_;
  Oracle oracle_;
  Hypothesis hypothesis_;
  EquivalenceQuery query_;
};

}  // namespace

Attempt learn_bounded_exists(const Automaton& body, std::size_t track, const Automaton& successor,
                             const Budget& budget) {
  return [&body, track, &successor, budget,
          learner = std::shared_ptr<Learner>()](std::uint64_t work_limit) mutable {
    const std::uint64_t table_size = std::uint64_t{body.size()} * SymbolCode(body.tracks).count();
    if (!learner && table_size <= 8 * work_limit)
      learner = std::make_shared<Learner>(body, track, successor, table_size, budget);
    return learner ? learner->run(work_limit) : std::nullopt;
  };
}

}  // namespace morphic
