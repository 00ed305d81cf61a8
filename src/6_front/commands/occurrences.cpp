#include "morphic/measure/occurrences.hpp"

#include "commands/by_length.hpp"
#include "commands/factor_option.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

using Ranges = std::vector<std::pair<Integer, Integer>>;

Ranges read_numbers(const Arguments& arguments) {
  if (!arguments.has("--at")) static_cast<void>(arguments.required_natural("--to", "the last n"));
  Ranges ranges = read_ranges(arguments, std::nullopt);
  if (!arguments.has("--at") && !arguments.has("--from")) ranges[0].first = 1;
  for (const auto& [from, to] : ranges) {
    if (from == 0 || to == 0) throw InputError("the occurrences are numbered from 1, so n = 0 has no row");
  }
  return ranges;
}

Job prepare_occurrences(const Arguments& arguments, const Length& /*length*/) {
  return [typed = typed_factor(arguments), ranges = read_numbers(arguments), offset = read_offset(arguments),
          lists_counts = arguments.choice("--terms", {"position", "count"}) == 1](Request& request) {
    const MorphicWord& word = *request.subject->word();
    const Word factor = read_factor(typed, word.alphabet());
    const bool is_bfile = request.output.format == TableFormat::bfile;
    if (request.has("--terms") && !is_bfile)
      throw InputError("--terms chooses the column of --format bfile; the other formats have both");
    std::optional<TableWriter> writer;  // A limit before the first row leaves no header.
    bool runs_out = false;
    const auto write = [&](const OccurrenceRow& row) {
      request.budget().check("writing the table");
      const std::string position = row.position ? decimal(*row.position + offset) : "";
      runs_out = runs_out || !row.position;
      if (is_bfile) {
        if (lists_counts || row.position)
          request.output.sink(fmt::format("{} {}\n", row.n, lists_counts ? decimal(row.count) : position));
        return;
      }
      if (!writer)
        writer.emplace(std::vector<Column>{{"n", Column::Kind::integer},
                                           {"position", Column::Kind::integer},
                                           {"count", Column::Kind::integer},
                                           {"status"}},
                       request.output);
      writer->row({decimal(row.n), position, decimal(row.count), text_of(Status::proved)});
    };
    for (const auto& [from, to] : ranges) find_occurrences(word, factor, from, to, write, request.budget());
    if (writer) writer->finish();
    if (runs_out) request.note("the factor occurs only finitely often, if at all, so the positions end");
  };
}

}  // namespace

Command occurrences_command() {
  return {.name = "occurrences",
          .summary = "Find the n-th occurrence of a factor, and count it in the first n letters",
          .examples = {"morphic occurrences kimberling --factor 1 --to 10",
                       "morphic occurrences tribonacci --factor 010 --at 1e100",
                       "morphic occurrences kimberling --factor 0 --offset 1 --to 10 --format bfile"},
          .options = {factor_option(),
                      offset_option(),
                      {"--to", "N", "The last n."},
                      {"--from", "A", "The first n. Default: 1."},
                      {"--at", "N", "One n; may be repeated.", Option::many},
                      {"--terms", "COLUMN", "What a b-file lists: position (default) or count.", Option::one,
                       "position count"}},
          .prepare = prepare_occurrences,
          .takes = Command::Takes::infinite_word,
          .own_formats = {TableFormat::bfile}};
}

}  // namespace morphic
