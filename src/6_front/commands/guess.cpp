#include <algorithm>

#include "commands/command.hpp"
#include "commands/guess_files.hpp"
#include "commands/prover_options.hpp"
#include "commands/word_options.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "guessing/guess.hpp"
#include "morphic/guess/morphism.hpp"
#include "morphisms/word_definition.hpp"
#include "readers/term_reader.hpp"

namespace morphic {
namespace {

/// The result holds the terms, with zeros before the first index, and that index.
std::pair<std::vector<std::int64_t>, std::size_t> read_terms(const Request& request) {
  std::vector<std::int64_t> terms;
  if (request.terms) {
    std::ranges::transform(*request.terms, std::back_inserter(terms), checked_term);
    return {terms, 0};
  }
  TermReader reader(request.text("--data"), {read_file_format(request), request.notes()});
  Budget::Reservation memory = request.budget().reserve(0, "the terms to guess from");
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
  if (reader.first_index() > 0)
    request.note(
        fmt::format("the terms start at n = {}; the automaton gives 0 before that", reader.first_index()));
  terms.insert(terms.begin(), saturate(reader.first_index()), 0);

  return {terms, saturate(reader.first_index())};
}

/// The first terms show the user how the definition was read.
void note_first_terms(const Request& request, DefinitionTerms& terms) {
  constexpr std::size_t shown = 16;
  for (std::size_t i = 0; i < terms.definition().size() && !terms.definition()[i].is_auxiliary; ++i) {
    const std::int64_t first = terms.definition()[i].first;
    request.note(fmt::format("from n = {}, {} is {}, ...{}", first, terms.definition()[i].name,
                             fmt::join(terms.from_start(shown, request.budget(), i), ", "),
                             first > 0 ? "; the automaton gives 0 before that" : ""));
  }
}

/// Each front end has the columns that it was released with: an experiment has all nine.
class GuessTable {
 public:
  GuessTable(const Request& request, bool names_sequences)
      : request_(&request),
        names_sequences_(names_sequences),
        writer_(request.output.open(kept<Column>({{"definition"},
                                                  {"kind"},
                                                  {"numeration"},
                                                  {"states", Column::Kind::number},
                                                  {"terms", Column::Kind::number},
                                                  {"status"},
                                                  {"sequence"},
                                                  {"rules"},
                                                  {"begins"}}))) {}

  void add(const Guess& guess, const std::string& definition, DefinitionTerms* terms) {
    constexpr std::size_t shown = 12;
    for (std::size_t i = 0; i < guess.sequences.size(); ++i) {
      const bool is_named = terms != nullptr || request_->front() != Front::command_line;
      writer_.row(kept<std::string>(
          {definition, request_->text("--kind", "function"), guess.numeration,
           std::to_string(guess.sequences[i].states), std::to_string(guess.terms),
           guess.proof.empty() ? fmt::format("fits {} terms", guess.terms) : "proved",
           is_named ? guess.sequences[i].name : "", guess.rules,
           terms == nullptr
               ? ""
               : fmt::format("{}", fmt::join(terms->from_start(shown, request_->budget(), i), " "))}));
    }
  }
  void finish() { writer_.finish(); }

 private:
  template <class Cell>
  [[nodiscard]] std::vector<Cell> kept(std::vector<Cell> cells) const {
    if (request_->front() == Front::experiment) return cells;
    return {cells.begin() + 1, cells.end() - (names_sequences_ ? 1 : 3)};
  }

  const Request* request_;
  bool names_sequences_;
  TableWriter writer_;
};

void guess_automata(Request& request, GuessKind kind) {
  const bool is_typed = request.front() == Front::command_line;
  GuessSetup setup{{request.text("--numeration"), kind, read_libraries(request), request.budget(),
                    read_named_words(request)},
                   request.notes(),
                   "msd_" + request.text("--name", "W")};
  if (request.has("--out"))
    setup.check_system = [&](const System& system) { check_guess_out(request, system); };
  std::optional<GuessTable> table;
  const auto keep = [&](const Guess& guess, const std::vector<std::string>& functions) -> GuessTable& {
    save_guess(request, guess, kind, functions);
    if (!table)
      table.emplace(request, !is_typed || guess.sequences.size() > 1 || setup.options.numeration.empty());
    return *table;
  };
  if (!request.has("--recurrence")) {
    const auto [terms, first] = read_terms(request);
    const Guess guess = guess_from_terms(terms, first, setup);
    keep(guess, {}).add(guess, "", nullptr);
  }
  for (const std::string& definition : request.all("--recurrence")) {
    DefinitionTerms terms(
        parse_recursive_definition(definition, request.budget(), setup.note, setup.options.words));
    if (is_typed) note_first_terms(request, terms);
    const auto functions = is_typed ? function_names(request, terms.definition(), kind)
                                    : plain_function_names(terms.definition(), kind);
    const Guess guess = guess_from_definition(terms, functions, setup);
    keep(guess, functions).add(guess, definition, &terms);
  }
  table->finish();
}

/// The word that is found becomes the subject of the request.
void guess_rules(Request& request) {
  for (const char* option : {"--recurrence", "--numeration", "--library", "--word"}) {
    if (request.has(option))
      throw InputError(
          fmt::format("--kind morphism takes its terms from --data, and has no use for {}", option));
  }
  const TextPtr terms = request.subject
                            ? request.subject->text(0, request.budget())
                            : read_word_file(request.text("--data"),
                                             {read_file_format(request), request.notes()}, request.budget());
  const std::optional<MorphicWord> word = guess_morphism(*terms, request.budget());
  if (!word)
    throw InputError(
        fmt::format("no morphism was found for these {} terms. Fixed points were tried, under codings too; "
                    "more terms allow longer rules. If the terms grow, give their differences",
                    format_count(terms->size())));
  request.subject = *word;
  const WordText text = spell_rules(*word);
  const auto write = [&](const TableOutput& to) {
    TableWriter writer =
        to.open({{"rules"}, {"start"}, {"coding"}, {"terms", Column::Kind::number}, {"status"}});
    writer.row({text.rules, text.start, text.coding, decimal(terms->size()),
                fmt::format("fits {} terms", terms->size())});
    writer.finish();
  };
  if (request.has("--out")) write_file(request.text("--out"), capture_csv(write));
  write(request.output);
}

Job prepare_guess(const Arguments& arguments, const Length& /*length*/) {
  arguments.forbid_together("--data", "--recurrence");
  if (!arguments.has("--data") && !arguments.has("--recurrence") && arguments.front() != Front::python)
    throw InputError(fmt::format("give the terms with {} BFILE, or with {} 'g(0)=0; g(n)=n-g(g(n-1))'",
                                 arguments.spelled("--data"), arguments.spelled("--recurrence")));
  // An experiment is checked whole before any of it is run.
  if (arguments.front() == Front::experiment && !arguments.has("--word")) {
    arguments.reading("--recurrence", [&] {
      for (const std::string& definition : arguments.all("--recurrence"))
        static_cast<void>(parse_recursive_definition(definition));
    });
  }
  if (std::error_code ignored;
      std::filesystem::equivalent(arguments.text("--out"), arguments.text("--data"), ignored))
    throw InputError("--out is the --data file; choose another name");
  const std::size_t kind_number = arguments.choice("--kind", {"function", "sequence", "morphism"});
  if (!is_proper_name(arguments.text("--name", "W")))
    throw InputError("--name must be letters, digits and underscores, starting with a letter");
  if (kind_number == 2) return guess_rules;
  return [kind = static_cast<GuessKind>(kind_number)](Request& request) { guess_automata(request, kind); };
}

}  // namespace

Command guess_command() {
  return {
      .name = "guess",
      .summary = "Guess an automaton or a morphism from terms, or prove an automaton from a definition",
      .examples = {"morphic guess --recurrence 'g(0)=0; g(n)=n-g(g(n-1)/2)' --out guessed/gut.txt",
                   "morphic guess --recurrence 'a(n) = mex{a(k), b(k) : k < n}; b(n) = a(n) + n'",
                   "morphic guess --word F=fibonacci --recurrence 'a(0) = 0; a(n) = a(n-1) + 1 + F[n-1]'",
                   ("morphic generate paperfolding --length 100 --format terms | morphic guess --data - "
                    "--kind morphism"),
                   ("morphic generate thue-morse --length 500 --format bfile | morphic guess --data - "
                    "--numeration msd_2 --kind sequence")},
      .options =
          Options{
              {"--data", "BFILE",
               "The terms: a b-file, or a list that starts at n = 0. - is standard input."},
              file_format_option(),
              {"--recurrence", "TEXT",
               "Initial terms and rules, with nested calls, cases, floor, mod, mex or \"the least ... such "
               "that\".",
               Option::list_in_experiments},
              {"--numeration", "SYSTEM",
               "A Walnut system such as msd_fib, or a WORD. Default: search for one."},
              {"--kind", "KIND",
               "function (default): accepts n and its term side by side. sequence: outputs the term. "
               "morphism: "
               "rules and a coding.",
               Option::one, "function sequence morphism"},
              {"--out", "FILE", "Save the automaton; its proof goes beside it, as NAME_proof.txt."},
              {"--name", "NAME",
               "A WORD's system is called msd_NAME, unless it is a classic one. Default: W."}} +
          prover_options("A word whose letters the definition may use, as NAME[n], in the word's own system. "
                         "May be repeated."),
      .prepare = prepare_guess,
      .takes = Command::Takes::no_word,
      .group = Command::Group::proofs};
}

}  // namespace morphic
