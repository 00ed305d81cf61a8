// In a balanced word a letter's count in a factor is its frequency times the length, up to a constant. So for
// any two factors, count × other length - other count × length is at most a constant times the lengths.
#include "abelian_complexity/unbounded_imbalance.hpp"

#include <algorithm>

#include "algebra/linear_recurrence.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

/// Beyond these sizes, the exact algebra would take longer than the search for a balance.
constexpr std::size_t most_drifting_nodes = 40;
constexpr std::size_t highest_degree = 12;
constexpr std::size_t longest_image = 5000;
constexpr std::size_t families_a_node = 6;

using Counts = std::vector<Integer>;

/// A recurrence for the products of two solutions.
Polynomial recurrence_of_products(const Polynomial& recurrence) {
  const std::size_t degree = recurrence.size() - 1;
  std::vector<Polynomial> step;
  for (std::size_t row = 0; row < degree; ++row)
    step.emplace_back(power_of_x(row + 1, recurrence)).resize(degree);
  Matrix square(degree * degree, Counts(degree * degree));
  for (std::size_t row = 0; row < square.size(); ++row) {
    for (std::size_t column = 0; column < square.size(); ++column)
      square[row][column] = step[row / degree][column / degree] * step[row % degree][column % degree];
  }
  return minimal_polynomial(square);
}

/// Whether a solution of least recurrence `fast` outgrows a positive one of least recurrence `slow`.
bool outgrows(const Polynomial& fast, const Polynomial& slow) {
  const Algebraic rate = Algebraic::largest_root(slow);
  if (has_root_beyond(fast, {rate.scaled_floor(20) + 1, power_of_ten(20)})) return true;
  const auto multiplicity = [minimal = rate.minimal_polynomial()](const Polynomial& polynomial) {
    const std::vector<Factor> factors = factorize(polynomial);
    const auto found = std::ranges::find(factors, minimal, &Factor::polynomial);
    return found == factors.end() ? 0 : found->multiplicity;
  };
  return multiplicity(fast) > multiplicity(slow);
}

/// The families W, G(W) V, G(G(W) V) V, ..., for a power G of the morphism.
class Families {
 public:
  Families(const NormalForm& form, const Digraph& images, Polynomial recurrence)
      : form_(&form),
        images_(&images),
        recurrence_(std::move(recurrence)),
        products_(recurrence_of_products(recurrence_)) {}

  [[nodiscard]] bool drifts(Counts nodes, const Counts& added) const {
    std::vector<Terms> letters(form_->alphabet.size());
    Terms lengths;
    while (lengths.size() <= products_.size() + recurrence_.size()) {
      lengths.emplace_back();
      for (Terms& terms : letters) terms.emplace_back();
      Counts next = added;
      for (std::size_t node = 0; node < nodes.size(); ++node) {
        lengths.back() += nodes[node] * form_->output[node].size();
        for (const Letter letter : form_->output[node]) letters[letter].back() += nodes[node];
        for (const auto child : (*images_)[node]) next[child] += nodes[node];
      }
      nodes = std::move(next);
    }
    const Polynomial growth = least_recurrence(recurrence_, lengths);
    return std::ranges::any_of(letters, [&](const Terms& count) {
      Terms cross;
      for (std::size_t m = 0; m + 1 < count.size(); ++m)
        cross.push_back(count[m] * lengths[m + 1] - count[m + 1] * lengths[m]);
      return outgrows(least_recurrence(products_, cross), growth);
    });
  }

 private:
  const NormalForm* form_;
  const Digraph* images_;
  Polynomial recurrence_;
  Polynomial products_;
};

bool some_family_drifts(const NormalForm& form, const Digraph& images, const Budget& budget) {
  const std::size_t size = images.size();
  Matrix matrix(size, Counts(size));
  for (std::size_t node = 0; node < size; ++node) {
    for (const auto child : images[node]) ++matrix[node][child];
  }
  const Polynomial recurrence = multiply(minimal_polynomial(matrix), {-1, 1});
  if (recurrence.size() > highest_degree + 1) return false;
  const Families families(form, images, recurrence);
  for (std::size_t node = 0; node < size; ++node) {
    budget.check("looking for unbalanced factors");
    if (!images[node].empty() && families.drifts(matrix[node], Counts(size))) return true;
    // If G(a) begins with Va, then G(G(a)) begins with G(V)V.
    Counts before(size);
    std::size_t tried = 0;
    for (std::size_t i = 0; i < images[node].size() && tried < families_a_node; ++before[images[node][i++]]) {
      if (i == 0 || images[node][i] != node) continue;
      if (families.drifts(before, before)) return true;
      ++tried;
    }
  }
  return false;
}

}  // namespace

bool is_shown_unbalanced(const NormalForm& form, const Budget& budget) {
  constexpr std::size_t highest_power = 6;
  if (form.rules.size() > most_drifting_nodes) return false;
  const std::vector<bool> occurs = occurring_nodes(form);
  Digraph images(form.rules.size());
  for (NormalForm::Node node = 0; node < images.size(); ++node)
    images[node].resize(occurs[node] ? 1 : 0, node);
  for (std::size_t steps = 1; steps <= highest_power * form.power; ++steps) {
    for (auto& image : images) {
      for (const auto node : std::exchange(image, {})) {
        image.insert(image.end(), form.rules[node].begin(), form.rules[node].end());
        if (image.size() > longest_image * (steps <= form.power ? 100 : 1)) return false;
      }
    }
    if (steps % form.power == 0 && some_family_drifts(form, images, budget)) return true;
  }
  return false;
}

}  // namespace morphic
