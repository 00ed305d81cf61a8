
#include "commands/command.hpp"
#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "core/graphviz.hpp"
#include "finite_words/spelling.hpp"
#include "measures/from_sample.hpp"

namespace morphic {
namespace {

constexpr std::size_t most_whole_vertices = 100;

class NamedRauzyGraph {
 public:
  NamedRauzyGraph(const Subject& subject, const Integer& n, RauzyGraph found, Spelling spelling,
                  const Budget& budget)
      : graph(std::move(found)),
        title(fmt::format("{} of order {} of {}", graph.is_reduced ? "Reduced Rauzy graph" : "Rauzy graph",
                          format_count(n), title_of(subject))),
        spell(subject.text(graph.provenance.prefix_length + n, budget), spelling, budget),
        alphabet_(subject.alphabet()) {
    for (const Integer& position : graph.vertices) {
      budget.check("naming the vertices");
      factors_.push_back(spell(position, n));
    }
  }

  [[nodiscard]] std::string dot() const {
    std::string text = fmt::format(
        "digraph rauzy {{\n  label={};\n  graph [fontname=Helvetica, nodesep=0.8];\n  node [shape=box, "
        "style=rounded, "
        "fontname=Courier];\n  edge [fontname=Helvetica, fontsize=11];\n",
        dot_string(with_status(title, graph.status)));
    for (std::size_t vertex = 0; vertex < factors_.size(); ++vertex)
      text += fmt::format("  {} [label={}];\n", vertex, dot_string(label(vertex)));
    for (const auto& [from, to, letter, length] : graph.edges)
      text += fmt::format("  {} -> {} [label={}];\n", from, to,
                          dot_string(graph.is_reduced ? decimal(length) : alphabet_.name(letter)));
    return text + "}\n";
  }

  void write_edges(const TableOutput& output) const {
    constexpr auto big = Column::Kind::integer;
    TableWriter writer = output.open({{"from"},
                                      {"to"},
                                      {"letter"},
                                      {"length", big},
                                      {"from_position", big},
                                      {"to_position", big},
                                      {"status"}});
    for (const auto& [from, to, letter, length] : graph.edges)
      writer.row({factors_[from], factors_[to], alphabet_.name(letter), decimal(length),
                  decimal(graph.vertices[from]), decimal(graph.vertices[to]), text_of(graph.status)});
    writer.finish();
  }

  RauzyGraph graph;
  std::string title;
  FactorSpeller spell;

 private:
  /// Abbreviated factors may look alike, so they get their positions.
  [[nodiscard]] std::string label(std::size_t vertex) const {
    if (!spell.has_abbreviated()) return factors_[vertex].empty() ? "ε" : factors_[vertex];
    return fmt::format("{}\nat {}", replace_all(factors_[vertex], "...", "...\n..."), graph.vertices[vertex]);
  }

  Alphabet alphabet_;
  std::vector<std::string> factors_;
};

Job prepare_rauzy(const Arguments& arguments, const Length& /*finite*/) {
  static_cast<void>(arguments.required_natural("--at", "the factor length"));
  const auto picture = arguments.has("--out") ? std::optional(arguments.text("--out")) : std::nullopt;
  if (picture) require_picture_name(*picture);
  arguments.forbid_together("--out", "--format");
  return
      [picture, lengths = arguments.naturals("--at"), spelling = read_spelling(arguments)](Request& request) {
        const Budget& budget = request.budget();
        for (const Integer& n : lengths) {
          const NamedRauzyGraph named(*request.subject, n,
                                      rauzy_graph(*request.subject, n, most_whole_vertices, request.options),
                                      spelling, budget);
          request.note_abbreviations(named.spell);
          request.rests_on(named.graph.provenance, n + 1, Request::Observed::may_differ);
          if (named.graph.is_reduced)
            request.note(fmt::format(
                "there are over {} factors, so the graph is reduced to the special ones, with the "
                "lengths of the paths between them",
                most_whole_vertices));
          if (picture) return write_graph(*picture, named.dot(), named.graph.edges.size(), budget);
          if (request.output.format == TableFormat::dot) return request.output.sink(named.dot());
          named.write_edges(request.output);
          request.output.header = false;
        }
      };
}

/// The report has one graph that is small enough to show whole, and one of a high order.
void report_rauzy(const Analysis& analysis, Report& report) {
  constexpr int readable_vertices = 14;
  const Integer last = analysis.complexity.last() - 1;
  if (last < 1) return;
  Integer small = 1;
  while (small < std::min<Integer>(last, 8) &&
         analysis.complexity.row(small + 1).complexity <= readable_vertices)
    ++small;
  const Integer large = std::min<Integer>(last, analysis.search.theorem ? 1000 : 30);
  std::string list;
  Status status = Status::certified;
  for (const Integer& n : large > small ? std::vector{small, large} : std::vector{small}) {
    const Sample sample = take_factors(analysis.subject, n + 1, analysis.options, Effort::quick);
    const NamedRauzyGraph named(analysis.subject, n,
                                rauzy_graph_of(sample, n, n == small ? most_whole_vertices : 0),
                                Spelling::abbreviated, sample.budget);
    const RauzyGraph& graph = named.graph;
    list += fmt::format("{}order {}{}: {} vertices, {} edges", list.empty() ? "" : "; ", n,
                        graph.is_reduced ? " reduced" : "", graph.vertices.size(), graph.edges.size());
    status = std::min(status, graph.status);
    report.graphs.push_back(
        {fmt::format("rauzy-{}", n), named.title,
         graph.is_reduced
             ? fmt::format(
                   "The special factors of length {}, and the lengths of the paths from one to the next.", n)
             : fmt::format("The factors of length {}. An edge reads one more letter.", n),
         named.dot(), graph.edges.size()});
  }
  report.further_lines().push_back({"Rauzy graphs", list, text_of(status)});
}

}  // namespace

Command rauzy_command() {
  return {
      .name = "rauzy",
      .summary = "Draw the Rauzy graph of the factors of one length",
      .examples = {"morphic rauzy thue-morse --at 3", "morphic rauzy kimberling --at 1e30 --out rauzy.svg"},
      .options = {{"--at", "N", "The length.", Option::list_in_experiments},
                  {"--out", "PICTURE", "A .svg, .png, .pdf or .dot file. Default: DOT on standard output."},
                  whole_option()},
      .prepare = prepare_rauzy,
      .own_formats = {TableFormat::dot},
      .further_report = report_rauzy};
}

}  // namespace morphic
