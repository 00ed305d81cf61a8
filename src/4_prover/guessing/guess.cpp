#include "guessing/guess.hpp"

#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "first_order_logic/library.hpp"
#include "numeration/named_systems.hpp"

namespace morphic {
namespace {

std::vector<Candidate> systems_to_try(const GuessSetup& setup,
                                      const std::vector<std::vector<std::int64_t>>& sample) {
  std::vector<Candidate> candidates = candidate_systems(setup.options, setup.own_system, sample, setup.note);
  if (candidates.size() == 1) setup.check_system(*candidates[0].system);
  return candidates;
}

Guess described(const Guessed& guessed, const GuessSetup& setup) {
  setup.check_system(*guessed.system);
  Guess guess{{}, guessed.system->name(), guessed.rules, guessed.terms, guessed.script};
  if (guess.numeration == setup.own_system)
    guess.files = system_files(*guessed.system, setup.options.budget, !guess.proof.empty(), true);
  return guess;
}

void add_sequence(Guess& guess, const std::string& name, const Dfao& automaton, const GuessSetup& setup) {
  guess.sequences.push_back({name, automaton.automaton.size(),
                             setup.options.kind == GuessKind::function ? write_walnut(automaton.automaton)
                                                                       : write_walnut(automaton)});
  if (is_signed(automaton.automaton)) setup.note(signed_note(name));
}

/// The library keeps the notes of a guess in its result.
Guess with_notes(const GuessOptions& options, const std::function<Guess(const GuessSetup&)>& run) {
  const BudgetScope scope(options.budget);
  std::vector<std::string> notes;
  Guess guess = run({options, [&](const std::string& note) { notes.push_back(note); }});
  guess.notes = std::move(notes);
  return guess;
}

}  // namespace

Guess guess_from_definition(DefinitionTerms& terms, const std::vector<std::string>& functions,
                            const GuessSetup& setup) {
  const GuessOptions& options = setup.options;
  std::vector<Candidate> candidates = systems_to_try(setup, sample_terms(terms, options));
  const Guessed guessed = guess_and_prove(terms, functions, candidates);
  Guess guess = described(guessed, setup);
  for (std::size_t i = 0; i < functions.size(); ++i) {
    const Dfao& function = guessed.automata[i];
    if (const expression::Sequence& given = terms.definition()[i]; given.word) {
      guess.files[fmt::format("{}/{}.txt", section_of(Library::Kind::word), given.name)] =
          write_walnut(function);
      continue;
    }
    guess.files[functions[i] + ".txt"] = write_walnut(function.automaton);
    if (terms.definition()[i].is_auxiliary) continue;
    add_sequence(guess, terms.definition()[i].name,
                 options.kind == GuessKind::sequence
                     ? as_sequence(function.automaton, *guessed.system, options.budget)
                     : function,
                 setup);
  }
  return guess;
}

Guess guess_from_terms(std::span<const std::int64_t> terms, std::size_t padding, const GuessSetup& setup) {
  const auto data = terms.subspan(padding);
  std::vector<Candidate> candidates = systems_to_try(setup, {{data.begin(), data.end()}});
  const Guessed guessed = fit_terms(terms, setup.options.kind, candidates, padding);
  Guess guess = described(guessed, setup);
  add_sequence(guess, "a", guessed.automata[0], setup);
  return guess;
}

std::vector<std::string> plain_function_names(const RecursiveDefinition& definition, GuessKind kind) {
  std::vector<std::string> names;
  for (const expression::Sequence& sequence : definition)
    names.push_back(sequence.name + (kind == GuessKind::sequence ? "_function" : ""));
  return names;
}

Guess prove_definition(std::string_view definition, const GuessOptions& options) {
  return with_notes(options, [&](const GuessSetup& setup) {
    DefinitionTerms terms(parse_recursive_definition(definition, options.budget, setup.note, options.words));
    return guess_from_definition(terms, plain_function_names(terms.definition(), options.kind), setup);
  });
}

Guess guess_automaton(std::span<const std::int64_t> terms, const GuessOptions& options) {
  for (const std::int64_t term : terms) checked_term(term);
  return with_notes(options, [&](const GuessSetup& setup) { return guess_from_terms(terms, 0, setup); });
}

}  // namespace morphic
