#include "first_order_logic/conjunction.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "automata/learned_quantifier.hpp"

namespace morphic {
namespace {

bool mentions(const Conjunct& conjunct, Variable variable) { return conjunct.relation.has(variable); }

bool bounds(const Conjunct& conjunct, Variable variable) {
  return conjunct.constraint && bounds(*conjunct.constraint, variable);
}

}  // namespace

Relation ConjunctionPlanner::join(Conjuncts conjuncts) const {
  Relation result = truth(true);
  while (!conjuncts.empty()) {
    const auto cost = [&](const Conjunct& conjunct) {
      const Variables& variables = conjunct.relation.variables;
      const auto fresh =
          std::ranges::count_if(variables, [&](Variable variable) { return !result.has(variable); });
      const bool unrelated = fresh == std::ssize(variables) && !result.variables.empty();
      // A sparse relation on many tracks, such as a function's graph, is the best start.
      const double density = static_cast<double>(conjunct.relation.automaton.transitions.size() + 1) /
                             conjunct.relation.automaton.size() /
                             SymbolCode(conjunct.relation.automaton.tracks).count();
      return std::tuple(!conjunct.leads, fresh > 0 && conjunct.negated, unrelated && fresh > 0,
                        result.variables.empty() ? 0 : fresh, density);
    };
    const auto next = std::ranges::min_element(conjuncts, {}, cost);
    const Relation& relation = next->relation;
    if (next->negated && std::ranges::includes(result.variables, relation.variables)) {
      result = subtract(result, relation, budget_);
    } else {
      result = intersect(result, next->negated ? complement(relation, budget_) : relation, budget_);
    }
    conjuncts.erase(next);
  }
  return result;
}

Relation ConjunctionPlanner::eliminate(Conjuncts conjuncts, Variables quantified) const {
  while (!quantified.empty()) {
    const auto width = [&](Variable variable) {
      std::set<Variable> together;
      for (const Conjunct& conjunct : conjuncts) {
        const Variables& variables = conjunct.relation.variables;
        if (mentions(conjunct, variable)) together.insert(variables.begin(), variables.end());
      }
      return together.size();
    };
    const Variable chosen = *std::ranges::min_element(quantified, {}, width);
    const auto taken = std::ranges::stable_partition(
        conjuncts, [&](const Conjunct& conjunct) { return !mentions(conjunct, chosen) && !conjunct.leads; });
    const Conjuncts bucket(std::make_move_iterator(taken.begin()), std::make_move_iterator(taken.end()));
    conjuncts.erase(taken.begin(), taken.end());
    // Other variables that occur only here go in the same step.
    const auto local = std::ranges::stable_partition(quantified, [&](Variable variable) {
      return std::ranges::any_of(conjuncts,
                                 [&](const Conjunct& conjunct) { return mentions(conjunct, variable); });
    });
    const Variables projected(local.begin(), local.end());
    conjuncts.push_back({project(bucket, projected)});
    quantified.erase(local.begin(), local.end());
  }
  return join(std::move(conjuncts));
}

Relation ConjunctionPlanner::project(const Conjuncts& bucket, const Variables& projected) const {
  Method shortcut = projected.size() == 1 ? bounded_shortcut(bucket, projected[0]) : Method();
  std::set<Variable> left;
  std::uint64_t transitions = 0;
  for (const Conjunct& conjunct : bucket) {
    left.insert(conjunct.relation.variables.begin(), conjunct.relation.variables.end());
    transitions = std::max<std::uint64_t>(transitions, conjunct.relation.automaton.transitions.size());
  }
  // The bound multiplies a large body's size. The learner does without that product, and so goes first.
  if (shortcut && transitions > 10'000 && left.size() > 1) {
    Attempt attempt = shortcut();
    left.erase(projected[0]);
    if (std::optional<Automaton> learned = attempt(16 * transitions))
      return {std::move(*learned), {left.begin(), left.end()}};
    shortcut = [attempt = std::move(attempt)]() mutable { return std::move(attempt); };
  }
  return exists(join(bucket), projected, budget_, shortcut);
}

void ConjunctionPlanner::narrow(Conjuncts& body, const Variables& bound, const Variables& hidden,
                                Conjuncts& context) const {
  // Smaller automata are joined sooner than they could be narrowed.
  constexpr std::size_t least_states = 100;
  std::set<Variable> free;
  std::size_t large = 0;
  for (const Conjunct& conjunct : body) {
    free.insert(conjunct.relation.variables.begin(), conjunct.relation.variables.end());
    large += conjunct.relation.automaton.size() >= least_states ? 1U : 0U;
  }
  for (const Variable variable : bound) {
    if (std::ranges::any_of(body, [&](const Conjunct& conjunct) { return bounds(conjunct, variable); }))
      return;
    free.erase(variable);
  }
  const auto is_within = [&](const Conjunct& conjunct) {
    return !conjunct.constraint && !conjunct.relation.variables.empty() &&
           std::ranges::includes(free, conjunct.relation.variables);
  };
  const auto covers = [&](const Conjunct& conjunct) {
    return is_within(conjunct) && !conjunct.negated && conjunct.relation.variables.size() == free.size();
  };
  if (large < 2 || !hidden.empty() || std::ranges::none_of(context, covers)) return;
  const auto taken = std::ranges::stable_partition(context, std::not_fn(is_within));
  Conjunct known{join({std::make_move_iterator(taken.begin()), std::make_move_iterator(taken.end())})};
  context.erase(taken.begin(), taken.end());
  context.push_back(known);
  known.leads = true;
  body.push_back(std::move(known));
}

Method ConjunctionPlanner::bounded_shortcut(const Conjuncts& bucket, Variable variable) const {
  const auto bound =
      std::ranges::find_if(bucket, [&](const Conjunct& conjunct) { return bounds(conjunct, variable); });
  if (bound == bucket.end() || bucket.size() < 2) return {};
  return [this, &bucket, bound, variable]() -> Attempt {
    Conjuncts others(bucket.begin(), bound);
    others.insert(others.end(), bound + 1, bucket.end());
    const auto body = std::make_shared<const Relation>(join(std::move(others)));
    const Automaton& successor = bound->constraint->system->successor(budget_);
    return [=, this,
            learn = learn_bounded_exists(body->automaton, body->track_of(variable), successor, budget_)](
               std::uint64_t work_limit) {
      std::optional<Automaton> learned = learn(work_limit);
      return learned ? std::optional(
                           at_bound({std::move(*learned), body->variables}, *bound->constraint, variable))
                     : std::nullopt;
    };
  };
}

// m is the number of values that the bound allows: the least value that breaks it.
Automaton ConjunctionPlanner::at_bound(const Relation& below, const Constraint& bound,
                                       Variable variable) const {
  const auto& [system, form, kind] = bound;
  const Integer step = -form.coefficients.at(variable);
  LinearForm broken = LinearForm().add(form, -1);
  broken.constant -= 1;
  if (step == 1)
    return exists(intersect(below, solutions_of({system, broken, Constraint::Kind::zero}, budget_), budget_),
                  {variable}, budget_)
        .automaton;
  const Conjunct too_large{solutions_of({system, broken, kind}, budget_)};
  const Conjunct only_just{solutions_of({system, {form.coefficients, form.constant + step}, kind}, budget_)};
  return exists(join({{below}, too_large, only_just}), {variable}, budget_).automaton;
}

}  // namespace morphic
