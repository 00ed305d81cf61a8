#include "bispecial_factors/rounds.hpp"

#include <cmath>
#include <numeric>

#include "derived_words/common_extension.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// After `tail` cycles of levels, the mismatches of all pairs of letters repeat every `period` cycles.
struct Rotation {
  std::size_t tail = 0;
  std::size_t period = 1;
};

void follow_mismatches(SAdicRepresentation& s_adic, Side side, Rotation& rotation, StepLimit& steps) {
  CommonExtension common(s_adic, side, steps);
  const auto letters = static_cast<Symbol>(s_adic.letters(s_adic.size()));
  const Symbol first = side == Side::left ? 0 : 1;
  for (Symbol a = first; a < letters; ++a) {
    for (Symbol b = a + 1; b < letters; ++b) {
      Names<CommonExtension::Pair> seen;
      CommonExtension::Pair pair{a, b};
      for (Symbol cycles = 0; seen(pair) == cycles; ++cycles) {
        steps.spend(s_adic.cycle());
        for (std::size_t k = s_adic.size(); k-- > s_adic.cycle_start();) pair = common.mismatch(k, pair);
      }
      rotation.tail = std::max<std::size_t>(rotation.tail, seen(pair));
      rotation.period = std::lcm(rotation.period, seen.size() - seen(pair));
      steps.spend(rotation.period);
    }
  }
}

/// Returns the incidence matrix of one cycle. The letter 0 only gathers the others, and is left out.
Matrix cycle_matrix(SAdicRepresentation& s_adic, StepLimit& steps) {
  const std::size_t letters = s_adic.letters(s_adic.size());
  steps.spend(letters * letters * (letters + s_adic.cycle()));
  Matrix matrix;
  for (std::size_t counted = 1; counted < letters; ++counted) {
    std::vector<Integer> counts(letters);
    counts[counted] = 1;
    for (std::size_t k = s_adic.cycle_start(); k < s_adic.size(); ++k)
      counts = s_adic[k].weights_above(counts);
    matrix.emplace_back(counts.begin() + 1, counts.end());
  }
  return matrix;
}

/// Returns the least exponents for which a power of the ratio seems to be a power of the growth rate. By
/// Cobham's theorem they exist.
std::pair<std::size_t, std::size_t> common_power(const Algebraic& ratio, const Algebraic& growth_rate) {
  constexpr std::size_t highest = 60;
  const double quotient = logarithm(ratio) / logarithm(growth_rate);
  for (std::size_t power = 1; power <= highest && !ratio.is_rational(); ++power) {
    const double exponent = quotient * static_cast<double>(power);
    if (std::abs(exponent - std::round(exponent)) < 1e-8) return {power, std::llround(exponent)};
  }
  return {1, 0};
}

}  // namespace

Terms Rounds::terms_from(std::size_t first, const std::function<Integer(std::size_t level)>& quantity) const {
  Terms terms;
  for (std::size_t m = 0; m <= degree(); ++m) terms.push_back(quantity(first + m * levels));
  confirm(terms);
  return terms;
}

std::optional<std::size_t> Rounds::below_from(const Fraction& bound, const Terms& a, const Terms& b,
                                              StepLimit& steps) const {
  steps.spend(40 * degree() * degree());
  Terms room;
  for (std::size_t m = 0; m < degree(); ++m)
    room.push_back(bound.numerator * b[m] - bound.denominator * a[m]);
  return asymptotics->positive_from(room);
}

void Rounds::confirm(Terms& terms) const {
  const Integer last = terms.at(degree());
  terms.pop_back();
  if (next_term(recurrence, terms) != last)
    throw std::logic_error("a family misses its recurrence; please report this word");
}

Rounds rounds_of(SAdicRepresentation& s_adic, const Algebraic& growth_rate, StepLimit& steps) {
  Rotation rotation;
  for (const Side side : {Side::left, Side::right}) follow_mismatches(s_adic, side, rotation, steps);
  const Matrix matrix = cycle_matrix(s_adic, steps);
  const Algebraic cycle_ratio = Algebraic::largest_root(characteristic_polynomial(matrix));
  const auto [power, exponent] = common_power(cycle_ratio, growth_rate);
  const std::size_t cycles = std::lcm(rotation.period, power);
  steps.spend(cycles * s_adic.cycle() * 100);

  Polynomial recurrence = minimal_polynomial(matrix_power(matrix, cycles));
  std::size_t nilpotent = 0;
  for (; recurrence[0] == 0; ++nilpotent) recurrence.erase(recurrence.begin());
  recurrence = multiply(recurrence, {-1, 1});  // Sums of weights need the root 1.
  auto asymptotics = std::make_unique<Asymptotics>(recurrence);
  if (!asymptotics->has_dominant_root()) throw LimitError("its return words do not all grow at one speed");

  Algebraic ratio = pow(cycle_ratio, cycles);
  if (const Algebraic same = pow(growth_rate, exponent * (cycles / power)); same == ratio) ratio = same;
  return {
      s_adic.cycle_start(),  cycles * s_adic.cycle(), (rotation.tail + cycles - 1) / cycles + nilpotent + 1,
      std::move(recurrence), std::move(ratio),        std::move(asymptotics)};
}

}  // namespace morphic::bispecial
