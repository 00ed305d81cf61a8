#include "algebra/closed_form.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic {
namespace {

constexpr std::size_t most_terms = 4;

/// The numbers begin 0, ..., 0, 1.
struct NamedNumbers {
  char letter;
  const char* definition;
  Polynomial recurrence;
};

/// A mode is k^power·root^k, or else the named number of index stride·k + offset.
struct Mode {
  Integer root = 1;
  unsigned power = 0;
  const NamedNumbers* numbers = nullptr;
  std::size_t stride = 0;
  std::size_t offset = 0;

  [[nodiscard]] Integer at(unsigned k) const {
    if (numbers == nullptr) return pow(Integer(k), power) * pow(root, k);
    Terms first(numbers->recurrence.size() - 1);
    first.back() = 1;
    return extended(numbers->recurrence, first, stride * k + offset + 1)[stride * k + offset];
  }
};

std::string index_of(std::size_t stride, std::int64_t offset) {
  return fmt::format("{{{}k{}}}", stride == 1 ? "" : std::to_string(stride),
                     offset == 0 ? "" : fmt::format("{:+}", offset));
}

/// Returns the modes of a factor, or none if it has no name.
std::vector<Mode> modes_of(const Factor& factor) {
  static const std::vector<NamedNumbers> named{
      {'F', "$F_{0}, F_{1}, F_{2}, F_{3} = 0, 1, 1, 2$ begin the Fibonacci numbers", {-1, -1, 1}},
      {'Q', "$Q_{0}, Q_{1}, Q_{2}, Q_{3} = 0, 1, 2, 5$ begin the Pell numbers", {-1, -2, 1}},
      {'T', "$T_{0}, T_{1}, T_{2}, T_{3} = 0, 0, 1, 1$ begin the Tribonacci numbers", {-1, -1, -1, 1}}};
  const auto& [polynomial, multiplicity] = factor;
  std::vector<Mode> modes;
  for (auto power = static_cast<unsigned>(multiplicity); polynomial.size() == 2 && power-- > 0;)
    modes.push_back({-polynomial[0], power});
  for (const NamedNumbers& numbers : named) {
    for (std::size_t stride = 1;
         stride <= 8 && multiplicity == 1 && polynomial.size() == numbers.recurrence.size(); ++stride) {
      if (recurrence_of_every(stride, numbers.recurrence) != polynomial) continue;
      for (std::size_t offset = polynomial.size() - 1; offset-- > 0;)
        modes.push_back({1, 0, &numbers, stride, offset});
    }
  }
  return modes;
}

/// Powers of a root move from a coefficient into the exponent.
std::pair<Fraction, std::string> term_of(const Mode& mode, const Fraction& coefficient) {
  if (mode.numbers != nullptr)
    return {coefficient, fmt::format("{}_{}", mode.numbers->letter,
                                     index_of(mode.stride, static_cast<std::int64_t>(mode.offset)))};
  std::string text = mode.power == 0 ? "" : mode.power == 1 ? "k" : fmt::format("k^{{{}}}", mode.power);
  if (mode.root == 1) return {coefficient, text};
  Fraction rest = coefficient;
  auto& [top, bottom] = rest;
  std::int64_t offset = 0;
  for (; mode.root > 1 && top % mode.root == 0; top /= mode.root) ++offset;
  for (; mode.root > 1 && bottom % mode.root == 0; bottom /= mode.root) --offset;
  if (!text.empty()) text += R"( \cdot )";
  return {rest, text + (mode.root < 0 ? "(" + decimal(mode.root) + ")" : decimal(mode.root)) + "^" +
                    index_of(1, offset)};
}

ClosedForm fitted(const std::vector<Mode>& modes, const Terms& terms) {
  Matrix system(modes.size());
  for (unsigned k = 0; k < modes.size(); ++k) {
    for (const Mode& mode : modes) system[k].push_back(mode.at(k));
    system[k].push_back(terms[k]);
  }
  const RowBasis solved = row_basis(system);
  std::vector<std::pair<Fraction, std::string>> found;
  ClosedForm form;
  for (std::size_t i = 0; i < modes.size(); ++i) {
    const Integer& top = solved.rows[i].back();
    if (top == 0) continue;
    const Integer common = gcd(top, solved.denominator);
    found.push_back(term_of(modes[i], {top / common, solved.denominator / common}));
    form.denominator = lcm(form.denominator, found.back().first.denominator);
    if (modes[i].numbers != nullptr) form.numbers = modes[i].numbers->definition;
  }
  for (auto& [coefficient, text] : found)
    form.terms.emplace_back(coefficient.numerator * form.denominator / coefficient.denominator,
                            std::move(text));
  return form;
}

Integer size_of(const ClosedForm& form) {
  Integer size = 0;
  for (const auto& [coefficient, text] : form.terms) size += 20 + abs(coefficient);
  return size;
}

}  // namespace

std::optional<ClosedForm> closed_form_of(const Polynomial& recurrence, const Terms& terms) {
  if (recurrence.size() == 1) return ClosedForm();
  if (recurrence.size() > most_terms + 3) return std::nullopt;
  std::vector<Mode> modes;
  std::size_t with_names = 0;
  for (const Factor& factor : factorize(recurrence)) {
    const std::vector<Mode> own = modes_of(factor);
    with_names += factor.polynomial.size() > 2 ? 1U : 0U;
    if (own.empty() || with_names > 1) return std::nullopt;
    modes.insert(modes.end(), own.begin(), own.end());
  }
  std::ranges::stable_sort(modes, std::greater(), [](const Mode& mode) {
    return std::tuple(mode.numbers != nullptr, Integer(abs(mode.root)), mode.root != 1);
  });
  ClosedForm best = fitted(modes, terms);
  for (std::size_t shifts = 24 * with_names; shifts > 0; --shifts) {
    for (Mode& mode : modes) ++mode.offset;
    if (ClosedForm shifted = fitted(modes, terms); size_of(shifted) < size_of(best))
      best = std::move(shifted);
  }
  return best.terms.size() <= most_terms ? std::optional(best) : std::nullopt;
}

}  // namespace morphic
