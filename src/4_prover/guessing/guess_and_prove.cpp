#include "guessing/guess_and_prove.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "first_order_logic/library.hpp"
#include "first_order_logic/proof_result.hpp"
#include "guessing/proof_by_induction.hpp"
#include "numeration/dumont_thomas.hpp"

namespace morphic {
namespace {

/// Returns the n of a counterexample such as `n=12, x=7`, or 0.
std::size_t index_in(const std::string& counterexample) {
  return counterexample.starts_with("n=")
             ? saturate(std::min(parse_integer(split(counterexample, "=,").at(1)), power_of_ten(9)))
             : 0;
}

/// A trial makes the attempts in one system. It gives up sooner if it is one of several.
class Trial {
 public:
  Trial(Candidate& candidate, std::size_t count, bool is_alone)
      : candidate_(&candidate),
        sample_(is_alone ? GrowingSample{count} : GrowingSample{count, 1'100'000, 1000}),
        most_digits_(is_alone ? SIZE_MAX : 12) {}

  /// The adder of a system with many digits and states is slow to build, so that one waits.
  [[nodiscard]] std::size_t cost() const {
    const std::size_t size =
        std::max<std::size_t>(candidate_->system->ranking().valid().transitions.size(), 8);
    return sample_.failure.empty() ? sample_.count * size * size * size : SIZE_MAX;
  }
  [[nodiscard]] const std::string& failure() const { return sample_.failure; }

  std::optional<Guessed> run(DefinitionTerms& terms, const std::vector<std::string>& names) {
    Library& library = library_of(candidate_->prover);
    const System& system = *candidate_->system;
    Guessed guessed{candidate_->system, candidate_->rules, {}, sample_.count};
    std::vector<bool> are_signed;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (const expression::Sequence& given = terms.definition()[i]; given.word) {
        const Dfao& letters =
            guessed.automata.emplace_back(word_automaton(*given.word, system, library.budget()));
        library.define_word(given.name, letters);
        are_signed.push_back(std::ranges::min(letters.outputs) < 0);
        continue;
      }
      std::optional<Dfao> function =
          sample_.attempt(terms.first(sample_.count, library.budget(), i), system, library.budget());
      if (!function) return std::nullopt;
      library.define_predicate(names[i], function->automaton);
      are_signed.push_back(is_signed(function->automaton));
      guessed.automata.push_back(std::move(*function));
    }
    require_adder();
    if (!sample_.failure.empty()) return std::nullopt;
    guessed.script = induction_script(terms, names, are_signed, system.name());
    const std::optional<ProofResult> refuted = refutation(guessed.script);
    if (!refuted) return guessed;
    if (sample_.count == sample_.most_terms)
      sample_.failure =
          fmt::format("a guess fits {} terms, which is the limit, but fails the proof: {} is FALSE at {}",
                      format_count(sample_.count), refuted->name, refuted->detail);
    sample_.count = std::min(sample_.most_terms, 2 * std::max(sample_.count, index_in(refuted->detail)));
    return std::nullopt;
  }

 private:
  /// A system without an adder is given up.
  void require_adder() {
    try {
      if (candidate_->system->track().digits.size() > most_digits_)
        throw InputError(
            "its adder would be slow to build; give these rules as the numeration to wait for it");
      static_cast<void>(candidate_->system->adder(library_of(candidate_->prover).budget()));
    } catch (const InputError& error) {
      sample_.failure = fmt::format("a guess fits {} terms, but cannot be proved: {}",
                                    format_count(sample_.count), split(error.what(), "\n").at(0));
    }
  }

  /// Returns the first sentence that is false.
  std::optional<ProofResult> refutation(const std::string& script) {
    for (const std::string_view command : lines_of(trim(script))) {
      ProofResult result = candidate_->prover.run(command).at(0);
      rethrow_failure(result);
      if (result.kind != ProofResult::Kind::true_sentence) return result;
    }
    return std::nullopt;
  }

  Candidate* candidate_;
  GrowingSample sample_;
  std::size_t most_digits_;
};

}  // namespace

std::vector<std::vector<std::int64_t>> sample_terms(DefinitionTerms& terms, const GuessOptions& options) {
  constexpr std::size_t count = 4000;
  std::vector<std::vector<std::int64_t>> sample;
  for (std::size_t i = 0;
       options.numeration.empty() && options.words.empty() && i < terms.definition().size(); ++i) {
    const auto own = terms.from_start(count, options.budget, i);
    sample.emplace_back(own.begin(), own.end());
  }
  return sample;
}

Guessed guess_and_prove(DefinitionTerms& terms, const std::vector<std::string>& names,
                        std::vector<Candidate>& candidates, std::size_t first_count) {
  const Budget budget = library_of(candidates.at(0).prover).budget();
  const bool is_alone = candidates.size() == 1;
  // A faulty definition is reported before a missing adder.
  static_cast<void>(terms.first(first_count, budget));
  if (is_alone) static_cast<void>(candidates[0].system->adder(budget));
  std::vector<Trial> trials;
  trials.reserve(candidates.size());
  for (Candidate& candidate : candidates) trials.emplace_back(candidate, first_count, is_alone);
  const auto cheapest = [&] { return std::ranges::min_element(trials, {}, &Trial::cost); };
  for (auto next = cheapest(); next->failure().empty(); next = cheapest()) {
    if (std::optional<Guessed> guessed = next->run(terms, names)) return std::move(*guessed);
  }
  if (is_alone)
    throw LimitError(
        fmt::format("no automaton was proved in {}: {}", candidates[0].label(), trials[0].failure()));
  std::string message = "no automaton was proved in any of the systems tried:";
  for (std::size_t i = 0; i < trials.size(); ++i)
    message += fmt::format("\n  {}: {}", candidates[i].label(), trials[i].failure());
  if (std::ranges::all_of(candidates, &std::string::empty, &Candidate::rules))
    message += "\n  Neither the terms nor their differences gave a morphism.";
  throw LimitError(message);
}

Guessed fit_terms(std::span<const std::int64_t> terms, GuessKind kind, std::vector<Candidate>& candidates,
                  std::size_t padding) {
  const std::size_t given = terms.size() - padding;
  std::optional<Guessed> best;
  std::string tried;
  for (Candidate& candidate : candidates) {
    if (best && candidate.is_own) break;
    Inference inference = infer(terms, kind, *candidate.system, library_of(candidate.prover).budget());
    if (!inference.automaton)
      tried += fmt::format(
          "{}at least {} states in {}, and it takes about {} terms, or more, to settle their transitions",
          candidates.size() > 1 ? "\n  " : " ", inference.states_seen, candidate.label(),
          format_count(static_cast<std::size_t>(inference.terms_needed) - padding));
    if (inference.automaton &&
        (!best || inference.automaton->automaton.size() < best->automata[0].automaton.size()))
      best = {candidate.system, candidate.rules, {std::move(*inference.automaton)}, given};
  }
  if (best) return std::move(*best);
  throw InputError(
      fmt::format("too little data: {} terms show{}. If that figure keeps growing, the sequence is not "
                  "automatic in this system",
                  format_count(given), tried));
}

}  // namespace morphic
