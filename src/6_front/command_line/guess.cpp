#include <algorithm>

#include "command_line/commands.hpp"
#include "command_line/guess_files.hpp"
#include "command_line/system_options.hpp"
#include "command_line/word_options.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "guessing/guess_and_prove.hpp"
#include "morphic/guess/morphism.hpp"
#include "readers/term_reader.hpp"

namespace morphic::cli {
namespace {

void note_padded_start(const Invocation& call, const Integer& first_index) {
  if (first_index > 0)
    call.console().note(
        fmt::format("the terms start at n = {}; the automaton gives 0 before that", first_index));
}

/// With zeros before the first index, and that index.
std::pair<std::vector<std::int64_t>, std::size_t> read_terms(const Invocation& call) {
  const auto note = [&](const std::string& text) { call.console().note(text); };
  TermReader reader(call.text("--data"), {read_file_format(call), note});
  Budget::Reservation memory = call.budget().reserve(0, "the terms to guess from");
  std::vector<std::int64_t> terms;
  const auto add = [&](std::string_view text) {
    if (!is_integer(text)) reader.fail(quote(text) + " is not an integer");
    terms.push_back(checked_term(parse_integer(text)));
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

  if (reader.first_index() < 0 || reader.first_index() > 1000)
    throw InputError(
        fmt::format("the b-file starts at n = {}; it must start from 0 to 1000", reader.first_index()));
  note_padded_start(call, reader.first_index());
  terms.insert(terms.begin(), saturate(reader.first_index()), 0);

  return {terms, saturate(reader.first_index())};
}

/// So that the user sees how the definition was read.
void note_first_terms(const Invocation& call, RecurrenceTerms& terms) {
  constexpr std::size_t shown = 16;
  for (std::size_t i = 0; i < terms.recurrence().size() && !terms.recurrence()[i].is_auxiliary; ++i) {
    const std::int64_t first = terms.recurrence()[i].first;
    call.console().note(fmt::format("from n = {}, {} is {}, ...{}", first, terms.recurrence()[i].name,
                                    fmt::join(terms.from_start(shown, call.budget(), i), ", "),
                                    first > 0 ? "; the automaton gives 0 before that" : ""));
  }
}

void guess_automata(const Invocation& call, GuessKind kind, const TableOutput& output) {
  const GuessOptions options{call.text("--numeration"), kind, read_libraries(call), call.budget()};
  const std::string own_system = "msd_" + call.text("--name", "W");
  std::vector<Candidate> candidates;
  if (!options.numeration.empty()) candidates = candidate_systems(options, own_system, {});
  if (call.has("--out") && !candidates.empty()) check_guess_out(call, *candidates[0].system);
  Guessed guessed;
  std::vector<std::string> names;
  std::vector<std::string> functions;
  std::vector<Dfao> shown;
  if (call.has("--data")) {
    const auto [terms, first] = read_terms(call);
    if (candidates.empty())
      candidates =
          candidate_systems(options, own_system, {{terms.data() + first, terms.data() + terms.size()}});
    guessed = fit_terms(terms, kind, candidates, first);
    shown = guessed.automata;
    names = {""};
  } else {
    RecurrenceTerms terms(parse_recurrence(call.text("--recurrence"), call.budget(),
                                           [&](const std::string& note) { call.console().note(note); }));
    const Recurrence& recurrence = terms.recurrence();
    note_first_terms(call, terms);
    functions = function_names(call, recurrence, kind);
    for (const expression::Sequence& sequence : recurrence) {
      if (!sequence.is_auxiliary) names.push_back(sequence.name);
    }
    if (candidates.empty()) candidates = candidate_systems(options, own_system, sample_terms(terms, options));
    guessed = guess_and_prove(terms, functions, candidates);
    for (const Dfao& function : std::span(guessed.automata).first(names.size()))
      shown.push_back(kind == GuessKind::function
                          ? function
                          : as_sequence(function.automaton, *guessed.system, call.budget()));
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (is_signed(shown[i].automaton)) call.console().note(signed_note(names[i].empty() ? "a" : names[i]));
  }
  const bool is_proved = !guessed.script.empty();
  if (call.has("--out")) {
    check_guess_out(call, *guessed.system);
    save_guess(call, guessed, kind, shown, functions);
  } else {
    call.console().note(is_proved ? "--out FILE saves the automaton, and its proof as a Walnut script"
                                  : "--out FILE saves the automaton");
  }
  std::vector<Column> columns{{"kind"},
                              {"numeration"},
                              {"states", Column::Kind::number},
                              {"terms", Column::Kind::number},
                              {"status"}};
  if (names.size() > 1 || options.numeration.empty())
    columns.insert(columns.end(), {{"sequence"}, {"rules"}});
  TableWriter writer = output.open(columns);
  for (std::size_t i = 0; i < names.size(); ++i) {
    std::vector<std::string> row{call.text("--kind", "function"),
                                 guessed.system->name(),
                                 std::to_string(shown[i].automaton.size()),
                                 std::to_string(guessed.terms),
                                 is_proved ? "proved" : fmt::format("fits {} terms", guessed.terms),
                                 names[i],
                                 guessed.rules};
    row.resize(columns.size());
    writer.row(row);
  }
  writer.finish();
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
  if (!is_proper_name(call.text("--name", "W")))
    throw InputError("--name must be letters, digits and underscores, starting with a letter");
  if (kind_number == 2) {
    guess_rules(call, output);
  } else {
    guess_automata(call, static_cast<GuessKind>(kind_number), output);
  }
  return exit_done;
}

}  // namespace

Command guess_command() {
  return {
      "guess",
      "Guess an automaton or a morphism from terms, or prove an automaton from a definition",
      {"morphic guess --recurrence 'g(0)=0; g(n)=n-g(g(n-1)/2)' --out guessed/gut.txt",
       "morphic guess --recurrence 'a(n) = mex{a(k), b(k) : k < n}; b(n) = a(n) + n'",
       "morphic generate paperfolding --length 100 --format terms | morphic guess --data - --kind morphism",
       "morphic generate thue-morse --length 500 --format bfile | morphic guess --data - --numeration msd_2 "
       "--kind sequence"},
      Options{
          {"--data", "BFILE", "The terms: a b-file, or a list that starts at n = 0. - is standard input."},
          file_format_option(),
          {"--recurrence", "TEXT",
           "Initial terms and rules, with nested calls, cases, floor, mod, mex or \"the least ... such "
           "that\"."},
          {"--numeration", "SYSTEM", "A Walnut system such as msd_fib, or a WORD. Default: search for one."},
          {"--kind", "KIND",
           "function (default): accepts n and its term side by side. sequence: outputs the term. morphism: "
           "rules and a coding."},
          {"--out", "FILE", "Save the automaton; its proof goes beside it, as NAME_proof.txt."},
          {"--name", "NAME", "A WORD's system is called msd_NAME, unless it is a classic one. Default: W."}} +
          library_option() + table_options(),
      run_guess};
}

}  // namespace morphic::cli
