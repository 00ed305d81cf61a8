#include "algebra/linear_recurrence.hpp"

#include <numeric>

#include "algebra/flint.hpp"

namespace morphic {

Integer next_term(const Polynomial& recurrence, const Terms& terms) {
  const std::size_t degree = recurrence.size() - 1;
  flint::check_budget();
  Integer next = 0;
  for (std::size_t i = 0; i < degree; ++i) next -= recurrence[i] * terms[terms.size() - degree + i];
  return next;
}

Terms extended(const Polynomial& recurrence, Terms terms, std::size_t count) {
  while (terms.size() < count) terms.push_back(next_term(recurrence, terms));
  return terms;
}

Integer step_on(const Polynomial& recurrence, Terms& terms) {
  terms.push_back(next_term(recurrence, terms));
  Integer first = std::move(terms.front());
  terms.erase(terms.begin());
  return first;
}

std::optional<Integer> previous_term(const Polynomial& recurrence, const Terms& terms) {
  Integer sum = 0;
  for (std::size_t i = 1; i < recurrence.size(); ++i) sum -= recurrence[i] * terms[i - 1];
  return sum % recurrence[0] == 0 ? std::optional(sum / recurrence[0]) : std::nullopt;
}

Polynomial least_recurrence(const Polynomial& recurrence, const Terms& terms) {
  // The sum of terms[k] x^(-k-1) is a fraction over the recurrence. Reduce it.
  Polynomial numerator(recurrence.size() - 1);
  for (std::size_t power = 0; power < numerator.size(); ++power) {
    flint::check_budget();
    for (std::size_t k = 0; power + k < numerator.size(); ++k)
      numerator[power] += recurrence[power + k + 1] * terms[k];
  }
  return without_common_factors(recurrence, numerator);
}

std::optional<Polynomial> common_recurrence(const std::vector<Terms>& sequences) {
  const RowBasis basis = row_basis(sequences);
  const std::size_t degree = basis.rows.size();
  if (degree == sequences[0].size()) return std::nullopt;
  Polynomial recurrence;
  for (const Terms& row : basis.rows) recurrence.push_back(-row[degree] / basis.denominator);
  recurrence.emplace_back(1);
  return recurrence;
}

std::vector<Algebraic> least_coefficients(const std::vector<Algebraic>& terms) {
  const Algebraic one(Integer(1));
  std::vector<Algebraic> current{one};
  std::vector<Algebraic> earlier{one};
  Algebraic earlier_miss = one;
  std::size_t degree = 0;
  for (std::size_t n = 0, shift = 1; n < terms.size(); ++n, ++shift) {
    Algebraic miss;
    for (std::size_t i = 0; i < current.size() && i <= n; ++i) miss = miss + current[i] * terms[n - i];
    if (miss.is_zero()) continue;
    const Algebraic scale = miss / earlier_miss;
    std::vector<Algebraic> mended = current;
    mended.resize(std::max(current.size(), earlier.size() + shift));
    for (std::size_t i = 0; i < earlier.size(); ++i)
      mended[i + shift] = mended[i + shift] - scale * earlier[i];
    if (2 * degree <= n) {
      degree = n + 1 - degree;
      earlier = current;
      earlier_miss = miss;
      shift = 0;
    }
    current = std::move(mended);
  }
  current.resize(degree + 1);
  current.erase(current.begin());
  for (Algebraic& coefficient : current) coefficient = Algebraic() - coefficient;
  return current;
}

Polynomial recurrence_of_every(std::size_t n, const Polynomial& recurrence) {
  Matrix step;
  for (std::size_t row = 0; row + 1 < recurrence.size(); ++row) {
    step.push_back(power_of_x(n + row, recurrence));
    step.back().resize(recurrence.size() - 1);
  }
  return minimal_polynomial(step);
}

Jump::Jump(Polynomial recurrence, std::uint64_t m)
    : recurrence_(std::move(recurrence)), power_(power_of_x(m, multiply(recurrence_, {-1, 1}))) {}

Jump::Landing Jump::operator()(const Terms& terms) const {
  const std::size_t degree = recurrence_.size() - 1;
  const Terms first = extended(recurrence_, terms, 2 * degree);
  Landing landing{0, Terms(degree)};
  Integer sum = 0;
  for (std::size_t j = 0; j < power_.size(); sum += first[j++]) {
    flint::check_budget();
    landing.skipped_sum += power_[j] * sum;
    for (std::size_t i = 0; i < degree; ++i) landing.terms[i] += power_[j] * first[i + j];
  }
  return landing;
}

LeadingCoefficient::LeadingCoefficient(const Polynomial& recurrence, const Algebraic& root)
    : quotient_(recurrence.size() - 1) {
  Algebraic carried;
  for (std::size_t i = quotient_.size(); i-- > 0;)
    quotient_[i] = carried = carried * root + Algebraic(recurrence[i + 1]);
}

Algebraic LeadingCoefficient::operator()(const Terms& terms) const {
  return std::inner_product(
      quotient_.begin(), quotient_.end(), terms.begin(), Algebraic(), std::plus(),
      [](const Algebraic& weight, const Integer& term) { return weight * Algebraic(term); });
}

}  // namespace morphic
