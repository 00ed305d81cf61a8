#include <map>

#include "commands/by_length.hpp"
#include "commands/command.hpp"
#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "plan/in_stages.hpp"

namespace morphic {
namespace {

TableWriter open_complexity(const TableOutput& output) {
  constexpr auto big = Column::Kind::integer;
  constexpr auto small = Column::Kind::number;
  return output.open({{"n", big},
                      {"complexity", big},
                      {"right_special", small},
                      {"left_special", small},
                      {"bispecial", small},
                      {"status"}});
}

void write_row(TableWriter& writer, const ComplexityRow& row) {
  writer.row({decimal(row.n), decimal(row.complexity), decimal(row.right_special), decimal(row.left_special),
              decimal(row.bispecial), text_of(row.status)});
}

void write_range(const TableOutput& output, const ComplexityTable& table, const Integer& from,
                 const Integer& to, const Budget& budget) {
  TableWriter writer = open_complexity(output);
  std::uint64_t count = 0;
  for (Integer n = from; n <= to && n <= table.last(); ++n) {
    if (++count % 4096 == 0) budget.check("writing the table");
    write_row(writer, table.row(n));
  }
  writer.finish();
}

void write_pieces(const TableOutput& output, const ComplexityTable& table, const Integer& from) {
  constexpr auto big = Column::Kind::integer;
  TableWriter writer = output.open(
      {{"from", big}, {"to", big}, {"complexity", big}, {"slope", Column::Kind::number}, {"status"}});
  table.for_each_piece(from, table.last(), [&](const ComplexityPiece& piece) {
    writer.row({decimal(piece.from), decimal(piece.to), decimal(piece.complexity), decimal(piece.slope),
                text_of(piece.status)});
  });
  writer.finish();
}

/// The lengths increase, and the table is the last one's. A prefix that was chosen for a length out of reach
/// certifies little, so the shorter lengths are tried again by bisection.
std::vector<ComplexityRow> best_rows(const Request& request, const std::vector<Integer>& lengths,
                                     const ComplexityTable& table) {
  std::vector<ComplexityRow> rows;
  rows.reserve(lengths.size());
  for (const Integer& n : lengths) rows.push_back(table.row(n));
  if (request.subject->length()) return rows;
  for (auto low = std::ranges::find(rows, Status::observed, &ComplexityRow::status), high = rows.end() - 1;
       low < high;) {
    const auto middle = low + (high - low) / 2;
    const ComplexityTable shorter = measure_complexity(*request.subject, middle->n, request.options);
    if (shorter.provenance().status(middle->n + 1) == Status::observed) high = middle;
    for (; high != middle && low <= middle; ++low) *low = shorter.row(low->n);
  }
  return rows;
}

/// The complexity of an infinite word never falls, so such a count says nothing new.
void require_no_fall(const ComplexityRow& earlier, const ComplexityRow& row) {
  if (row.complexity >= earlier.complexity) return;
  throw LimitError(
      fmt::format("the complexity at length {} is out of reach; it is at least {}, as at length {}",
                  format_count(row.n), format_count(earlier.complexity), format_count(earlier.n)));
}

/// After a limit, the rows that were found are still written.
void write_lengths(Request& request, const std::vector<Integer>& lengths) {
  std::map<Integer, ComplexityRow> found;
  Provenance provenance;
  const auto write_found = [&] {
    request.rests_on(provenance, found.rbegin()->first + 1);
    TableWriter writer = open_complexity(request.output);
    for (const Integer& n : lengths) {
      if (found.contains(n)) write_row(writer, found[n]);
    }
    writer.finish();
  };
  try {
    answer_in_stages(lengths, [&](const std::vector<Integer>& stage) {
      const ComplexityTable table = measure_complexity(*request.subject, stage.back(), request.options);
      for (const ComplexityRow& row : best_rows(request, stage, table)) {
        const auto earlier = found.lower_bound(row.n);
        if (!request.subject->length() && earlier != found.begin())
          require_no_fall(std::prev(earlier)->second, row);
        found[row.n] = row;
        provenance = table.provenance();
      }
    });
  } catch (const LimitError&) {
    if (!found.empty()) write_found();
    throw;
  }
  write_found();
}

Job prepare_range(const Arguments& arguments, const Length& length, bool as_pieces) {
  const auto range = read_range(arguments, length);
  const Integer from = range.first;
  const Integer last = range.second;
  if (!as_pieces && last - from > most_rows(arguments)) {
    throw LimitError(fmt::format("a table may have at most {} rows; use {}, {} or {}",
                                 format_count(most_rows(arguments)), arguments.spelled("--pieces"),
                                 arguments.spelled("--at"), arguments.spelled("--from")));
  }
  return [=](Request& request) {
    std::optional<ComplexityTable> table;
    answer_as_far_as_possible(
        last,
        [&](const Integer& to) {
          ComplexityTable longer = measure_complexity(*request.subject, to, request.options);
          static_cast<void>(longer.row(to));  // This throws if the prefix runs out before that length.
          table = std::move(longer);
        },
        [&] {
          request.rests_on(table->provenance(), table->last() + 1);
          if (as_pieces) return write_pieces(request.output, *table, from);
          write_range(request.output, *table, from, last, request.budget());
        });
  };
}

Job prepare_complexity(const Arguments& arguments, const Length& length) {
  for (const char* option : {"--to", "--pieces"}) arguments.forbid_together("--at", option);
  // Released experiment files may have both keys, and `from` is then ignored.
  if (arguments.front() != Front::experiment) arguments.forbid_together("--at", "--from");
  if (!arguments.has("--at")) return prepare_range(arguments, length, arguments.has("--pieces"));
  return [lengths = arguments.naturals("--at")](Request& request) { write_lengths(request, lengths); };
}

void report_complexity(const Analysis& analysis, Report& report) {
  const ComplexityTable& table = analysis.complexity;
  auto& lines = report.section(Report::factors, "Factors");
  const auto add_sequence = [&](const std::string& label, Integer ComplexityRow::*column) {
    std::string list;
    Integer n = 0;
    while (n <= table.last() && extend(list, decimal(table.row(n).*column))) ++n;
    lines.push_back({label, list, text_of(table.row(n - 1).status)});
  };
  add_sequence("complexity p(n)", &ComplexityRow::complexity);
  std::string far;
  Status far_status = Status::observed;
  for (const std::size_t exponent : {3U, 6U, 9U, 12U}) {
    if (power_of_ten(exponent) > table.last()) break;
    const ComplexityRow row = table.row(power_of_ten(exponent));
    if (const std::string item = fmt::format("p(10^{}) = {}", exponent, row.complexity);
        far.size() + item.size() + 7 <= line_room) {
      extend(far, item);
      far_status = row.status;
    }
  }
  if (!far.empty()) lines.push_back({"further on", far, text_of(far_status)});
  add_sequence("right-special", &ComplexityRow::right_special);
  add_sequence("left-special", &ComplexityRow::left_special);
  add_sequence("bispecial", &ComplexityRow::bispecial);

  const auto first_rows = [&](int last) {
    return [&, last](const TableOutput& out) { write_range(out, table, 0, last, {}); };
  };
  report.tables.insert({Report::factors,
                        {"complexity", first_rows(1000), "Complexity and special factors: the first lengths",
                         first_rows(50)}});
  report.tables.insert(
      {Report::factors, {"pieces", [&](const TableOutput& out) { write_pieces(out, table, 0); }}});
  report.plots.emplace_back("ratio", [&] {
    return ratio_plot(analysis.subject, table, analysis.up_to(8), analysis.search.constants,
                      analysis.formula);
  });
  report.plots.emplace_back("right-special",
                            [&] { return right_special_plot(analysis.subject, table, analysis.up_to(5)); });
}

ComplexityTable plotted_table(Request& request, const Integer& last) {
  ComplexityTable table = measure_complexity(*request.subject, last, request.options);
  request.provenance = table.provenance();
  return table;
}

Plot draw_ratio(Request& request, const Integer& last) {
  const ConstantsSearch search =
      search_constants(*request.subject, 20, Effort::quick, {Engine::automatic, request.budget()});
  const auto formula = stated_formula(*request.subject, search, request.options);
  // The points are to be measured, however far they go.
  if (formula && request.options.engine == Engine::automatic &&
      prefers_formula(*request.subject, last, request.options))
    request.options.engine = Engine::graph;
  return ratio_plot(*request.subject, plotted_table(request, last), last, search.constants, formula);
}

Plot draw_right_special(Request& request, const Integer& last) {
  return right_special_plot(*request.subject, plotted_table(request, last), last);
}

}  // namespace

Command complexity_command() {
  return {
      "complexity",
      "Count the factors, and the special factors, of each length",
      {"morphic complexity kimberling --to 20", "morphic complexity kimberling --at 1e6 --at 1e30",
       "morphic complexity thue-morse --to 1e6 --pieces"},
      length_options() + Options{{"--pieces", "", "List the stretches on which the complexity is linear."}},
      prepare_complexity,
      report_complexity,
      {{"ratio", draw_ratio}, {"right-special", draw_right_special}}};
}

Command pieces_command() {
  return {.name = "pieces",
          .options = {{"--to", "N", ""}, {"--from", "A", ""}},
          .prepare = [](const Arguments& arguments, const Length& length) {
            return prepare_range(arguments, length, true);
          }};
}

}  // namespace morphic
