#include <fmt/format.h>

#include "automata/dot.hpp"
#include "command_line/commands.hpp"
#include "command_line/system_options.hpp"
#include "core/graphviz.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/loose_files.hpp"

namespace morphic::cli {
namespace {

ExitCode run_draw(const Invocation& call) {
  if (!call.has("FILE"))
    throw InputError("give an automaton file in Walnut's format, such as one that `prove --out` wrote");
  const std::filesystem::path file = call.text("FILE");
  if (call.has("--out")) require_picture_name(call.text("--out"));

  // A file inside a library finds that library's systems.
  std::vector<std::filesystem::path> folders = read_libraries(call);
  const std::string text = read_text(file);
  const std::filesystem::path folder = std::filesystem::absolute(file).parent_path();
  folders.insert(folders.end(), {folder, folder.parent_path()});
  SystemRegistry systems(LibraryPath(folders), call.budget());
  std::vector<std::int64_t> names;
  const Dfao dfao = read_dfao({text, file.native()}, systems.resolver(), call.budget(), &names);

  const bool is_word = call.has("--outputs") || folder.filename() == "Word Automata Library" ||
                       kind_of_file(file, text) == FileKind::word;
  std::string caption = file == "-" ? "" : file.stem().string();
  for (const Track& track : dfao.automaton.tracks) caption += track.is_number() ? "  " + track.system : "";
  const std::string dot = to_dot(
      dfao.automaton,
      [&](State state) {
        const std::int64_t output = dfao.outputs[dfao.automaton.labels[state] - 1];
        return is_word ? StateLook{fmt::format("{}/{}", names[state], output)}
                       : StateLook{std::to_string(names[state]), output != 0};
      },
      caption);

  if (!call.has("--out")) {
    call.console().print(dot);
    return exit_done;
  }
  write_graph(call.text("--out"), dot, dfao.automaton.transitions.size(), call.budget());
  return exit_done;
}

}  // namespace

Command draw_command() {
  return {"draw",
          "Draw an automaton, through Graphviz",
          {"morphic prove -e 'def even \"Ek n=2*k\"' --out proofs && morphic draw proofs/even.txt --out "
           "even.svg"},
          Options{{"FILE", "FILE", "An automaton in Walnut's format."},
                  {"--out", "PICTURE", "A .svg, .png, .pdf or .dot file. Default: DOT on standard output."},
                  {"--outputs", "", "Show states as state/output even if the outputs are only 0 and 1."}} +
              library_option(),
          run_draw};
}

}  // namespace morphic::cli
