
#include "command_line/commands.hpp"
#include "command_line/system_options.hpp"
#include "commands/by_length.hpp"
#include "core/format.hpp"

namespace morphic::cli {
namespace {

ExitCode run_count(const Invocation& call) {
  const TableOutput output = call.output();
  if (!call.has("FORMULA") || !call.has("--by"))
    throw InputError(
        "give a formula and the variable to count by, as in: count 'x<n & T[x]=@1' --by n --to 20");
  if (!call.has("--to") && !call.has("--at"))
    throw InputError("give the last value with --to, or single ones with --at");
  const auto ranges = read_ranges(call, std::nullopt);
  const auto count = read_prover(call).count(call.text("FORMULA"), call.text("--by"));
  TableWriter writer =
      output.open({{"n", Column::Kind::integer}, {"count", Column::Kind::integer}, {"status"}});
  for (const auto& [from, to] : ranges) {
    for (Integer n = from; n <= to; ++n) {
      call.budget().check("counting");
      const std::optional<Integer> solutions = count(n);
      writer.row({decimal(n), solutions ? decimal(*solutions) : "inf", text_of(Status::proved)});
    }
  }
  writer.finish();
  return exit_done;
}

}  // namespace

Command count_command() {
  return {
      "count",
      "Count the solutions of a formula, for each value of one variable",
      {"morphic count 'Aj j<i => Et t<n & T[i+t]!=T[j+t]' --by n --to 20",
       "morphic count '?msd_K i<n & K[i]=@0' --word K=kimberling --by n --at 1e30"},
      Options{{"FORMULA", "FORMULA", "In Walnut's language."},
              {"--by", "VARIABLE", "One of its free variables. The solutions are the values of the others."},
              {"--to", "N", "Its last value."},
              {"--from", "A", "Its first value. Default: 0."},
              {"--at", "N", "One value; may be repeated.", Option::many}} +
          prover_options() + table_options(),
      run_count};
}

}  // namespace morphic::cli
