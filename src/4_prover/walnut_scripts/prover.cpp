// The interpreter behind Prover checks the form of each command of a script, runs it and reports it.
#include "morphic/logic/prover.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>
#include "automata/solution_counts.hpp"
#include "core/budget_scope.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/formula_to_automaton.hpp"
#include "numeration/dumont_thomas.hpp"
#include "walnut_scripts/command_table.hpp"

namespace morphic {
namespace {

using Report = std::function<void(const ProofResult&)>;

constexpr std::size_t max_load_depth = 16;

}  // namespace

class Prover::Interpreter {
 public:
  explicit Interpreter(Options given)
      : library(LibraryPath(given.libraries), given.budget), options(std::move(given)) {
    if (!options.warn) options.warn = [](const std::string& /*warning*/) {};
  }

  bool run(std::string_view text, const std::string& origin, const Report& report, std::size_t depth) {
    const std::string script = normalize_typography(std::string(text));
    const Source source{script, origin};
    for (const ScriptCommand& command : split_script(script)) {
      if (command.name == "exit" || command.name == "quit") return false;
      ProofResult result;
      Call call(command, source, library, options, result);
      const WalnutCommand* known = find_walnut_command(command.name);
      result.name = known != nullptr && known->run != nullptr && !call.fields.empty()
                        ? call.fields[0].substr(call.fields[0].starts_with('$') ? 1 : 0)
                        : command.name;
      const auto start = std::chrono::steady_clock::now();
      std::optional<std::filesystem::path> to_load;
      std::string loaded;
      try {
        check_form(call, known);
        if (command.name == "load") {
          to_load = find_script(command, source, depth);
          loaded = read_text(*to_load);
        } else {
          known->run(call);
          if (!known->reports) continue;
        }
      } catch (const Error& error) {
        result.kind = dynamic_cast<const LimitError*>(&error) != nullptr ? ProofResult::Kind::limit_reached
                                                                         : ProofResult::Kind::error;
        result.detail = error.what();
        if (result.detail.find("\n  ") == std::string::npos)
          result.detail = source.part(command.text).describe(0, result.detail);
        for (const Library::Kind kind : known != nullptr ? known->defines : std::vector<Library::Kind>())
          library.mark_failed(kind, result.name);
        to_load.reset();
      }
      result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      if (!to_load) report(result);
      if (to_load && !run(loaded, to_load->string(), report, depth + 1)) return false;
      if (result.kind == ProofResult::Kind::limit_reached && out_of_time()) return false;
    }
    return true;
  }

  Library library;

  Options options;

 private:
  [[nodiscard]] bool out_of_time() const {
    try {
      library.budget().check("running the script");
      return false;
    } catch (const LimitError&) {
      return true;
    }
  }

  static void check_form(const Call& call, const WalnutCommand* known) {
    const ScriptCommand& command = call.command;
    const Source& source = call.source;
    const Source place = source.part(command.text);
    const std::string_view name = command.name;
    if (name.empty() && !command.options.empty())
      place.fail(0, "an option in brackets needs a command behind it");
    if (known == nullptr) {
      std::vector<std::string> names;
      for (const WalnutCommand& each : walnut_commands()) names.push_back(each.name);
      place.fail(0, "this is not a command" + suggestion(name, names) +
                        R"( (a statement is checked with: eval NAME "...";))");
    }
    for (const std::string_view option : command.options) {
      if (option.starts_with("strategy")) {
        call.warn("the strategy is ignored, since one is chosen automatically");
      } else if (option.starts_with("export") && command.asks_for_details) {
        call.warn(
            "the steps are not Walnut's, so none is exported; give one a name with def, and export that");
      } else if (option != "earlyExistTermination") {  // A sentence always ends at its first witness.
        place.fail(0, quote(option) +
                          " is no option; there are [strategy ...], [earlyExistTermination], and [export "
                          "...] on a command that ends in ::");
      }
    }
    const bool needs_quotes = known->usage.ends_with('"');
    if (command.open_quote)
      source.part(*command.quoted).fail(command.quoted->size(), "the closing quote is missing");
    if (needs_quotes && !command.quoted)
      place.fail(command.text.size(), fmt::format("{} needs its text in double quotes", name));
    if (!needs_quotes && command.quoted && name != "load")
      place.fail(0, fmt::format("{} takes no quoted text; is a ';' missing?", name));
    if (!command.trailing.empty())
      source.part(command.trailing).fail(0, "expected ';' or ':' after the closing quote");
    if (name != "load" && !known->usage.empty() &&
        (call.fields.empty() ? name != "eval" && name != "def" : !is_identifier(call.result.name))) {
      place.fail(name.size(), fmt::format("{} needs a name of letters, digits and underscores", name));
    }
  }

  [[nodiscard]] std::filesystem::path find_script(const ScriptCommand& command, const Source& source,
                                                  std::size_t depth) const {
    const std::string name(trim(command.quoted.value_or(command.arguments)));
    if (depth == max_load_depth)
      throw LimitError(fmt::format("scripts may load each other at most {} deep; does {} load itself?",
                                   max_load_depth, quote(name)));
    std::filesystem::path beside = std::filesystem::path(source.name).parent_path() / name;
    if (std::error_code ignored; std::filesystem::is_regular_file(beside, ignored)) return beside;
    if (const auto found = library.path().find("Command Files", name)) return *found;
    throw InputError("there is no script " + quote(name) +
                     " beside this one, or in a library's `Command Files`");
  }
};

Prover::Prover() : Prover(Options{}) {}
Prover::Prover(Options options) : interpreter_(std::make_unique<Interpreter>(std::move(options))) {}
Prover::Prover(Prover&& other) noexcept = default;
Prover& Prover::operator=(Prover&& other) noexcept = default;
Prover::~Prover() = default;

Library& library_of(Prover& prover) { return prover.interpreter_->library; }

void Prover::define_word(const std::string& name, const MorphicWord& word) {
  const BudgetScope scope(interpreter_->library.budget());
  if (!is_proper_name(name))
    throw InputError(quote(name) +
                     " cannot name a word; use letters, digits and underscores, starting with a letter");
  Library& library = interpreter_->library;
  const SystemPtr system = dumont_thomas_system(word, "msd_" + name, library.budget());
  library.define_word(name, word_automaton(word, *system, library.budget()));
  library.systems().add(system);
}

bool Prover::run(std::string_view script, const std::string& origin, const Report& report) {
  const BudgetScope scope(interpreter_->library.budget());
  return interpreter_->run(script, origin, report, 0);
}

std::vector<ProofResult> Prover::run(std::string_view script) {
  std::vector<ProofResult> results;
  run(script, "script", [&](const ProofResult& result) { results.push_back(result); });
  return results;
}

std::function<std::optional<Integer>(const Integer&)> Prover::count(std::string_view formula,
                                                                    const std::string& by) {
  const BudgetScope scope(interpreter_->library.budget());
  Library& library = interpreter_->library;
  const std::string text = normalize_typography(std::string(formula));
  const auto [automaton, names] = on_all_variables(
      compile_formula({text, "the formula"}, library, interpreter_->options.warn), library.budget());
  const auto track = static_cast<std::size_t>(std::ranges::find(names, by) - names.begin());
  if (track == names.size())
    throw InputError(fmt::format("{} is not a free variable of the formula, which has {}", quote(by),
                                 names.empty() ? "none" : fmt::format("{}", fmt::join(names, ", "))));
  if (!can_pad(automaton.tracks))
    throw InputError(
        "solutions can be counted only if all free variables are numbers, read in one direction");
  return [counts = std::make_shared<SolutionCounts>(automaton, std::vector{track}, library.budget()),
          system = library.systems().get(automaton.tracks[track].system)](const Integer& n) {
    if (n < 0 && !system->is_signed())
      throw InputError(fmt::format("{} has no negative numbers", system->name()));
    return counts->count(system->ranking().encode(n));
  };
}

void Prover::set_budget(const Budget& budget) {
  interpreter_->library.set_budget(budget);
  interpreter_->options.budget = budget;
}

}  // namespace morphic
