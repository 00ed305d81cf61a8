#include "automata/automaton.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

SymbolCode::SymbolCode(const Tracks& tracks) : strides_(tracks.size()), radices_(tracks.size()) {
  if (tracks.size() > max_tracks) {
    throw LimitError(
        fmt::format("an automaton would have {} tracks, and the limit is {}; use fewer variables at once",
                    tracks.size(), max_tracks));
  }
  for (std::size_t track = tracks.size(); track-- > 0;) {
    strides_[track] = count_;
    radices_[track] = static_cast<Symbol>(tracks[track].digits.size());
    if (std::uint64_t{count_} * radices_[track] > max_symbols) {
      throw LimitError(
          fmt::format("an automaton on {} tracks would have over {} tuples of digits, which is the limit; "
                      "use fewer variables at once",
                      tracks.size(), format_count(max_symbols)));
    }
    count_ *= radices_[track];
  }
}

State Automaton::next(State state, Symbol symbol) const {
  if (state == no_state) return no_state;
  const auto out = from(state);
  const auto found = std::ranges::lower_bound(out, symbol, {}, &Transition::symbol);
  return found != out.end() && found->symbol == symbol ? found->target : no_state;
}

Label Automaton::label_of(std::span<const Symbol> word) const {
  State state = 0;
  for (const Symbol symbol : word) state = next(state, symbol);
  return state == no_state ? 0 : labels[state];
}

bool Automaton::is_empty() const {
  return std::ranges::all_of(labels, [](Label label) { return label == 0; });
}

Label Dfao::label_for(std::int64_t value) {
  const auto place = std::ranges::find(outputs, value) - outputs.begin();
  if (place == std::ssize(outputs)) outputs.push_back(value);
  return static_cast<Label>(place + 1);
}

Automaton from_lists(Tracks tracks, const std::vector<Label>& labels,
                     const std::vector<std::vector<Transition>>& lists) {
  Automaton automaton{std::move(tracks)};
  for (std::size_t state = 0; state < labels.size(); ++state) {
    automaton.transitions.insert(automaton.transitions.end(), lists[state].begin(), lists[state].end());
    automaton.close_state(labels[state]);
  }
  return automaton;
}

Automaton single_state(Tracks tracks, bool accepts) {
  Automaton automaton{std::move(tracks)};
  automaton.close_state(accepts ? 1 : 0);
  return automaton;
}

Automaton all_words(Track track) {
  Automaton automaton{{std::move(track)}};
  for (Symbol digit = 0; digit < automaton.tracks[0].digits.size(); ++digit)
    automaton.transitions.push_back({digit, 0});
  automaton.close_state(1);
  return automaton;
}

std::vector<std::vector<State>> transition_graph(const Automaton& automaton) {
  std::vector<std::vector<State>> graph(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) {
    for (const Transition& transition : automaton.from(state)) graph[state].push_back(transition.target);
  }
  return graph;
}

bool same_language(const Automaton& a, const Automaton& b) {
  return std::ranges::equal(a.tracks, b.tracks, {}, &Track::digits, &Track::digits) && a.labels == b.labels &&
         a.starts == b.starts && a.transitions == b.transitions;
}

}  // namespace morphic
