#include "catalogue/catalogue.hpp"

#include <algorithm>

#include "core/numbering.hpp"
#include "morphisms/fixed_point.hpp"

namespace morphic {
namespace {

constexpr std::string_view irvine_paper = "Shallit, arXiv:2310.14252";
constexpr std::string_view bonacci_paper = "arXiv:2309.00988";

/// Lists the ends of the intervals [x, x + K_j), x = K_(j+1) + K_(j-1) + ..., with two right-special factors.
std::vector<Integer> kimberling_corners(const Integer& bound) {
  std::vector<Integer> k{1, 3};
  std::vector<Integer> sums{1, 3};  // sums[j] = K_j + K_(j-2) + ...
  std::vector<Integer> corners;
  for (std::size_t j = 0; sums[j + 1] <= bound; ++j) {
    corners.push_back(sums[j + 1]);
    corners.push_back(sums[j + 1] + k[j]);
    k.push_back(2 * k[j + 1] + 2 * k[j]);
    sums.push_back(k[j + 2] + sums[j]);
  }
  return corners;
}

Integer kimberling_complexity(const Integer& n) {
  Integer value = n + 1;
  const std::vector<Integer> corners = kimberling_corners(n);
  for (std::size_t i = 0; i < corners.size(); i += 2) value += std::min(n, corners[i + 1]) - corners[i];
  return value;
}

/// The formula writes n - 1 = 2^a + b, with 0 < b <= 2^a.
Integer thue_morse_complexity(const Integer& n) {
  const Integer power = Integer(1) << msb(n - 2);
  const Integer b = n - 1 - power;
  return 2 * b <= power ? 3 * power + 4 * b : 4 * power + 2 * b;
}

/// The numbers 2^a + offset and 3·2^a + offset.
auto binary_corners(int offset) {
  return [offset](const Integer& bound) {
    std::vector<Integer> corners;
    for (Integer power = 2; power <= bound; power *= 2)
      corners.insert(corners.end(), {power + offset, power / 2 * 3 + offset});
    return corners;
  };
}

PublishedComplexity linear(std::string_view statement, int slope, int offset, int holds_from,
                           std::string_view source) {
  return {statement, source, holds_from, [=](const Integer& n) { return slope * n + offset; }};
}

}  // namespace

const std::vector<CatalogueWord>& catalogue() {
  static const std::vector<CatalogueWord> words{
      {"kimberling",
       "1->110, 0->11",
       "",
       "A285431",
       1,
       "its partial sums are Gutkovskiy's sequence A286389",
       PublishedComplexity{"the right-special theorem", irvine_paper, 0, kimberling_complexity,
                           kimberling_corners},
       {{Quantity::complexity_limsup, "(30+sqrt(3))/23", "23*x^2-60*x+39", "1.37965438", irvine_paper},
        {Quantity::complexity_liminf, "(3+sqrt(3))/4", "8*x^2-12*x+3", "1.1830127", irvine_paper},
        {Quantity::critical_exponent, "(12+2*sqrt(3))/3", "3*x^2-24*x+44", "5.1547", irvine_paper}}},
      {"gutkovskiy-parity", "0->01, 1->0010", "", "A284772", 1,
       "Gutkovskiy's sequence modulo 2 (Shallit, arXiv:2310.14252)"},
      {"thue-morse",
       "0->01, 1->10",
       "",
       "A010060",
       0,
       "the parity of the binary digit sum",
       PublishedComplexity{"the piecewise linear formula", "OEIS A005942", 3, thue_morse_complexity,
                           binary_corners(1)},
       {{Quantity::critical_exponent, "2", "x-2", "2", "Wikipedia, Critical exponent of a word"}}},
      {"period-doubling", "0->01, 1->00", "", "A096268", 0, "the parity of the 2-adic valuation of n+1",
       PublishedComplexity{"half that of Thue-Morse at n+1", "OEIS A275202", 2,
                           [](const Integer& n) { return thue_morse_complexity(n + 1) / 2; },
                           binary_corners(0)}},
      {"fibonacci",
       "0->01, 1->0",
       "",
       "A003849",
       0,
       "the Sturmian word of the golden ratio",
       linear("n+1", 1, 1, 0, "Sturmian, OEIS A003849"),
       {{Quantity::critical_exponent, "(5+sqrt(5))/2", "x^2-5*x+5", "3.618", bonacci_paper}}},
      {"pell", "0->001, 1->0", "", "A171588", 1, "the Sturmian word of the silver ratio",
       linear("n+1", 1, 1, 0, "Sturmian, OEIS A171588")},
      {"tribonacci",
       "0->01, 1->02, 2->0",
       "",
       "A080843",
       0,
       "the three-letter analogue of the Fibonacci word",
       linear("2n+1", 2, 1, 0, "Arnoux-Rauzy, OEIS A080843"),
       {{Quantity::critical_exponent, "2+1/(t-1), t^3=t^2+t+1", "2*x^3-12*x^2+22*x-13", "3.191",
         bonacci_paper}}},
      {"narayana", "1->12, 2->3, 3->1", "", "A105083", 0,
       "its levels have the lengths of Narayana's cows sequence",
       linear("2n+1", 2, 1, 0, "Shallit, arXiv:2503.01026")},
      {"rudin-shapiro",
       "0->01, 1->02, 2->31, 3->32",
       "0->0, 1->0, 2->1, 3->1",
       "A020987",
       0,
       "the parity of the number of blocks 11 in binary",
       linear("8n-8", 8, -8, 8, "OEIS A005943"),
       {{Quantity::complexity_limsup, "8", "x-8", "8", "OEIS A005943"},
        {Quantity::complexity_liminf, "8", "x-8", "8", "OEIS A005943"}}},
      {"rudin-shapiro-4", "0->01, 1->02, 2->31, 3->32", "", "A100260", 1, "Rudin-Shapiro before its coding"},
      {"paperfolding",
       "a->ab, b->cb, c->ad, d->cd",
       "a->1, b->1, c->0, d->0",
       "A014577",
       0,
       "the turns of the dragon curve",
       linear("4n", 4, 0, 7, "OEIS A337120"),
       {{Quantity::complexity_limsup, "4", "x-4", "4", "OEIS A337120"},
        {Quantity::complexity_liminf, "4", "x-4", "4", "OEIS A337120"}}},
      {"ternary-thue-morse", "2->210, 1->20, 0->1", "", "A036577", 1,
       "square-free; the numbers of 1s between the 0s of Thue-Morse"},
      {"mephisto-waltz", "0->001, 1->110", "", "A064990", 0, "the parity of the number of 2s in ternary"},
      {"cantor", "1->101, 0->000", "", "A088917", 0, "marks the numbers with no digit 1 in ternary"},
      {"chacon", "0->0010, 1->1", "", "A049320", 1, "not primitive, yet uniformly recurrent"},
      {"aab", "a->aab, b->b", "a->0, b->1", "A308187", 1,
       "not primitive; its complexity A006697 grows quadratically"},
      {"fibonacci-numbers", "a->ab, b->c, c->cd, d->e, e->ef, f->e", "a->1, b->1, c->1, d->0, e->0, f->0",
       "A010056", 0, "marks the Fibonacci numbers"},
  };
  return words;
}

std::vector<int> renaming_invariant(const Morphism& morphism, Letter start,
                                    const std::optional<Morphism>& coding) {
  std::vector<int> key;
  Names<Letter> letters;
  Names<Letter> outputs;
  letters(start);
  for (std::uint32_t i = 0; i < letters.size(); ++i) {
    for (const Letter next : morphism.image(letters[i])) key.push_back(static_cast<int>(letters(next)));
    key.push_back(-1);
    for (const Letter output : coding ? coding->image(letters[i]) : Word{letters[i]})
      key.push_back(static_cast<int>(outputs(output)));
    key.push_back(-1);
  }
  return key;
}

const CatalogueWord* find_in_catalogue(const MorphicWord& word) {
  if (!word.has_morphism()) return nullptr;
  const std::vector<int> key = renaming_invariant(word.morphism(), word.start(), word.coding());
  for (const CatalogueWord& entry : catalogue()) {
    const Morphism morphism = parse_morphism(entry.rules);
    const auto coding =
        entry.coding.empty() ? std::nullopt : std::optional(parse_coding(entry.coding, morphism.source()));
    if (key == renaming_invariant(morphism, choose_fixed_point(morphism, std::nullopt).seed, coding))
      return &entry;
  }
  return nullptr;
}

}  // namespace morphic
