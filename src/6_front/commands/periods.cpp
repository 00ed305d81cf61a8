#include "commands/command.hpp"
#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "plan/in_stages.hpp"

namespace morphic {
namespace {

void write_periods(const TableOutput& output, std::span<const Repetition> rows) {
  TableWriter writer = output.open({{"period", Column::Kind::integer},
                                    {"length", Column::Kind::integer},
                                    {"exponent"},
                                    {"position", Column::Kind::integer},
                                    {"status"}});
  for (const Repetition& row : rows) {
    writer.row({decimal(row.period), row.length ? decimal(*row.length) : "inf",
                row.length ? to_string(Fraction{*row.length, row.period}) : "inf",
                row.position ? decimal(*row.position) : "", text_of(row.status)});
  }
  writer.finish();
}

void tell_periods(Request& request, const Repetitions& found, const Integer& max_period) {
  Integer needed = 2 * max_period;
  for (const Repetition& row : found.rows) {
    needed = std::max(needed, row.length.value_or(0) + 1);
    if (!row.length) request.note(fmt::format("the word has unbounded powers of period {}", row.period));
  }
  request.rests_on(found.provenance, needed);
  if (found.complete_to < max_period)
    request.note(fmt::format("rows for periods above {} may be missing", found.complete_to));
  write_periods(request.output, found.rows);
}

Job prepare_periods(const Arguments& arguments, const Length& length) {
  Fraction least;
  arguments.reading("--min-exponent", [&] { least = parse_fraction(arguments.text("--min-exponent", "2")); });
  const Integer last = length && !arguments.has("--to")
                           ? *length / 2
                           : arguments.required_natural("--to", "the greatest period");
  return [=](Request& request) {
    std::pair<Repetitions, Integer> found;
    answer_as_far_as_possible(
        last,
        [&](const Integer& to) {
          found = {find_repetitions(*request.subject, to, least, request.options), to};
        },
        [&] { tell_periods(request, found.first, found.second); });
  };
}

void report_periods(const Analysis& analysis, Report& report) {
  const auto brief = [](const Integer& n) { return replace_all(format_count(n), ",", ""); };
  std::string powers;
  Status status = analysis.complexity.provenance().status(2 * analysis.max_period);
  for (const Repetition& row : analysis.repetitions) {
    if (!extend(powers, fmt::format("{}:{}", brief(row.period), row.length ? brief(*row.length) : "inf")))
      break;
    status = std::min(status, row.status);
  }
  if (powers.empty()) powers = "no square has a period up to " + format_count(analysis.max_period);
  report.section(Report::factors, "Factors").push_back({"period:longest", powers, text_of(status)});

  const auto first_rows = [&](std::size_t count) {
    return [&rows = analysis.repetitions, count](const TableOutput& out) {
      write_periods(out, std::span(rows).first(std::min(count, rows.size())));
    };
  };
  report.tables.insert(
      {Report::factors,
       {"periods", first_rows(SIZE_MAX), "Longest factors: the first periods", first_rows(30)}});
  report.plots.emplace_back("exponents", [&] {
    return exponent_plot(analysis.subject, analysis.repetitions, analysis.up_to(12),
                         analysis.search.constants);
  });
}

Plot draw_exponents(Request& request, const Integer& last) {
  const Repetitions found = find_repetitions(*request.subject, last, {2, 1}, request.options);
  request.provenance = found.provenance;
  return exponent_plot(*request.subject, found.rows, last,
                       plotted_constants(*request.subject, 20, request.budget()));
}

}  // namespace

Command periods_command() {
  return {"periods",
          "For each least period, the longest factor that has it",
          {"morphic periods kimberling --to 500", "morphic periods kimberling --to 1e20 --min-exponent 5"},
          {{"--to", "P", "The greatest period. Default for a finite word: half its length."},
           {"--min-exponent", "E", "Leave out lower exponents. At least 2, the default; may be 7/3 or 2.5."}},
          prepare_periods,
          report_periods,
          {{"exponents", draw_exponents}}};
}

}  // namespace morphic
