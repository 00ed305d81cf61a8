#include "numeration/numeration_system.hpp"

#include <algorithm>

#include "automata/moore_minimization.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

System::System(std::string name, const Automaton& valid, AdderSource adder, const Budget& budget)
    : track_{valid.tracks.at(0).digits, std::move(name)}, adder_source_(std::move(adder)) {
  Automaton words = minimize(valid, budget);
  words.tracks = {track_};
  if (track_.digits.front() == 0) words = close_padding(words, budget);
  words.tracks = {{track_.digits}};
  ranking_ = std::make_shared<Ranking>(words, track_.is_signed());
  if (track_.digits.front() != 0 || words.labels[0] == 0 ||
      ranking_->count(0, 2 * words.size() + 1) == ranking_->count(0, words.size())) {
    throw InputError(
        quote(track_.system) +
        " cannot count: its least digit must be 0, and 0 and infinitely many other words must be valid");
  }
  if (words.size() > 1 || words.transitions.size() < track_.digits.size())
    track_.valid = std::make_shared<Automaton>(std::move(words));
}

SystemPtr System::least_significant_first(const SystemPtr& msd, const Budget& budget) {
  auto lsd = std::make_shared<System>(*msd);
  lsd->cache_.clear();
  lsd->track_ = reverse(msd->track_, budget);
  lsd->adder_source_ = [msd](const System& /*self*/, const Budget& later) {
    return reverse(msd->adder(later), later);
  };
  return lsd;
}

std::vector<Symbol> System::encode(const Integer& value) const {
  std::vector<Symbol> word = ranking_->encode(value);
  if (track_.is_lsd()) std::ranges::reverse(word);
  return word;
}

std::optional<Integer> System::decode(std::vector<Symbol> word) const {
  if (track_.is_lsd()) std::ranges::reverse(word);
  return ranking_->decode(word);
}

Automaton System::constant(const Integer& value) const {
  const std::vector<Symbol> word = encode(value);
  Automaton automaton{{track_}};
  for (State state = 0; state <= word.size(); ++state) {
    if (state == (track_.is_lsd() ? word.size() : 0)) automaton.transitions.push_back({0, state});
    if (state < word.size()) automaton.transitions.push_back({word[state], state + 1});
    automaton.close_state(state == word.size() ? 1 : 0);
  }
  return automaton;
}

const Automaton& System::cached(const std::string& key, const std::function<Automaton()>& make) const {
  const auto found = cache_.find(key);
  return found != cache_.end() ? found->second : cache_.emplace(key, make()).first->second;
}

const Automaton& System::less(const Budget& budget) const {
  return cached("<", [&] {
    // Read from the least significant digit, the last difference decides. An odd state is "less so far", and
    // the states 2 and 3 stand before a negative place.
    const auto radix = static_cast<Symbol>(track_.digits.size());
    Automaton order{Tracks(2, Track{track_.digits})};
    for (State state = 0; state < (is_signed() ? 4 : 2); ++state) {
      const State next_place = is_signed() && state < 2 ? 2 : 0;
      for (Symbol symbol = 0; symbol < radix * radix; ++symbol) {
        const Symbol x = symbol / radix;
        const Symbol y = symbol % radix;
        const bool is_less = x == y ? state % 2 == 1 : (x < y) == (state < 2);
        order.transitions.push_back({symbol, next_place + (is_less ? 1 : 0)});
      }
      order.close_state(state % 2);
    }
    order = track_.is_lsd() ? minimize(order, budget) : reverse(order, budget);
    order.tracks.assign(2, track_);
    return restrict_to_valid({order, {0, 1}}, budget).automaton;
  });
}

const Automaton& System::successor(const Budget& budget) const {
  return cached("+1", [&] {
    const Relation between = exists(intersect(on_variables(less(budget), {0, 2}, budget),
                                              on_variables(less(budget), {2, 1}, budget), budget),
                                    {2}, budget);
    return intersect({less(budget), {0, 1}}, complement(between, budget), budget).automaton;
  });
}

const Automaton& System::adder(const Budget& budget) const {
  return cached("+", [&] {
    Automaton adder = adder_source_(*this, budget);
    adder.tracks.assign(3, track_);
    return restrict_to_valid({close_padding(minimize(adder, budget), budget), {0, 1, 2}}, budget).automaton;
  });
}

}  // namespace morphic
