#include "crosscheck/verify.hpp"

#include <algorithm>
#include <set>

#include "core/format.hpp"
#include "crosscheck/published.hpp"
#include "measure/constants_search.hpp"
#include "morphic/core/error.hpp"
#include "numeration/dumont_thomas.hpp"
#include "structure/periodicity.hpp"

namespace morphic {
namespace {

constexpr std::int64_t sorted_range = 100'000;
constexpr std::size_t compared_digits = 40;

using Sequence = std::function<Integer(const Integer&)>;
using Longest = std::map<Integer, std::optional<Integer>>;

/// Runs a comparison; what cannot be derived makes it not applicable.
Check attempt(Check check, const std::function<void(Check&)>& compare) {
  try {
    compare(check);
  } catch (const InputError& reason) {
    check.verdict = Verdict::not_applicable;
    check.detail = reason.what();
  }
  return check;
}

void disagree(Check& check, std::string_view variable, const Integer& at, const Figures& a,
              const std::string& first, const Figures& b, const std::string& second) {
  check.verdict = Verdict::disagree;
  check.detail =
      fmt::format("first at {} = {}: {} {}, {} {}", variable, at, a.method, first, b.method, second);
}

void compare_series(Check& check, const Figures& a, const Figures& b, Sequence Figures::*series) {
  const Integer last = std::min(a.last_length, b.last_length);
  if (last < 1) throw InputError("no length could be certified");
  // Both are linear between their breakpoints, so agreement around all of those is agreement everywhere.
  std::set<Integer> lengths{0, last};
  for (const Figures* figures : {&a, &b}) {
    for (const Integer& n : figures->lengths(last)) lengths.insert({std::max<Integer>(n - 1, 0), n});
  }
  for (const Integer& n : lengths) {
    const Integer first = (a.*series)(n);
    const Integer second = (b.*series)(n);
    if (first != second) return disagree(check, "n", n, a, decimal(first), b, decimal(second));
  }
  check.verdict = Verdict::agree;
  check.detail = lengths.size() > last
                     ? "at every n"
                     : fmt::format("at all {} lengths around the breakpoints", lengths.size());
}

void compare_periods(Check& check, const Figures& a, const Figures& b) {
  const Integer last = std::min(a.last_period, b.last_period);
  if (last < 1) throw InputError("no period could be certified");
  const Longest first = a.longest_factors(last);
  const Longest second = b.longest_factors(last);
  const auto [left, right] = std::ranges::mismatch(first, second);
  check.verdict = Verdict::agree;
  check.detail = fmt::format("{} periods of squares", first.size());
  if (left == first.end() && right == second.end()) return;
  const Integer period =
      std::min(left == first.end() ? last : left->first, right == second.end() ? last : right->first);
  const auto describe = [&](const Longest& rows) -> std::string {
    if (!rows.contains(period)) return "no square";
    return rows.at(period) ? decimal(*rows.at(period)) : "inf";
  };
  disagree(check, "period", period, a, describe(first), b, describe(second));
}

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

/// The catalogue's facts against what was just proved.
std::vector<Check> compare_with_catalogue(const CatalogueWord& entry, const Figures& best,
                                          ConstantRows& constants) {
  std::vector<Check> checks;
  if (const auto& formula = entry.complexity) {
    const Integer last = std::min(best.last_length, power_of_ten(100));
    checks.push_back(attempt({"complexity", best.method, "", Verdict::not_applicable, ""}, [&](Check& check) {
      check = compare_with_formula(*formula, best.method, best.complexity, best.lengths(last), last);
    }));
  }
  for (Check& check : compare_with_published_constants(entry, constants)) checks.push_back(std::move(check));
  return checks;
}

}  // namespace

Figures engine_figures(const MorphicWord& word, Engine engine, const Budget& budget) {
  const bool sorted = engine == Engine::suffix_array;
  const Integer aim = sorted ? Integer(sorted_range) : power_of_ten(100);
  const MeasureOptions options{engine, budget};
  const std::vector<Word> unbounded = unbounded_powers(word, budget);
  // Runs are longer than their periods, so the sample aims further.
  const Sample sample =
      sorted ? take_sample(word, aim * 6, options)
             : take_sample(word, aim * 10'000, options, unbounded.empty() ? Effort::thorough : Effort::quick);
  const Integer certified = sample.provenance.certified_length.value_or(0);
  const ComplexityTable table = complexity_of(sample, std::clamp<Integer>(certified - 1, 0, aim), budget);
  Integer last_period = std::min(aim, certified / 2);
  Longest longest;
  for (const Repetition& row : repetitions_of(sample, word, last_period, unbounded)) {
    if (row.status != Status::certified) last_period = std::min(last_period, row.period - 1);
    longest[row.period] = row.length;
  }
  const auto lengths = [=](const Integer& last) {
    std::vector<Integer> all = sorted ? std::vector<Integer>() : table.breakpoints();
    for (Integer n = 0; sorted && n <= last; ++n) all.push_back(n);
    std::erase_if(all, [&](const Integer& n) { return n > last; });
    return all;
  };
  return {std::string(to_string(engine)),
          table.last(),
          last_period,
          lengths,
          [=](const Integer& n) { return table.row(n).complexity; },
          [=](const Integer& n) { return table.row(n).right_special; },
          [=](const Integer& last) { return Longest(longest.begin(), longest.upper_bound(last)); }};
}

Figures proved_figures(WordProofs& proofs) {
  const Integer everywhere = power_of_ten(10'000);
  return {"automata",
          everywhere,
          everywhere,
          [&](const Integer& last) { return proofs.breakpoints(last); },
          [&](const Integer& n) { return proofs.complexity(n); },
          [&](const Integer& n) { return proofs.right_special(n); },
          [&](const Integer& last) { return proofs.longest_factors(last); }};
}

std::vector<Check> compare_figures(const Figures& a, const Figures& b) {
  const std::string methods = a.method + "; " + b.method;
  const std::string lengths = "n <= " + format_count(std::min(a.last_length, b.last_length));
  const std::string periods = "period <= " + format_count(std::min(a.last_period, b.last_period));
  return {attempt({"right-special factors", methods, lengths},
                  [&](Check& check) { compare_series(check, a, b, &Figures::right_special); }),
          attempt({"complexity", methods, lengths},
                  [&](Check& check) { compare_series(check, a, b, &Figures::complexity); }),
          attempt({"longest factor of each period", methods, periods},
                  [&](Check& check) { compare_periods(check, a, b); })};
}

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
  return rows;
}

Check adopt(const ConstantRow& proved, ConstantRows& measured) {
  Check check{proved.quantity, "automata; measurement", "the limit", Verdict::not_applicable, proved.note,
              proved.kind};
  if (proved.value.empty()) return check;
  const ConstantRow& row = *measured.find(proved.kind);
  check.proves = row.value.empty() || is_consistent(row, proved.minimal_polynomial, proved.value);
  if (!check.proves) {
    check.verdict = Verdict::disagree;
    check.detail = fmt::format("automata {}, measurement {}", proved.value, row.value);
    withdraw(measured, check);
    return check;
  }
  if (!row.value.empty()) check.verdict = Verdict::agree;
  check.detail = "proved " + proved.exact + (row.value.empty() ? "; no digit could be measured" : "");
  measured.set(proved);
  return check;
}

void verify(const MorphicWord& word, const std::function<void(const Check&)>& report, const Budget& budget,
            const std::function<void(const Paper::Files&)>& save) {
  const auto report_all = [&](const std::vector<Check>& checks) { std::ranges::for_each(checks, report); };
  const Figures sorted = engine_figures(word, Engine::suffix_array, budget);
  const Figures graph = engine_figures(word, Engine::graph, budget);
  report_all(compare_figures(sorted, graph));

  std::optional<WordProofs> proofs;
  report(attempt({"the system's adder", "construction; induction from the successor", "all x, y"},
                 [&](Check& check) {
                   proofs.emplace(word, budget);
                   check.verdict = Verdict::agree;
                   check.detail = fmt::format("proved; {} states", proofs->system().adder(budget).size());
                 }));
  ConstantRows constants =
      search_constants(word, compared_digits, Effort::quick, {Engine::automatic, budget}).constants;
  if (proofs) {
    report(compare_letters(word, *proofs, budget));
    report_all(compare_figures(proved_figures(*proofs), sorted));
    report_all(compare_figures(proved_figures(*proofs), graph));
    for (const ConstantRow& proved : proved_constants(*proofs, compared_digits))
      report(adopt(proved, constants));
  }

  if (const CatalogueWord* entry = find_in_catalogue(word))
    report_all(compare_with_catalogue(*entry, proofs ? proved_figures(*proofs) : graph, constants));
  const Paper* paper = paper_on(word);
  if (paper == nullptr) return;
  for (const PaperClaim& claim : paper->prove(save, budget))
    report({claim.claim, claim.methods, claim.range, claim.holds ? Verdict::agree : Verdict::disagree,
            claim.detail});
}

}  // namespace morphic
