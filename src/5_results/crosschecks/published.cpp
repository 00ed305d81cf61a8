#include "crosschecks/published.hpp"

#include <set>

#include "core/format.hpp"

namespace morphic {

bool is_consistent(const Constant& constant, std::string_view minimal_polynomial, std::string_view digits) {
  std::string expected(digits);
  if (expected.find('.') == std::string::npos && expected != "inf")
    expected.append(".").append(constant.value.size(), '0');  // an integer
  const std::size_t shared = std::min(constant.value.size(), expected.size());
  return constant.value.substr(0, shared) == expected.substr(0, shared) &&
         (constant.exact.empty() || constant.minimal_polynomial == minimal_polynomial);
}

Check compare_with_formula(const PublishedComplexity& formula, std::string_view method,
                           const std::function<Integer(const Integer&)>& complexity,
                           std::vector<Integer> breakpoints, const Integer& last) {
  const Integer first = formula.holds_from;
  Check check{fmt::format("complexity follows {}", formula.statement),
              fmt::format("{}; {}", method, formula.source),
              fmt::format("{} <= n <= {}", first, format_count(last)), Verdict::not_applicable,
              "too few rows are certified"};
  check.statement = formula.statement;
  check.source = formula.source;
  if (last < first) return check;
  const std::vector<Integer> corners = formula.corners ? formula.corners(last) : std::vector<Integer>();
  breakpoints.insert(breakpoints.end(), corners.begin(), corners.end());
  std::set<Integer> lengths{first, last};
  for (const Integer& n : breakpoints) lengths.insert({n - 1, n, n + 1});
  for (const Integer& n : lengths) {
    if (n < first || n > last || complexity(n) == formula.value(n)) continue;
    check.verdict = Verdict::disagree;
    check.detail =
        fmt::format("first at n = {}: the formula {}, {} {}", n, formula.value(n), method, complexity(n));
    return check;
  }
  check.verdict = Verdict::agree;
  check.detail = "at every breakpoint of either";
  return check;
}

Check compare_with_formula(const PublishedComplexity& formula, const ComplexityTable& table) {
  return compare_with_formula(
      formula, to_string(table.provenance().engine),
      [&](const Integer& n) { return table.row(n).complexity; }, table.breakpoints(),
      std::min(table.last(), table.provenance().certified_length.value_or(0)));
}

std::vector<Check> compare_with_published_constants(const CatalogueWord& entry, ConstantRows& constants) {
  std::vector<Check> checks;
  for (const PublishedConstant& published : entry.constants) {
    const ConstantRow& found = *constants.find(published.quantity);
    Check& check = checks.emplace_back(
        Check{fmt::format("{} = {}", found.quantity, published.statement),
              fmt::format("{}; {}", found.method, published.source), "the limit", Verdict::not_applicable,
              "no digit could be trusted", found.kind, published.statement, published.source});
    if (found.value.empty()) continue;
    check.verdict = Verdict::agree;
    check.detail =
        fmt::format("{} {}", to_string(found.status), found.exact.empty() ? found.value : found.exact);
    if (is_consistent(found, published.minimal_polynomial, published.leading_digits)) continue;
    check.verdict = Verdict::disagree;
    check.detail = fmt::format("found {}, published {}", found.value, published.leading_digits);
    withdraw(constants, check);
  }
  return checks;
}

void withdraw(ConstantRows& constants, const Check& disagreement) {
  constants.set(ConstantRow(*disagreement.quantity, "the methods DISAGREE: " + disagreement.detail));
}

}  // namespace morphic
