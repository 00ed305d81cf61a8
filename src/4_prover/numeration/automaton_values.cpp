#include "numeration/automaton_values.hpp"

#include <algorithm>
#include <map>

namespace morphic {
namespace {

class Tabulator {
 public:
  using Visit = std::function<void(std::int64_t, std::int64_t)>;

  Tabulator(const Automaton& automaton, const Ranking& ranking, std::int64_t count, std::size_t length,
            const Visit& visit)
      : automaton_(&automaton),
        counts_(ranking, length + 1),
        count_(count),
        visit_(&visit),
        radix_(static_cast<Symbol>(automaton.tracks[0].digits.size())) {
    for (State state = 0; state < ranking.valid().size(); ++state) {
      for (Symbol digit = 0; digit < radix_; ++digit) next_.push_back(ranking.valid().next(state, digit));
    }
    walk(0, {0, 0}, {0, 0}, length);
  }

 private:
  struct Number {
    State state;
    std::int64_t value;
  };

  [[nodiscard]] Number extend(Number number, Symbol digit, std::size_t remaining) const {
    return {next_[number.state * radix_ + digit],
            std::min(SmallCounts::huge, number.value + counts_.worth(number.state, digit, remaining))};
  }

  void walk(State state, Number n, Number y, std::size_t remaining) {
    const bool pairs = automaton_->tracks.size() == 2;
    if (remaining == 0) {
      if (automaton_->labels[state] != 0) (*visit_)(n.value, pairs ? y.value : automaton_->labels[state]);
      return;
    }
    for (const auto [symbol, target] : automaton_->from(state)) {
      const Number next_n = extend(n, pairs ? symbol / radix_ : symbol, remaining - 1);
      const Number next_y = pairs ? extend(y, symbol % radix_, remaining - 1) : y;
      if (next_n.value < count_ && next_n.state != no_state && next_y.state != no_state)
        walk(target, next_n, next_y, remaining - 1);
    }
  }

  const Automaton* automaton_;
  SmallCounts counts_;
  std::int64_t count_;
  const Visit* visit_;
  Symbol radix_;
  std::vector<State> next_;
};

}  // namespace

SmallCounts::SmallCounts(const Ranking& ranking, std::size_t lengths)
    : radix_(ranking.valid().tracks[0].digits.size()) {
  const Automaton& valid = ranking.valid();
  for (std::size_t length = 0; length < lengths; ++length) {
    auto& counts = counts_.emplace_back();
    for (State state = 0; state < valid.size(); ++state)
      counts.push_back(std::min<Integer>(ranking.count(state, length), huge).convert_to<std::int64_t>());
    auto& worths = worths_.emplace_back();
    for (State state = 0; state < valid.size(); ++state) {
      std::int64_t smaller = 0;
      for (Symbol digit = 0; digit < radix_; ++digit) {
        worths.push_back(smaller);
        if (const State target = valid.next(state, digit); target != no_state)
          smaller = std::min(huge, smaller + counts[target]);
      }
    }
  }
}

void tabulate(const Automaton& automaton, const Ranking& ranking, std::int64_t count, std::int64_t largest,
              const std::function<void(std::int64_t, std::int64_t)>& visit) {
  const Tabulator tabulator(automaton, ranking, count, ranking.encode(std::max(count, largest)).size(),
                            visit);
}

std::int64_t PartialSums::term(const Integer& n) const {
  return sequence_->output(sequence_->automaton.label_of(ranking_->encode(n)));
}

Integer PartialSums::before(const Integer& n) {
  const Automaton& automaton = sequence_->automaton;
  const std::vector<Symbol> digits = ranking_->encode(n);
  while (totals_.size() < digits.size()) {
    std::vector<Integer> totals(automaton.size());
    for (State state = 0; state < automaton.size(); ++state) {
      if (totals_.empty()) {
        totals[state] = sequence_->output(automaton.labels[state]);
        continue;
      }
      for (const Transition& transition : automaton.from(state))
        totals[state] += totals_.back()[transition.target];
    }
    totals_.push_back(std::move(totals));
  }
  Integer sum = 0;
  State state = 0;
  for (std::size_t i = 0; i < digits.size() && state != no_state;
       state = automaton.next(state, digits[i++])) {
    for (const auto [symbol, target] : automaton.from(state)) {
      if (symbol < digits[i]) sum += totals_[digits.size() - i - 1][target];
    }
  }
  return sum;
}

}  // namespace morphic
