#include <algorithm>

#include "cli/commands.hpp"
#include "cli/system_options.hpp"
#include "cli/word_options.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "core/text_input.hpp"
#include "guess/induction.hpp"
#include "input/term_reader.hpp"
#include "logic/loose_files.hpp"
#include "logic/result_folder.hpp"
#include "morphic/guess/morphism.hpp"

namespace morphic::cli {
namespace {

struct Guessed {
  Dfao automaton;
  std::size_t terms;
  std::optional<ProvedGuess> proof{};
};

void note_padded_start(const Invocation& call, const Integer& first_index) {
  if (first_index > 0)
    call.console().note(
        fmt::format("the terms start at n = {}; the automaton gives 0 before that", first_index));
}

Guessed from_data(const Invocation& call, GuessKind kind, const System& system) {
  const auto note = [&](const std::string& text) { call.console().note(text); };
  TermReader reader(call.text("--data"), {read_file_format(call), note});
  Budget::Reservation memory = call.budget().reserve(0, "the terms to guess from");
  std::vector<std::int64_t> terms;
  const auto add = [&](std::string_view text) {
    if (!is_integer(text)) reader.fail(quote(text) + " is not an integer");
    const Integer term = parse_integer(text);
    if (abs(term) > max_term)
      throw LimitError(
          "a term may be at most 2^59; a function that grows faster than linearly has no synchronized "
          "automaton");
    if (term < 0 && kind == GuessKind::function)
      reader.fail("a function's terms cannot be negative; use --kind sequence if they take few values");
    terms.push_back(term.convert_to<std::int64_t>());
    memory.resize(terms.size() * 3 * sizeof(std::int64_t));
  };
  reader.read(
      [&](std::string_view text) {
        if (reader.format() != WordFormat::letters) return add(text);
        for (const std::string_view letter : characters_of(text)) {
          if (!is_space(letter[0])) add(letter);
        }
      },
      call.budget());
  const std::size_t given = terms.size();
  if (reader.first_index() < 0 || reader.first_index() > 1000)
    throw InputError(
        fmt::format("the b-file starts at n = {}; it must start from 0 to 1000", reader.first_index()));
  note_padded_start(call, reader.first_index());
  terms.insert(terms.begin(), saturate(reader.first_index()), 0);

  Inference inference = infer(terms, kind, system, call.budget());
  if (inference.automaton) return {std::move(*inference.automaton), given};
  throw InputError(fmt::format(
      "too little data: {} terms show at least {} states in {}, and it takes about {} terms, or more, to "
      "settle their transitions. "
      "If that figure keeps growing, the sequence is not automatic in this system",
      format_count(given), inference.states_seen, system.name(), format_count(inference.terms_needed)));
}

std::filesystem::path proof_path(const std::filesystem::path& out) {
  return out.parent_path() / (out.stem().string() + "_proof.txt");
}

/// What the proof calls the function. Its file, if that is not `out`, must not replace another result.
std::string function_name(const std::filesystem::path& out, const Recurrence& recurrence, GuessKind kind) {
  const std::string stem = out.stem().string();
  std::string name =
      (is_proper_name(stem) ? stem : recurrence.name) + (kind == GuessKind::sequence ? "_function" : "");
  if (out.empty() || out.filename() == name + ".txt") return name;
  std::error_code ignored;
  const std::string earlier =
      std::filesystem::is_regular_file(proof_path(out), ignored) ? read_text(proof_path(out)) : "";
  while (std::filesystem::exists(out.parent_path() / (name + ".txt"), ignored) &&
         earlier.find("$" + name + "(") == std::string::npos)
    name += '_';
  return name;
}

/// Before the work, refuses an --out that would spoil another file.
void check_out(const Invocation& call, const System& system) {
  const std::filesystem::path out = call.text("--out");

  const std::string file = lowercase(out.filename().string());
  if (file == lowercase(system.name()) + ".txt" || file == lowercase(system.name()) + "_addition.txt")
    throw InputError("--out is the name of a file of the system " + system.name() + "; choose another");
  if (system.name() == "msd_" + call.text("--name", "W"))
    ResultFolder(out.parent_path()).require_same_system(system, out);
}

/// The automaton, and beside it what `prove --library` needs to run its proof again.
void save(const Invocation& call, const Guessed& guessed, GuessKind kind, const System& system,
          const std::string& proved_name) {
  const std::filesystem::path out = call.text("--out");
  const auto write = [&](const std::filesystem::path& path, const std::string& content) {
    write_file(path, content);
    call.console().note("wrote " + path.string());
  };
  const auto write_automaton = [&](const std::filesystem::path& path, const std::string& content,
                                   Library::Kind held) {
    write(path, content);
    record_kind(path, content, held);
    const auto sorted = path.parent_path() / section_of(held) / path.filename();
    if (std::error_code ignored; std::filesystem::exists(sorted, ignored) && !is_other_case(sorted))
      write(sorted, content);  // it would hide the new one
  };
  if (kind == GuessKind::function) {
    write_automaton(out, write_walnut(guessed.automaton.automaton), Library::Kind::predicate);
  } else {
    write_automaton(out, write_walnut(guessed.automaton), Library::Kind::word);
  }
  if (system.name() == "msd_" + call.text("--name", "W")) {
    for (const auto& [name, content] : system_files(system, call.budget(), guessed.proof.has_value(), true))
      write(out.parent_path() / name, content);
  }
  if (!guessed.proof) return;
  if (out.filename() != proved_name + ".txt")
    write_automaton(out.parent_path() / (proved_name + ".txt"),
                    write_walnut(guessed.proof->automaton.automaton), Library::Kind::predicate);
  write(proof_path(out), guessed.proof->script);
}

void guess_rules(const Invocation& call, const TableOutput& output) {
  for (const char* option : {"--recurrence", "--numeration", "--library"}) {
    if (call.has(option))
      throw InputError(
          fmt::format("--kind morphism takes its terms from --data, and has no use for {}", option));
  }
  const TextPtr terms = read_word_file(
      call.text("--data"),
      {read_file_format(call), [&](const std::string& note) { call.console().note(note); }}, call.budget());
  const std::optional<MorphicWord> word = guess_morphism(*terms, call.budget());
  if (!word)
    throw InputError(
        fmt::format("no morphism was found for these {} terms. Fixed points were tried, under codings too; "
                    "more terms allow longer rules. If the terms grow, give their differences",
                    format_count(terms->size())));
  const std::string rules = to_string(word->morphism());
  const std::string coding = word->coding() ? to_string(*word->coding()) : "";
  const auto write = [&](const TableOutput& to) {
    TableWriter writer =
        to.open({{"rules"}, {"start"}, {"coding"}, {"terms", Column::Kind::number}, {"status"}});
    writer.row({rules, word->morphism().source().name(word->start()), coding, decimal(terms->size()),
                fmt::format("fits {} terms", terms->size())});
    writer.finish();
  };
  if (call.has("--out")) write_file(call.text("--out"), capture_csv(write));
  write(output);
}

ExitCode run_guess(const Invocation& call) {
  const TableOutput output = call.output();
  call.forbid_together("--data", "--recurrence");
  if (!call.has("--data") && !call.has("--recurrence"))
    throw InputError("give the terms with --data BFILE, or with --recurrence 'g(0)=0; g(n)=n-g(g(n-1))'");
  if (std::error_code ignored; std::filesystem::equivalent(call.text("--out"), call.text("--data"), ignored))
    throw InputError("--out is the --data file; choose another name");
  const std::size_t kind_number = call.choice("--kind", {"function", "sequence", "morphism"});
  if (kind_number == 2) {
    guess_rules(call, output);
    return exit_done;
  }
  if (!call.has("--numeration"))
    throw InputError("give --numeration: a system such as msd_2 or msd_fib, or a word such as kimberling");
  if (!is_proper_name(call.text("--name", "W")))
    throw InputError("--name must be letters, digits and underscores, starting with a letter");
  const auto kind = static_cast<GuessKind>(kind_number);
  Prover prover({read_libraries(call), {}, call.budget()});
  SystemRegistry& systems = library_of(prover).systems();
  const std::string numeration = call.text("--numeration");
  const SystemPtr system = names_a_system(numeration)
                               ? systems.get(numeration)
                               : systems.for_word(parse_word(numeration, "", "", call.budget()),
                                                  "msd_" + call.text("--name", "W"));

  if (call.has("--out")) check_out(call, *system);

  std::string name;
  const Guessed guessed = [&]() -> Guessed {
    if (call.has("--data")) return from_data(call, kind, *system);
    const Recurrence recurrence = parse_recurrence(call.text("--recurrence"));
    note_padded_start(call, recurrence.first_index);
    name = function_name(call.text("--out"), recurrence, kind);
    const ProvedGuess proof = guess_and_prove(recurrence, name, *system, prover);
    return {kind == GuessKind::function ? proof.automaton
                                        : as_sequence(proof.automaton.automaton, *system, call.budget()),
            proof.terms_used, proof};
  }();

  if (call.has("--out")) {
    save(call, guessed, kind, *system, name);
  } else {
    call.console().note(guessed.proof ? "--out FILE saves the automaton, and its proof as a Walnut script"
                                      : "--out FILE saves the automaton");
  }
  TableWriter writer = output.open({{"kind"},
                                    {"numeration"},
                                    {"states", Column::Kind::number},
                                    {"terms", Column::Kind::number},
                                    {"status"}});
  writer.row({call.text("--kind", "function"), system->name(),
              std::to_string(guessed.automaton.automaton.size()), std::to_string(guessed.terms),
              guessed.proof ? "proved" : fmt::format("fits {} terms", guessed.terms)});
  writer.finish();
  return exit_done;
}

}  // namespace

Command guess_command() {
  return {
      "guess",
      "Guess an automaton from terms, and prove it from a recurrence",
      {"morphic guess --recurrence 'g(0)=0; g(n)=n-g(g(n-1)/2)' --numeration kimberling --out "
       "guessed/gut.txt",
       "morphic generate thue-morse --length 500 --format bfile | morphic guess --data - --numeration msd_2 "
       "--kind sequence"},
      Options{
          {"--data", "BFILE", "The terms: a b-file, or a list that starts at n = 0. - is standard input."},
          file_format_option(),
          {"--recurrence", "TEXT",
           "Initial terms and a rule, with nested calls, linear terms and division by constants."},
          {"--numeration", "SYSTEM", "A Walnut system such as msd_fib, or a WORD."},
          {"--kind", "KIND",
           "function (default): accepts n and its term side by side. sequence: outputs the term. morphism: "
           "rules and a coding."},
          {"--out", "FILE", "Save the automaton; its proof goes beside it, as NAME_proof.txt."},
          {"--name", "NAME", "A WORD's system is called msd_NAME, unless it is a classic one. Default: W."}} +
          library_option() + table_options(),
      run_guess};
}

}  // namespace morphic::cli
