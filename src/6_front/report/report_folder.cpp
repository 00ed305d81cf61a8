#include "report/report_folder.hpp"

#include <exception>
#include <set>

#include "automata/dot.hpp"
#include "core/format.hpp"
#include "core/graphviz.hpp"
#include "core/output_file.hpp"
#include "core/process.hpp"
#include "numeration/dumont_thomas.hpp"
#include "report/html.hpp"

namespace morphic {
namespace {

/// A drawing program's complaint is put on one line.
std::string complaint(const Error& error) {
  return fmt::format("{}", fmt::join(split(error.what(), " \t\r\n"), " "));
}

Picture graph_picture(const Report::Graph& graph, const std::filesystem::path& folder, const Warn& note,
                      const Budget& budget) {
  const std::string source = graph.name + ".dot";
  write_file(folder / source, graph.dot);
  Picture picture{graph.title,
                  fmt::format("it has {} edges, too many to draw here; see {}", graph.edges, source), "",
                  true};
  if (graph.edges > max_drawn_edges / 10) return picture;
  picture.caption = "the picture needs Graphviz (apt-get install graphviz); its source is " + source;
  try {
    picture.svg = run_filter({"dot", "-Tsvg"}, graph.dot, budget).value_or("");
  } catch (const Error& error) {
    picture.caption = fmt::format("the picture is only in {}, since {}", source, complaint(error));
  }
  if (picture.svg.empty()) {
    note(picture.caption);
    return picture;
  }
  picture.caption = graph.caption;
  write_file(folder / (graph.name + ".svg"), picture.svg);
  return picture;
}

Picture automaton_picture(const MorphicWord& word, const std::filesystem::path& folder, const Warn& note,
                          const Budget& budget) {
  const std::string title = "The word's automaton";
  Dfao dfao;
  try {
    dfao = word_automaton(word, *dumont_thomas_system(word, "msd_W", budget), budget);
  } catch (const Error& reason) {
    return {title, reason.what(), ""};
  }
  const std::string dot = to_dot(
      dfao.automaton,
      [&](State state) {
        const std::int64_t output = dfao.outputs[dfao.automaton.labels[state] - 1];
        const std::string letter = has_integer_letters(word.alphabet())
                                       ? std::to_string(output)
                                       : word.alphabet().name(static_cast<Letter>(output));
        return StateLook{fmt::format("{}/{}", state, letter)};
      },
      "");
  return graph_picture({"automaton", title,
                        title + ". It reads n in the morphism's Dumont-Thomas system, most significant digit "
                                "first; a state q/a outputs the letter a.",
                        dot, dfao.automaton.transitions.size()},
                       folder, note, budget);
}

}  // namespace

SavedPlot save_plot(const Plot& plot, const std::string& name, const std::filesystem::path& data_folder,
                    const std::filesystem::path& plot_folder, const Budget& budget) {
  write_file(data_folder / (name + ".csv"), plot_data(plot));
  SavedPlot saved;
  for (const std::string_view format : {"svg", "pdf"}) {
    std::optional<std::string> picture;
    try {
      picture = render(plot, format, budget);
    } catch (const Error& error) {
      if (saved.problem.empty())
        saved.problem = fmt::format("a plot's .{} file is not written, since {}", format, complaint(error));
      continue;
    }
    if (!picture) return {"", std::string(gnuplot_missing)};
    write_file(plot_folder / fmt::format("{}.{}", name, format), *picture);
    if (format == "svg") saved.svg = *picture;
  }
  return saved;
}

void write_report(const Analysis& analysis, const Report& report, const std::filesystem::path& folder,
                  const Warn& note) {
  const MeasureOptions& options = analysis.options;
  for (const auto& [place, table] : report.tables)
    write_file(folder / (table.name + ".csv"), capture_csv(table.whole));
  std::vector<Picture> pictures;
  std::set<std::string> problems{""};
  std::exception_ptr limit;
  for (const auto& [name, draw] : report.plots) {
    Plot plot;
    try {
      plot = draw();
    } catch (const LimitError&) {
      limit = std::current_exception();
    }
    if (!plot.has_data()) continue;
    const auto [svg, problem] = save_plot(plot, name, folder, folder, options.budget);
    if (problems.insert(problem).second) note(problem);
    pictures.push_back({plot.title, svg.empty() ? problem : plot.caption, svg});
  }
  for (const Report::Graph& graph : report.graphs)
    pictures.push_back(graph_picture(graph, folder, note, options.budget));
  if (const auto& word = analysis.subject.word())
    pictures.push_back(automaton_picture(*word, folder, note, options.budget));
  write_file(folder / "report.html", html_report(analysis, report, pictures));
  note("wrote " + (folder / "report.html").string());
  if (limit) std::rethrow_exception(limit);
  options.budget.check("drawing the pictures");
}

}  // namespace morphic
