#include <cmath>

#include "commands/by_length.hpp"
#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "measures/further_constants.hpp"
#include "measures/recurrence_function.hpp"

namespace morphic {
namespace {

std::vector<Column> recurrence_columns() {
  return {{"recurrence", Column::Kind::integer}, {"appearance", Column::Kind::integer}};
}

LengthRow length_row(const RecurrenceRow& row) {
  return {row.n, {row.recurrence, row.appearance}, row.status};
}

Job prepare_recurrence(const Arguments& arguments, const Length& length) {
  const auto measure = [](const Request& request, const Integer& from, const Integer& to,
                          const VisitRow& visit) {
    return measure_recurrence(
        *request.subject, from, to, [&](const RecurrenceRow& row) { visit(length_row(row)); },
        request.options);
  };
  return prepare_by_length(arguments, length, {recurrence_columns(), measure});
}

Plot recurrence_plot(const Subject& subject, const RecurrenceTable& table, const Integer& last,
                     const MeasureOptions& options) {
  Plot plot{"Recurrence of " + title_of(subject), {"factor length n", true}, {"length / n"}};
  plot.caption =
      "R(n) is the least length of a window that always holds every factor of length n, and the appearance "
      "that of a prefix. An infinite R(n) is not drawn.";
  std::vector<Integer> lengths;
  for (const Integer& n : table.jumps()) lengths.insert(lengths.end(), {n - 1, n});
  const Integer factor(std::llround(std::pow(10, std::min(log10_of(last + 1) / 600, 9.0)) * 1e6));
  for (Integer n = 1; n <= last; n = std::max(n + 1, n * factor / 1'000'000)) lengths.push_back(n);
  std::sort(lengths.begin(), lengths.end());
  Series recurrence{"", Series::Style::line};
  Series appearance{"", Series::Style::line};
  Status status = Status::certified;
  for (const Integer& n : lengths) {
    if (n < 1) continue;
    const RecurrenceRow row = table.row(n);
    status = std::min(status, row.status);
    if (row.recurrence) recurrence.points.emplace_back(log10_of(n), to_double({*row.recurrence, n}));
    appearance.points.emplace_back(log10_of(n), to_double({row.appearance, n}));
  }
  recurrence.label = with_status("R(n) / n", status);
  appearance.label = with_status("appearance(n) / n", status);
  plot.series = {std::move(recurrence), std::move(appearance)};
  ConstantRows constants;
  constants.push_back(further_constant(Quantity::recurrence_quotient, subject, 20, Effort::quick, options));
  add_level(plot, constants, Quantity::recurrence_quotient, "recurrence quotient");
  return plot;
}

void report_recurrence(const Analysis& analysis, Report& report) {
  // Without a formula the graph may explode, and then each jump costs some passes over the letters.
  const Integer last = analysis.search.theorem ? analysis.up_to(6) : std::min<Integer>(analysis.up_to(2), 50);
  const auto table =
      std::make_shared<const RecurrenceTable>(analysis.subject, 0, last, analysis.options, Effort::quick);
  std::vector<LengthRow> rows;
  for (Integer n = 0; n <= last && n <= 1000; ++n) rows.push_back(length_row(table->row(n)));
  report.further_lines().push_back(first_figures("recurrence R(n)", rows));
  report.plots.emplace_back("recurrence-plot", [&analysis, table, last] {
    return recurrence_plot(analysis.subject, *table, last, analysis.options);
  });
  report_by_length(report, "recurrence", "Recurrence and appearance", recurrence_columns(), std::move(rows));
}

Plot draw_recurrence(Request& request, const Integer& last) {
  const RecurrenceTable table(*request.subject, 0, last, request.options, Effort::exact);
  request.provenance = table.provenance();
  return recurrence_plot(*request.subject, table, last, request.options);
}

}  // namespace

Command recurrence_command() {
  return {.name = "recurrence",
          .summary = "The shortest window, and the shortest prefix, that hold every factor of each length",
          .examples = {"morphic recurrence thue-morse --to 20", "morphic recurrence kimberling --at 1e30"},
          .options = length_options(),
          .prepare = prepare_recurrence,
          .pictures = {{"recurrence", draw_recurrence}},
          .further_report = report_recurrence};
}

}  // namespace morphic
