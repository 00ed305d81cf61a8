
#include "commands/by_length.hpp"
#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "measures/from_prefix.hpp"

namespace morphic {
namespace {

std::vector<Column> palindrome_columns() { return {{"palindromes", Column::Kind::number}}; }

Job prepare_palindromes(const Arguments& arguments, const Length& length) {
  const auto measure = [](const Request& request, const Integer& from, const Integer& to,
                          const VisitRow& visit) {
    return count_palindromes(
        *request.subject, from, to,
        [&](const PalindromeRow& row) {
          visit({row.n, {row.palindromes}, row.status});
        },
        request.options);
  };
  return prepare_by_length(arguments, length, {palindrome_columns(), measure});
}

std::vector<LengthRow> plotted_palindromes(const Prefix& prefix, const Integer& last, const Budget& budget) {
  const PalindromeCounts counts = palindromes_in(prefix.text, last, budget);
  std::vector<LengthRow> rows;
  for (const auto& [from, to] : plotted_ranges(last))
    counts.for_each(from, to, [&](const Integer& n, std::int64_t count) {
      rows.push_back({n, {count}, prefix.provenance.status(n)});
    });
  return rows;
}

Plot palindrome_plot(const Subject& subject, const std::vector<LengthRow>& rows) {
  Plot plot{"Palindromes in " + title_of(subject), {"length n", true}, {"palindromes", false, true}};
  plot.caption = "The number of distinct palindromes of length n. Beyond 1000 the lengths are a sample.";
  for (const int parity : {1, 0}) {
    std::vector<LengthRow> some;
    std::ranges::copy_if(rows, std::back_inserter(some),
                         [&](const LengthRow& row) { return row.n % 2 == parity; });
    plot.series.push_back(series_of(parity == 1 ? "odd n" : "even n", some));
  }
  return plot;
}

void report_palindromes(const Analysis& analysis, Report& report) {
  const Integer last = analysis.up_to(6);
  const Prefix prefix = take_prefix(analysis.subject, last, analysis.options, Effort::quick);
  std::vector<LengthRow> rows = plotted_palindromes(prefix, last, analysis.options.budget);
  report.further_lines().push_back(first_figures("palindromes", rows));
  report.plots.emplace_back("palindromes-plot",
                            [plot = palindrome_plot(analysis.subject, rows)] { return plot; });
  std::erase_if(rows, [](const LengthRow& row) { return row.n > 1000; });
  report_by_length(report, "palindromes", "Palindromes", palindrome_columns(), std::move(rows));
}

Plot draw_palindromes(Request& request, const Integer& last) {
  const Prefix prefix = take_prefix(*request.subject, last, request.options);
  request.provenance = prefix.provenance;
  return palindrome_plot(*request.subject, plotted_palindromes(prefix, last, request.budget()));
}

}  // namespace

Command palindromes_command() {
  return {.name = "palindromes",
          .summary = "Count the palindromes of each length",
          .examples = {"morphic palindromes thue-morse --to 20", "morphic palindromes kimberling --at 1e30"},
          .options = length_options(),
          .prepare = prepare_palindromes,
          .pictures = {{"palindromes", draw_palindromes}},
          .further_report = report_palindromes};
}

}  // namespace morphic
