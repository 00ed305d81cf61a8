// These functions run the commands for Python, and give their plots, reports and formulas.
#include "bindings/work.hpp"

#include <mutex>
#include "core/format.hpp"
#include "core/graphviz.hpp"
#include "first_order_logic/proof_result.hpp"
#include "output/latex.hpp"
#include "report/report_folder.hpp"

namespace morphic::python {
namespace {

using Keywords = std::map<std::string, std::vector<std::string>>;

/// A message calls the items by `what`.
template <class Item>
const Item& find_named(const std::map<std::string, const Item*>& items, const std::string& name,
                       std::string_view what) {
  if (items.contains(name)) return *items.at(name);
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const auto& item : items) names.push_back(item.first);
  const std::string hint = suggestion(name, names);
  throw InputError(fmt::format("there is no {} {}{} The choices are: {}", what, quote(name),
                               hint.empty() ? "." : hint,
                               names.empty() ? "none" : fmt::format("{}", fmt::join(names, ", "))));
}

std::map<std::string, const Command*> named_commands() {
  std::map<std::string, const Command*> all;
  for (const Command& command : commands()) {
    if (!command.summary.empty()) all[command.name] = &command;
  }
  return all;
}

std::map<std::string, const Option*> options_of(const Command& command) {
  std::map<std::string, const Option*> options;
  for (const Option& option : command.options) {
    if (option.is_key()) options[key_of(option.long_name(), Front::python)] = &option;
  }
  return options;
}

py::object cell_of(const std::string& text, Column::Kind kind) {
  if (kind == Column::Kind::text) return py::str(text);
  if (text.empty()) return py::none();
  return is_integer(text) ? py::cast(Integer(text)) : py::object(py::float_(py::str(text)));
}

/// A session keeps a prover from one call to the next. A call waits until the one before has stopped, even if
/// that one's caller has left.
struct Session {
  explicit Session(const std::vector<std::filesystem::path>& libraries)
      : prover({libraries, [this](const std::string& warning) { warnings.push_back(warning); }}) {}

  std::unique_lock<std::mutex> begin(const Budget& budget) {
    std::unique_lock lock(mutex);
    prover.set_budget(budget);
    warnings.clear();
    return lock;
  }

  std::mutex mutex;
  std::vector<std::string> warnings;
  Prover prover;
};
using SessionPtr = std::shared_ptr<Session>;

SessionPtr open_session(const std::vector<std::filesystem::path>& libraries,
                        const std::map<std::string, Subject>& words) {
  return released([=](const Budget& budget) {
    auto session = std::make_shared<Session>(libraries);
    session->begin(budget);
    for (const auto& [name, subject] : words) session->prover.define_word(name, infinite_word(subject));
    return session;
  });
}

/// The result holds the automaton's number of states, its Walnut file and its DOT.
auto automaton_of(const SessionPtr& session, const std::string& name) {
  return released([=](const Budget& budget) {
    const auto lock = session->begin(budget);
    const ProofResult result = session->prover.run("draw " + name + ";").at(0);
    rethrow_failure(result);
    return std::tuple(result.states, result.walnut_file(), result.other_files().begin()->second);
  });
}

struct Outcome {
  TableData table;
  std::vector<std::string> notes;
  std::string written;  ///< The command wrote this in its own format.
  std::map<std::string, std::string> files;
  std::optional<Subject> subject;
};

/// _core.pyi names the parts of the result.
py::tuple run_command(const std::string& name, const Keywords& keywords,
                      const std::optional<Subject>& subject, const std::string& engine, bool in_own_format,
                      const std::optional<Subject>& second, const std::optional<std::vector<Integer>>& terms,
                      const std::optional<SessionPtr>& session) {
  const Command& command = find_named(named_commands(), name, "measure");
  if (command.takes == Command::Takes::infinite_word) infinite_word(subject.value());
  Arguments::Values values;
  for (const auto& [keyword, given] : keywords) {
    const Option& option = find_named(options_of(command), keyword, "option");
    if (given.empty() || (given.size() > 1 && option.count != Option::many))
      throw InputError(fmt::format("give one value for {}", keyword));
    if (!option.value.empty() || given[0] != "False") values[option.long_name()] = given;
  }
  const auto [table, notes, written, files, found] = released([=, &command](const Budget& budget) {
    Outcome outcome;
    Request request{
        Arguments(values, Front::python),
        {parse_engine(engine), budget},
        {in_own_format ? command.own_formats.at(0) : TableFormat::csv,
         [&](std::string_view part) { outcome.written += part; }, std::nullopt, true, &outcome.table},
        [&](std::string_view /*kind*/, const std::string& note) { outcome.notes.push_back(note); },
        subject,
        second ? std::optional(infinite_word(*second)) : std::nullopt,
        terms,
        session ? &(*session)->prover : nullptr};
    const auto lock = session ? (*session)->begin(budget) : std::unique_lock<std::mutex>();
    command.prepare(request, subject ? subject->length() : std::nullopt)(request);
    if (session) outcome.notes = (*session)->warnings;
    if (request.code == exit_disagreed) outcome.notes.emplace_back("two methods DISAGREE");
    outcome.files = std::move(request.files);
    outcome.subject = std::move(request.subject);
    return outcome;
  });
  py::list names;
  for (const Column& column : table.columns) names.append(column.name);
  py::list rows;
  for (const auto& cells : table.rows) {
    py::dict row;
    for (std::size_t i = 0; i < cells.size(); ++i) row[names[i]] = cell_of(cells[i], table.columns[i].kind);
    rows.append(row);
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
  }
  return py::make_tuple(names, rows, notes, written, files, found);
}

std::string plot_of(const std::string& kind, const Subject& subject, const Integer& last) {
  std::map<std::string, const Command::Picture*> pictures;
  for (const Command& command : commands()) {
    for (const Command::Picture& picture : command.pictures) pictures[picture.name] = &picture;
  }
  const Command::Picture& picture = find_named(pictures, kind, "plot");
  return released([&picture, subject, last](const Budget& budget) {
    Request request{Arguments(),
                    {Engine::automatic, budget},
                    {},
                    [](std::string_view /*kind*/, const std::string& /*note*/) {},
                    infinite_word(subject)};
    const Plot plot = picture.draw(request, std::max<Integer>(parse_integer(decimal(last)), 0));
    if (!plot.has_data()) throw InputError("this plot would have no points");
    const std::optional<std::string> svg = render(plot, "svg", budget);
    if (!svg) throw InputError("plots need gnuplot (apt-get install gnuplot-nox)");
    return *svg;
  });
}

/// The result is the screen. If there is a folder, the report goes there.
std::string analysis_of(const Subject& subject, bool all, bool whole,
                        const std::optional<std::filesystem::path>& folder) {
  return released([=](const Budget& budget) {
    const Analysis analysis = analyze(subject, {Engine::automatic, budget});
    Report report = report_of(analysis, whole ? Spelling::whole : Spelling::abbreviated);
    if (all) add_further_measures(analysis, report);
    if (folder) write_report(analysis, report, *folder, [](const std::string& /*note*/) {});
    return format_screen(report.in_order());
  });
}

/// The rows of a measure with changes have one number in their first list.
using FormulaRows = std::vector<std::array<std::vector<Integer>, 3>>;

MeasureFormula formula_of(const std::string& name, const FormulaRows& rows) {
  const auto& names = measure_names();
  MeasureFormula formula{static_cast<Measure>(std::ranges::find(names, name) - names.begin())};
  for (const auto& [first, second, recurrence] : rows) {
    if (formula.has_pairs()) formula.pairs.push_back({first, second, recurrence});
    if (!formula.has_pairs()) formula.changes.rows.push_back({first.at(0), second, recurrence});
  }
  return formula;
}

}  // namespace

void bind_commands(py::module_& module) {
  py::class_<Session, SessionPtr>(module, "Session")
      .def(py::init(&open_session))
      .def("automaton", &automaton_of);
  module.def("helps", [] {
    std::map<std::string, std::string> helps;
    for (const auto& [name, command] : named_commands()) {
      std::string& help = helps[name] = command->summary + ".\n";
      for (const auto& [keyword, option] : options_of(*command))
        help += fmt::format("\n{}: {}", keyword, option->help);
    }
    return helps;
  });
  module.def("run", &run_command);
  module.def("plot", &plot_of);
  module.def("analyze", &analysis_of);
  module.def("draw", [](const std::string& dot, const std::filesystem::path& picture) {
    run_released(
        [=](const Budget& budget) { write_graph(picture, dot, split(dot, ">").size() - 1, budget); });
  });
  module.def("state_formula", [](const Subject& subject, const std::string& name, const FormulaRows& rows,
                                 const std::string& least) {
    MeasureFormula formula = formula_of(name, rows);
    formula.min_exponent = parse_fraction(least);
    return released([subject, formula](const Budget& /*budget*/) {
      const MorphicWord& word = infinite_word(subject);
      const TheoremText text = state_theorem(word, formula);
      return std::tuple(text.plain().notation, text.plain().clauses, text.notation, text.clauses,
                        latex_theorem(word, text));
    });
  });
  module.def("evaluate_formula", [](const std::string& name, const FormulaRows& rows, const Integer& n) {
    return released(
        [n, formula = formula_of(name, rows)](const Budget& /*budget*/) { return formula.at({n})[0]; });
  });
}

}  // namespace morphic::python
