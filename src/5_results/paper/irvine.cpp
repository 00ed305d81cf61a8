#include "paper/irvine.hpp"

#include <algorithm>
#include <array>

#include "algebra/algebraic_number.hpp"
#include "core/format.hpp"
#include "discrepancy/periodic_extreme.hpp"
#include "first_order_logic/library.hpp"
#include "first_order_logic/proof_result.hpp"
#include "guessing/guess_and_prove.hpp"
#include "numeration/adder.hpp"

namespace morphic {
namespace {

using SmallTerms = std::vector<std::int64_t>;

constexpr std::array<const char*, 5> guessed_names{"gut", "aa", "bb", "qq", "hh"};
constexpr std::string_view gutkovskiy = "g(0)=0; g(n)=n-g(g(n-1)/2)";

/// The terms are 0 and then the positions of the letter, counted from 1.
SmallTerms places_of(Letter letter, std::size_t count, const Budget& budget) {
  SmallTerms places{0};
  const Word letters = parse_word("kimberling").prefix(4 * count + 10, budget)->letters(0, 4 * count + 10);
  for (std::size_t i = 0; places.size() < count; ++i) {
    if (letters.at(i) == letter) places.push_back(static_cast<std::int64_t>(i + 1));
  }
  return places;
}

/// Q_n is Q_m if n = Q_m + 2m and that value has occurred once, or else the least unused positive integer.
SmallTerms q_terms(std::size_t count) {
  SmallTerms terms{0};
  std::vector<int> uses(count + 1);
  std::multimap<std::size_t, std::size_t> due;
  for (std::size_t n = 1, unused = 1; n < count; ++n) {
    while (uses[unused] > 0) ++unused;
    std::size_t value = unused;
    for (; !due.empty() && due.begin()->first == n; due.erase(due.begin())) {
      if (uses[due.begin()->second] == 1) value = due.begin()->second;
    }
    ++uses[value];
    terms.push_back(static_cast<std::int64_t>(value));
    due.emplace(value + 2 * n, value);
  }
  return terms;
}

}  // namespace

std::vector<std::int64_t> irvine_terms(const std::string& name, std::size_t count, const Budget& budget) {
  if (name == "aa" || name == "bb") return places_of(name == "aa" ? 1 : 0, count, budget);
  if (name == "qq") return q_terms(count);
  DefinitionTerms recurrence(parse_recursive_definition(gutkovskiy));
  const auto g = recurrence.first(count, budget);
  if (name == "gut") return {g.begin(), g.end()};
  SmallTerms sums{0};
  for (const std::int64_t term : g.first(count - 1)) sums.push_back(sums.back() + term % 2);
  return sums;
}

IrvinePaper::IrvinePaper(const Budget& budget)
    : budget_(budget),
      prover_({{}, [warnings = warnings_](const std::string& warning) { *warnings += warning; }, budget}),
      system_(library_of(prover_).systems().get("msd_kim")) {
  for (const std::string name : guessed_names) {
    std::optional<Dfao> function;
    for (GrowingSample sample{4096}; !function;) {
      if (!sample.failure.empty()) throw LimitError(sample.failure);
      const auto memory = budget.reserve(sample.count * 2 * sizeof(std::int64_t), "the terms to guess from");
      function = sample.attempt(irvine_terms(name, sample.count, budget), *system_, budget);
    }
    library_of(prover_).define_predicate(name, std::move(function->automaton));
  }
}

std::vector<PaperClaim> IrvinePaper::prove() {
  std::vector<PaperClaim> claims;
  const std::string_view script = irvine_script();
  constexpr std::string_view marker = "\n## ";
  for (std::size_t start = script.find(marker), end = 0; start != std::string_view::npos; start = end) {
    end = script.find(marker, start + 1);
    const std::string_view section = script.substr(start + 1, end - start - 1);
    PaperClaim& claim = claims.emplace_back(
        PaperClaim{std::string(lines_of(section)[0].substr(3)), "automata", "all n", true, ""});
    warnings_->clear();
    std::size_t sentences = 0;
    for (const ProofResult& result : prover_.run(section)) {
      if (result.kind == ProofResult::Kind::limit_reached) rethrow_failure(result);
      sentences += result.kind == ProofResult::Kind::true_sentence ? 1 : 0;
      if (!claim.holds ||
          (result.kind != ProofResult::Kind::false_sentence && result.kind != ProofResult::Kind::error))
        continue;
      claim.holds = false;
      claim.detail =
          fmt::format("{} fails{}{}", result.name, result.detail.empty() ? "" : " at ", result.detail);
    }
    if (!claim.holds) continue;
    claim.holds = warnings_->empty() && sentences > 0;
    claim.detail = claim.holds
                       ? fmt::format("proved by {} {}", sentences, sentences == 1 ? "sentence" : "sentences")
                       : *warnings_;
    for (const std::string name : {"add", "gut", "aa", "bb", "qq", "hh"}) {
      if (claim.holds && section.find(name + "_total") != std::string_view::npos) {
        claim.methods = name == "add" ? "construction; automata" : "guessing; automata";
        claim.detail += fmt::format("; {} has {} states", name, library_of(prover_).predicate(name)->size());
      }
    }
  }
  return claims;
}

std::vector<PaperClaim> IrvinePaper::check_formulas() {
  // The identity for n = 2 gives all the others, by applying the morphism to both sides.
  const Morphism h = parse_word("kimberling").morphism();
  const Word k0{1};
  Word product;
  for (const Word& block : {h(k0), h(k0), k0, k0}) product.insert(product.end(), block.begin(), block.end());

  // Both sides of the Binet form obey the lengths' recurrence, so its first terms settle it.
  const Polynomial recurrence = counting_recurrence(system_->ranking());
  const Algebraic root = Algebraic::largest_root({-3, 0, 1});
  const Algebraic gamma = root.in_field({1, 1});
  const Algebraic delta = root.in_field({1, -1});
  const auto is_root = [&](const Algebraic& x) {
    Algebraic value;
    for (std::size_t i = recurrence.size(); i-- > 0;) value = value * x + Algebraic(recurrence[i]);
    return value.sign() == 0;
  };
  bool binet = is_root(gamma) && is_root(delta);
  Algebraic first = root.in_field({3, 2}, 6);
  Algebraic second = root.in_field({3, -2}, 6);
  for (std::size_t n = 0; n < recurrence.size(); ++n, first = first * gamma, second = second * delta)
    binet = binet && first + second == Algebraic(system_->ranking().count(0, n));
  const Automaton avoiding = from_lists({{{0, 1, 2}}}, {1, 1}, {{{0, 0}, {1, 0}, {2, 1}}, {{0, 0}, {1, 0}}});
  return {{"Proposition 1: K_n = K_(n-1) K_(n-1) K_(n-2) K_(n-2)", "exact algebra", "all n >= 2",
           h(h(k0)) == product, "by applying h to the case n = 2"},
          {"the Binet form of the lengths of K_n", "exact algebra", "all n", binet,
           "both sides obey " + format_polynomial(recurrence) + " and start alike"},
          {"the valid representations are those without 22", "automata", "all n",
           same_language(system_->ranking().valid(), avoiding), "the minimal automata are compared"},
          prove_closed_form()};
}

// Let α = (√3 - 1)/2 and β = √3/3. The closed form is 2⌊αn⌋ + 1 if n's last digit is 1, and 2⌊αn + β⌋
// otherwise. docs/paper.md has the argument.
PaperClaim IrvinePaper::prove_closed_form() {
  const std::vector<ProofResult> results = prover_.run(R"script(
    reg ends_in_1 msd_kim "(0|1|2)*1":
    eval counts "?msd_kim An,x $gut(n,x) <=> $KP_count_1(n,x)":
    eval parity "?msd_kim An $ends_in_1(n) <=> Ex $gut(n,2*x+1)":
    eval next_letter "?msd_kim An $ends_in_1(n) => KP[n]=@1":)script");
  for (const ProofResult& result : results) rethrow_failure(result);
  const bool sentences_hold =
      std::ranges::count(results, ProofResult::Kind::true_sentence, &ProofResult::kind) == 3;

  // The discrepancy d(n) = g_n - 2αn is a prefix's weight over the ratio.
  PrefixWeights weights(parse_word("kimberling"), {1}, budget_);
  const Extreme least = periodic_extreme(weights, {-1, false}, 48);
  const Extreme greatest = periodic_extreme(weights, {1, false}, 48);
  const Algebraic one(Integer(1));
  const Algebraic root = Algebraic(Integer(2)) * weights.ratio() - one;
  const Algebraic twice_alpha = root - one;
  const Algebraic twice_beta = root * Algebraic(Fraction{2, 3});
  const Algebraic low = least.low / weights.ratio();
  const Algebraic high = greatest.high / weights.ratio();
  const auto stays_above = [&](const Algebraic& bound) {
    return low > bound || (low == bound && least.is_attained == false);
  };
  const bool bounds_hold = root * root == Algebraic(Integer(3)) && least.kind == Extreme::Kind::exact &&
                           greatest.kind == Extreme::Kind::exact && stays_above(twice_beta - one - one) &&
                           high <= twice_beta && stays_above(Algebraic() - one) &&
                           high - (one - twice_alpha) <= one;
  return {"the closed form of g_n", "discrepancy; automata", "all n", sentences_hold && bounds_hold,
          fmt::format("by 3 sentences, and {} < g_n - (sqrt(3)-1)n <= {}", low.closed_form(),
                      high.closed_form())};
}

std::map<std::string, std::string> IrvinePaper::files() {
  Library& library = library_of(prover_);
  auto files = system_files(*system_, budget_);
  files[fmt::format("{}/KP.txt", section_of(Library::Kind::word))] = write_walnut(*library.word("KP"));
  for (const char* name : guessed_names)
    files[fmt::format("{}/{}.txt", section_of(Library::Kind::predicate), name)] =
        write_walnut(*library.predicate(name));
  std::string& script = files["Command Files/irvine.txt"];
  for (const std::string_view line : lines_of(irvine_script())) {
    if (!line.empty() && !line.starts_with('#'))
      script.append(line).append("\n");  // Walnut 6.2 has no comments
  }
  return files;
}

}  // namespace morphic
