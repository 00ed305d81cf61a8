#include "discrepancy/prefix_weights.hpp"

#include <numeric>

#include "discrepancy/indicator_word.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/incidence_matrix.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphic_words/perron_frequencies.hpp"

namespace morphic {
namespace {

constexpr std::size_t longest_rotation = 1024;

/// The matrix is that of the power which fixes the word, on the `nodes` of phase 0.
Matrix matrix_of_power(const NormalForm& form, const std::vector<NormalForm::Node>& nodes,
                       const Budget& budget) {
  Matrix matrix;
  for (const NormalForm::Node node : nodes) {
    budget.check("finding the incidence matrix");
    std::map<NormalForm::Node, Integer> counts{{node, 1}};
    for (std::uint32_t step = 0; step < form.power; ++step) {
      for (const auto& [parent, count] : std::exchange(counts, {})) {
        for (const NormalForm::Node child : form.rules[parent]) counts[child] += count;
      }
    }
    matrix.emplace_back();
    for (const NormalForm::Node column : nodes) matrix.back().push_back(counts[column]);
  }
  return matrix;
}

/// The result is the least m for which the polynomial divides x^m - 1, or 0 if no small one does.
std::size_t cyclotomic_order(const Polynomial& irreducible) {
  if (abs(irreducible[0]) != 1 || roots_outside_open_disc(irreducible) + 1 < irreducible.size()) return 0;
  for (std::size_t order = 1; order <= longest_rotation; ++order) {
    if (power_of_x(order, irreducible) == Polynomial{1}) return order;
  }
  return 0;
}

}  // namespace

PrefixWeights::PrefixWeights(const MorphicWord& word, const Word& factor, const Budget& budget)
    : form_(indicator_word(word, factor, budget)),
      budget_(budget),
      memory_(budget.reserve(0, "the weights of the blocks")),
      rotation_(form_.power),
      blocks_{ground_tallies(form_)} {
  constexpr std::size_t most_nodes = 1000;
  if (!recurring_outputs(form_).contains(1))
    throw InputError(
        "the factor does not recur: it occurs only finitely often, if at all, so it has no ratio");
  std::vector<NormalForm::Node> nodes;
  for (NormalForm::Node node = 0; node < form_.rules.size(); ++node) {
    if (form_.phase[node] == 0) nodes.push_back(node);
  }
  if (nodes.size() > most_nodes)
    throw LimitError(fmt::format("rules that mark this factor have {} letters, and the limit is {}",
                                 nodes.size(), most_nodes));
  const Matrix matrix = matrix_of_power(form_, nodes, budget);

  const std::uint64_t turns = saturate(cyclicity(support(matrix)));
  if (turns > longest_rotation)
    throw LimitError(
        fmt::format("the letters of this word come round only after over {} levels, which is the limit",
                    longest_rotation));
  const auto letters_and_marks = [&](const Weights& amounts) {
    Weights shown(2);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const Tally& tally = blocks_[0][nodes[i]];
      shown = {shown[0] + amounts[i] * Algebraic(tally.letters),
               shown[1] + amounts[i] * Algebraic(tally.marks)};
    }
    return shown;
  };
  const auto shares = limiting_weights(matrix_power(matrix, turns), letters_and_marks, budget,
                                       pow(analyze_growth(word).rate, turns * form_.power));
  if (!shares)
    throw InputError(
        "the factor has no frequency that can be proved: the word's fastest-growing parts hold different "
        "shares of it");
  if ((*shares)[1].is_zero())
    throw InputError("the factor recurs, but its frequency is 0, so it has no ratio");
  ratio_ = (*shares)[0] / (*shares)[1];
  if (const Polynomial line = ratio_.is_rational() ? ratio_.minimal_polynomial() : Polynomial();
      !line.empty())
    near_ratio_ = {-line[0], line[1]};
  find_recurrence(matrix);
}

void PrefixWeights::find_recurrence(const Matrix& matrix) {
  Polynomial whole = minimal_polynomial(matrix);
  for (; whole[0] == 0; settled_ += form_.power) whole.erase(whole.begin());
  recurrence_ = whole;
  std::size_t outside = 0;
  std::size_t turns = 1;
  for (const Factor& factor : factorize(whole)) {
    const std::size_t order = cyclotomic_order(factor.polynomial);
    if (order > 0 && std::lcm(turns, order) <= longest_rotation) turns = std::lcm(turns, order);
    if (order == 0) outside += factor.multiplicity * roots_outside_open_disc(factor.polynomial);
  }
  rotation_ *= turns;
  is_contracting_ = outside == 1;
}

int PrefixWeights::sign(const Tally& tally) {
  for (;;) {
    const Integer scaled = tally.marks * near_ratio_.numerator - tally.letters * near_ratio_.denominator;
    if (ratio_.is_rational() || tally.marks == 0) return scaled.sign();
    if (near_ratio_.numerator != 0 && abs(scaled) > abs(tally.marks)) return scaled.sign();
    const std::size_t digits = 30 + msb(near_ratio_.denominator) * 2 / 3;
    near_ratio_ = {ratio_.scaled_floor(digits), power_of_ten(digits)};
  }
}

const Tallies& PrefixWeights::blocks(std::size_t level) {
  while (blocks_.size() <= level) {
    budget_.check("weighing the blocks");
    const Tallies& below = blocks_.back();
    memory_.resize(bytes_ += bytes_of(below));
    next_tallies(form_, below, blocks_.emplace_back());
  }
  return blocks_[level];
}

PrefixWeights::Progression& PrefixWeights::progression(std::size_t stride, bool adds_constant) {
  if (const auto known = progressions_.find({stride, adds_constant}); known != progressions_.end())
    return known->second;
  const Polynomial recurrence = recurrence_of_every(stride / form_.power, recurrence_);
  return progressions_
      .try_emplace({stride, adds_constant}, adds_constant ? multiply(recurrence, {-1, 1}) : recurrence,
                   ratio_)
      .first->second;
}

// A prefix's weight is small beside its length, so a simple dominant root has no part in it.
PrefixWeights::Progression::Progression(Polynomial recurrence, const Algebraic& ratio)
    : recurrence_(std::move(recurrence)),
      factor_(Algebraic() - ratio),
      asymptotics_(recurrence_),
      cancels_(asymptotics_.has_dominant_root()),
      filter_(recurrence_) {
  while ((divisor_ = std::accumulate(filter_.begin(), filter_.end(), Integer())) == 0)
    filter_ = without_common_factors(filter_, {-1, 1});
  if (filter_ == recurrence_) filter_.clear();
}

std::pair<Terms, Terms> PrefixWeights::Progression::terms_of(const Sequence& sequence) const {
  std::pair<Terms, Terms> terms;
  for (std::size_t index = 0; index < order(); ++index) {
    const Tally tally = sequence(index);
    terms.first.push_back(-tally.letters);
    terms.second.push_back(tally.marks);
  }
  return terms;
}

std::optional<Tail> PrefixWeights::Progression::tail(const Sequence& sequence) {
  const auto [letters, marks] = terms_of(sequence);
  return asymptotics_.tail(letters, factor_, marks, cancels_);
}

std::optional<Trend> PrefixWeights::Progression::trend(const Sequence& sequence) {
  const auto [letters, marks] = terms_of(sequence);
  return asymptotics_.trend(letters, factor_, marks, cancels_);
}

std::optional<Asymptotics::Remainder> PrefixWeights::Progression::remainder(const Sequence& sequence) {
  const auto [letters, marks] = terms_of(sequence);
  return asymptotics_.remainder(letters, factor_, marks, cancels_);
}

Tally PrefixWeights::Progression::scaled_limit(const Sequence& sequence) const {
  Tally sum;
  for (std::size_t index = 0; index < filter_.size(); ++index) sum += filter_[index] * sequence(index);
  return sum;
}

}  // namespace morphic
