#include "avoidance/cut_points.hpp"

#include <utility>

#include "built_words/sliding_block_code.hpp"
#include "core/format.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/numerals.hpp"

namespace morphic::avoidance {
namespace {

constexpr std::size_t most_letters = 300;
constexpr std::size_t most_cuts = 20'000;

void add_to(IntegerVector& sum, const IntegerVector& term, int sign = 1) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += sign * term[i];
}

/// Writes out the power of the rules that keeps to phase 0, and returns the outputs of its letters.
std::vector<Word> write_rules(const NormalForm& form, CutPoints& points) {
  Names<NormalForm::Node> letters;
  letters(form.start);
  std::vector<Word> outputs;
  for (std::size_t size = 0; outputs.size() < letters.size();) {
    std::vector<NormalForm::Node> image{letters[static_cast<std::uint32_t>(outputs.size())]};
    outputs.push_back(form.output[image[0]]);
    for (std::size_t phase = 0; phase < form.phases; ++phase) image = image_up_to(form, image, most_cuts + 1);
    size += image.size() + outputs.back().size();
    for (NormalForm::Node& node : image) node = letters(node);
    if (size > most_cuts || letters.size() > most_letters)
      throw LimitError(fmt::format("its rules have more than {} letters, or {} in all their images",
                                   most_letters, format_count(most_cuts)));
    points.rules.push_back(std::move(image));
    points.coded_lengths.push_back(outputs.back().size());
  }
  points.power = form.power / form.phases;
  return outputs;
}

/// The vectors are sums of the weights of the letters before the cut.
template <class Image>
CutMap cuts_of(const std::vector<Image>& images, const Matrix& weights) {
  CutMap map;
  for (std::uint32_t parent = 0; parent < images.size(); ++parent) {
    IntegerVector before(weights[0].size());
    for (std::uint32_t offset = 0; offset < images[parent].size(); ++offset) {
      map.cuts.push_back({parent, images[parent][offset], offset, before});
      add_to(before, weights[images[parent][offset]]);
    }
    map.matrix.push_back(std::move(before));
  }
  map.matrix = transposed(map.matrix);
  return map;
}

Matrix identity_matrix(std::size_t size) {
  Matrix matrix(size, IntegerVector(size));
  for (std::size_t i = 0; i < size; ++i) matrix[i][i] = 1;
  return matrix;
}

/// Each letter has the weight, and then a 1, since the blocks of an additive power have one length too.
Matrix with_lengths(Matrix weights) {
  for (IntegerVector& weight : weights) weight.emplace_back(1);
  return weights;
}

/// The blocks of a k-abelian power all begin with some t and end with some s, both of k - 1 letters, and have
/// the same counts of the factors of k letters. Here a letter is a window of 2k - 2 letters, and weighs its
/// first k. Each cut but the first is made k - 1 letters early, so that an inner one has the window st. Every
/// block but the first then has the factors of st too many.
CutMap cuts_of_windows(const std::vector<Word>& outputs, const std::vector<Word>& windows,
                       CutPoints& points) {
  const auto part = [&](std::size_t window, std::size_t from, std::size_t size) {
    const auto letters = std::span(windows[window]).subspan(from, size);
    return Word(letters.begin(), letters.end());
  };
  const std::size_t half = points.overhang;
  Names<Word> factors;
  Names<Word> halves;
  for (std::size_t window = 0; window < windows.size(); ++window) factors(part(window, 0, half + 1));
  const Matrix units = with_lengths(identity_matrix(factors.size()));
  Matrix weights;
  for (std::uint32_t window = 0; window < windows.size(); ++window) {
    weights.push_back(units[factors(part(window, 0, half + 1))]);
    Target target{3 * halves(part(window, half, half)), 3 * window + 1, 3 * halves(part(window, 0, half)) + 2,
                  IntegerVector(units.size() + 1)};
    for (std::size_t from = 0; from < half; ++from)
      add_to(target.difference, units.at(factors(part(window, from, half + 1))));
    points.targets.push_back(std::move(target));
  }
  CutMap coding = cuts_of(outputs, weights);
  for (const Cut& cut : std::exchange(coding.cuts, {})) {
    const Target& own = points.targets[cut.child];
    for (const std::uint32_t child : {own.last - 2, own.inner, own.last})
      coding.cuts.push_back({cut.parent, child, cut.offset, cut.vector});
  }
  return coding;
}

CutMap cuts_of_coding(const NormalForm& form, const PowerPattern& pattern, CutPoints& points,
                      const Budget& budget) {
  if (pattern.k == 1) {
    CutMap coding = cuts_of(
        write_rules(form, points),
        with_lengths(pattern.weights.empty() ? identity_matrix(form.alphabet.size()) : pattern.weights));
    for (Cut& cut : coding.cuts) cut.child = 0;
    points.targets.emplace_back();
    return coding;
  }
  points.overhang = pattern.k - 1;
  Names<Word> names;
  std::vector<Word> windows;
  const auto letter_of = [&](std::span<const Letter> window) {
    const std::uint32_t name = names({window.begin(), window.end()});
    if (name == Alphabet::max_size)
      throw LimitError(
          fmt::format("it has more than {} factors of length {}", Alphabet::max_size, window.size()));
    if (name == windows.size()) windows.push_back(names[name]);
    return static_cast<Letter>(name);
  };
  const NormalForm coded =
      sliding_block_code(form, 2 * points.overhang, numerals(Alphabet::max_size), letter_of, budget);
  return cuts_of_windows(write_rules(coded, points), windows, points);
}

/// The Parikh vectors of the prefixes before one letter lie in one coset of a lattice, which may have a lower
/// rank than the alphabet. This takes one vector of each coset away, and goes over to a basis of the lattice.
void restrict_to_lattice(CutMap& coding, CutMap& rules) {
  Matrix cosets(rules.matrix.size());
  cosets[0].resize(cosets.size());
  const auto excess = [&](const Cut& cut) {
    IntegerVector vector = apply_matrix(rules.matrix, cosets[cut.parent]);
    add_to(vector, cut.vector);
    if (cosets[cut.child].empty()) cosets[cut.child] = vector;
    add_to(vector, cosets[cut.child], -1);
    return vector;
  };
  Matrix excesses;
  // The letters are numbered as they are discovered, so each has its coset before its turn.
  for (const Cut& cut : rules.cuts) excesses.push_back(excess(cut));
  const Matrix basis = invariant_lattice(excesses, transposed(rules.matrix));
  for (IntegerVector& coset : cosets) divide_by_basis(coset, basis);
  for (Cut& cut : rules.cuts) {
    IntegerVector vector = excess(cut);
    cut.vector = divide_by_basis(vector, basis);
  }
  for (Cut& cut : coding.cuts) add_to(cut.vector, apply_matrix(coding.matrix, cosets[cut.parent]));
  coding.matrix = matrix_product(coding.matrix, transposed(basis));
  rules.matrix = transposed(coordinates_in(basis, matrix_product(basis, transposed(rules.matrix))));
}

/// Only the linear forms `below` matter of a cut point, and so only the forms `above` of its parent.
CutMap between_forms(const CutMap& map, const Matrix& below, const Matrix& above) {
  CutMap seen{coordinates_in(above, matrix_product(below, map.matrix)), map.cuts};
  for (Cut& cut : seen.cuts) cut.vector = apply_matrix(below, cut.vector);
  return seen;
}

}  // namespace

CutPoints cut_points(const NormalForm& form, const PowerPattern& pattern, const Budget& budget) {
  CutPoints points;
  CutMap coding = cuts_of_coding(form, pattern, points, budget);
  CutMap rules = cuts_of(points.rules, identity_matrix(points.rules.size()));
  restrict_to_lattice(coding, rules);

  // The forms are followed up until h is invertible on all the forms that they lead to.
  Matrix below = identity_matrix(coding.matrix.size());
  for (const CutMap* map = &coding;; map = &rules) {
    const Matrix above = saturated_basis(matrix_product(below, map->matrix));
    const Matrix closed = saturated_basis(invariant_lattice(above, rules.matrix));
    if (hermite_basis(matrix_product(closed, rules.matrix)).size() == closed.size()) {
      points.maps.push_back(between_forms(*map, below, closed));
      points.maps.push_back(between_forms(rules, closed, closed));
      return points;
    }
    points.maps.push_back(between_forms(*map, below, above));
    below = above;
  }
}

}  // namespace morphic::avoidance
