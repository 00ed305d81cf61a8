#include "cli/commands.hpp"
#include "cli/word_options.hpp"
#include "core/format.hpp"
#include "plan/in_stages.hpp"
#include "report/measure_tables.hpp"

namespace morphic::cli {
namespace {

void tell_periods(const Invocation& call, const TableOutput& output, const Subject& subject,
                  const Repetitions& found, const Integer& max_period) {
  Integer needed = 2 * max_period;
  for (const Repetition& row : found.rows) {
    needed = std::max(needed, row.length.value_or(0) + 1);
    if (!row.length)
      call.console().note(fmt::format("the word has unbounded powers of period {}", row.period));
  }
  note_standing(call, subject, found.provenance, needed);
  if (found.complete_to < max_period)
    call.console().note(fmt::format("rows for periods above {} may be missing", found.complete_to));
  write_periods(output, found.rows);
}

ExitCode run_periods(const Invocation& call) {
  const TableOutput output = call.output();
  Fraction min_exponent;
  call.reading("--min-exponent", [&] { min_exponent = parse_fraction(call.text("--min-exponent", "2")); });
  const Subject subject = read_subject(call);
  const auto& size = subject.length();
  const Integer max_period =
      size && !call.has("--to") ? *size / 2 : call.required_natural("--to", "the greatest period");
  Repetitions found;
  Integer reached;
  answer_as_far_as_possible(
      max_period,
      [&](const Integer& to) {
        found = find_repetitions(subject, to, min_exponent, read_measure_options(call));
        reached = to;
      },
      [&] { tell_periods(call, output, subject, found, reached); });
  return exit_done;
}

}  // namespace

Command periods_command() {
  return {"periods",
          "For each least period, the longest factor that has it",
          {"morphic periods kimberling --to 500", "morphic periods kimberling --to 1e20 --min-exponent 5"},
          subject_options() +
              Options{{"--to", "P", "The greatest period. Default for a finite word: half its length."},
                      {"--min-exponent", "E",
                       "Leave out lower exponents. At least 2, the default; may be 7/3 or 2.5."}},
          run_periods};
}

}  // namespace morphic::cli
