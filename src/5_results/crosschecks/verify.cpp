#include "crosschecks/verify.hpp"

#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "crosschecks/measure_formulas.hpp"
#include "crosschecks/published.hpp"
#include "measures/constants_search.hpp"
#include "morphic/core/error.hpp"
#include "numeration/dumont_thomas.hpp"

namespace morphic {
namespace {

constexpr std::size_t compared_digits = 40;

Check compare_letters(const MorphicWord& word, const WordProofs& proofs, const Budget& budget) {
  Check check{"letters", "automata; generation", "n < " + format_count(sorted_range), Verdict::agree,
              "at every n"};
  const Word letters = word.prefix(sorted_range, budget)->letters(0, sorted_range);
  const bool integers = has_integer_letters(word.alphabet());
  std::vector<std::string> outputs(letters.size(), "nothing");
  tabulate(proofs.word().automaton, proofs.system().ranking(), sorted_range, 0,
           [&](std::int64_t n, std::int64_t label) {
             outputs[static_cast<std::size_t>(n)] =
                 std::to_string(proofs.word().outputs[static_cast<std::size_t>(label - 1)]);
           });
  for (std::size_t n = 0; n < letters.size() && check.verdict == Verdict::agree; ++n) {
    const std::string expected = integers ? word.alphabet().name(letters[n]) : std::to_string(letters[n]);
    if (outputs[n] == expected) continue;
    check.verdict = Verdict::disagree;
    check.detail = fmt::format("first at n = {}: automata {}, generation {}", n, outputs[n], expected);
  }
  return check;
}

std::vector<Check> compare_with_catalogue(const CatalogueWord& entry, const Figures& best,
                                          ConstantRows& constants) {
  std::vector<Check> checks;
  if (const auto& formula = entry.complexity) {
    const Integer last = std::min(best.last_length, power_of_ten(100));
    checks.push_back(attempt({"complexity", best.method, ""}, [&](Check& check) {
      check = compare_with_formula(*formula, best.method, best.complexity, best.lengths(last), last);
    }));
  }
  for (Check& check : compare_with_published_constants(entry, constants)) checks.push_back(std::move(check));
  return checks;
}

/// Compares the formula with the `others` and its constants with the graph's, and returns any figures it has.
std::optional<Figures> compare_formula(const MorphicWord& word, const std::vector<const Figures*>& others,
                                       ConstantRows& constants, const ReportCheck& report,
                                       const Budget& budget) {
  const ConstantsSearch search =
      search_constants(word, compared_digits, Effort::thorough, {Engine::automatic, budget});
  constants = search.constants;
  std::optional<Figures> figures;
  try {
    const Integer last = power_of_ten(100);
    const Derived derived = search.theorem && !search.theorem->has_lengthening_markers()
                                ? Derived{search.theorem->repeats(), {Engine::formula, 0, last + 1}}
                                : take_formula(word, last, {Engine::formula, budget}, Effort::quick).value();
    figures = formula_figures(complexity_of(derived, last),
                              search.theorem ? std::optional(search.theorem->formula()) : std::nullopt);
  } catch (const LimitError& reason) {
    budget.check("deriving the formula");
    report({"complexity", "formula", "", Verdict::not_applicable, reason.what()});
    return std::nullopt;
  }
  for (const Figures* other : others) std::ranges::for_each(compare_figures(*figures, *other), report);
  if (!search.theorem) return figures;
  std::ranges::for_each(compare_measure_formulas(word, search.theorem, budget), report);
  constants = search_constants(word, compared_digits, Effort::quick, {Engine::graph, budget}).constants;
  for (const ConstantRow& row : search.constants) {
    if (row.method == "formula") report(adopt(row, constants));
  }
  return figures;
}

/// The automata get a budget that ends before the whole one does.
Budget share_of(const Budget& whole) {
  const auto left = whole.time_left();
  return Budget({.memory = whole.memory_left(),
                 .progress = [whole](std::string_view stage) { whole.check(stage); },
                 .processor_time = left ? *left / 2 : std::chrono::duration<double>(30)});
}

}  // namespace

ConstantRows proved_constants(WordProofs& proofs, std::size_t digits) {
  ConstantRows rows;
  const auto add = [&](Quantity quantity, const Algebraic& value) {
    rows.set({quantity, value, digits, Status::proved});
  };
  const auto derive = [&](Quantity first, Quantity second, const std::function<void()>& work) {
    try {
      work();
    } catch (const InputError& reason) {
      for (const Quantity quantity : {first, second}) rows.set(ConstantRow(quantity, reason.what()));
    }
  };
  derive(Quantity::complexity_limsup, Quantity::complexity_liminf, [&] {
    const auto [lowest, highest] = proofs.complexity_limits();
    add(Quantity::complexity_limsup, highest);
    add(Quantity::complexity_liminf, lowest);
  });
  derive(Quantity::critical_exponent, Quantity::asymptotic_exponent, [&] {
    const WordProofs::Exponents exponents = proofs.exponents();
    rows.emplace_back(Quantity::critical_exponent, "the exponents along some cycle could not be bounded");
    if (exponents.critical) add(Quantity::critical_exponent, *exponents.critical);
    add(Quantity::asymptotic_exponent, exponents.asymptotic);
    for (const Quantity quantity : {Quantity::critical_exponent, Quantity::asymptotic_exponent}) {
      if (exponents.infinite) rows.set(ConstantRow::infinite(quantity, "some period lasts for ever"));
    }
  });
  for (ConstantRow& row : rows) row.method = "automata";
  return rows;
}

Check adopt(const ConstantRow& proved, ConstantRows& measured) {
  const ConstantRow& row = *measured.find(proved.kind);
  Check check{proved.quantity, fmt::format("{}; {}", proved.method, row.method),
              "the limit",     Verdict::not_applicable,
              proved.note,     proved.kind};
  if (proved.value.empty()) return check;
  const bool fits = row.value.empty() ||
                    (proved.exact.empty() ? is_consistent(proved, "", row.value)
                                          : is_consistent(row, proved.minimal_polynomial, proved.value));
  if (!fits) {
    check.verdict = Verdict::disagree;
    check.detail = fmt::format("{} {}, {} {}", proved.method, proved.value, row.method, row.value);
    withdraw(measured, check);
    return check;
  }
  if (!row.value.empty()) check.verdict = Verdict::agree;
  check.detail = "proved " + (proved.exact.empty() ? proved.value : proved.exact) +
                 (row.value.empty() ? "; no digit could be measured" : "");
  if (row.status != Status::proved || row.exact.empty()) measured.set(proved);
  return check;
}

ConstantRows verify_formula(const MorphicWord& word, const ReportCheck& report, const Budget& budget) {
  const Figures graph = engine_figures(word, Engine::graph, budget);
  ConstantRows constants;
  compare_formula(word, {&graph}, constants, report, budget);
  return constants;
}

ConstantRows verify(const MorphicWord& word, const ReportCheck& report, const Budget& budget,
                    const std::function<void(const Paper::Files&)>& save) {
  const auto report_all = [&](const std::vector<Check>& checks) { std::ranges::for_each(checks, report); };
  const Figures sorted = engine_figures(word, Engine::suffix_array, budget);
  const Figures graph = engine_figures(word, Engine::graph, budget);
  report_all(compare_figures(sorted, graph));
  ConstantRows constants;
  const std::optional<Figures> formula = compare_formula(word, {&sorted, &graph}, constants, report, budget);

  try {
    const Budget share = share_of(budget);
    const BudgetScope scope(share);
    std::optional<WordProofs> proofs;
    report(attempt({"the system's adder", "construction; induction from the successor", "all x, y"},
                   [&](Check& check) {
                     proofs.emplace(word, share);
                     check.verdict = Verdict::agree;
                     check.detail = fmt::format("proved; {} states", proofs->system().adder(share).size());
                   }));
    if (proofs) {
      report(compare_letters(word, *proofs, share));
      report_all(compare_figures(proved_figures(*proofs), sorted));
      report_all(compare_figures(proved_figures(*proofs), graph));
      if (formula) report_all(compare_figures(proved_figures(*proofs), *formula));
      for (const ConstantRow& proved : proved_constants(*proofs, compared_digits))
        report(adopt(proved, constants));
    }
  } catch (const LimitError&) {
    budget.check("comparing with automata");
    report({"the other proofs by automata", "automata", "", Verdict::not_applicable,
            "they did not finish in their share of the time and memory; they get half of a --timeout"});
  }

  if (const CatalogueWord* entry = find_in_catalogue(word))
    report_all(compare_with_catalogue(*entry, formula.value_or(graph), constants));
  const Paper* paper = paper_on(word);
  if (paper == nullptr) return constants;
  for (const PaperClaim& claim : paper->prove(save, budget))
    report({claim.claim, claim.methods, claim.range, claim.holds ? Verdict::agree : Verdict::disagree,
            claim.detail});
  return constants;
}

std::vector<VerifiedClaim> verify_word(const MorphicWord& word, const Budget& budget) {
  const BudgetScope scope(budget);
  std::vector<VerifiedClaim> claims;
  const auto keep = [&](const Check& check) {
    claims.push_back({check.claim, check.methods, check.range, check.verdict, check.detail});
  };
  verify(word, keep, budget);
  return claims;
}

}  // namespace morphic
