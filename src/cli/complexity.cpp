#include <algorithm>

#include "cli/commands.hpp"
#include "cli/word_options.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "plan/in_stages.hpp"
#include "report/measure_tables.hpp"

namespace morphic::cli {
namespace {

constexpr std::uint64_t max_rows = 10'000'000'000;

ExitCode run_complexity(const Invocation& call) {
  for (const char* option : {"--to", "--from", "--pieces"}) call.forbid_together("--at", option);
  const TableOutput output = call.output();
  const Subject subject = read_subject(call);
  const std::vector<Integer> lengths = call.naturals("--at");
  const Integer from = call.natural("--from").value_or(0);
  Integer last = subject.length().value_or(0);
  if (!lengths.empty()) {
    last = *std::ranges::max_element(lengths);
  } else if (call.has("--to") || !subject.length()) {
    last = call.required_natural("--to", "the greatest factor length");
  }
  if (from > last) throw InputError(fmt::format("--from {} lies beyond the last length, {}", from, last));
  if (lengths.empty() && !call.has("--pieces") && last - from > max_rows) {
    throw LimitError(fmt::format("a table may have at most {} rows; use --pieces, --at or --from",
                                 format_count(max_rows)));
  }

  std::optional<ComplexityTable> table;
  const auto measure = [&](const Integer& to) {
    table = measure_complexity(subject, to, read_measure_options(call));
    return *table;
  };
  const auto note = [&] { note_standing(call, subject, table->provenance(), table->last() + 1); };
  if (!lengths.empty()) {
    write_complexity_at(output, lengths, measure);
    note();
    return exit_done;
  }
  answer_as_far_as_possible(last, measure, [&] {
    note();
    if (call.has("--pieces")) return write_pieces(output, *table, from);
    write_complexity(output, *table, from, call.budget());
  });
  return exit_done;
}

}  // namespace

Command complexity_command() {
  return {
      "complexity",
      "Count the factors, and the special factors, of each length",
      {"morphic complexity kimberling --to 20", "morphic complexity kimberling --at 1e6 --at 1e30",
       "morphic complexity thue-morse --to 1e6 --pieces"},
      subject_options() + Options{{"--to", "N", "The last length. Default for a finite word: its length."},
                                  {"--from", "A", "The first length. Default: 0."},
                                  {"--at", "N", "One length; may be repeated.", true},
                                  {"--pieces", "", "List the stretches on which the complexity is linear."}},
      run_complexity};
}

}  // namespace morphic::cli
