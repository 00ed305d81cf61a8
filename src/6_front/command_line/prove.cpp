#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <set>

#include "command_line/commands.hpp"
#include "command_line/prompt.hpp"
#include "command_line/system_options.hpp"
#include "core/machine.hpp"
#include "core/output_file.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/proof_result.hpp"
#include "first_order_logic/result_folder.hpp"
#include "morphic/logic/prover.hpp"

namespace morphic::cli {
namespace {

using Kind = ProofResult::Kind;

bool lies_within(const std::filesystem::path& inner, const std::filesystem::path& outer) {
  const auto relative = std::filesystem::weakly_canonical(std::filesystem::absolute(inner))
                            .lexically_relative(std::filesystem::canonical(outer));
  return !relative.empty() && *relative.begin() != "..";
}

/// Saves each result, tells of each error, and works out the exit code.
class Recorder {
 public:
  Recorder(const Invocation& call, Prover& prover)
      : call_(&call), prover_(&prover), folder_(call.text("--out")) {
    for (const auto& library : read_libraries(call)) {
      if (call.has("--out") && lies_within(call.text("--out"), library))
        throw InputError("--out lies within a --library, which is never written to; choose another folder");
    }
  }

  void record(const ProofResult& result) {
    if (result.kind == Kind::error || result.kind == Kind::limit_reached) {
      call_->console().tell("error", result.detail);
      code_ = std::max(code_, result.kind == Kind::error ? exit_bad_input : exit_limit);
      return;
    }
    if (result.kind == Kind::false_sentence && call_->has("--expect-true"))
      code_ = std::max(code_, exit_disagreed);
    if (!call_->has("--out")) return;
    try {
      save(result);
    } catch (const InputError& error) {
      call_->console().tell("error", error.what());
      code_ = std::max(code_, exit_bad_input);
    }
  }

  [[nodiscard]] ExitCode code() const { return code_; }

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
      call_->console().note(fmt::format("{}.txt would clash with another file, so the result is {}",
                                        result.name, path.string()));
    if (result.other_files) write_files(call_->text("--out"), result.other_files());
  }

  /// A result in the system of a --word cannot be read again without that system's files.
  void save_system(const std::string& word, const std::string& result) {
    const auto defines = [&](const std::string& definition) { return definition.starts_with(word + "="); };
    if (std::ranges::none_of(call_->all("--word"), defines) || saved_.contains(word)) return;
    const std::filesystem::path out = call_->text("--out");
    Library& library = library_of(*prover_);
    const SystemPtr system = library.systems().get("msd_" + word);
    folder_.require_same_system(*system, out / (result + ".txt"));
    const std::string stem = "Custom Bases/" + system->name();
    auto files = system_files(*system, library.budget(), false);
    try {
      files = system_files(*system, library.budget());
    } catch (const Error& error) {
      call_->console().tell("warning", fmt::format("the adder of msd_{} is not saved with the results: {}",
                                                   word, error.what()));
    }
    if (std::error_code ignored; files.size() == 1 &&
                                 std::filesystem::exists(out / (stem + ".txt"), ignored) &&
                                 read_text(out / (stem + ".txt")) != files.begin()->second)
      std::filesystem::remove(out / (stem + "_addition.txt"), ignored);  // the replaced system's
    write_files(out, files);
    saved_.insert(word);
  }

  const Invocation* call_;
  Prover* prover_;
  ResultFolder folder_;
  std::set<std::string> saved_;
  ExitCode code_ = exit_done;
};

/// Set while a command typed at the prompt runs, so that Ctrl-C stops it and not the program.
std::atomic<const Budget*> interruptible = nullptr;

extern "C" void interrupt(int /*signal*/) {
  if (const Budget* budget = interruptible)
    budget->cancel();  // NOLINT(bugprone-signal-handler): it sets one atomic flag
}

void converse(const Invocation& call, Prover& prover, Recorder& recorder) {
  Console& console = call.console();
  console.stop_watching();
  console.print(
      "Walnut's commands, such as: eval squares \"Ei,n n>0 & At t<n => T[i+t]=T[i+n+t]\";\nCtrl-C stops a "
      "command; exit or Ctrl-D leaves.\n");
  Prompt prompt;
  bool leaving = false;
  while (!leaving) {
    const auto text = prompt.read();
    if (!text) return console.print("\n");
    const Budget budget(call.limits());  // the limits apply to each command afresh
    prover.set_budget(budget);
    interruptible = &budget;
    const auto previous = std::signal(SIGINT, interrupt);
    console.watch(std::nullopt);
    bool hit_limit = false;
    const bool goes_on = prover.run(*text, "prompt", [&](const ProofResult& result) {
      recorder.record(result);
      hit_limit = result.kind == Kind::limit_reached;
      if (!result.walnut_file) return;
      const std::string what =
          result.kind == Kind::automaton ? fmt::format("{} states", result.states) : result_word(result.kind);
      console.print(
          fmt::format("{}: {}{}{}\n", result.name, what, result.detail.empty() ? "" : "; ", result.detail));
    });
    console.stop_watching();
    static_cast<void>(std::signal(SIGINT, previous));
    interruptible = nullptr;
    leaving = !goes_on && !hit_limit;
  }
}

ExitCode run_prove(const Invocation& call) {
  const TableOutput output = call.output();
  keep_freed_memory();
  Prover prover = read_prover(call);
  Recorder recorder(call, prover);

  std::vector<std::pair<std::string, std::string>> scripts;
  for (const std::string& path : call.all("SCRIPT"))
    scripts.emplace_back(read_text(path), path == "-" ? "standard input" : path);
  for (const std::string& command : call.all("--execute")) scripts.emplace_back(command, "-e");
  if (scripts.empty() && Prompt::is_available()) {
    converse(call, prover, recorder);
    return exit_done;
  }
  if (scripts.empty()) scripts.emplace_back(read_text("-"), "standard input");

  // Rows come one by one, so an aligned table cannot wait to learn its widths.
  TableWriter writer = output.open({{"name", Column::Kind::text, 16},
                                    {"result", Column::Kind::text, 9},
                                    {"states", Column::Kind::number},
                                    {"seconds", Column::Kind::number},
                                    {"witness"}});
  for (const auto& [script, origin] : scripts) {
    const bool goes_on = prover.run(script, origin, [&](const ProofResult& result) {
      recorder.record(result);
      writer.row({result.name, result_word(result.kind),
                  result.states > 0 ? std::to_string(result.states) : "",
                  fmt::format("{:.3f}", result.seconds), result.walnut_file ? result.detail : ""});
      writer.flush();
    });
    if (!goes_on) break;
  }
  writer.finish();
  return recorder.code();
}

}  // namespace

Command prove_command() {
  return {
      "prove",
      "Run Walnut scripts, or commands at a prompt",
      {"morphic prove -e 'eval overlap \"Ei,n n>0 & At t<=n => T[i+t]=T[i+n+t]\"'",
       "morphic prove --word K=kimberling -e 'def squares \"?msd_K n>0 & Ei At t<n => K[i+t]=K[i+n+t]\"'"},
      Options{{"SCRIPT", "SCRIPT",
               "Files of Walnut commands. With none, and no -e: standard input, or a prompt at a terminal.",
               Option::many},
              {"-e,--execute", "COMMAND", "A command, run after the scripts. May be repeated.", Option::many},
              {"--out", "DIR", "Write each result to NAME.txt there, or in a subfolder if that would clash."},
              {"--minimal", "", "Give the matrices of `eval NAME n` the least rank."},
              {"--expect-true", "", "Exit with 1 if a sentence is FALSE."}} +
          prover_options() + table_options(),
      run_prove};
}

}  // namespace morphic::cli
