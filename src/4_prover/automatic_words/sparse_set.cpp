#include "automatic_words/sparse_set.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "morphic/core/error.hpp"

namespace morphic {
namespace {

Automaton beside_valid_words(const Automaton& automaton, const Automaton& valid) {
  const SymbolCode code(automaton.tracks);
  Automaton graph{automaton.tracks};
  std::vector<std::vector<State>> order{std::vector<State>(automaton.tracks.size() + 1)};
  std::map<std::vector<State>, State> numbers;
  for (std::size_t index = 0; index < order.size(); ++index) {
    const std::vector<State> from = order[index];
    for (const auto [symbol, target] : automaton.from(from.back())) {
      if (index == 0 && symbol == 0) continue;
      std::vector<State> to;
      for (std::size_t track = 0; track < automaton.tracks.size(); ++track)
        to.push_back(valid.next(from[track], code.digit(symbol, track)));
      to.push_back(target);
      const auto [entry, is_new] = numbers.try_emplace(to, order.size());
      if (is_new) order.push_back(to);
      graph.transitions.push_back({symbol, entry->second});
    }
    graph.close_state(automaton.labels[from.back()]);
  }
  return graph;
}

}  // namespace

SparseSet::SparseSet(const Automaton& automaton, const Ranking& ranking)
    : ranking_(&ranking), code_(automaton.tracks), graph_(beside_valid_words(automaton, ranking.valid())) {
  const Digraph successors = transition_graph(graph_);
  components_ = strong_components(successors);
  // `longest` counts the most states on a path from each component that repeats none.
  std::vector<std::size_t> longest(components_.members.size());
  std::vector<bool> meets_cycle(components_.members.size());
  for (std::size_t component = 0; component < longest.size(); ++component) {
    const auto& members = components_.members[component];
    std::size_t inner_edges = 0;
    for (const State state : members) {
      for (const State target : successors[state]) {
        const std::size_t next = components_.of_vertex[target];
        inner_edges += next == component ? 1 : 0;
        longest[component] = std::max(longest[component], longest[next]);
        meets_cycle[component] = meets_cycle[component] || meets_cycle[next];
      }
    }
    longest[component] += members.size();
    if (!components_.cyclic[component]) continue;
    if (meets_cycle[component] || inner_edges > members.size())
      throw InputError("ever more of its lengths are special at each scale");
    meets_cycle[component] = true;
    period_ = std::lcm(std::max<std::size_t>(period_, 1), members.size());
    if (period_ > 5000)
      throw LimitError("the cycles of the automaton have a common period of over 5000, which is the limit");
  }
  settled_length_ = longest[components_.of_vertex[0]];
}

std::vector<SparseSet::Member> SparseSet::members(std::size_t max_length) const {
  constexpr std::size_t max_digits = 200'000'000;
  std::vector<Member> found;
  std::size_t digits = 0;
  std::vector<std::pair<State, Member>> pending{{0, {{}, 0, 0, 0}}};
  while (!pending.empty()) {
    auto [state, member] = std::move(pending.back());
    pending.pop_back();
    digits += member.word.size();
    if (digits > max_digits) throw LimitError("the automaton has too many families of words to list");
    if (const std::size_t component = components_.of_vertex[state];
        components_.cyclic[component] && member.cycle_length == 0) {
      member.cycle_start = member.word.size();
      member.cycle_length = components_.members[component].size();
    }
    member.label = graph_.labels[state];
    if (member.label != 0) found.push_back(member);
    if (member.word.size() == max_length) continue;
    for (const auto [symbol, target] : graph_.from(state))
      pending.emplace_back(target, member).second.word.push_back(symbol);
  }
  return found;
}

SparseSet::Member SparseSet::pumped(Member member, std::size_t times) {
  const auto start = member.word.begin() + static_cast<std::ptrdiff_t>(member.cycle_start);
  std::vector<Symbol> rounds;
  for (std::size_t i = 0; i < times; ++i)
    rounds.insert(rounds.end(), start, start + static_cast<std::ptrdiff_t>(member.cycle_length));
  member.word.insert(start, rounds.begin(), rounds.end());
  return member;
}

std::vector<Symbol> SparseSet::digits(const Member& member, std::size_t track) const {
  std::vector<Symbol> word = member.word;
  for (Symbol& symbol : word) symbol = code_.digit(symbol, track);
  return word;
}

Integer SparseSet::value(const Member& member, std::size_t track) const {
  return ranking_->decode(digits(member, track)).value();
}

}  // namespace morphic
