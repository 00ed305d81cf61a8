#include "morphic/guess/guess.hpp"

#include "core/budget_scope.hpp"
#include "guessing/guess_and_prove.hpp"
#include "numeration/named_systems.hpp"

namespace morphic {
namespace {

constexpr const char* own_system = "msd_W";

Guess described(const Guessed& guessed, const Budget& budget) {
  Guess guess{{}, guessed.system->name(), guessed.rules, guessed.terms, guessed.script};
  if (guess.numeration == own_system)
    guess.files = system_files(*guessed.system, budget, !guess.proof.empty(), true);
  return guess;
}

void add_sequence(Guess& guess, const std::string& name, const Dfao& automaton, GuessKind kind) {
  guess.sequences.push_back(
      {name, automaton.automaton.size(),
       kind == GuessKind::function ? write_walnut(automaton.automaton) : write_walnut(automaton)});
  if (is_signed(automaton.automaton)) guess.notes.push_back(signed_note(name));
}

}  // namespace

Guess prove_definition(std::string_view definition, const GuessOptions& options) {
  const BudgetScope scope(options.budget);
  std::vector<std::string> notes;
  RecurrenceTerms terms(
      parse_recurrence(definition, options.budget, [&](const std::string& note) { notes.push_back(note); }));
  const bool as_words = options.kind == GuessKind::sequence;
  std::vector<std::string> names;
  for (const expression::Sequence& sequence : terms.recurrence())
    names.push_back(sequence.name + (as_words ? "_function" : ""));
  std::vector<Candidate> candidates = candidate_systems(options, own_system, sample_terms(terms, options));
  const Guessed guessed = guess_and_prove(terms, names, candidates);
  Guess guess = described(guessed, options.budget);
  guess.notes = std::move(notes);
  for (std::size_t i = 0; i < names.size(); ++i) {
    const Dfao& function = guessed.automata[i];
    guess.files[names[i] + ".txt"] = write_walnut(function.automaton);
    if (terms.recurrence()[i].is_auxiliary) continue;
    add_sequence(guess, terms.recurrence()[i].name,
                 as_words ? as_sequence(function.automaton, *guessed.system, options.budget) : function,
                 options.kind);
  }
  return guess;
}

Guess guess_automaton(std::span<const std::int64_t> terms, const GuessOptions& options) {
  const BudgetScope scope(options.budget);
  for (const std::int64_t term : terms) checked_term(term);
  std::vector<Candidate> candidates = candidate_systems(options, own_system, {{terms.begin(), terms.end()}});
  const Guessed guessed = fit_terms(terms, options.kind, candidates);
  Guess guess = described(guessed, options.budget);
  add_sequence(guess, "a", guessed.automata[0], options.kind);
  return guess;
}

}  // namespace morphic
