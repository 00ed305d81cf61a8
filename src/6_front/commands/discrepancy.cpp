#include "morphic/measure/discrepancy.hpp"

#include "algebra/quadratic_number.hpp"
#include "commands/by_length.hpp"
#include "commands/constant_table.hpp"
#include "commands/factor_option.hpp"
#include "commands/word_plots.hpp"
#include "discrepancy/rauzy_fractal.hpp"
#include "morphic/measure/occurrences.hpp"

namespace morphic {
namespace {

Job prepare_discrepancy(const Arguments& arguments, const Length& /*length*/) {
  for (const char* bound : {"--above", "--below"}) {
    if (arguments.has(bound)) arguments.reading(bound, [&] { parse_quadratic({arguments.text(bound), ""}); });
  }
  return [typed = typed_factor(arguments), offset = read_offset(arguments),
          digits = saturate(arguments.natural("--digits").value_or(30))](Request& request) {
    const MorphicWord& word = *request.subject->word();
    const std::vector<Constant> rows = find_discrepancy(
        word, read_factor(typed, word.alphabet()),
        {offset, request.text("--above"), request.text("--below"), digits, request.budget()});
    write_constants(request.output, rows);
    for (const Constant& row : rows) {
      if (!row.note.empty()) request.note(row.quantity + ": " + row.note);
    }
  };
}

/// The report and the plot take the word's first letter.
Word first_letter(const MorphicWord& word) { return word.prefix(1)->letters(0, 1); }

/// The rows are those of find_discrepancy, with enough digits for the last n.
Plot discrepancy_plot(const Subject& subject, const std::vector<Constant>& rows, const Integer& last,
                      const Budget& budget) {
  const Word letter = first_letter(*subject.word());
  const std::string name = subject.alphabet().spell(letter);
  const Fraction ratio = parse_fraction(rows[0].value);
  Series series{with_status("count(n) − n/r", Status::proved), Series::Style::points};
  for (const auto& [from, to] : plotted_ranges(last)) {
    find_occurrences(
        *subject.word(), letter, std::max<Integer>(from, 1), to,
        [&](const OccurrenceRow& row) {
          const Integer scaled =
              (row.count * ratio.numerator - row.n * ratio.denominator) * 1'000'000 / ratio.numerator;
          series.points.emplace_back(log10_of(row.n), scaled.convert_to<double>() / 1e6);
        },
        budget);
  }
  Plot plot{fmt::format("Discrepancy of the letter {} in {}", name, title_of(subject)),
            {"prefix length n", true},
            {"count(n) − n/r"},
            {series},
            fmt::format("How far the count of the letter {} among the first n strays from its average, n/r.",
                        name)};
  for (const auto& [row, label] : {std::pair(&rows[4], "supremum"), std::pair(&rows[3], "infimum")}) {
    if (row->value.empty() || row->value.ends_with("inf")) continue;
    const double height = std::stod(row->value);
    plot.series.push_back({with_status(fmt::format("{} {:.6f}", label, height), row->status),
                           Series::Style::level,
                           {{0, height}}});
  }
  return plot;
}

Plot fractal_plot(const Subject& subject, const Budget& budget) {
  Plot plot{"Rauzy fractal of " + title_of(subject),
            {""},
            {""},
            {},
            "The first 12,000 prefixes, projected onto the contracting plane and coloured by the letter that "
            "follows."};
  const auto tiles = rauzy_fractal(*subject.word(), 12'000, budget);
  for (std::size_t letter = 0; letter < tiles.size(); ++letter)
    plot.series.push_back({"before " + subject.alphabet().name(static_cast<Letter>(letter)),
                           Series::Style::dots, tiles[letter]});
  return plot;
}

void report_discrepancy(const Analysis& analysis, Report& report) {
  const Subject& subject = analysis.subject;
  if (subject.length()) return;
  const Budget& budget = analysis.options.budget;
  const Word letter = first_letter(*subject.word());
  const std::string label = "discrepancy of " + subject.alphabet().spell(letter);
  if (Plot fractal = fractal_plot(subject, budget); fractal.has_data())
    report.plots.emplace_back("rauzy-fractal", [plot = std::move(fractal)] { return plot; });
  try {
    const std::vector<Constant> rows =
        find_discrepancy(*subject.word(), letter, {.digits = 16, .budget = budget});
    const auto shown = [](const Constant& row) { return row.value.empty() ? "?" : row.value; };
    report.further_lines().push_back(
        {label, fmt::format("count(n) - n/r from {} to {}", shown(rows[3]), shown(rows[4])),
         text_of(std::min(rows[3].status, rows[4].status))});
    const auto write = [rows](const TableOutput& out) { write_constants(out, rows); };
    report.tables.insert(
        {Report::further, {"discrepancy", write, "The " + label + ", with positions from 0", write}});
    report.plots.emplace_back("discrepancy-plot", [&analysis, rows] {
      return discrepancy_plot(analysis.subject, rows, 1'000'000, analysis.options.budget);
    });
  } catch (const Error& reason) {
    budget.check("bounding the discrepancy");
    report.further_lines().push_back({label, report.fitted(reason.what())});
  }
}

Plot draw_discrepancy(Request& request, const Integer& last) {
  const MorphicWord& word = *request.subject->word();
  return discrepancy_plot(*request.subject,
                          find_discrepancy(word, first_letter(word),
                                           {.digits = decimal(last).size() + 10, .budget = request.budget()}),
                          last, request.budget());
}

}  // namespace

Command discrepancy_command() {
  return {.name = "discrepancy",
          .summary = "Bound how far a factor's positions stray from n*r, and decide conjectures on it",
          .examples = {"morphic discrepancy kimberling --factor 1",
                       "morphic discrepancy '0->1,1->101010' --factor 1 --offset 1 --above -1 --below 2",
                       "morphic discrepancy tribonacci --factor 01 --digits 50"},
          .options = {factor_option(),
                      offset_option(),
                      {"--above", "A",
                       "Decide whether A < n*r - position(n) for all n. A is like -1/2 or 1+sqrt(2)."},
                      {"--below", "B", "Decide whether n*r - position(n) < B for all n."},
                      {"--digits", "D", "Decimal places. Default: 30."}},
          .prepare = prepare_discrepancy,
          .pictures = {{"discrepancy", draw_discrepancy}},
          .takes = Command::Takes::infinite_word,
          .further_report = report_discrepancy};
}

}  // namespace morphic
