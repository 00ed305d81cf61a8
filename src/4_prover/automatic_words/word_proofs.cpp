#include "automatic_words/word_proofs.hpp"

#include <fmt/format.h>

#include "automata/counting_automaton.hpp"
#include "automatic_words/limits_along_cycles.hpp"
#include "first_order_logic/library.hpp"
#include "first_order_logic/proof_result.hpp"

namespace morphic {

WordProofs::WordProofs(const MorphicWord& word, const Budget& budget)
    : budget_(budget), prover_({.budget = budget}) {
  prover_.define_word("W", word);
  system_ = library_of(prover_).systems().get("W");
  word_ = *library_of(prover_).word("W");
  static_cast<void>(system_->adder(budget));
}

const Automaton& WordProofs::define(const std::string& name, const std::string& formula) {
  if (!defined_.contains(name)) {
    const ProofResult result = prover_.run(fmt::format("def {} \"?msd_W {}\";", name, formula)).at(0);
    if (result.kind == ProofResult::Kind::limit_reached) {
      // The prover's own message would quote a script that the user never wrote.
      budget_.check("proving with automata");
      throw LimitError("the automata of the proof outgrow their memory; raise --max-memory");
    }
    rethrow_failure(result);
    defined_[name] = library_of(prover_).predicate(name);
  }
  return *defined_[name];
}

void WordProofs::define_factors() {
  define("equal", "At t<n => W[i+t]=W[j+t]");
  // The factor of length n at i has not occurred before. Counting such i counts the factors.
  define("novel", "Aj j<i => ~$equal(i,j,n)");
}

void WordProofs::define_repetitions() {
  define_factors();
  // At i, the period p lasts for r letters beyond its first round.
  define("recurs", "p>0 & $equal(i,i+p,r)");
  // A root is primitive if it does not occur inside its own square.
  define("square", "$recurs(i,p,p) & Aq q<p => ~$recurs(i,q,p)");
  define("reaches", "Ei $square(i,p) & $recurs(i,p,r)");
  define("endless", "Ar $reaches(p,r)");
  define("longest", "$reaches(p,r) & ~$reaches(p,r+1)");
}

WordProofs::Counted& WordProofs::count(const std::string& name, const std::string& formula) {
  if (counted_.contains(name)) return counted_[name];
  define_factors();
  const std::optional<Dfao> counts = count_first_track(define(name, formula), budget_);
  if (!counts)
    throw InputError("its numbers of special factors seem unbounded, so no automaton outputs them");

  // Label 1 stands for the count 0 here, so that every length has a label.
  const Relation all = overlay(
      universe({system_->track()}, {0}, budget_), {counts->automaton, {0}},
      [](Label valid, Label label) { return valid != 0 ? label + 1 : 0; }, budget_);
  const auto value = [&](Label label) { return label == 1 ? 0 : counts->outputs[label - 2]; };
  const Relation previous =
      exists(intersect(all, {system_->successor(budget_), {0, 1}}, budget_), {0}, budget_);
  Dfao changes;
  changes.automaton = product(
                          {all.automaton, {1}}, previous,
                          [&](Label now, Label before) {
                            return now == 0 || before == 0 || now == before
                                       ? 0
                                       : changes.label_for(value(now) - value(before));
                          },
                          budget_)
                          .automaton;

  Counted& counted = counted_[name] = {*counts, std::move(changes), std::nullopt};
  counted.sums.emplace(counted.counts, system_->ranking());
  return counted;
}

WordProofs::Counted& WordProofs::slopes() { return count("branching", "$novel(i,n+1) & ~$novel(i,n)"); }

WordProofs::Counted& WordProofs::specials() {
  return count("special", "$novel(i,n) & Ej $equal(i,j,n) & ~$equal(i,j,n+1)");
}

Integer WordProofs::complexity(const Integer& n) { return 1 + slopes().sums->before(n); }

Integer WordProofs::right_special(const Integer& n) { return specials().sums->term(n); }

std::vector<Integer> WordProofs::breakpoints(const Integer& last) {
  std::vector<Integer> lengths;
  for (const Counted* counted : {&slopes(), &specials()}) {
    const SparseSet changes(counted->changes.automaton, system_->ranking());
    for (const SparseSet::Member& member : changes.members(system_->encode(last).size()))
      lengths.push_back(changes.value(member, 0));
  }
  std::erase_if(lengths, [&](const Integer& length) { return length > last; });
  return lengths;
}

std::map<Integer, std::optional<Integer>> WordProofs::longest_factors(const Integer& last) {
  define_repetitions();
  std::map<Integer, std::optional<Integer>> lengths;
  const std::size_t digits = system_->encode(last).size();
  const SparseSet endless(*defined_["endless"], system_->ranking());
  for (const SparseSet::Member& member : endless.members(digits))
    lengths[endless.value(member, 0)] = std::nullopt;
  // A run is longer than its period by fewer digits than it takes to settle.
  const SparseSet longest(*defined_["longest"], system_->ranking());
  for (const SparseSet::Member& member : longest.members(digits + longest.settled_length())) {
    const Integer period = longest.value(member, 0);
    lengths[period] = period + longest.value(member, 1);
  }
  lengths.erase(lengths.upper_bound(last), lengths.end());
  return lengths;
}

std::pair<Algebraic, Algebraic> WordProofs::complexity_limits() {
  const Counted& counted = slopes();
  return ExactLimits(system_->ranking(), budget_)
      .ratio_limits(SparseSet(counted.changes.automaton, system_->ranking()), counted.sums->term(0),
                    [&](Label label) { return counted.changes.outputs[label - 1]; });
}

WordProofs::Exponents WordProofs::exponents() {
  define_repetitions();
  if (!defined_["endless"]->is_empty()) return {true};
  // Take the longest runs above the highest threshold that infinitely many of them reach.
  const Automaton* runs = defined_["longest"].get();
  for (int parts = 2; SparseSet(*runs, system_->ranking()).is_finite(); parts *= 2) {
    if (parts > 1024) throw InputError("its long factors have exponents below 1.001");
    define("lasts", "Ei $recurs(i,p,r)");
    runs = &define(fmt::format("longest{}", parts),
                   fmt::format("{}*r>=p & $lasts(p,r) & ~$lasts(p,r+1)", parts));
  }
  const SparseSet pairs(*runs, system_->ranking());
  const ExactLimits limits(system_->ranking(), budget_);
  const Algebraic one(Integer(1));
  const std::optional<Algebraic> supremum = limits.supremum(pairs);
  return {false, limits.upper_limit(pairs) + one, supremum ? std::optional(*supremum + one) : std::nullopt};
}

}  // namespace morphic
