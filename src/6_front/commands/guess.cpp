#include <algorithm>

#include "commands/command.hpp"
#include "commands/guess_files.hpp"
#include "commands/prover_options.hpp"
#include "commands/word_options.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "guessing/guess_and_prove.hpp"
#include "morphic/guess/morphism.hpp"
#include "readers/term_reader.hpp"

namespace morphic {
namespace {

void note_padded_start(const Request& request, const Integer& first_index) {
  if (first_index > 0)
    request.note(fmt::format("the terms start at n = {}; the automaton gives 0 before that", first_index));
}

/// With zeros before the first index, and that index.
std::pair<std::vector<std::int64_t>, std::size_t> read_terms(const Request& request) {
  TermReader reader(request.text("--data"), {read_file_format(request), request.notes()});
  Budget::Reservation memory = request.budget().reserve(0, "the terms to guess from");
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
      request.budget());

  if (reader.first_index() < 0 || reader.first_index() > 1000)
    throw InputError(
        fmt::format("the b-file starts at n = {}; it must start from 0 to 1000", reader.first_index()));
  note_padded_start(request, reader.first_index());
  terms.insert(terms.begin(), saturate(reader.first_index()), 0);

  return {terms, saturate(reader.first_index())};
}

/// So that the user sees how the definition was read.
void note_first_terms(const Request& request, RecurrenceTerms& terms) {
  constexpr std::size_t shown = 16;
  for (std::size_t i = 0; i < terms.recurrence().size() && !terms.recurrence()[i].is_auxiliary; ++i) {
    const std::int64_t first = terms.recurrence()[i].first;
    request.note(fmt::format("from n = {}, {} is {}, ...{}", first, terms.recurrence()[i].name,
                             fmt::join(terms.from_start(shown, request.budget(), i), ", "),
                             first > 0 ? "; the automaton gives 0 before that" : ""));
  }
}

void guess_automata(const Request& request, GuessKind kind) {
  const GuessOptions options{request.text("--numeration"), kind, read_libraries(request), request.budget()};
  const std::string own_system = "msd_" + request.text("--name", "W");
  std::vector<Candidate> candidates;
  if (!options.numeration.empty()) candidates = candidate_systems(options, own_system, {});
  if (request.has("--out") && !candidates.empty()) check_guess_out(request, *candidates[0].system);
  Guessed guessed;
  std::vector<std::string> names;
  std::vector<std::string> functions;
  std::vector<Dfao> shown;
  if (request.has("--data")) {
    const auto [terms, first] = read_terms(request);
    if (candidates.empty())
      candidates =
          candidate_systems(options, own_system, {{terms.data() + first, terms.data() + terms.size()}});
    guessed = fit_terms(terms, kind, candidates, first);
    shown = guessed.automata;
    names = {""};
  } else {
    RecurrenceTerms terms(parse_recurrence(request.text("--recurrence"), request.budget(), request.notes()));
    const Recurrence& recurrence = terms.recurrence();
    note_first_terms(request, terms);
    functions = function_names(request, recurrence, kind);
    for (const expression::Sequence& sequence : recurrence) {
      if (!sequence.is_auxiliary) names.push_back(sequence.name);
    }
    if (candidates.empty()) candidates = candidate_systems(options, own_system, sample_terms(terms, options));
    guessed = guess_and_prove(terms, functions, candidates);
    for (const Dfao& function : std::span(guessed.automata).first(names.size()))
      shown.push_back(kind == GuessKind::function
                          ? function
                          : as_sequence(function.automaton, *guessed.system, request.budget()));
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (is_signed(shown[i].automaton)) request.note(signed_note(names[i].empty() ? "a" : names[i]));
  }
  const bool is_proved = !guessed.script.empty();
  if (request.has("--out")) {
    check_guess_out(request, *guessed.system);
    save_guess(request, guessed, kind, shown, functions);
  } else {
    request.note(is_proved ? "--out FILE saves the automaton, and its proof as a Walnut script"
                           : "--out FILE saves the automaton");
  }
  std::vector<Column> columns{{"kind"},
                              {"numeration"},
                              {"states", Column::Kind::number},
                              {"terms", Column::Kind::number},
                              {"status"}};
  if (names.size() > 1 || options.numeration.empty())
    columns.insert(columns.end(), {{"sequence"}, {"rules"}});
  TableWriter writer = request.output.open(columns);
  for (std::size_t i = 0; i < names.size(); ++i) {
    std::vector<std::string> row{request.text("--kind", "function"),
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

void guess_rules(const Request& request) {
  for (const char* option : {"--recurrence", "--numeration", "--library"}) {
    if (request.has(option))
      throw InputError(
          fmt::format("--kind morphism takes its terms from --data, and has no use for {}", option));
  }
  const TextPtr terms =
      read_word_file(request.text("--data"), {read_file_format(request), request.notes()}, request.budget());
  const std::optional<MorphicWord> word = guess_morphism(*terms, request.budget());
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
  if (request.has("--out")) write_file(request.text("--out"), capture_csv(write));
  write(request.output);
}

void run_guess(Request& request) {
  request.forbid_together("--data", "--recurrence");
  if (!request.has("--data") && !request.has("--recurrence"))
    throw InputError("give the terms with --data BFILE, or with --recurrence 'g(0)=0; g(n)=n-g(g(n-1))'");
  if (std::error_code ignored;
      std::filesystem::equivalent(request.text("--out"), request.text("--data"), ignored))
    throw InputError("--out is the --data file; choose another name");
  const std::size_t kind_number = request.choice("--kind", {"function", "sequence", "morphism"});
  if (!is_proper_name(request.text("--name", "W")))
    throw InputError("--name must be letters, digits and underscores, starting with a letter");
  if (kind_number == 2) {
    guess_rules(request);
  } else {
    guess_automata(request, static_cast<GuessKind>(kind_number));
  }
}

}  // namespace

Command guess_command() {
  return {
      .name = "guess",
      .summary = "Guess an automaton or a morphism from terms, or prove an automaton from a definition",
      .examples = {"morphic guess --recurrence 'g(0)=0; g(n)=n-g(g(n-1)/2)' --out guessed/gut.txt",
                   "morphic guess --recurrence 'a(n) = mex{a(k), b(k) : k < n}; b(n) = a(n) + n'",
                   "morphic generate paperfolding --length 100 --format terms | morphic guess --data - "
                   "--kind morphism",
                   "morphic generate thue-morse --length 500 --format bfile | morphic guess --data - "
                   "--numeration msd_2 "
                   "--kind sequence"},
      .options =
          Options{
              {"--data", "BFILE",
               "The terms: a b-file, or a list that starts at n = 0. - is standard input."},
              file_format_option(),
              {"--recurrence", "TEXT",
               "Initial terms and rules, with nested calls, cases, floor, mod, mex or \"the least ... such "
               "that\"."},
              {"--numeration", "SYSTEM",
               "A Walnut system such as msd_fib, or a WORD. Default: search for one."},
              {"--kind", "KIND",
               "function (default): accepts n and its term side by side. sequence: outputs the term. "
               "morphism: "
               "rules and a coding."},
              {"--out", "FILE", "Save the automaton; its proof goes beside it, as NAME_proof.txt."},
              {"--name", "NAME",
               "A WORD's system is called msd_NAME, unless it is a classic one. Default: W."}} +
          library_option(),
      .prepare = unprepared(run_guess),
      .takes = Command::Takes::no_word,
      .group = Command::Group::proofs};
}

}  // namespace morphic
