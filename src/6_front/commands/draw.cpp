#include <fmt/format.h>

#include "automata/dot.hpp"
#include "commands/command.hpp"
#include "commands/prover_options.hpp"
#include "core/graphviz.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/loose_files.hpp"

namespace morphic {
namespace {

void write_transitions(const TableOutput& output, const Automaton& automaton,
                       const std::function<StateLook(State)>& look) {
  const SymbolCode code(automaton.tracks);
  TableWriter writer = output.open({{"from"}, {"to"}, {"digits"}, {"accepting"}});
  for (State state = 0; state < automaton.size(); ++state) {
    for (const auto [symbol, target] : automaton.from(state))
      writer.row({look(state).text, look(target).text, format_symbol(automaton.tracks, code, symbol, " "),
                  look(target).double_ring ? "yes" : "no"});
  }
  writer.finish();
}

void run_draw(Request& request) {
  if (!request.has("FILE"))
    throw InputError("give an automaton file in Walnut's format, such as one that `prove --out` wrote");
  const std::filesystem::path file = request.text("FILE");
  request.forbid_together("--out", "--format");
  if (request.has("--out")) require_picture_name(request.text("--out"));

  // A file inside a library finds that library's systems.
  std::vector<std::filesystem::path> folders = read_libraries(request);
  const std::string text = read_text(file);
  const std::filesystem::path folder = std::filesystem::absolute(file).parent_path();
  folders.insert(folders.end(), {folder, folder.parent_path()});
  NamedSystems systems(LibraryPath(folders), request.budget());
  std::vector<std::int64_t> names;
  const Dfao dfao = read_dfao({text, file.native()}, systems.resolver(), request.budget(), &names);

  const bool is_word = request.has("--outputs") || folder.filename() == "Word Automata Library" ||
                       kind_of_file(file, text) == FileKind::word;
  std::string caption = file == "-" ? "" : file.stem().string();
  for (const Track& track : dfao.automaton.tracks) caption += track.is_number() ? "  " + track.system : "";
  const auto look = [&](State state) {
    const std::int64_t output = dfao.outputs[dfao.automaton.labels[state] - 1];
    return is_word ? StateLook{fmt::format("{}/{}", names[state], output)}
                   : StateLook{std::to_string(names[state]), output != 0};
  };
  if (request.output.format != TableFormat::dot)
    return write_transitions(request.output, dfao.automaton, look);
  const std::string dot = to_dot(dfao.automaton, look, caption);
  if (!request.has("--out")) return request.output.sink(dot);
  write_graph(request.text("--out"), dot, dfao.automaton.transitions.size(), request.budget());
}

}  // namespace

Command draw_command() {
  return {
      .name = "draw",
      .summary = "Draw an automaton, through Graphviz",
      .examples =
          {"morphic prove -e 'def even \"Ek n=2*k\"' --out proofs && morphic draw proofs/even.txt --out "
           "even.svg"},
      .options =
          Options{{"FILE", "FILE", "An automaton in Walnut's format."},
                  {"--out", "PICTURE", "A .svg, .png, .pdf or .dot file. Default: DOT on standard output."},
                  {"--outputs", "", "Show states as state/output even if the outputs are only 0 and 1."}} +
          library_option(),
      .prepare = unprepared(run_draw),
      .takes = Command::Takes::no_word,
      .own_formats = {TableFormat::dot},
      .group = Command::Group::proofs};
}

}  // namespace morphic
