
#include "commands/by_length.hpp"
#include "commands/guess_files.hpp"
#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "measures/from_prefix.hpp"
#include "numeration/named_systems.hpp"

namespace morphic {
namespace {

std::vector<Column> abelian_columns() {
  return {{"abelian", Column::Kind::number}, {"imbalance", Column::Kind::integer}};
}

LengthRow length_row(const AbelianRow& row) { return {row.n, {row.abelian, row.imbalance}, row.status}; }

void write_abelian_values(Request& request) {
  const MorphicWord& word = *request.subject->word();
  const std::string name = request.text("--name", "W");
  if (request.has("--out") && is_proper_name(name))
    check_guess_out(request, *NamedSystems(LibraryPath(), request.budget()).for_word(word, "msd_" + name));
  const AbelianAutomaton found = find_abelian_automaton(word, name, request.budget());
  // The automaton is saved as a guessed one is, so that its folder serves as a library.
  save_guess(request, {.sequences = {{"abelian", 0, found.walnut_file}}, .files = found.system_files},
             GuessKind::sequence, {});
  if (request.has("--out")) request.note("the automaton reads n in " + found.numeration);
  TableWriter writer =
      request.output.open({{"value", Column::Kind::number}, {"first", Column::Kind::integer}, {"status"}});
  for (const auto& [value, first] : found.first)
    writer.row({decimal(value), decimal(first), text_of(Status::proved)});
  writer.finish();
}

Job prepare_abelian(const Arguments& arguments, const Length& length) {
  if (arguments.has("--out") || arguments.has("--values")) {
    for (const char* option : {"--to", "--from", "--at", "--k"})
      arguments.forbid_together(arguments.has("--out") ? "--out" : "--values", option);
    if (length)
      throw InputError("the automaton is for an infinite word; leave out --length, --level and --file");
    return write_abelian_values;
  }
  if (arguments.has("--name")) throw InputError("--name names the system of the automaton that --out writes");
  const std::size_t k = saturate(arguments.natural("--k").value_or(1));
  if (k == 0) arguments.reading("--k", [] { throw InputError("give 1 or more"); });
  const auto measure = [k](const Request& request, const Integer& from, const Integer& to,
                           const VisitRow& visit) {
    return count_abelian_classes(
        *request.subject, from, to, k, [&](const AbelianRow& row) { visit(length_row(row)); },
        request.options);
  };
  return prepare_by_length(arguments, length, {abelian_columns(), measure});
}

std::vector<LengthRow> plotted_classes(const Prefix& prefix, const Integer& last, const Budget& budget) {
  std::vector<LengthRow> rows;
  for (const auto& [from, to] : plotted_ranges(last))
    abelian_rows(
        prefix, from, to, 1, [&](const AbelianRow& row) { rows.push_back(length_row(row)); }, budget);
  return rows;
}

Plot abelian_plot(const Subject& subject, const std::vector<LengthRow>& rows) {
  return {"Abelian complexity of " + title_of(subject),
          {"factor length n", true},
          {"abelian classes", false, true},
          {series_of("abelian classes", rows)},
          "How many different counts of letters the factors of length n have."};
}

void report_abelian(const Analysis& analysis, Report& report) {
  // A written word costs a step for each letter and length.
  const Integer last =
      std::min<Integer>(analysis.up_to(3),
                        analysis.subject.word() ? 1000 : 20 + 100'000'000 / (*analysis.subject.length() + 1));
  std::vector<LengthRow> rows = plotted_classes(
      take_prefix(analysis.subject, last, analysis.options, Effort::quick), last, analysis.options.budget);
  report.further_lines().push_back(first_figures("abelian complexity", rows));
  report.plots.emplace_back("abelian-plot", [plot = abelian_plot(analysis.subject, rows)] { return plot; });
  report_by_length(report, "abelian", "Abelian complexity and imbalance", abelian_columns(), std::move(rows));
}

Plot draw_abelian(Request& request, const Integer& last) {
  const Prefix prefix = take_prefix(*request.subject, last, request.options);
  request.provenance = prefix.provenance;
  return abelian_plot(*request.subject, plotted_classes(prefix, last, request.budget()));
}

}  // namespace

Command abelian_command() {
  return {
      .name = "abelian",
      .summary = "Count the abelian classes of each length, and find its imbalance",
      .examples = {"morphic abelian tribonacci --at 3914 --at 1e30",
                   "morphic abelian thue-morse --k 2 --to 20",
                   "morphic abelian tribonacci --out abelian/TRAB.txt"},
      .options =
          length_options() +
          Options{
              {"--k", "K", "Tell factors apart by their counts of all words of up to K letters. Default: 1."},
              {"--values", "",
               "Prove which values a balanced Pisot word's abelian complexity takes, and the least n for "
               "each."},
              {"--out", "FILE", "Do that, and write it as a Walnut automaton, with its system beside it."},
              {"--name", "NAME", "That system is called msd_NAME, unless it is a classic one. Default: W."}},
      .prepare = prepare_abelian,
      .pictures = {{"abelian", draw_abelian}},
      .further_report = report_abelian};
}

}  // namespace morphic
