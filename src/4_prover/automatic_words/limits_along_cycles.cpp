#include "automatic_words/limits_along_cycles.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "morphic/core/error.hpp"
#include "numeration/adder.hpp"

namespace morphic {
namespace {

using Numbers = std::vector<Algebraic>;

Algebraic number(const Integer& value) { return Algebraic(value); }
Algebraic magnitude(const Algebraic& value) { return value.sign() < 0 ? Algebraic() - value : value; }

/// Gaussian elimination gives the right eigenvector with first entry 1. The first equation is redundant.
Numbers perron_vector(const Automaton& valid, const Algebraic& rate) {
  const std::size_t size = valid.size();
  std::vector<Numbers> rows(size, Numbers(size));
  for (State state = 1; state < size; ++state) {
    rows[state][state] = rate;
    for (const Transition& transition : valid.from(state))
      rows[state][transition.target] = rows[state][transition.target] - number(1);
  }
  // Without its first state the matrix has a smaller spectral radius, so no pivot vanishes.
  for (std::size_t pivot = 1; pivot < size; ++pivot) {
    for (std::size_t row = 1; row < size; ++row) {
      if (row == pivot || rows[row][pivot].sign() == 0) continue;
      const Algebraic factor = rows[row][pivot] / rows[pivot][pivot];
      for (std::size_t column = 0; column < size; ++column)
        rows[row][column] = rows[row][column] - factor * rows[pivot][column];
    }
  }
  Numbers weights{number(1)};
  for (std::size_t state = 1; state < size; ++state)
    weights.push_back((Algebraic() - rows[state][0]) / rows[state][state]);
  return weights;
}

/// These members are just long enough to stand for all longer ones, each of which is one of them, pumped.
std::vector<SparseSet::Member> one_period(const SparseSet& set) {
  auto members = set.members(set.settled_length() + set.period());
  std::erase_if(members,
                [&](const SparseSet::Member& member) { return member.word.size() <= set.settled_length(); });
  return members;
}

/// The error terms along a cycle obey `polynomial`, and each is a combination of those `window` places
/// earlier whose coefficients have absolute values that sum to at most 1.
struct Decay {
  Numbers polynomial;  ///< It is monic.
  std::size_t window = 0;
  bool keeps_sign = true;  ///< No coefficient of that combination is negative.
};

std::optional<Decay> find_decay(const Polynomial& recurrence, std::size_t cycle_length,
                                const Algebraic& cycle_rate) {
  const std::size_t order = recurrence.size() - 1;
  Matrix companion(order, std::vector<Integer>(order));
  for (std::size_t i = 0; i < order; ++i) {
    if (i + 1 < order) companion[i][i + 1] = 1;
    companion[order - 1][i] -= recurrence[i];
  }
  const Polynomial whole = characteristic_polynomial(matrix_power(companion, cycle_length));
  Decay decay{Numbers(order)};
  Algebraic carried;
  for (std::size_t i = order; i-- > 0;)
    decay.polynomial[i] = carried = carried * cycle_rate + number(whole[i + 1]);
  if (order == 1) return decay;

  Numbers remainder(order - 1);  // This is z^window modulo the polynomial.
  remainder[0] = number(1);
  for (decay.window = 1; decay.window <= 400; ++decay.window) {
    const Algebraic top = remainder.back();
    Algebraic norm;
    for (std::size_t i = remainder.size(); i-- > 0;) {
      remainder[i] = (i > 0 ? remainder[i - 1] : Algebraic()) - top * decay.polynomial[i];
      norm = norm + magnitude(remainder[i]);
    }
    decay.keeps_sign =
        std::ranges::all_of(remainder, [](const Algebraic& value) { return value.sign() >= 0; });
    if (decay.window >= remainder.size() && norm < number(1)) return decay;
  }
  return std::nullopt;
}

}  // namespace

/// In a family of pairs (x_k, y_k) with limiting ratio r, y_k - r·x_k is a constant plus a decaying error.
class ExactLimits::Family {
 public:
  Family(const ExactLimits& limits, const SparseSet& set, SparseSet::Member member)
      : set_(&set),
        member_(std::move(member)),
        limit_(limits.leading_coefficient(set, member_, 1) / limits.leading_coefficient(set, member_, 0)) {}

  [[nodiscard]] const Algebraic& limit() const { return limit_; }
  [[nodiscard]] std::size_t cycle_length() const { return member_.cycle_length; }

  /// Computes the first `count` pairs, raising `best` to their ratios.
  void extend(std::size_t count, Algebraic& best) {
    while (excess_.size() < count) {
      const SparseSet::Member member = SparseSet::pumped(member_, excess_.size());
      xs_.push_back(set_->value(member, 0));
      const Integer y = set_->value(member, 1);
      excess_.push_back(number(y) - limit_ * number(xs_.back()));
      best = std::max(best, Algebraic(Fraction{y, xs_.back()}));
    }
  }

  /// Tells whether no later ratio exceeds `best`. The pairs computed must cover a window, the polynomial's
  /// size, and `order` + 1 more, where `order` is that of the system's whole recurrence.
  [[nodiscard]] bool stays_below(const Algebraic& best, const Decay& decay, std::size_t order) const {
    const auto filtered = [&](std::size_t first) {
      return std::inner_product(decay.polynomial.begin(), decay.polynomial.end(),
                                excess_.begin() + static_cast<std::ptrdiff_t>(first), Algebraic());
    };
    // The filtered excess obeys the whole recurrence, so if it starts constant it stays so. It need not, if
    // that has roots of unity.
    for (std::size_t first = 1; first <= order + 1; ++first) {
      if (filtered(first) != filtered(0)) return false;
    }
    const Algebraic constant =
        filtered(0) / std::accumulate(decay.polynomial.begin(), decay.polynomial.end(), Algebraic());
    Algebraic error_bound;  // It bounds every later error.
    for (std::size_t k = excess_.size() - decay.window; k < excess_.size(); ++k) {
      error_bound =
          std::max(error_bound, decay.keeps_sign ? excess_[k] - constant : magnitude(excess_[k] - constant));
    }
    return constant + error_bound <= (best - limit_) * number(xs_.back());
  }

 private:
  const SparseSet* set_;
  SparseSet::Member member_;
  Algebraic limit_;
  std::vector<Integer> xs_;
  Numbers excess_;
};

ExactLimits::ExactLimits(const Ranking& ranking, Budget budget)
    : ranking_(&ranking),
      budget_(std::move(budget)),
      recurrence_(counting_recurrence(ranking)),
      rate_(Algebraic::largest_root(recurrence_)) {
  const Automaton& valid = ranking.valid();
  const std::vector<bool> cyclic = strong_components(transition_graph(valid)).cyclic;
  if (std::count(cyclic.begin(), cyclic.end(), true) != 1)
    throw InputError("its numeration system is not primitive");
  weights_ = perron_vector(valid, rate_);
}

Algebraic ExactLimits::rate_power(std::size_t exponent) const {
  if (exponent == 0) return number(1);
  const Algebraic half = rate_power(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * rate_;
}

Algebraic ExactLimits::leading_coefficient(const SparseSet& set, const SparseSet::Member& member,
                                           std::size_t track) const {
  budget_.check("taking limits along the cycles");
  const std::vector<Symbol> digits = set.digits(member, track);
  const Automaton& valid = ranking_->valid();
  // With a and b the values of u and uv, u v v v ... is worth (b - a) / (rate^|u| (rate^|v| - 1)).
  Algebraic value;
  Algebraic before_cycle;
  State state = 0;
  for (std::size_t i = 0; i < member.cycle_start + member.cycle_length;
       state = valid.next(state, digits[i++])) {
    if (i == member.cycle_start) before_cycle = value;
    value = value * rate_;
    for (const auto [digit, target] : valid.from(state)) {
      if (digit < digits[i]) value = value + weights_[target];
    }
  }
  return (value - before_cycle) /
         (rate_power(member.cycle_start) * (rate_power(member.cycle_length) - number(1)));
}

std::pair<Algebraic, Algebraic> ExactLimits::ratio_limits(
    const SparseSet& corners, std::int64_t first_slope,
    const std::function<std::int64_t(Label)>& jump) const {
  std::int64_t slope = first_slope;
  for (const SparseSet::Member& member : corners.members(corners.settled_length()))
    slope += jump(member.label);
  if (corners.is_finite()) return {number(slope), number(slope)};

  // Far out, the corners repeat with each factor of rate^period. f(n) = slope·n - the sum of jump·corner over
  // the corners before n.
  std::vector<std::pair<Algebraic, std::int64_t>> points;
  Algebraic moment;
  for (const SparseSet::Member& member : one_period(corners)) {
    points.emplace_back(
        leading_coefficient(corners, member, 0) * rate_power(member.word.size() - corners.settled_length()),
        jump(member.label));
    moment = moment + points.back().first * number(points.back().second);
  }
  std::sort(points.begin(), points.end());
  moment = moment / (rate_power(corners.period()) - number(1));  // This sums all the earlier periods.
  Numbers ratios;
  for (const auto& [corner, change] : points) {
    ratios.push_back(number(slope) - moment / corner);
    slope += change;
    moment = moment + corner * number(change);
  }
  return {*std::ranges::min_element(ratios), *std::ranges::max_element(ratios)};
}

Algebraic ExactLimits::upper_limit(const SparseSet& pairs) const {
  Algebraic best;
  for (const SparseSet::Member& member : one_period(pairs))
    best = std::max(best, Family(*this, pairs, member).limit());
  return best;
}

std::optional<Algebraic> ExactLimits::supremum(const SparseSet& pairs) const {
  Algebraic best;
  std::vector<Family> open;
  std::map<std::size_t, Decay> decays;
  // This polynomial gets the recurrence's roots at 0, but not its roots of unity.
  Polynomial contracting = rate_.minimal_polynomial();
  for (std::size_t power = 0; recurrence_[power] == 0; ++power) contracting.insert(contracting.begin(), 0);
  for (const SparseSet::Member& member : pairs.members(pairs.settled_length() + pairs.period())) {
    best = std::max(best, Algebraic(Fraction{pairs.value(member, 1), pairs.value(member, 0)}));
    const std::size_t cycle = member.cycle_length;
    if (member.word.size() <= pairs.settled_length() || member.word.size() > pairs.settled_length() + cycle)
      continue;
    best = std::max(best, open.emplace_back(*this, pairs, member).limit());
    if (decays.contains(cycle)) continue;
    const auto decay = find_decay(contracting, cycle, rate_power(cycle));
    if (!decay) return std::nullopt;
    decays[cycle] = *decay;
  }
  for (std::size_t count = 1; !open.empty() && count <= 256; count *= 4) {
    for (Family& family : open) {
      budget_.check("bounding the exponents along the cycles");
      const Decay& decay = decays[family.cycle_length()];
      family.extend(count + decay.window + decay.polynomial.size() + recurrence_.size(), best);
    }
    std::erase_if(open, [&](const Family& family) {
      return family.stays_below(best, decays[family.cycle_length()], recurrence_.size() - 1);
    });
  }
  return open.empty() ? std::optional(best) : std::nullopt;
}

}  // namespace morphic
