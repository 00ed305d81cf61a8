
#include "commands/by_length.hpp"
#include "commands/command.hpp"
#include "commands/prover_options.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

void run_count(Request& request) {
  if (!request.has("FORMULA") || !request.has("--by"))
    throw InputError(
        "give a formula and the variable to count by, as in: count 'x<n & T[x]=@1' --by n --to 20");
  if (!request.has("--to") && !request.has("--at"))
    throw InputError("give the last value with --to, or single ones with --at");
  const auto ranges = read_ranges(request, std::nullopt);
  std::optional<Prover> own;
  const auto count = read_prover(request, own).count(request.text("FORMULA"), request.text("--by"));
  TableWriter writer =
      request.output.open({{"n", Column::Kind::integer}, {"count", Column::Kind::integer}, {"status"}});
  for (const auto& [from, to] : ranges) {
    for (Integer n = from; n <= to; ++n) {
      request.budget().check("counting");
      const std::optional<Integer> solutions = count(n);
      writer.row({decimal(n), solutions ? decimal(*solutions) : "inf", text_of(Status::proved)});
    }
  }
  writer.finish();
}

}  // namespace

Command count_command() {
  return {.name = "count",
          .summary = "Count the solutions of a formula, for each value of one variable",
          .examples = {"morphic count 'Aj j<i => Et t<n & T[i+t]!=T[j+t]' --by n --to 20",
                       "morphic count '?msd_K i<n & K[i]=@0' --word K=kimberling --by n --at 1e30"},
          .options = Options{{"FORMULA", "FORMULA", "In Walnut's language."},
                             {"--by", "VARIABLE",
                              "One of its free variables. The solutions are the values of the others."},
                             {"--to", "N", "Its last value."},
                             {"--from", "A", "Its first value. Default: 0."},
                             {"--at", "N", "One value; may be repeated.", Option::many}} +
                     prover_options(),
          .prepare = unprepared(run_count),
          .takes = Command::Takes::no_word,
          .group = Command::Group::proofs};
}

}  // namespace morphic
