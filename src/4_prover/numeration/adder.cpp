// After prefixes of x, y and z have been read, x + y - z is known up to what the remaining k digits add. That
// known part, as a function of k, obeys the counting recurrence, so a few of its values are the state. States
// that no remaining digits could balance are dropped. If the recurrence is a Pisot number's, finitely many
// are left (Frougny and Solomyak 1996; Carton, Couvreur, Delacourt and Ollinger 2024 for Dumont-Thomas
// systems).

#include "numeration/adder.hpp"

#include <algorithm>

#include "algebra/algebraic_number.hpp"
#include "automata/moore_minimization.hpp"
#include "core/format.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// Tells whether the polynomial, applied to the shift, annihilates every state's counts.
bool annihilates(const Polynomial& polynomial, const Ranking& ranking) {
  for (State state = 0; state < ranking.valid().size(); ++state) {
    Integer total = 0;
    for (std::size_t k = 0; k < polynomial.size(); ++k) total += polynomial[k] * ranking.count(state, k);
    if (total != 0) return false;
  }
  return true;
}

[[noreturn]] void refuse_adder(const System& system, const std::string& reason) {
  throw InputError(
      fmt::format("no finite adder is to be expected for {}: {}. The numeric commands (complexity, "
                  "periods, constants) do not need one",
                  system.name(), reason));
}

/// Throws if the recurrence rules out an adder. Returns whether it has roots on the unit circle, which may.
bool require_tame(const System& system, const Polynomial& recurrence) {
  const Algebraic rate = Algebraic::largest_root(recurrence);
  if (rate == Algebraic(Integer(1))) refuse_adder(system, "its numbers of words grow only polynomially");
  const std::string rate_text = fmt::format("{}, a root of {}", decimal_expansion(rate, 6),
                                            format_polynomial(rate.minimal_polynomial()));
  if (roots_outside_open_disc(rate.minimal_polynomial()) > 1)
    refuse_adder(system, "its growth rate " + rate_text + ", is not a Pisot number");
  bool on_circle = false;
  for (const auto& [factor, multiplicity] : factorize(recurrence)) {
    if (factor == Polynomial{0, 1} || (factor == rate.minimal_polynomial() && multiplicity == 1)) continue;
    // By Kronecker's theorem, if no root is outside the unit circle then all are on it, as are their
    // inverses.
    const bool self_inverse =
        std::ranges::equal(factor, Polynomial(factor.rbegin(), factor.rend())) || factor == Polynomial{-1, 1};
    if (!self_inverse || multiplicity > 1 || roots_outside_open_disc(factor) < factor.size() - 1) {
      refuse_adder(
          system,
          fmt::format("besides its growth rate, its lengths depend on the roots of {}, which do not die out",
                      format_polynomial(factor)));
    }
    on_circle = true;
  }
  return on_circle;
}

class AdderBuilder {
 public:
  AdderBuilder(const System& system, const Polynomial& recurrence)
      : ranking_(&system.ranking()), order_(recurrence.size() - 1) {
    for (const Integer& coefficient : recurrence) recurrence_.push_back(coefficient.convert_to<Count>());
    // These lengths decide whether a state can still balance. The proof catches a wrong decision.
    for (std::size_t k = 0; k <= order_ || (k < 200 && largest_count(k) < Integer(1) << 80U); ++k) {
      if (largest_count(k) >= Integer(1) << 90U)
        throw LimitError("this system has too many digits and states to build its adder");
      counts_.emplace_back();
      for (State state = 0; state < ranking_->valid().size(); ++state)
        counts_.back().push_back(ranking_->count(state, k).convert_to<Count>());
    }
  }

  /// The result is empty if the adder has more than `max_states`.
  std::optional<Automaton> build(const Track& track, std::size_t max_states, const Budget& budget) {
    const Automaton& valid = ranking_->valid();
    Automaton adder{{track, track, track}};
    const SymbolCode code(adder.tracks);
    Budget::Reservation memory = budget.reserve(0, "the adder");
    intern({{0, 0, 0}, std::vector<Count>(order_)});
    for (State index = 0; index < states_.size(); ++index) {
      if (states_.size() > max_states) return std::nullopt;
      if (index % 256 == 0) budget.check(fmt::format("building the adder, at {} states", states_.size()));
      memory.resize(adder.growing_bytes() + states_.size() * (200 + order_ * sizeof(Count)));
      const Balance from = states_[index];
      const std::vector<Count> known = extended(from.values, order_ + 1);
      for (const Transition& x : valid.from(from.at[0])) {
        for (const Transition& y : valid.from(from.at[1])) {
          for (const Transition& z : valid.from(from.at[2])) {
            Balance to{{x.target, y.target, z.target}, std::vector<Count>(order_)};
            for (std::size_t k = 0; k < order_; ++k) {
              to.values[k] = known[k + 1] + skipped(from.at[0], x.symbol, k) +
                             skipped(from.at[1], y.symbol, k) - skipped(from.at[2], z.symbol, k);
            }
            if (can_balance(to))
              adder.transitions.push_back(
                  {x.symbol * code.stride(0) + y.symbol * code.stride(1) + z.symbol, intern(std::move(to))});
          }
        }
      }
      const bool all_valid =
          std::ranges::all_of(from.at, [&](State state) { return valid.labels[state] != 0; });
      adder.close_state(all_valid && from.values[0] == 0 ? 1 : 0);
    }
    return minimize(adder, budget);
  }

 private:
  __extension__ using Count = __int128;

  struct Balance {
    std::array<State, 3> at;
    std::vector<Count> values;  ///< Entry k is the known part of x + y - z if k digits remain.
    friend bool operator==(const Balance&, const Balance&) = default;
  };

  [[nodiscard]] Integer largest_count(std::size_t length) const {
    Integer largest = 0;
    for (State state = 0; state < ranking_->valid().size(); ++state)
      largest = std::max(largest, ranking_->count(state, length));
    return largest;
  }

  /// A digit with k more after it is worth the number of words that start with a smaller one.
  [[nodiscard]] Count skipped(State state, Symbol digit, std::size_t k) const {
    Count total = 0;
    for (const Transition& smaller : ranking_->valid().from(state))
      total += smaller.symbol < digit ? counts_[k][smaller.target] : 0;
    return total;
  }

  [[nodiscard]] std::vector<Count> extended(std::vector<Count> values, std::size_t size) const {
    while (values.size() < size) {
      Count next = 0;
      for (std::size_t i = 0; i < order_; ++i) next -= recurrence_[i] * values[values.size() - order_ + i];
      values.push_back(next);
    }
    return values;
  }

  [[nodiscard]] bool can_balance(const Balance& balance) const {
    std::vector<Count> values = balance.values;
    for (std::size_t k = 0; k < counts_.size(); ++k) {
      values = extended(std::move(values), k + 1);
      const std::vector<Count>& counts = counts_[k];
      const bool all_can_end =
          std::ranges::all_of(balance.at, [&](State state) { return counts[state] > 0; });
      if (all_can_end && values[k] < counts[balance.at[2]] &&
          -values[k] <= counts[balance.at[0]] + counts[balance.at[1]] - 2)
        return true;
    }
    return false;
  }

  State intern(Balance balance) {
    std::uint64_t hash = 0;
    for (const State state : balance.at) hash = mix_bits(hash + state + 1);
    for (const Count value : balance.values) hash = mix_bits(hash + static_cast<std::uint64_t>(value));
    const auto [number, is_new] =
        numbering_.insert(hash, [&](State known) { return states_[known] == balance; });
    if (is_new) states_.push_back(std::move(balance));
    return number;
  }

  const Ranking* ranking_;
  std::size_t order_;
  std::vector<Count> recurrence_;
  std::vector<std::vector<Count>> counts_;
  std::vector<Balance> states_;
  Numbering numbering_;
};

}  // namespace

Polynomial counting_recurrence(const Ranking& ranking) {
  const Automaton& valid = ranking.valid();
  Matrix matrix(valid.size(), std::vector<Integer>(valid.size()));
  for (State state = 0; state < valid.size(); ++state) {
    for (const Transition& transition : valid.from(state)) ++matrix[state][transition.target];
  }
  std::vector<Factor> factors = factorize(characteristic_polynomial(matrix));
  const auto expanded = [&] {
    Polynomial product{1};
    for (const Factor& factor : factors) {
      for (std::size_t i = 0; i < factor.multiplicity; ++i) product = multiply(product, factor.polynomial);
    }
    return product;
  };
  for (Factor& factor : factors) {
    while (factor.multiplicity > 0) {
      --factor.multiplicity;
      if (annihilates(expanded(), ranking)) continue;
      ++factor.multiplicity;
      break;
    }
  }
  return expanded();
}

Automaton derive_adder(const System& system, const Budget& budget) {
  if (system.is_signed())
    throw InputError(
        fmt::format("a negative base needs its adder, `Custom Bases/{}_addition.txt`", system.name()));
  const Polynomial recurrence = counting_recurrence(system.ranking());
  const bool doubtful = require_tame(system, recurrence);
  const std::size_t max_states = doubtful ? 20'000 : SIZE_MAX;
  const std::optional<Automaton> adder =
      AdderBuilder(system, recurrence).build(system.track(), max_states, budget);
  if (!adder)
    refuse_adder(system, "its lengths obey " + format_polynomial(recurrence) +
                             ", whose roots on the unit circle make the carries drift");
  if (const auto failure = check_adder(system, *adder, budget)) {
    throw InputError(fmt::format("no adder was found for {}: the candidate fails the condition that {}",
                                 system.name(), *failure));
  }
  return *adder;
}

std::optional<std::string> check_adder(const System& system, const Automaton& adder, const Budget& budget) {
  enum : Variable { x, y, z, next_y, other };
  const auto on = [&](const Automaton& automaton, const Variables& variables) {
    return on_variables(automaton, variables, budget);
  };
  const auto both = [&](const Relation& a, const Relation& b) { return intersect(a, b, budget); };
  const auto implies = [&](const Relation& a, const Relation& b) {
    return subtract(a, b, budget).automaton.is_empty();
  };
  const Relation sum = on(adder, {x, y, z});
  const Automaton& successor = system.successor(budget);
  if (!implies(both(universe({system.track()}, {x}, budget), on(system.constant(0), {y})),
               on(adder, {x, y, x})))
    return "x + 0 = x";
  if (!implies(both(both(sum, on(successor, {y, next_y})), on(successor, {z, other})),
               on(adder, {x, next_y, other})))
    return "x + (y+1) = (x+y) + 1";
  if (system.is_signed() && !implies(both(both(sum, on(successor, {next_y, y})), on(successor, {other, z})),
                                     on(adder, {x, next_y, other})))
    return "x + (y-1) = (x+y) - 1";
  if (!both(both(sum, on(system.less(budget), {z, other})), on(adder, {x, y, other})).automaton.is_empty())
    return "x + y has only one value";
  return std::nullopt;
}

}  // namespace morphic
