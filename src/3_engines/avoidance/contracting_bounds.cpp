#include "avoidance/contracting_bounds.hpp"

#include <algorithm>
#include <optional>

#include "algebra/contracting_forms.hpp"
#include "core/budget_scope.hpp"
#include "morphic/core/error.hpp"

namespace morphic::avoidance {
namespace {

Integer taxicab_norm(const IntegerVector& vector) {
  Integer sum = 0;
  for (const Integer& entry : vector) sum += abs(entry);
  return sum;
}

/// A cut point's vector is the sum of N^j times the vector of its j-th ancestor's cut. So the greatest value
/// of `sign` times the form, for each letter, is that of a longest path, which is followed from the top.
IntegerVector greatest_values(const ContractingForm& form, int sign, const CutMap& map, std::size_t letters) {
  IntegerVector norms;
  for (const Cut& cut : map.cuts) norms.push_back(taxicab_norm(cut.vector));
  IntegerVector greatest(letters, form.tail * std::ranges::max(norms));
  for (std::size_t level = form.powers.size(); level-- > 0;) {
    const IntegerVector& power = form.powers[level];
    std::vector<std::optional<Integer>> below(letters);
    for (std::size_t i = 0; i < map.cuts.size(); ++i) {
      const Cut& cut = map.cuts[i];
      Integer value = greatest[cut.parent] + norms[i];
      for (std::size_t axis = 0; axis < power.size(); ++axis) value += sign * power[axis] * cut.vector[axis];
      if (below[cut.child] < value) below[cut.child] = value;
    }
    for (std::size_t letter = 0; letter < letters; ++letter) greatest[letter] = below[letter].value();
  }
  return greatest;
}

}  // namespace

void fail_large_coordinates() { throw LimitError("its templates have too large coordinates"); }

SmallVector to_small(const IntegerVector& vector) {
  SmallVector small;
  small.reserve(vector.size());
  for (const Integer& entry : vector) {
    if (abs(entry) > Integer(1) << 56U) fail_large_coordinates();
    small.push_back(entry.convert_to<std::int64_t>());
  }
  return small;
}

std::vector<BoundedForm> bounded_forms(const CutMap& map, std::size_t letters) {
  constexpr std::size_t levels = 64;
  std::vector<BoundedForm> forms;
  for (const ContractingForm& form : contracting_forms(map.matrix, levels)) {
    IntegerVector least = greatest_values(form, -1, map, letters);
    const IntegerVector most = greatest_values(form, 1, map, letters);
    if (taxicab_norm(least) + taxicab_norm(most) > Integer(1) << 50U) continue;
    for (Integer& value : least) value = -value;
    forms.push_back({to_small(form.powers[0]), to_small(least), to_small(most)});
  }
  return forms;
}

KernelCosets::KernelCosets(Matrix kernel, const std::vector<BoundedForm>& forms)
    : kernel_(std::move(kernel)) {
  for (const BoundedForm& form : forms) {
    forms_.emplace_back(form.coefficients.begin(), form.coefficients.end());
    bounds_.emplace_back(2 * (std::ranges::max(form.most) - std::ranges::min(form.least)));
  }
  // The left inverse of least squares solves the normal equations.
  bool is_bounded = !forms.empty();
  if (is_bounded) {
    const Matrix values = matrix_product(kernel_, transposed(forms_));
    Matrix equations = matrix_product(values, transposed(values));
    for (std::size_t i = 0; i < values.size(); ++i)
      equations[i].insert(equations[i].end(), values[i].begin(), values[i].end());
    const RowBasis solved = row_basis(equations);
    denominator_ = solved.denominator;
    Integer feedback = 0;  // The rounding of the forms moves a vector by at most this share of its norm.
    for (std::size_t i = 0; i < solved.rows.size(); ++i) {
      inverse_.emplace_back(solved.rows[i].begin() + std::ssize(kernel_), solved.rows[i].end());
      feedback += taxicab_norm(inverse_[i]) * taxicab_norm(kernel_[i]);
    }
    is_bounded = inverse_.size() == kernel_.size() && 2 * feedback < denominator_;
  }
  if (!is_bounded)
    throw LimitError(
        "its morphism does not contract all the differences of Parikh vectors that the equivalence hides");
}

std::vector<SmallVector> KernelCosets::members(const SmallVector& vector) const {
  constexpr std::size_t most_members = 2'000'000;
  IntegerVector corner(vector.begin(), vector.end());
  const IntegerVector centres = apply_matrix(inverse_, apply_matrix(forms_, corner));
  IntegerVector radii(kernel_.size());
  Integer norm = taxicab_norm(corner);  // This becomes half of a bound on the norm of any member.
  for (std::size_t i = 0; i < kernel_.size(); ++i) {
    for (std::size_t form = 0; form < bounds_.size(); ++form)
      radii[i] += abs(inverse_[i][form]) * bounds_[form];
    norm += taxicab_norm(kernel_[i]) * (abs(centres[i]) + radii[i]) / denominator_ + 1;
  }
  Matrix members{corner};
  for (std::size_t i = 0; i < kernel_.size(); ++i) {
    const Integer radius = radii[i] + 2 * norm * taxicab_norm(inverse_[i]);
    // A quotient that is cut towards 0 loses no integer of the range.
    const Integer first = (-centres[i] - radius) / denominator_;
    const Integer last = (-centres[i] + radius) / denominator_;
    if ((last - first + 1) * members.size() > most_members)
      throw LimitError("the equivalence hides too many differences of its Parikh vectors");
    Matrix spread;
    for (const IntegerVector& member : members) {
      BudgetScope::check("listing the differences that the equivalence hides");
      for (Integer times = first; times <= last; ++times) {
        IntegerVector& moved = spread.emplace_back(member);
        for (std::size_t axis = 0; axis < moved.size(); ++axis) moved[axis] += times * kernel_[i][axis];
      }
    }
    members = std::move(spread);
  }
  std::vector<SmallVector> kept;
  for (const IntegerVector& member : members) {
    const auto is_within = [slack = taxicab_norm(member)](const Integer& value, const Integer& bound) {
      return abs(value) <= bound + slack;
    };
    if (std::ranges::equal(apply_matrix(forms_, member), bounds_, is_within))
      kept.push_back(to_small(member));
  }
  return kept;
}

}  // namespace morphic::avoidance
