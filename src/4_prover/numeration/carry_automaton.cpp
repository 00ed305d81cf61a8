#include "numeration/carry_automaton.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "algebra/algebraic_number.hpp"
#include "automata/moore_minimization.hpp"
#include "core/format.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// Entry [k][q] counts the words of length k that lead from the state q to a marked one.
using WordCounts = std::vector<std::vector<Integer>>;

WordCounts marked_counts(const Automaton& automaton, const std::vector<bool>& marked, std::size_t lengths) {
  WordCounts counts(lengths, std::vector<Integer>(automaton.size()));
  for (std::size_t k = 0; k < lengths; ++k) {
    for (State state = 0; state < automaton.size(); ++state) {
      if (k == 0) counts[0][state] = marked[state] ? 1 : 0;
      for (const Transition& transition : k > 0 ? automaton.from(state) : std::span<const Transition>())
        counts[k][state] += counts[k - 1][transition.target];
    }
  }
  return counts;
}

/// Tells whether the polynomial, applied to the shift, annihilates every state's counts.
bool annihilates(const Polynomial& polynomial, const WordCounts& counts) {
  for (std::size_t state = 0; state < counts[0].size(); ++state) {
    Integer total = 0;
    for (std::size_t k = 0; k < polynomial.size(); ++k) total += polynomial[k] * counts[k][state];
    if (total != 0) return false;
  }
  return true;
}

/// Throws if the recurrence rules out an automaton. Returns whether it has roots on the unit circle, which
/// may.
bool require_tame(const Polynomial& recurrence, std::string_view what) {
  const Algebraic rate = Algebraic::largest_root(recurrence);
  if (rate == Algebraic(Integer(1))) throw InputError("its numbers of words grow only polynomially");
  if (roots_outside_open_disc(rate.minimal_polynomial()) > 1)
    throw InputError(fmt::format("its growth rate {}, a root of {}, is not a Pisot number",
                                 decimal_expansion(rate, 6), format_polynomial(rate.minimal_polynomial())));
  bool on_circle = false;
  for (const auto& [factor, multiplicity] : factorize(recurrence)) {
    if (factor == Polynomial{0, 1} || (factor == rate.minimal_polynomial() && multiplicity == 1)) continue;
    // By Kronecker's theorem, if no root is outside the unit circle then all are on it, as are their
    // inverses.
    const bool self_inverse =
        std::ranges::equal(factor, Polynomial(factor.rbegin(), factor.rend())) || factor == Polynomial{-1, 1};
    if (!self_inverse || multiplicity > 1 || roots_outside_open_disc(factor) < factor.size() - 1) {
      throw InputError(
          fmt::format("besides its growth rate, its {} depend on the roots of {}, which do not die out", what,
                      format_polynomial(factor)));
    }
    on_circle = true;
  }
  return on_circle;
}

class CarryBuilder {
 public:
  CarryBuilder(const std::vector<const Automaton*>& readers, const std::vector<TrackSum>& sums,
               const Polynomial& recurrence)
      : order_(recurrence.size() - 1), width_(order_ * sums.size()) {
    for (const Integer& coefficient : recurrence) recurrence_.push_back(coefficient.convert_to<Count>());
    // These lengths decide whether a state can still balance. The caller's proof catches a wrong decision.
    constexpr std::size_t most_lengths = 200;
    const WordCounts sizes =
        marked_counts(*readers[0], value_of_words(*readers[0], 1).marked, order_ + most_lengths);
    for (; lengths_ <= order_ ||
           (lengths_ < most_lengths && std::ranges::max(sizes[lengths_]) < Integer(1) << 80U);
         ++lengths_) {
      if (std::ranges::max(sizes[lengths_]) >= Integer(1) << 90U)
        throw LimitError("this system has too many digits and states to build its adder");
    }
    for (std::size_t track = 0; track < readers.size(); ++track)
      readers_.push_back(reader_of(*readers[track], sums, track));
  }

  /// The result is empty if the automaton has more than `most_states`, which may be SIZE_MAX.
  std::optional<Carries> build(const Track& track, std::size_t most_states, const Budget& budget) {
    automaton_.tracks.assign(readers_.size(), track);
    radix_ = static_cast<Symbol>(track.digits.size());
    Budget::Reservation memory = budget.reserve(0, "the adder");
    Names<std::vector<Count>> outputs;
    Carry to{std::vector<State>(readers_.size()), std::vector<Count>(width_)};
    intern(to);
    for (State index = 0; index < states_.size(); ++index) {
      if (states_.size() > most_states || (most_states < SIZE_MAX && drifts(index, most_states)))
        return std::nullopt;
      if (index % 256 == 0) budget.check(fmt::format("building the adder, at {} states", states_.size()));
      memory.resize(automaton_.growing_bytes() + states_.size() * (200 + width_ * sizeof(Count)));
      const Carry from = states_[index];
      std::vector<Count> totals;
      for (std::size_t first = 0; first < width_; first += order_) totals.push_back(from.values[first]);
      to = from;
      shift(to);
      read_digits(from, 0, 0, to);
      bool accepts = totals[0] == 0;
      for (std::size_t i = 0; i < readers_.size(); ++i)
        accepts = accepts && readers_[i].automaton->labels[from.at[i]] != 0;
      automaton_.close_state(accepts ? outputs(std::move(totals)) + 1 : 0);
    }
    return Carries{minimize(automaton_, budget), outputs.size()};
  }

 private:
  __extension__ using Count = __int128;

  struct Carry {
    std::vector<State> at;
    std::vector<Count> values;  ///< For each sum in turn, entry k is its known part if k digits remain.
    friend bool operator==(const Carry&, const Carry&) = default;
  };
  struct Reader {
    const Automaton* automaton;
    int sign;                   ///< This is the track's sign in the first sum.
    std::vector<Count> worths;  ///< Each transition adds these to the values.
    /// From each state, k more digits add at most this much to the first sum. It is -1 if no word is left.
    std::vector<Count> rooms;
  };

  [[nodiscard]] Reader reader_of(const Automaton& automaton, const std::vector<TrackSum>& sums,
                                 std::size_t track) const {
    Reader reader{
        &automaton, sums[0][track].sign, std::vector<Count>(automaton.transitions.size() * width_), {}};
    const WordCounts sizes = marked_counts(automaton, value_of_words(automaton, 1).marked, lengths_);
    for (std::size_t sum = 0; sum < sums.size(); ++sum) {
      const WordCounts counts = marked_counts(automaton, sums[sum][track].marked, lengths_);
      for (State state = 0; state < automaton.size(); ++state) {
        for (std::size_t k = 0; sum == 0 && k < lengths_; ++k)
          reader.rooms.push_back(
              std::min<Integer>(counts[k][state], sizes[k][state] - 1).convert_to<Count>());
        // A digit with k more after it is worth the marked words that start with a smaller one.
        for (std::size_t k = 0; k < order_; ++k) {
          Count skipped = 0;
          for (std::size_t i = automaton.starts[state]; i < automaton.starts[state + 1]; ++i) {
            reader.worths[i * width_ + sum * order_ + k] = sums[sum][track].sign * skipped;
            skipped += counts[k][automaton.transitions[i].target].convert_to<Count>();
          }
        }
      }
    }
    return reader;
  }

  /// The result comes after these terms of the recurrence.
  [[nodiscard]] Count following(const Count* terms) const {
    Count next = 0;
    for (std::size_t i = 0; i < order_; ++i) next -= recurrence_[i] * terms[i];
    return next;
  }

  /// Makes room for one more digit.
  void shift(Carry& carry) const {
    for (Count* values = carry.values.data(); values != carry.values.data() + width_; values += order_) {
      const Count next = following(values);
      std::copy_n(values + 1, order_ - 1, values);
      values[order_ - 1] = next;
    }
  }

  /// The readers must be able to read the symbol.
  void read(Carry& carry, Symbol symbol) const {
    shift(carry);
    for (std::size_t track = readers_.size(); track-- > 0; symbol /= radix_) {
      const Automaton& reader = *readers_[track].automaton;
      const Transition& taken =
          *std::ranges::find(reader.from(carry.at[track]), symbol % radix_, &Transition::symbol);
      const auto i = static_cast<std::size_t>(&taken - reader.transitions.data());
      carry.at[track] = taken.target;
      for (std::size_t k = 0; k < width_; ++k) carry.values[k] += readers_[track].worths[i * width_ + k];
    }
  }

  /// Repeats each loop of the readers that ends the way to a state, and tells whether one of them leads
  /// through so many different states. A breadth-first search would take far longer to reach as many.
  bool drifts(State state, std::size_t most_states) {
    std::deque<Symbol> loop;
    for (State from = state; from != 0;) {
      loop.push_front(arrivals_[from].symbol);
      from = arrivals_[from].target;
      if (states_[from].at != states_[state].at) continue;
      Carry carry = states_[state];
      const auto balances_after = [&](Symbol symbol) {
        read(carry, symbol);
        return can_balance(carry);
      };
      for (std::set<std::vector<Count>> seen;
           std::ranges::all_of(loop, balances_after) && seen.insert(carry.values).second;) {
        if (seen.size() * loop.size() > most_states) return true;
      }
    }
    return false;
  }

  /// Adds the transitions for all digits of this track and the later ones. `to` is left as it was found.
  void read_digits(const Carry& from, std::size_t track, Symbol symbol, Carry& to) {
    if (track == readers_.size()) {
      if (!can_balance(to)) return;
      automaton_.transitions.push_back({symbol, intern(to)});
      if (arrivals_.size() < states_.size()) arrivals_.push_back({symbol, automaton_.size()});
      return;
    }
    const Reader& reader = readers_[track];
    for (std::size_t i = reader.automaton->starts[from.at[track]];
         i < reader.automaton->starts[from.at[track] + 1]; ++i) {
      const Transition& transition = reader.automaton->transitions[i];
      to.at[track] = transition.target;
      for (std::size_t k = 0; k < width_; ++k) to.values[k] += reader.worths[i * width_ + k];
      read_digits(from, track + 1, symbol * radix_ + transition.symbol, to);
      for (std::size_t k = 0; k < width_; ++k) to.values[k] -= reader.worths[i * width_ + k];
    }
  }

  bool can_balance(const Carry& carry) {
    known_.assign(carry.values.data(), carry.values.data() + order_);
    Count hopeless = 1;
    for (const Count value : known_) hopeless = std::max({hopeless, value, -value});
    hopeless <<= 12U;
    for (std::size_t k = 0; k < lengths_; ++k) {
      if (k >= order_) known_.push_back(following(&known_[k - order_]));
      Count least = known_[k];
      Count greatest = known_[k];
      bool can_end = true;
      for (std::size_t track = 0; track < readers_.size(); ++track) {
        const Count room = readers_[track].rooms[carry.at[track] * lengths_ + k];
        can_end = can_end && room >= 0;
        (readers_[track].sign > 0 ? greatest : least) += readers_[track].sign * room;
      }
      if (can_end && least <= 0 && greatest >= 0) return true;
      // Only the growth rate's part of a sum gets this large, and that keeps its sign.
      if (can_end && std::max(least, -greatest) > hopeless) break;
    }
    return false;
  }

  State intern(const Carry& carry) {
    std::uint64_t hash = 0;
    for (const State state : carry.at) hash = mix_bits(hash + state + 1);
    for (const Count value : carry.values) hash = mix_bits(hash + static_cast<std::uint64_t>(value));
    const auto [number, is_new] =
        numbering_.insert(hash, [&](State known) { return states_[known] == carry; });
    if (is_new) states_.push_back(carry);
    return number;
  }

  std::size_t order_;
  std::size_t width_;
  std::size_t lengths_ = 0;
  Symbol radix_ = 0;
  std::vector<Count> recurrence_;
  std::vector<Reader> readers_;
  std::vector<Count> known_;
  std::vector<Carry> states_;
  std::vector<Transition> arrivals_{
      {0, 0}};  ///< Each state was first reached by this symbol, from this state.
  Numbering numbering_;
  Automaton automaton_;
};

}  // namespace

Addend value_of_words(const Automaton& valid, int sign) {
  return {sign, {valid.labels.begin(), valid.labels.end()}};
}

Polynomial counting_recurrence(const Automaton& automaton, const std::vector<Addend>& addends) {
  Matrix matrix(automaton.size(), std::vector<Integer>(automaton.size()));
  for (State state = 0; state < automaton.size(); ++state) {
    for (const Transition& transition : automaton.from(state)) ++matrix[state][transition.target];
  }
  std::vector<WordCounts> counts;
  counts.reserve(addends.size());
  for (const Addend& addend : addends)
    counts.push_back(marked_counts(automaton, addend.marked, matrix.size() + 1));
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
      if (std::ranges::all_of(
              counts, [shorter = expanded()](const WordCounts& each) { return annihilates(shorter, each); }))
        continue;
      ++factor.multiplicity;
      break;
    }
  }
  return expanded();
}

Carries carry_automaton(const Track& track, const std::vector<const Automaton*>& readers,
                        const std::vector<TrackSum>& sums, std::string_view what, std::size_t most_doubtful,
                        const Budget& budget) {
  static_cast<void>(SymbolCode(Tracks(readers.size(), track)));  // It refuses too many symbols.
  std::map<const Automaton*, std::vector<Addend>> addends;
  for (const TrackSum& sum : sums) {
    for (std::size_t i = 0; i < readers.size(); ++i) addends[readers[i]].push_back(sum[i]);
  }
  Polynomial recurrence{1};
  for (const auto& [reader, own] : addends)
    recurrence = least_common_multiple(recurrence, counting_recurrence(*reader, own));
  const bool is_doubtful = require_tame(recurrence, what);
  std::optional<Carries> carries =
      CarryBuilder(readers, sums, recurrence).build(track, is_doubtful ? most_doubtful : SIZE_MAX, budget);
  if (carries) return std::move(*carries);
  throw InputError(fmt::format("its {} obey {}, whose roots on the unit circle make the carries drift", what,
                               format_polynomial(recurrence)));
}

}  // namespace morphic
