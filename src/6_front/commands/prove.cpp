#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "commands/command.hpp"
#include "commands/prover_options.hpp"
#include "core/machine.hpp"
#include "core/output_file.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/proof_result.hpp"
#include "first_order_logic/result_folder.hpp"
#include "morphic/logic/prover.hpp"

namespace morphic {
namespace {

using Kind = ProofResult::Kind;

bool lies_within(const std::filesystem::path& inner, const std::filesystem::path& outer) {
  const auto relative = std::filesystem::weakly_canonical(std::filesystem::absolute(inner))
                            .lexically_relative(std::filesystem::canonical(outer));
  return !relative.empty() && *relative.begin() != "..";
}

/// A recorder saves each result, tells of each error, and raises the exit code.
class Recorder {
 public:
  Recorder(Request& request, Prover& prover)
      : request_(&request), prover_(&prover), folder_(request.text("--out")) {
    for (const auto& library : read_libraries(request)) {
      if (request.has("--out") && lies_within(request.text("--out"), library))
        throw InputError("--out lies within a --library, which is never written to; choose another folder");
    }
  }

  void record(const ProofResult& result) {
    if (request_->front() != Front::command_line) rethrow_failure(result);
    if (result.kind == Kind::error || result.kind == Kind::limit_reached) {
      request_->tell("error", result.detail);
      request_->raise_code(result.kind == Kind::error ? exit_bad_input : exit_limit);
      return;
    }
    if (result.kind == Kind::false_sentence && request_->has("--expect-true"))
      request_->raise_code(exit_disagreed);
    if (!request_->has("--out")) return;
    try {
      save(result);
    } catch (const InputError& error) {
      request_->tell("error", error.what());
      request_->raise_code(exit_bad_input);
    }
  }

 private:
  void save(const ProofResult& result) {
    const std::string text = result.walnut_file();
    for (const std::string_view track : split(std::string_view(text).substr(0, text.find('\n')), " ")) {
      if (track.starts_with("msd_") || track.starts_with("lsd_"))
        save_system(std::string(track.substr(4)), result.name);
    }
    const auto kind = result.is_word ? Library::Kind::word : Library::Kind::predicate;
    if (const auto path = folder_.save(kind, result.name, text);
        path.parent_path().filename() == section_of(kind))
      request_->note(fmt::format("{}.txt would clash with another file, so the result is {}", result.name,
                                 path.string()));
    if (result.other_files) write_files(request_->text("--out"), result.other_files());
  }

  /// A result in the system of a --word cannot be read again without that system's files.
  void save_system(const std::string& word, const std::string& result) {
    const auto defines = [&](const std::string& definition) { return definition.starts_with(word + "="); };
    if (std::ranges::none_of(request_->all("--word"), defines) || saved_.contains(word)) return;
    const std::filesystem::path out = request_->text("--out");
    Library& library = library_of(*prover_);
    const SystemPtr system = library.systems().get("msd_" + word);
    folder_.require_same_system(*system, out / (result + ".txt"));
    const std::string stem = "Custom Bases/" + system->name();
    auto files = system_files(*system, library.budget(), false);
    try {
      files = system_files(*system, library.budget());
    } catch (const Error& error) {
      request_->tell("warning", fmt::format("the adder of msd_{} is not saved with the results: {}", word,
                                            error.what()));
    }
    if (std::error_code ignored; files.size() == 1 &&
                                 std::filesystem::exists(out / (stem + ".txt"), ignored) &&
                                 read_text(out / (stem + ".txt")) != files.begin()->second)
      std::filesystem::remove(out / (stem + "_addition.txt"), ignored);  // It was the old system's.
    write_files(out, files);
    saved_.insert(word);
  }

  Request* request_;
  Prover* prover_;
  ResultFolder folder_;
  std::set<std::string> saved_;
};

void run_prove(Request& request) {
  if (request.front() == Front::command_line) keep_freed_memory();
  std::optional<Prover> own;
  Prover& prover = read_prover(request, own);
  Recorder recorder(request, prover);

  std::vector<std::pair<std::string, std::string>> scripts;
  for (const std::string& path : request.all("SCRIPT"))
    scripts.emplace_back(read_text(path), path == "-" ? "standard input" : path);
  for (const std::string& command : request.all("--execute"))
    scripts.emplace_back(command, request.front() == Front::command_line ? "-e" : "the script");
  if (scripts.empty() && request.converse)
    return request.converse(prover, [&](const ProofResult& result) { recorder.record(result); });
  if (scripts.empty() && request.front() != Front::command_line)
    throw InputError("give " + request.spelled("SCRIPT") + " or " + request.spelled("--execute"));
  if (scripts.empty()) scripts.emplace_back(read_text("-"), "standard input");

  // Rows come one by one, so an aligned table cannot wait to learn its widths.
  TableWriter writer = request.output.open({{"name", Column::Kind::text, 16},
                                            {"result", Column::Kind::text, 9},
                                            {"states", Column::Kind::number},
                                            {"seconds", Column::Kind::number},
                                            {"witness"}});
  for (const auto& [script, origin] : scripts) {
    const bool goes_on = prover.run(script, origin, [&](const ProofResult& result) {
      recorder.record(result);
      writer.row({result.name, result_word(result.kind),
                  result.states > 0 ? std::to_string(result.states) : "",
                  // An experiment gives the same bytes each time.
                  request.front() == Front::experiment ? "" : fmt::format("{:.3f}", result.seconds),
                  result.walnut_file ? result.detail : ""});
      writer.flush();
    });
    if (!goes_on) break;
  }
  writer.finish();
}

}  // namespace

Command prove_command() {
  return {
      .name = "prove",
      .summary = "Run Walnut scripts, or commands at a prompt",
      .examples = {"morphic prove -e 'eval overlap \"Ei,n n>0 & At t<=n => T[i+t]=T[i+n+t]\"'",
                   "morphic prove --word K=kimberling -e 'def squares \"?msd_K n>0 & Ei At t<n => "
                   "K[i+t]=K[i+n+t]\"'"},
      .options =
          Options{
              {"SCRIPT", "SCRIPT",
               "Files of Walnut commands. With none, and no -e: standard input, or a prompt at a terminal.",
               Option::many},
              {"-e,--execute", "COMMAND", "A command, run after the scripts. May be repeated.", Option::many},
              {"--out", "DIR", "Write each result to NAME.txt there, or in a subfolder if that would clash."},
              {"--minimal", "", "Give the matrices of `eval NAME n` the least rank."},
              {"--expect-true", "", "Exit with 1 if a sentence is FALSE."}} +
          prover_options(),
      .prepare = unprepared(run_prove),
      .takes = Command::Takes::no_word,
      .group = Command::Group::proofs};
}

}  // namespace morphic
