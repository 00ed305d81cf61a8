#include "crosschecks/figures.hpp"

#include <set>

#include "bispecial_factors/formula_rows.hpp"
#include "core/format.hpp"
#include "measures/from_sample.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {
namespace {

using Sequence = std::function<Integer(const Integer&)>;
using Longest = std::map<Integer, std::optional<Integer>>;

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

}  // namespace

Check attempt(Check check, const std::function<void(Check&)>& compare) {
  try {
    compare(check);
  } catch (const InputError& reason) {
    check.verdict = Verdict::not_applicable;
    check.detail = reason.what();
  }
  return check;
}

Figures engine_figures(const MorphicWord& word, Engine engine, const Budget& budget) {
  const bool sorted = engine == Engine::suffix_array;
  const Integer aim = power_of_ten(sorted ? 7 : 100);
  const MeasureOptions options{engine, budget};
  const std::vector<Word> unbounded = unbounded_powers(word, budget);
  // Runs are longer than their periods, so the sample aims further.
  Sample sample = take_sample(word, aim * (sorted ? 6 : 10'000), options,
                              sorted || unbounded.empty() ? Effort::thorough : Effort::quick);
  if (sorted && sample.provenance.certified_length < 6 * sorted_range)
    sample = take_sample(word, 6 * sorted_range, options);
  const Integer certified = sample.provenance.certified_length.value_or(0);
  const ComplexityTable table = complexity_of(sample, std::clamp<Integer>(certified - 1, 0, aim), budget);
  // Under unbounded powers, nearly every period may have a square.
  Integer last_period = std::min(unbounded.empty() ? aim : sorted_range, certified / 2);
  Longest longest;
  for (const Repetition& row : repetitions_of(sample, word, last_period)) {
    if (row.status != Status::certified) last_period = std::min(last_period, row.period - 1);
    longest[row.period] = row.length;
  }
  const auto lengths = [=](const Integer& last) {
    std::vector<Integer> all = table.breakpoints();
    for (Integer n = 0; sorted && n <= sorted_range; ++n) all.push_back(n);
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

Figures formula_figures(const ComplexityTable& table, const std::optional<Formula>& stated) {
  std::vector<Integer> lengths;
  for (Integer& n : table.breakpoints()) {  // but not those of the many bispecial factors that change nothing
    if (n == 0 || table.row(n).right_special != table.row(n - 1).right_special)
      lengths.push_back(std::move(n));
  }
  table.for_each_piece(0, table.last(), [&](const ComplexityPiece& piece) { lengths.push_back(piece.from); });
  Sequence complexity = [=](const Integer& n) { return table.row(n).complexity; };
  if (stated) {
    // Each corner has the slope and the value at 0 of the line that starts there.
    std::map<Integer, std::pair<Integer, Integer>> lines;
    std::pair<Integer, Integer> line{0, 1};
    for (const auto& [n, change] : bispecial::corners_of(*stated, table.last())) {
      lines[n] = line = {line.first + change, line.second - change * n};
      lengths.push_back(n);
    }
    complexity = [lines](const Integer& n) {
      const auto& [slope, start] = std::prev(lines.upper_bound(n))->second;
      return start + slope * n;
    };
  }
  const auto lengths_up_to = [=](const Integer& last) {
    std::vector<Integer> some = lengths;
    std::erase_if(some, [&](const Integer& n) { return n > last; });
    return some;
  };
  return {"formula",  table.last(),
          0,          lengths_up_to,
          complexity, [=](const Integer& n) { return table.row(n).right_special; },
          {}};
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
  std::vector checks{attempt({"right-special factors", methods, lengths},
                             [&](Check& check) { compare_series(check, a, b, &Figures::right_special); }),
                     attempt({"complexity", methods, lengths},
                             [&](Check& check) { compare_series(check, a, b, &Figures::complexity); })};
  if (a.longest_factors && b.longest_factors) {
    checks.push_back(attempt({"longest factor of each period", methods, periods},
                             [&](Check& check) { compare_periods(check, a, b); }));
  }
  return checks;
}

}  // namespace morphic
