#include "commands/guess_files.hpp"

#include "core/output_file.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/loose_files.hpp"
#include "first_order_logic/result_folder.hpp"

namespace morphic {
namespace {

std::filesystem::path proof_path(const std::filesystem::path& out) {
  return out.parent_path() / (out.stem().string() + "_proof.txt");
}

/// The first sequence is saved as `out` itself, and the others beside it.
std::string saved_name(const std::filesystem::path& out, const RecursiveDefinition& definition,
                       std::size_t sequence) {
  const std::string stem = out.stem().string();
  if (!is_proper_name(stem)) return definition[sequence].name;
  return sequence == 0 ? stem : stem + "_" + definition[sequence].name;
}

/// A function's file, unless that is `out`, must not replace another result, so its name may grow.
std::string function_name(const std::filesystem::path& out, std::string name) {
  if (out.empty() || out.filename() == name + ".txt") return name;
  std::error_code ignored;
  const std::string earlier =
      std::filesystem::is_regular_file(proof_path(out), ignored) ? read_text(proof_path(out)) : "";
  while (std::filesystem::exists(out.parent_path() / (name + ".txt"), ignored) &&
         earlier.find("$" + name + "(") == std::string::npos)
    name += '_';
  return name;
}

}  // namespace

std::vector<std::string> function_names(const Request& request, const RecursiveDefinition& definition,
                                        GuessKind kind) {
  const std::filesystem::path out = request.text("--out");
  std::vector<std::string> names;
  names.reserve(definition.size());
  for (std::size_t i = 0; i < definition.size(); ++i)
    names.push_back(function_name(
        out, saved_name(out, definition, i) + (kind == GuessKind::sequence && i == 0 ? "_function" : "")));
  return names;
}

void check_guess_out(const Request& request, const System& system) {
  const std::filesystem::path out = request.text("--out");

  const std::string file = lowercase(out.filename().string());
  if (file == lowercase(system.name()) + ".txt" || file == lowercase(system.name()) + "_addition.txt")
    throw InputError("--out is the name of a file of the system " + system.name() + "; choose another");
  if (system.name() == "msd_" + request.text("--name", "W"))
    ResultFolder(out.parent_path()).require_same_system(system, out);
}

void save_guess(Request& request, const Guess& guess, GuessKind kind,
                const std::vector<std::string>& functions) {
  if (request.front() == Front::python) {
    request.files = guess.files;
    if (!guess.proof.empty()) request.files["proof.txt"] = guess.proof;
    for (const Guess::Sequence& sequence : guess.sequences)
      request.files[(kind == GuessKind::sequence ? "Word Automata Library/" : "") + sequence.name + ".txt"] =
          sequence.walnut_file;
  }
  if (request.front() != Front::command_line) return;
  if (!request.has("--out"))
    return request.note(guess.proof.empty()
                            ? "--out FILE saves the automaton"
                            : "--out FILE saves the automaton, and its proof as a Walnut script");
  const std::filesystem::path out = request.text("--out");
  const auto write = [&](const std::filesystem::path& path, const std::string& content) {
    write_file(path, content);
    request.note("wrote " + path.string());
  };
  const auto write_automaton = [&](const std::filesystem::path& path, const std::string& content,
                                   Library::Kind held) {
    write(path, content);
    record_kind(path, content, held);
    const auto sorted = path.parent_path() / section_of(held) / path.filename();
    if (std::error_code ignored; std::filesystem::exists(sorted, ignored) && !is_other_case(sorted))
      write(sorted, content);  // The old file would hide the new one.
  };
  const bool as_words = kind == GuessKind::sequence;
  for (std::size_t i = 0; i < (as_words ? guess.sequences.size() : 1); ++i)
    write_automaton(i == 0 ? out : out.parent_path() / (functions[i] + "_word.txt"),
                    guess.sequences[i].walnut_file,
                    as_words ? Library::Kind::word : Library::Kind::predicate);
  for (const auto& [name, content] : guess.files) {
    if (std::ranges::count(functions, name.substr(0, name.size() - 4)) == 0)
      write(out.parent_path() / name, content);
  }
  for (const std::string& function : functions) {
    if (const std::string name = function + ".txt"; out.filename() != name && guess.files.contains(name))
      write_automaton(out.parent_path() / name, guess.files.at(name), Library::Kind::predicate);
  }
  if (!guess.proof.empty()) write(proof_path(out), guess.proof);
}

}  // namespace morphic
