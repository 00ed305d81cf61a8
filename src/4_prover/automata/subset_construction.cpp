#include "automata/subset_construction.hpp"

#include <fmt/format.h>

#include <set>

#include "automata/moore_minimization.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// Subsets lie end to end in one array, unsorted. Their hash ignores order, and marking tests equality.
class SubsetConstruction {
 public:
  SubsetConstruction(Nfa nfa, const Budget& budget)
      : graph_(std::move(nfa.graph)),
        result_{graph_.tracks},
        budget_(budget),
        memory_(budget.reserve(graph_.growing_bytes(), "the subset construction")),
        marks_(graph_.size()) {
    // Number the symbols that occur, so that buckets need no more room than the transitions do.
    Numbering used;
    for (Transition& transition : graph_.transitions)
      transition.symbol = used.insert(transition.symbol).first;
    for (std::uint32_t number = 0; number < used.size(); ++number)
      symbols_.push_back(static_cast<Symbol>(used.key(number)));
    buckets_.resize(used.size());
    for (State state = 0; state < marks_.size(); ++state)
      marks_[state].hash = static_cast<std::uint32_t>(mix_bits(state + 1));
    intern(nfa.initial);
  }

  /// Goes on where it stopped. The result is not yet minimal.
  std::optional<Automaton> run(std::uint64_t work_limit) {
    std::vector<Symbol> touched;
    std::uint64_t next_check = 0;
    for (State subset = result_.size(); subset < subsets_.size(); ++subset) {
      if (work_ > work_limit) return std::nullopt;
      if (work_ >= next_check) {
        next_check = work_ + 100'000;
        budget_.check(fmt::format("determinizing, at {} states", subsets_.size()));
        memory_.resize(graph_.growing_bytes() + result_.growing_bytes() + subsets_.bytes() +
                       3 * members_.size() * sizeof(State));
      }
      Label label = 0;
      for (std::size_t i = starts_[subset]; i < starts_[subset + 1]; ++i) {
        label = std::max(label, graph_.labels[members_[i]]);
        for (const auto [symbol, target] : graph_.from(members_[i])) {
          if (buckets_[symbol].empty()) touched.push_back(symbol);
          buckets_[symbol].push_back(target);
        }
      }
      std::ranges::sort(touched, {}, [&](Symbol symbol) { return symbols_[symbol]; });
      for (const Symbol symbol : touched) {
        result_.transitions.push_back({symbols_[symbol], intern(buckets_[symbol])});
        buckets_[symbol].clear();
      }
      touched.clear();
      result_.close_state(label);
    }
    return std::move(result_);
  }

 private:
  struct Mark {
    std::uint32_t last = 0;  ///< The state was last found in the subset with this mark.
    std::uint32_t hash = 0;
  };

  State intern(std::vector<State>& states) {
    work_ += states.size() + 8;
    if (++mark_ == 0) {
      for (Mark& each : marks_) each.last = 0;
      mark_ = 1;
    }
    const std::uint32_t mark = mark_;
    Mark* const marks = marks_.data();
    State* end = states.data();
    std::uint64_t hash = 0;
    for (const State state : states) {
      const std::uint64_t fresh = std::exchange(marks[state].last, mark) != mark ? 1 : 0;
      *end = state;
      end += fresh;
      hash += fresh * marks[state].hash;
    }
    const auto size = static_cast<std::size_t>(end - states.data());
    states.resize(size);
    const auto [number, is_new] = subsets_.insert(hash, [&](State known) {
      const auto members = std::span(members_).subspan(starts_[known], starts_[known + 1] - starts_[known]);
      std::uint32_t differences = 0;
      for (const State state : members) differences |= marks[state].last ^ mark;
      return members.size() == size && differences == 0;
    });
    if (is_new) {
      members_.insert(members_.end(), states.begin(), states.end());
      starts_.push_back(members_.size());
    }
    return number;
  }

  Automaton graph_;
  Automaton result_;
  Budget budget_;
  Budget::Reservation memory_;
  std::vector<Symbol> symbols_;
  std::vector<std::vector<State>> buckets_;
  std::vector<Mark> marks_;
  std::uint32_t mark_ = 0;
  Numbering subsets_;
  std::vector<State> members_;
  std::vector<std::size_t> starts_{0};
  std::uint64_t work_ = 0;
};

Attempt by_subsets(Nfa nfa, const Budget& budget) {
  return [construction = std::make_shared<SubsetConstruction>(std::move(nfa), budget),
          budget](std::uint64_t work_limit) mutable {
    const std::optional<Automaton> subsets = construction->run(work_limit);
    if (subsets) construction.reset();
    return subsets ? std::optional(minimize(*subsets, budget)) : std::nullopt;
  };
}

/// The mirror has a transposed copy of the graph for each label, from its states to the initial ones.
Nfa mirror(const Automaton& graph, const std::vector<State>& initial) {
  const Automaton backward = transposed(graph);
  Nfa result{Automaton{graph.tracks}, {}};
  for (const Label label : std::set(graph.labels.begin(), graph.labels.end())) {
    if (label == 0) continue;
    const State offset = result.graph.size();
    for (State state = 0; state < graph.size(); ++state) {
      for (const auto [symbol, target] : backward.from(state))
        result.graph.transitions.push_back({symbol, target + offset});
      result.graph.close_state(0);
      if (graph.labels[state] == label) result.initial.push_back(state + offset);
    }
    for (const State state : initial) result.graph.labels[state + offset] = label;
  }
  return result;
}

Attempt by_reversal(const Nfa& nfa, const Budget& budget) {
  return [stage = by_subsets(mirror(nfa.graph, nfa.initial), budget), is_last = false,
          budget](std::uint64_t work_limit) mutable {
    std::optional<Automaton> found = stage(outsiders_share(work_limit) / 3);
    if (!found || std::exchange(is_last, true)) return found;
    stage = by_subsets(mirror(*found, {0}), budget);
    return stage(outsiders_share(work_limit) / 3);
  };
}

}  // namespace

Automaton determinize(const Nfa& nfa, const Budget& budget, const Method& shortcut) {
  struct Runner {
    Method start;
    Attempt attempt{};
  };
  std::vector<Runner> runners{{[&] { return by_subsets(nfa, budget); }}};
  if (shortcut) runners.push_back({shortcut});
  if (std::ranges::all_of(nfa.graph.labels, [](Label label) { return label <= 1; }))
    runners.push_back({[&] { return by_reversal(nfa, budget); }});
  for (std::uint64_t limit = 400'000 + 16 * nfa.graph.transitions.size();; limit += limit / 2) {
    for (std::size_t i = 0; i < runners.size();) {
      try {
        if (!runners[i].attempt) runners[i].attempt = runners[i].start();
        if (auto result = runners[i].attempt(limit)) return std::move(*result);
        ++i;
      } catch (const LimitError&) {  // The first takes most memory, and leaves its share to the others.
        if (runners.size() == 1) throw;
        budget.check("determinizing");
        runners[i].attempt = nullptr;
        runners.erase(runners.begin());
        i = 0;
      }
    }
  }
}

Track reverse(const Track& track, const Budget& budget) {
  if (!track.is_number()) return track;
  return {track.digits, (track.is_lsd() ? "msd" : "lsd") + track.system.substr(3),
          track.valid ? std::make_shared<Automaton>(reverse(*track.valid, budget)) : nullptr};
}

std::optional<Automaton> reverse_within(const Automaton& automaton, std::uint64_t work_limit,
                                        const Budget& budget) {
  std::optional<Automaton> result = by_subsets(mirror(automaton, {0}), budget)(work_limit);
  if (!result) return result;
  for (Track& track : result->tracks) track = reverse(track, budget);
  return result;
}

Automaton reverse(const Automaton& automaton, const Budget& budget) {
  return reverse_within(automaton, UINT64_MAX, budget).value();
}

}  // namespace morphic
