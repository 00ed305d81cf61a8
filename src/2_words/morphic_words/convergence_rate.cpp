#include "morphic_words/convergence_rate.hpp"

#include <cmath>
#include <numeric>

#include "core/format.hpp"
#include "morphic_words/incidence_matrix.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {
namespace {

constexpr std::size_t most_nodes = 600;

/// The incidence matrix, with the start first.
Matrix matrix_of(const NormalForm& form) {
  std::vector<std::uint32_t> order(form.rules.size());
  std::iota(order.begin(), order.end(), 0);
  std::swap(order[0], order[form.start]);
  Matrix matrix(order.size(), std::vector<Integer>(order.size()));
  for (std::size_t node = 0; node < order.size(); ++node) {
    for (const std::uint32_t child : form.rules[node]) ++matrix[node][child];
  }
  return submatrix(matrix, order);
}

/// The levels after which the components, and the first and last growing letters of all blocks, repeat.
Integer levels_in_cycle(const NormalForm& form) {
  const std::vector<bool> growing = growing_nodes(form.rules);
  Digraph first(form.rules.size());
  Digraph last(form.rules.size());
  for (std::size_t node = 0; node < first.size(); ++node) {
    for (const std::uint32_t child : form.rules[node]) {
      if (growing[child] && first[node].empty()) first[node] = {child};
      if (growing[child]) last[node] = {child};
    }
  }
  return lcm(lcm(cyclicity(first), cyclicity(last)), lcm(cyclicity(form.rules), Integer(form.power)));
}

/// The longest coded block at the level by which every letter has had time to show.
Integer longest_early_block(const NormalForm& form) {
  std::vector<Integer> lengths = output_lengths(form);
  Integer longest = 1;
  for (std::size_t level = 0; level < lengths.size(); ++level) {
    lengths = next_lengths(form.rules, lengths);
    longest = std::max(longest, *std::ranges::max_element(lengths));
  }
  return longest;
}

}  // namespace

Convergence convergence_of(const MorphicWord& word) {
  const NormalForm& form = normal_form(word);
  if (form.rules.size() > most_nodes) return {"its letters are erased in too intricate a pattern"};
  const Spectrum spectrum(matrix_of(form));
  const double rate = spectrum.start_order().rate.to_double();
  if (is_pushy(form) || !spectrum.grows_evenly() || rate == 1)
    return {
        "its letters grow at different speeds, so a later scale may differ from all that can be measured"};

  double second = 0;
  for (const double modulus : root_moduli(spectrum.characteristic)) {
    if (modulus < rate * (1 - 1e-9)) second = std::max(second, modulus);
  }
  const double level = std::log10(rate);
  return {.level = level,
          .cycle = level * levels_in_cycle(form).convert_to<double>(),
          .transient = 2 * log10_of(longest_early_block(form)),
          .speed = 1 - std::log10(std::max(second, 1.0)) / level,
          .contracting = second < 1 - 1e-9};
}

}  // namespace morphic
