#include "numeration/ostrowski.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "automata/subset_construction.hpp"

namespace morphic {
namespace {

/// Lists, for each index of the factors, the values that Q(k-1)/Q(k) takes there until they have settled.
std::vector<std::vector<double>> place_ratios(const Places& places) {
  std::vector<std::vector<double>> ratios(places.factors.size());
  double ratio = 0;
  for (std::size_t k = 0, place = 0; k < 2 * places.factors.size() + 40; ++k) {
    ratios[place].push_back(ratio);
    ratio = 1 / (places.factors[place] + places.e * ratio);
    if (++place == places.factors.size()) place -= places.period;
  }
  return ratios;
}

}  // namespace

std::vector<std::size_t> Places::below(std::size_t place) const {
  std::vector<std::size_t> lower;
  if (place > 0) lower.push_back(place - 1);
  if (place + period == factors.size()) lower.push_back(factors.size() - 1);
  return lower;
}

// The place of the first digit is guessed. Before the digit at place k, the sum so far is a Q(k) + b Q(k-1).
// It is dropped once the later digits cannot balance it, and the other combination of a and b contracts, so
// few are left.
Automaton zero_sums(const Places& places, const std::vector<Summand>& summands, const Budget& budget) {
  using Carry = std::tuple<std::size_t, std::int64_t, std::int64_t>;
  const auto ratios = place_ratios(places);
  const auto reach = 2.0 * static_cast<double>(summands.size()) + 0.5;
  Nfa nfa{{}, {0}};
  for (const Summand& summand : summands) nfa.graph.tracks.push_back({summand.digits});
  const SymbolCode code(nfa.graph.tracks);
  nfa.graph.close_state(1);
  std::map<Carry, State> numbers;
  std::vector<Carry> carries(1);
  const auto number = [&](const Carry& carry) {
    const auto [entry, is_new] = numbers.try_emplace(carry, carries.size());
    if (is_new) carries.push_back(carry);
    return entry->second;
  };
  for (std::size_t place = 0; place < places.factors.size(); ++place)
    nfa.initial.push_back(number({place, 0, 0}));
  Budget::Reservation memory = budget.reserve(0, "the adder");
  for (std::size_t state = 1; state < carries.size(); ++state) {
    budget.check("building the adder");
    memory.resize(nfa.graph.growing_bytes());
    const std::size_t place = std::get<0>(carries[state]);
    const std::vector<std::size_t> below = places.below(place);
    const auto [least, most] = std::ranges::minmax(ratios[place]);
    for (Symbol symbol = 0; symbol < code.count(); ++symbol) {
      std::int64_t a = std::get<1>(carries[state]);
      std::int64_t b = std::get<2>(carries[state]);
      for (std::size_t track = 0; track < summands.size(); ++track) {
        const auto& [digits, own, earlier, alternates] = summands[track];
        const int digit = digits[code.digit(symbol, track)] * (alternates && place % 2 == 1 ? -1 : 1);
        a += digit * own;
        b += digit * earlier;
      }
      if (place == 0 && a == 0) nfa.graph.transitions.push_back({symbol, 0});
      const auto sum = [&](double ratio) { return static_cast<double>(a) + static_cast<double>(b) * ratio; };
      if (std::min(sum(least), sum(most)) > reach || std::max(sum(least), sum(most)) < -reach ||
          std::ranges::none_of(ratios[place], [&](double ratio) { return std::abs(sum(ratio)) <= reach; }))
        continue;
      for (const std::size_t lower : below)
        nfa.graph.transitions.push_back(
            {symbol, number({lower, a * places.factors[lower] + b, a * places.e})});
    }
    nfa.graph.close_state(0);
  }
  return determinize(nfa, budget);
}

// The state 2k + 1 reads the digit at place k, and the next one must read a 0 there.
Automaton ostrowski_words(const Places& places, const Budget& budget) {
  std::vector<int> digits(
      static_cast<std::size_t>(
          std::max(places.factors[0] - 1, std::ranges::max(std::span(places.factors).subspan(1)))) +
      1);
  std::iota(digits.begin(), digits.end(), 0);
  Nfa nfa{Automaton{{{digits}}}, {0}};
  nfa.graph.close_state(1);
  for (std::size_t place = 0; place < places.factors.size(); ++place) {
    const auto full = static_cast<Symbol>(places.factors[place]);
    nfa.initial.push_back(nfa.graph.size());
    for (const Symbol highest : {full, 0U}) {
      for (Symbol digit = 0; digit <= highest; ++digit) {
        if (place == 0 && digit < full) nfa.graph.transitions.push_back({digit, 0});
        for (const std::size_t lower : places.below(place))
          nfa.graph.transitions.push_back({digit, static_cast<State>(2 * lower + (digit == full ? 2 : 1))});
      }
      nfa.graph.close_state(0);
    }
  }
  return determinize(nfa, budget);
}

}  // namespace morphic
