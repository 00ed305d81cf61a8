// The evidence for Lemmas 11 to 14 of docs/argument.md shows that the families whose exponents tend to the
// critical one stay below it.
#include "certificates/evidence.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::certificates {
namespace {

using Reals = std::vector<Algebraic>;

/// The differences of this order of a sequence obey a recurrence with these factors, as in Lemma 14.
struct Law {
  std::size_t differences;
  Reals factors;

  [[nodiscard]] Algebraic growth() const { return factors[0] / Algebraic(Integer(2)); }

  [[nodiscard]] bool is_dominated() const {
    if (factors[0].sign() <= 0) return false;
    const Algebraic least = growth();
    Algebraic room = least;
    for (const Algebraic& factor : std::span(factors).subspan(1))
      room = room * least - Algebraic(Integer(factor.sign())) * factor;
    return room.sign() >= 0;
  }

  /// `rows` are a sequence and its differences.
  [[nodiscard]] bool is_obeyed(const std::vector<Reals>& rows, std::size_t degree) const {
    const Reals& terms = rows[differences];
    for (std::size_t m = factors.size(); m < factors.size() + degree; ++m) {
      Algebraic sum;
      for (std::size_t i = 0; i < factors.size(); ++i) sum = sum + factors[i] * terms[m - 1 - i];
      if (!(sum - terms[m]).is_zero()) return false;
    }
    return true;
  }

  [[nodiscard]] bool holds_from(const std::vector<Reals>& rows, std::size_t start) const {
    for (std::size_t order = 0; order <= differences; ++order) {
      if (rows[order][start].sign() < 0) return false;
    }
    for (std::size_t m = start + 1; m < start + factors.size(); ++m) {
      if (rows[differences][m] < growth() * rows[differences][m - 1]) return false;
    }
    return true;
  }
};

class LawSearch {
 public:
  LawSearch(Algebraic quotient, std::size_t stride, const Parts& parts)
      : quotient_(std::move(quotient)), stride_(stride), parts_(parts) {}

  std::vector<Law> laws;
  std::size_t start = 0;  ///< They all hold after so many strides.

  bool add(const TightFamily& family) {
    const bispecial::Rounds& rounds = *parts_.rounds;
    const std::size_t count = 2 * rounds.degree() + most_differences + latest_start;
    parts_.steps->spend(stride_ * count * rounds.degree() * (40 + stride_));
    const Terms periods = extended(rounds.recurrence, family.periods, stride_ * count);
    const Terms borders = extended(rounds.recurrence, family.borders, stride_ * count);
    for (std::size_t residue = 0; residue < stride_; ++residue) {
      std::vector<Reals> rows(most_differences + 1);
      for (std::size_t m = residue; m < periods.size(); m += stride_)
        rows[0].push_back(quotient_ * Algebraic(periods[m]) - Algebraic(borders[m]));
      for (std::size_t order = 0; order < most_differences; ++order) {
        for (std::size_t m = 1; m < rows[order].size(); ++m)
          rows[order + 1].push_back(rows[order][m] - rows[order][m - 1]);
      }
      if (!add(rows, rounds.degree())) return false;
    }
    return true;
  }

 private:
  static constexpr std::size_t most_differences = 2;
  static constexpr std::size_t latest_start = 12;

  bool add(const std::vector<Reals>& rows, std::size_t degree) {
    const auto serves = [&](const Law& law) {
      for (std::size_t from = start; from <= latest_start; ++from) {
        if (!law.holds_from(rows, from)) continue;
        start = from;
        return true;
      }
      return false;
    };
    if (std::ranges::any_of(laws, [&](const Law& law) { return law.is_obeyed(rows, degree) && serves(law); }))
      return true;
    for (std::size_t order = 0; order <= most_differences; ++order) {
      Law law{order, least_coefficients({rows[order].data(), rows[order].data() + 2 * degree})};
      if (law.factors.empty()) law.factors.emplace_back(Integer(1));
      if (!law.is_dominated() || !serves(law)) continue;
      laws.push_back(std::move(law));
      return true;
    }
    return false;
  }

  Algebraic quotient_;
  std::size_t stride_;
  Parts parts_;
};

Json written(const Law& law) {
  Integer divisor = 1;
  for (const Algebraic& factor : law.factors) divisor = lcm(divisor, factor.denominator());
  Json factors = Json::array();
  for (const Algebraic& factor : law.factors)
    factors.push_back(numbers((factor * Algebraic(divisor)).numerator()));
  return {
      {"differences", std::to_string(law.differences)}, {"divisor", decimal(divisor)}, {"factors", factors}};
}

/// Finds the families of one round whose borders over their periods tend to the quotient.
std::vector<TightFamily> tight_families(const Algebraic& quotient, const Fraction& least, std::size_t first,
                                        const Parts& parts) {
  const auto& [s_adic, images, scales, rounds, steps] = parts;
  bispecial::DescendantLengths lengths(*s_adic, *scales, *steps);
  const std::size_t steady = steady_level(*s_adic, *scales);
  std::vector<TightFamily> families;
  for (std::size_t k = first; k < first + s_adic->cycle(); ++k) {
    const std::size_t place = s_adic->place(k);
    const auto bounds = weight_bounds_of(*s_adic, *scales, place, steady);
    for (const bispecial::MaximalPair& pair :
         maximal_pairs(*s_adic, images->initial_bispecials(place), place, bounds,
                       bispecial::Quotient::below(least), bispecial::Keep::closest, *steps)) {
      const Integer period = bispecial::weigh(pair.distance, s_adic->weights(k)) -
                             bispecial::weigh(pair.distance, scales->drift(k).of_letters);
      if (Fraction{lengths.length(pair.border(), k) + lengths.drift(pair.border(), k),
                   std::max<Integer>(period, 1)} < least ||
          lengths.scale(pair.border(), k) != quotient * scales->of_counts(k, pair.distance))
        continue;
      for (std::size_t level = k; level < first + rounds->levels; level += s_adic->cycle()) {
        TightFamily& family = families.emplace_back(TightFamily{pair, level});
        for (std::size_t m = 0; m < rounds->degree(); ++m) {
          family.periods.push_back(
              bispecial::weigh(pair.distance, s_adic->weights(level + m * rounds->levels)));
          family.borders.push_back(lengths.length(pair.border(), level + m * rounds->levels));
        }
      }
    }
  }
  return families;
}

}  // namespace

std::vector<TightFamily> add_exponent(const Algebraic& exponent, std::size_t steady, const Parts& parts,
                                      Json& evidence) {
  const bispecial::Rounds& rounds = *parts.rounds;
  const Algebraic quotient = exponent - Algebraic(Integer(1));
  const Fraction least{quotient.scaled_floor(4) - 1, power_of_ten(4)};
  const std::size_t first = std::max(steady, rounds.level(rounds.settled));
  std::vector<TightFamily> families = tight_families(quotient, least, first, parts);
  for (const std::size_t stride : {1U, 2U, 4U, 6U, 12U, 24U, 60U, 120U, 240U, 480U}) {
    LawSearch search(quotient, stride, parts);
    if (!std::ranges::all_of(families, [&](const TightFamily& family) { return search.add(family); }))
      continue;
    const std::size_t last = first + search.start * stride * rounds.levels;
    if (last > 10'000) continue;
    Json laws = Json::array();
    std::ranges::transform(search.laws, std::back_inserter(laws), written);
    evidence["exponent"] = {{"top", numbers(quotient.numerator())},
                            {"bottom", decimal(quotient.denominator())},
                            {"least", to_string(least)},
                            {"last", std::to_string(last)},
                            {"stride", std::to_string(stride)},
                            {"laws", laws}};
    return families;
  }
  throw LimitError(
      "a family of its repetitions approaches the exponent in a way that the checker's lemmas do not cover");
}

}  // namespace morphic::certificates
