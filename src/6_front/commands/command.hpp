#pragma once

#include "commands/arguments.hpp"
#include "core/source.hpp"
#include "crosschecks/analysis.hpp"
#include "finite_words/spelling.hpp"
#include "output/findings.hpp"
#include "output/plot.hpp"

namespace morphic {

/// One run of a measure on one subject.
struct Request {
  std::optional<Subject> subject;
  MeasureOptions options;
  TableOutput output;
  Warn note;
  // What the run found:
  std::optional<Provenance> provenance{};
  bool agreed = true;  ///< No two methods disagreed.

  /// What an observed row says of the infinite word.
  enum class Observed { lower_bounds, part_of_a_list, may_differ };
  /// Keeps the provenance. Notes that an infinite subject is eventually periodic, or that figures which need
  /// factors of this length are only observed.
  void rests_on(const Provenance& source, const Integer& factor_length,
                Observed observed = Observed::lower_bounds);
  /// Says how to get the factors whole, if the speller has cut any.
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

/// What `analyze` shows. Files and plots are made only if they are asked for.
struct Report {
  /// The order of the sections on the screen. Those of one place come in the order of the registry.
  enum Place { theorem, word, constants, factors, further, estimates, published };
  struct Table {
    std::string name;
    WriteTable whole;
    std::string caption{};
    WriteTable excerpt{};  ///< For report.html.
  };

  /// A picture by Graphviz.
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

  /// The text, cut to the room of a line unless the report is to be whole.
  [[nodiscard]] std::string fitted(const std::string& text) const {
    return spelling == Spelling::whole ? text : shorten(text, line_room);
  }

  /// Those of the measures that take more than a moment.
  std::vector<Finding>& further_lines() { return section(further, "Further measures"); }
  /// The lines of the section with this title, which is added if need be.
  std::vector<Finding>& section(Place place, const std::string& title, bool leads = false);
  [[nodiscard]] std::vector<Section> in_order() const;
};

/// All that the command line, experiments and the report know of a measure.
struct Command {
  enum class Takes { any_word, infinite_word, no_word };
  /// A kind of [[plot]], of the request's word up to a length.
  struct Picture {
    std::string name;
    std::function<Plot(Request&, const Integer& last)> draw;
  };

  std::string name;
  std::string summary;  ///< Without one, it is a table of experiments and no command.
  std::vector<std::string> examples{};
  /// In an experiment `--min-exponent` is the key `min_exponent`. A flag is true or false. `--out` is no key.
  Options options{};
  /// Checks the arguments, and gives the work of writing the rows.
  std::function<Job(const Arguments&, const Length&)> prepare;
  std::function<void(const Analysis&, Report&)> report{};
  std::vector<Picture> pictures{};
  Takes takes = Takes::any_word;
  std::optional<TableFormat> own_format{};  ///< DOT is then its default.
  /// Its part of `analyze --all` and of report.html.
  std::function<void(const Analysis&, Report&)> further_report{};
};

const std::vector<Command>& commands();

/// Every command that cuts long factors or lines takes this option, --whole.
Option whole_option(std::string help = "Print long factors whole, and not only their two ends.");
Spelling read_spelling(const Arguments& arguments);

/// "is eventually periodic: ..." for a word that is.
std::string describe_period(const Alphabet& alphabet, const EventualPeriod& parts);

}  // namespace morphic
