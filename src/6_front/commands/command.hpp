// This header describes a command once, for the command line, its help, experiments, reports and Python.
#pragma once

#include "commands/arguments.hpp"
#include "core/source.hpp"
#include "crosschecks/analysis.hpp"
#include "finite_words/spelling.hpp"
#include "morphic/logic/prover.hpp"
#include "output/findings.hpp"
#include "output/plot.hpp"

namespace morphic {

enum ExitCode { exit_done = 0, exit_disagreed = 1, exit_bad_input = 2, exit_limit = 3 };

/// A request is one run of a command: its arguments, what it works on, and where its results go.
struct Request : Arguments {
  using Tell = std::function<void(std::string_view kind, const std::string& message)>;
  using Record = std::function<void(const ProofResult&)>;

  MeasureOptions options{};
  TableOutput output{};
  Tell tell{};  ///< This takes a `note`, a `warning` or an `error` that does not end the run.
  std::optional<Subject> subject{};

  // Python hands these over as objects, where the other front ends have options.
  std::optional<MorphicWord> second_word{};
  std::optional<std::vector<Integer>> terms{};
  Prover* prover = nullptr;
  /// At a terminal, this reads the prover's commands from a prompt.
  std::function<void(Prover&, const Record&)> converse{};

  bool is_surveyed = false;  ///< The word is one of many, so a figure that is slow to get may be left out.

  // The run leaves these behind.
  std::optional<Provenance> provenance{};
  ExitCode code = exit_done;
  std::map<std::string, std::string> files{};  ///< Python saves these on demand.

  [[nodiscard]] const Budget& budget() const { return options.budget; }
  void note(const std::string& message) const { tell("note", message); }
  [[nodiscard]] Warn notes() const {
    return [this](const std::string& message) { note(message); };
  }
  /// The run goes on, and ends with the gravest of its codes.
  void raise_code(ExitCode graver) { code = std::max(code, graver); }

  /// An observed row says one of these things about the infinite word.
  enum class Observed { lower_bounds, part_of_a_list, may_differ };
  /// This keeps the provenance, and notes if the word is eventually periodic, or if the figures that need
  /// factors of this length are only observed.
  void rests_on(const Provenance& source, const Integer& factor_length,
                Observed observed = Observed::lower_bounds);
  /// This tells how to get the factors whole, if the speller has cut any.
  void note_abbreviations(const FactorSpeller& speller) const;
};

/// A finite subject has a length, which gives some options their defaults.
using Length = std::optional<Integer>;

/// The command line streams its rows, while the other front ends hold them in memory.
inline std::uint64_t most_rows(const Arguments& arguments) {
  return arguments.front() == Front::command_line ? 10'000'000'000 : 10'000'000;
}

using Job = std::function<void(Request&)>;
using WriteTable = std::function<void(const TableOutput&)>;

/// A report is what `analyze` shows. Its files and plots are made only if they are asked for.
struct Report {
  /// The sections come in this order, and within one place in the order of the commands.
  enum Place { theorem, word, constants, factors, further, estimates, published };
  struct Table {
    std::string name;
    WriteTable whole;
    std::string caption{};
    WriteTable excerpt{};  ///< report.html shows only this much.
  };

  struct Graph {
    std::string name;
    std::string title;
    std::string caption;
    std::string dot;
    std::size_t edges;
  };

  std::multimap<Place, Section> sections;
  std::multimap<Place, Table> tables;
  std::vector<std::pair<std::string, std::function<Plot()>>> plots;
  std::vector<Graph> graphs;
  Spelling spelling = Spelling::abbreviated;

  /// This cuts a text to the room of a line, unless the report is to be whole.
  [[nodiscard]] std::string fitted(const std::string& text) const {
    return spelling == Spelling::whole ? text : shorten(text, line_room);
  }

  /// These lines are for the measures that take more than a moment.
  std::vector<Finding>& further_lines() { return section(further, "Further measures"); }
  /// The section with this title is added if need be.
  std::vector<Finding>& section(Place place, const std::string& title, bool leads = false);
  [[nodiscard]] std::vector<Section> in_order() const;
};

struct Command {
  /// The help lists the commands under these headings.
  enum class Group { words, measures, proofs, experiments };
  enum class Takes { any_word, infinite_word, no_word };
  /// A picture is a kind of [[plot]], of the request's word up to a length.
  struct Picture {
    std::string name;
    std::function<Plot(Request&, const Integer& last)> draw;
  };
  /// A command that names its word in a way of its own gives the command line these options, and reads them.
  struct WordSource {
    Options options;
    std::function<std::optional<Subject>(const Request&)> read;
  };
  using Prepare = std::function<Job(const Arguments&, const Length&)>;

  std::string name;
  std::string summary;  ///< A command without one is only a table of experiments.
  std::vector<std::string> examples{};
  Options options{};
  Prepare prepare;  ///< This checks the arguments, and returns the work of writing the rows.
  std::function<void(const Analysis&, Report&)> report{};  ///< This adds the command's part of `analyze`.
  std::vector<Picture> pictures{};
  Takes takes = Takes::any_word;
  /// The command writes these formats by itself. The first is its default, unless that is LaTeX or a b-file.
  std::vector<TableFormat> own_formats{};
  /// This adds its part of `analyze --all` and of report.html.
  std::function<void(const Analysis&, Report&)> further_report{};
  Group group = Group::measures;
  std::optional<WordSource> word_source{};
  /// A command that writes one row, with these columns, is also a `measure` of surveys.
  std::function<std::vector<Column>(const Arguments&)> survey_columns{};
};

const std::vector<Command>& commands();

/// This serves a command that checks its arguments only as it runs.
inline Command::Prepare unprepared(const Job& job) {
  return [job](const Arguments& /*arguments*/, const Length& /*length*/) { return job; };
}

/// Every command that cuts long factors or lines takes this option, --whole.
Option whole_option(std::string help = "Print long factors whole, and not only their two ends.");
Spelling read_spelling(const Arguments& arguments);

/// The result goes on from "the word", as in "is periodic, with period 2 (01)".
std::string describe_period(const Alphabet& alphabet, const EventualPeriod& parts);

}  // namespace morphic
