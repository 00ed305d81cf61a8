#include "morphic/logic/prover.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>

#include "automata/regex.hpp"
#include "core/text_input.hpp"
#include "logic/witness.hpp"
#include "numeration/dumont_thomas.hpp"
#include "script/script.hpp"
#include "script/word_commands.hpp"

namespace morphic {
namespace {

using Report = std::function<void(const ProofResult&)>;
using Kind = Library::Kind;

constexpr std::size_t max_load_depth = 16;

std::optional<Kind> kind_defined_by(std::string_view verb) {
  if (verb == "eval" || verb == "def" || verb == "reg") return Kind::predicate;
  if (verb == "combine" || verb == "promote" || verb == "image") return Kind::word;
  if (verb == "macro") return Kind::macro;
  return verb == "morphism" ? std::optional(Kind::morphism) : std::nullopt;
}

std::vector<std::string_view> fields_of(std::string_view arguments) { return split(arguments, " \t\n="); }

}  // namespace

class Prover::Interpreter {
 public:
  explicit Interpreter(Options options)
      : library(LibraryPath(options.libraries), options.budget),
        warn_(options.warn ? std::move(options.warn) : [](const std::string& /*warning*/) {}) {}

  bool run(std::string_view text, const std::string& origin, const Report& report, std::size_t depth) {
    const std::string script = normalize_typography(std::string(text));
    const Source source{script, origin};
    for (const ScriptCommand& command : split_script(script)) {
      if (command.verb == "exit" || command.verb == "quit") return false;
      const auto fields = fields_of(command.arguments);
      const auto kind = kind_defined_by(command.verb);
      ProofResult result;
      result.name = kind && !fields.empty() ? fields[0] : command.verb;
      const auto start = std::chrono::steady_clock::now();
      std::optional<std::filesystem::path> to_load;
      std::string loaded;
      try {
        check_form(command, source);
        if (command.verb == "load") {
          to_load = find_script(command, source, depth);
          loaded = read_text(*to_load);
        } else if (!execute(command, source, result)) {
          continue;
        }
      } catch (const Error& error) {
        result.kind = dynamic_cast<const LimitError*>(&error) != nullptr ? ProofResult::Kind::limit_reached
                                                                         : ProofResult::Kind::error;
        result.detail = error.what();
        if (result.detail.find("\n  ") == std::string::npos)
          result.detail = source.part(command.text).describe(0, result.detail);
        if (kind) library.mark_failed(*kind, result.name);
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

 private:
  [[nodiscard]] bool out_of_time() const {
    try {
      library.budget().check("running the script");
      return false;
    } catch (const LimitError&) {
      return true;
    }
  }

  void check_form(const ScriptCommand& command, const Source& source) const {
    const Source place = source.part(command.text);
    const std::string_view verb = command.verb;
    if (std::ranges::find(unsupported_verbs(), verb) != unsupported_verbs().end()) {
      place.fail(0, fmt::format("Walnut's command {} is not supported; these are: {}", quote(verb),
                                fmt::join(supported_verbs(), ", ")));
    }
    if (std::ranges::find(supported_verbs(), verb) == supported_verbs().end()) {
      place.fail(0, "this is not a command" + suggestion(verb, supported_verbs()) +
                        " (a statement is checked with: eval NAME \"...\";)");
    }
    if (command.option.starts_with("strategy")) {
      warn_(place.describe(0, "the strategy is ignored, since one is chosen automatically"));
    } else if (!command.option.empty()) {
      place.fail(0, "Walnut's option " + quote(command.option) + " is not supported");
    }
    const bool needs_quotes =
        verb == "eval" || verb == "def" || verb == "reg" || verb == "macro" || verb == "morphism";
    if (command.open_quote)
      source.part(*command.quoted).fail(command.quoted->size(), "the closing quote is missing");
    if (needs_quotes && !command.quoted)
      place.fail(command.text.size(), fmt::format("{} needs its text in double quotes", verb));
    if (!needs_quotes && command.quoted && verb != "load")
      place.fail(0, fmt::format("{} takes no quoted text; is a ';' missing?", verb));
    if (!command.trailing.empty())
      source.part(command.trailing).fail(0, "expected ';' or ':' after the closing quote");
    const auto fields = fields_of(command.arguments);
    if (verb != "load" && (fields.empty() ? verb != "eval" : !is_identifier(fields[0]))) {
      place.fail(verb.size(), fmt::format("{} needs a name of letters, digits and underscores", verb));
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

  /// False for a command that has nothing to report.
  bool execute(const ScriptCommand& command, const Source& source, ProofResult& result) {
    const std::string_view verb = command.verb;
    const auto fields = fields_of(command.arguments);
    const auto require_names = [&](std::size_t count, std::string_view usage) {
      if (fields.size() != count) throw InputError(fmt::format("write this as: {} {};", verb, usage));
    };
    if (verb == "macro" || verb == "morphism") {
      require_names(1, "NAME \"...\"");
      if (verb == "morphism") static_cast<void>(read_integer_morphism(*command.quoted));
      library.define_text(*kind_defined_by(verb), result.name, std::string(*command.quoted));
      return false;
    }
    if (verb == "reg") {
      const Source header = source.part(
          command.arguments.substr(static_cast<std::size_t>(fields[0].end() - command.arguments.begin())));
      const Tracks tracks = read_tracks(header, library.systems().resolver());
      if (tracks.empty())
        header.fail(0, "reg needs a system or a set of digits for each track, as in: reg r msd_2 \"10*\";");
      keep(compile_regex(source.part(*command.quoted), tracks, warn_, library.budget()), result);
    } else if (verb == "combine") {
      keep(combine(read_parts(command.arguments), library.budget()), result);
    } else if (verb == "promote") {
      require_names(2, "WORD MORPHISM");
      keep(promote_with_warning(read_integer_morphism(library.morphism(std::string(fields[1]))),
                                source.part(command.text)),
           result);
    } else if (verb == "image") {
      require_names(3, "NEW MORPHISM WORD");
      keep(image(read_integer_morphism(library.morphism(std::string(fields[1]))),
                 *library.word(std::string(fields[2])), library.systems(), library.budget()),
           result);
    } else {
      evaluate(command, source, result);
    }
    return true;
  }

  void evaluate(const ScriptCommand& command, const Source& source, ProofResult& result) {
    Compiled compiled = compile_formula(source.part(*command.quoted), library, warn_);
    const auto fields = fields_of(command.arguments);
    for (std::size_t i = 1; i < fields.size(); ++i) {
      if (std::ranges::find(compiled.result.names, fields[i]) == compiled.result.names.end()) {
        source.part(fields[i]).fail(
            0, quote(fields[i]) + " asks for matrices, but is not a free variable of the formula");
      }
    }
    if (fields.size() > 1)
      warn_(source.part(fields[1]).describe(0, "Walnut's matrices are not produced; only the automaton is"));
    if (compiled.deciding_values) result.detail = least_solution(*compiled.deciding_values, library);
    if (!compiled.result.names.empty()) result.detail = first_solutions(compiled.result, library);
    keep(std::move(compiled.result.automaton), result);
  }

  /// `NAME a b=5 c`: a part without a value gets its position.
  std::vector<std::pair<std::shared_ptr<const Automaton>, std::int64_t>> read_parts(
      std::string_view arguments) {
    const std::string spaced = replace_all(std::string(arguments), "=", " = ");
    const auto items = split(spaced, " \t\n");
    std::vector<std::pair<std::shared_ptr<const Automaton>, std::int64_t>> parts;
    for (std::size_t i = 1; i < items.size(); ++i) {
      if (items[i] != "=") {
        parts.emplace_back(library.predicate(std::string(items[i])), parts.size() + 1);
        continue;
      }
      if (parts.empty() || ++i == items.size() || !is_integer(items[i]) || items[i].size() > 18)
        throw InputError("'=' must stand between an automaton and an integer, as in a=5");
      parts.back().second = std::stoll(std::string(items[i]));
    }
    if (parts.empty()) throw InputError("write this as: combine NAME a b=5 ...;");
    return parts;
  }

  Dfao promote_with_warning(const IntegerMorphism& morphism, const Source& place) {
    Dfao word = promote(morphism, library.systems());
    const Automaton& automaton = word.automaton;
    if (automaton.transitions.size() < automaton.size() * automaton.tracks[0].digits.size()) {
      warn_(place.describe(0, fmt::format("the morphism is not uniform, so in {} some indices have no "
                                          "letter; --word NAME=RULES gives it its own system",
                                          automaton.tracks[0].system)));
    }
    return word;
  }

  void keep(Automaton automaton, ProofResult& result) {
    library.define_predicate(result.name, std::move(automaton));
    const auto kept = library.predicate(result.name);
    result.kind = kept->is_empty() ? ProofResult::Kind::false_sentence : ProofResult::Kind::true_sentence;
    if (!kept->tracks.empty()) {
      result.kind = ProofResult::Kind::automaton;
      result.states = kept->size();
    }
    result.walnut_file = [kept] { return write_walnut(*kept); };
  }

  void keep(Dfao word, ProofResult& result) {
    library.define_word(result.name, std::move(word));
    const auto kept = library.word(result.name);
    result.kind = ProofResult::Kind::automaton;
    result.is_word = true;
    result.states = kept->automaton.size();
    result.walnut_file = [kept] { return write_walnut(*kept); };
  }

  Warn warn_;
};

Prover::Prover() : Prover(Options{}) {}
Prover::Prover(Options options) : interpreter_(std::make_unique<Interpreter>(std::move(options))) {}
Prover::Prover(Prover&& other) noexcept = default;
Prover& Prover::operator=(Prover&& other) noexcept = default;
Prover::~Prover() = default;

Library& library_of(Prover& prover) { return prover.interpreter_->library; }

void Prover::define_word(const std::string& name, const MorphicWord& word) {
  if (!is_proper_name(name))
    throw InputError(quote(name) +
                     " cannot name a word; use letters, digits and underscores, starting with a letter");
  Library& library = interpreter_->library;
  const SystemPtr system = dumont_thomas_system(word, "msd_" + name, library.budget());
  library.define_word(name, word_automaton(word, *system, library.budget()));
  library.systems().add(system);
}

bool Prover::run(std::string_view script, const std::string& origin, const Report& report) {
  return interpreter_->run(script, origin, report, 0);
}

std::vector<ProofResult> Prover::run(std::string_view script) {
  std::vector<ProofResult> results;
  run(script, "script", [&](const ProofResult& result) { results.push_back(result); });
  return results;
}

void Prover::set_budget(const Budget& budget) { interpreter_->library.set_budget(budget); }

}  // namespace morphic
