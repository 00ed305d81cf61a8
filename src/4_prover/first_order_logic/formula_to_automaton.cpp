#include "first_order_logic/formula_to_automaton.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/memory_watch.hpp"
#include "first_order_logic/conjunction.hpp"
#include "first_order_logic/linear_terms.hpp"
#include "first_order_logic/reading_direction.hpp"
#include "first_order_logic/small_cases.hpp"

namespace morphic {
namespace {

/// This error already names its subformula.
class PlacedLimitError : public LimitError {
 public:
  using LimitError::LimitError;
};

Label as_label(bool value) { return value ? 1 : 0; }
Label either(Label a, Label b) { return as_label(a != 0 || b != 0); }

class Compiler {
 public:
  Compiler(Resolution names, const Source& source, Library& library, const Warn& warn)
      : source_(source),
        library_(&library),
        warn_(&warn),
        budget_(library.budget()),
        names_(std::move(names)),
        planner_(budget_) {}

  /// Once a sentence's automata grow large, small cases get a share of the work.
  Compiled run(const Expr& formula) {
    constexpr std::uint64_t large_bytes = 1U << 20U;
    constexpr std::uint64_t bytes_a_step = 64;
    for (const auto& [node, relation] : names_.at_some_padding) compile(*node);
    if (names_.free_count > 0) return run_open(formula);
    if (!names_.numeric) return run_sentence(formula);
    try {
      const MemoryWatch watch(large_bytes, [&](std::uint64_t bytes) {
        if (auto settled = try_small_cases(formula, names_, *library_, source_, bytes / bytes_a_step))
          throw std::move(*settled);
      });
      return run_sentence(formula);
    } catch (const Settled& settled) {
      return with_case(formula, settled);
    }
  }

 private:
  /// A block is a conjunction under existential quantifiers: the `bound` ones, and `hidden` ones from calls.
  struct Block {
    Variables bound{};
    bool is_outermost = false;
    Variables hidden{};
    Conjuncts conjuncts{};
    /// Each quantified subformula comes with whether it must hold. They are compiled last.
    std::vector<std::pair<const Expr*, bool>> quantifiers{};
    std::vector<const Expr*> implications{};  ///< Their hypotheses are among the conjuncts.
  };

  /// Returns the sentence after its leading negations, and whether their number is odd.
  static std::pair<const Expr*, bool> without_negations(const Expr& formula) {
    bool negated = false;
    const Expr* inner = &formula;
    for (; inner->op == Op::negation; inner = inner->arguments.data()) negated = !negated;
    return {inner, negated};
  }

  Compiled run_sentence(const Expr& formula) {
    const auto [inner, negated] = without_negations(formula);
    if (inner->op != Op::exists && inner->op != Op::for_all) return run_open(formula);
    // The outermost block needs no projection: it asks only whether one product is empty.
    Block block;
    const Relation deciding =
        guarded(*inner, [&, inner = inner] { return settle(block = open_block(*inner, true), {}); });
    const bool holds = deciding.automaton.is_empty() == (inner->op == Op::for_all);
    return {{single_state({}, holds != negated), {}}, named(deciding, block.bound)};
  }

  Compiled with_case(const Expr& formula, const Settled& settled) {
    const auto [inner, negated] = without_negations(formula);
    Compiled compiled{{single_state({}, settled.holds), {}}, std::nullopt};
    if (inner->op != (settled.holds != negated ? Op::exists : Op::for_all)) return compiled;
    const Variables leading = leading_quantifiers(*inner, names_).first;
    Relation values = truth(true);
    for (const Variable variable : leading) {
      const SystemPtr system = library_->systems().get(inner->system);
      values = intersect(values, {system->constant(settled.values[variable]), {variable}}, budget_);
    }
    compiled.deciding_values = named(values, leading);
    return compiled;
  }

  /// Keeps the parts of a formula that has free variables, if a call could use them.
  Compiled run_open(const Expr& formula) {
    const bool hides = formula.op == Op::exists && is_arithmetic(formula.arguments[0]);
    const bool has_parts =
        hides || formula.op == Op::conjunction || formula.op == Op::call || formula.is_comparison();
    if (!names_.numeric || !has_parts) return open_result(compile(formula));
    Block block = hides ? open_block(formula) : Block{};
    PredicateParts parts;
    const Relation relation = guarded(formula, [&] {
      if (!hides) gather(formula, true, block);
      compile_quantifiers(block);
      parts = {block.conjuncts, block.bound};
      return settle(block, block.bound);
    });
    Compiled compiled = open_result(relation);
    const auto is_small = [&](const Conjunct& part) {
      return part.constraint || part.relation.automaton.size() <= 2 * relation.automaton.size() + 100;
    };
    const auto is_constraint = [](const Conjunct& part) { return part.constraint.has_value(); };
    if (relation.variables.size() == names_.free_count && block.hidden.empty() &&
        std::ranges::any_of(parts.conjuncts, is_constraint) && std::ranges::all_of(parts.conjuncts, is_small))
      compiled.parts = std::make_shared<PredicateParts>(std::move(parts));
    return compiled;
  }

  [[nodiscard]] Compiled open_result(const Relation& relation) const {
    Compiled compiled{named(relation, relation.variables), std::nullopt};
    for (Variable variable = 0; variable < names_.free_count; ++variable) {
      const Resolution::VariableInfo& info = names_.variables[variable];
      if (!relation.has(variable)) compiled.absorbed[info.name] = info.track.value();
    }
    return compiled;
  }

  /// The result has its tracks in the given order.
  [[nodiscard]] NamedRelation named(const Relation& relation, const Variables& order) const {
    NamedRelation result;
    Variables places(relation.variables.size());
    for (const Variable variable : order) {
      if (!relation.has(variable)) continue;
      places[relation.track_of(variable)] = static_cast<Variable>(result.names.size());
      result.names.push_back(names_.variables[variable].name);
    }
    result.automaton = on_variables(relation.automaton, places, budget_).automaton;
    return result;
  }

  template <class Action>
  Relation guarded(const Expr& node, Action action) {
    try {
      return action();
    } catch (const PlacedLimitError&) {
      throw;
    } catch (const LimitError& error) {
      const std::string_view text =
          source_.text.substr(node.begin, std::max(node.begin, node.end) - node.begin);
      throw PlacedLimitError(
          source_.describe(node.begin, fmt::format("in the subformula {}: {}", quote(text), error.what())));
    }
  }

  Relation compile(const Expr& node) {
    if (!names_.numeric && names_.numeric_parts.contains(&node)) {
      names_.numeric = true;
      Relation relation = compile(node);
      names_.numeric = false;
      return relation;
    }
    return guarded(node, [&] {
      if (names_.at_some_padding.contains(&node)) return at_some_padding(node);
      switch (node.op) {
        case Op::negation: return complement(compile(node.arguments[0]), budget_);
        case Op::reversal: return reversed(compile(node.arguments[0]));
        case Op::conjunction: {
          Block block;
          gather(node, true, block);
          return settle(block, {});
        }
        case Op::disjunction: return connected(node, either);
        case Op::exclusive_or:
          return connected(node, [](Label a, Label b) { return as_label((a != 0) != (b != 0)); });
        case Op::implication:
          return connected(node, [](Label a, Label b) { return as_label(a == 0 || b != 0); });
        case Op::equivalence:
          return connected(node, [](Label a, Label b) { return as_label((a != 0) == (b != 0)); });
        case Op::exists: return project_block(node);
        case Op::for_all: return complement(project_block(node), budget_);
        case Op::infinitely_many: return infinitely_many(node);
        case Op::call: return apply(node);
        default: return compare(comparison_of(node));
      }
    });
  }

  [[nodiscard]] Relation reversed(const Relation& relation) const {
    return {reverse(relation.automaton, budget_), relation.variables};
  }

  Relation connected(const Expr& node, const Combine& combine) {
    const Relation left = node.op == Op::implication ? hypothesis(node) : compile(node.arguments[0]);
    const Relation right = compile(node.arguments[1]);
    // As in Walnut, a sentence that settles the value makes the whole a sentence.
    const Label a = left.automaton.labels[0];
    const Label b = right.automaton.labels[0];
    if (left.variables.empty() && combine(a, 0) == combine(a, 1)) return truth(combine(a, 0) != 0);
    if (right.variables.empty() && combine(0, b) == combine(1, b)) return truth(combine(0, b) != 0);
    return connect(left, right, combine, budget_);
  }

  Relation hypothesis(const Expr& implication) {
    Relation relation = compile(implication.arguments[0]);
    if (relation.automaton.is_empty()) {
      (*warn_)(source_.describe(
          implication.offset,
          "nothing satisfies the hypothesis of this implication, so it is true whatever its conclusion"));
    }
    return relation;
  }

  /// Adds the formula, or its negation, to the block's conjuncts.
  void gather(const Expr& node, bool positive, Block& block) {
    Conjuncts& conjuncts = block.conjuncts;
    if (!names_.numeric && (!positive || node.op != Op::conjunction))
      return conjuncts.push_back({positive ? compile(node) : complement(compile(node), budget_)});
    if (node.op == Op::negation) return gather(node.arguments[0], !positive, block);
    if (node.op == (positive ? Op::conjunction : Op::disjunction)) {
      for (const Expr& argument : node.arguments) gather(argument, positive, block);
      return;
    }
    if (node.op == Op::implication && !positive) {
      if (block.is_outermost) {
        conjuncts.push_back({hypothesis(node)});
      } else {
        block.implications.push_back(&node);
        gather(node.arguments[0], true, block);
      }
      return gather(node.arguments[1], false, block);
    }
    if (node.is_comparison() && is_arithmetic(node)) {
      if (const auto constraints = constraints_for(comparison_of(node), positive, names_, source_))
        return void(std::ranges::move(solved(*constraints, node), std::back_inserter(conjuncts)));
    }
    if (node.op == Op::exists || node.op == Op::for_all)
      return void(block.quantifiers.emplace_back(&node, positive));
    if (node.op != Op::call || !positive || !unfold(node, block))
      conjuncts.push_back({compile(node), std::nullopt, !positive});
  }

  /// Adds a call's parts in its place, if one of them bounds a variable that is to be projected away.
  bool unfold(const Expr& call, Block& block) {
    if (block.is_outermost || block.bound.empty()) return false;
    const auto constraints = constraints_of_call(call, next_hidden_, names_, *library_, source_);
    if (!constraints) return false;
    const auto parts = library_->parts(call.name);
    const auto has_bound = [&](const Constraint& constraint) {
      return std::ranges::any_of(constraint.form.coefficients, [&](const auto& term) {
        return bounds(constraint, term.first) &&
               (term.first >= next_hidden_ || std::ranges::count(block.bound, term.first) > 0);
      });
    };
    if (std::ranges::none_of(*constraints, has_bound)) return false;
    for (std::size_t i = 0; i < parts->hidden.size(); ++i) block.hidden.push_back(next_hidden_++);
    std::ranges::move(solved(*constraints, call), std::back_inserter(block.conjuncts));
    for (const Conjunct& part : parts->conjuncts) {
      if (!part.constraint)
        block.conjuncts.push_back({apply(part.relation, call), std::nullopt, part.negated});
    }
    return true;
  }

  /// A quantifier without a bound is compiled only where the conjuncts before it hold, if those speak of the
  /// same variables. What it says elsewhere may be far more intricate.
  void compile_quantifiers(Block& block) {
    for (const auto& [node, positive] : std::exchange(block.quantifiers, {})) {
      Relation relation = guarded(*node, [&, node = node] {
        Block inner = open_block(*node);
        compile_quantifiers(inner);
        planner_.narrow(inner.conjuncts, inner.bound, inner.hidden, block.conjuncts);
        return settle(inner, inner.bound);
      });
      block.conjuncts.push_back({std::move(relation), std::nullopt, positive != (node->op == Op::exists)});
    }
  }

  /// A hypothesis that nothing satisfies leaves nothing, so only then is it looked at alone.
  Relation settle(Block& block, Variables projected) {
    compile_quantifiers(block);
    projected.insert(projected.end(), block.hidden.begin(), block.hidden.end());
    Relation result = conjoin(std::move(block.conjuncts), projected);
    for (std::size_t i = 0; i < block.implications.size() && result.automaton.is_empty(); ++i)
      hypothesis(*block.implications[i]);
    return result;
  }

  Conjuncts solved(const std::vector<Constraint>& constraints, const Expr& place) {
    Conjuncts conjuncts;
    for (const Constraint& constraint : constraints) {
      conjuncts.push_back(
          {guarded(
               place,
               [&] { return at_node(source_, place, [&] { return solutions_of(constraint, budget_); }); }),
           constraint});
    }
    return conjuncts;
  }

  /// Formulas on strings are evaluated in the order written, since there it can matter; the first keeps its
  /// labels. As in Walnut, a false sentence makes the whole a sentence.
  Relation conjoin(Conjuncts conjuncts, const Variables& quantified) {
    const auto is_false = [](const Conjunct& part) {
      return part.relation.variables.empty() && part.relation.automaton.is_empty() != part.negated;
    };
    if (std::ranges::any_of(conjuncts, is_false)) return truth(false);
    if (names_.numeric) return planner_.eliminate(std::move(conjuncts), quantified);
    Relation result = std::move(conjuncts.front().relation);
    for (const Conjunct& conjunct : std::span(conjuncts).subspan(1))
      result = intersect(result, conjunct.relation, budget_);
    return exists(result, quantified, budget_);
  }

  /// Gathers nested quantifiers of one kind with their body, which is negated if they are universal.
  Block open_block(const Expr& node, bool is_outermost = false) {
    auto [bound, body] = leading_quantifiers(node, names_);
    Block block{std::move(bound), is_outermost};
    gather(*body, node.op != Op::for_all, block);
    return block;
  }

  Relation project_block(const Expr& node) {
    return guarded(node, [&] {
      Block block = open_block(node);
      return settle(block, block.bound);
    });
  }

  /// There are infinitely many tuples if, for every m, one of them has an entry above m, or one below it.
  Relation infinitely_many(const Expr& node) {
    const Relation body = compile(node.arguments[0]);
    const Tracks& tracks = body.automaton.tracks;
    const auto is_absent = [&](const Expr& variable) { return !body.has(names_.variable_of.at(&variable)); };
    if (std::ranges::any_of(node.bound, is_absent))
      return project_block(node);  // A sentence absorbed the variable, so any value will do.
    if (!can_pad(tracks))
      source_.fail(node.offset, "the quantifier I needs numbers that are all read in one direction");
    const auto threshold = static_cast<Variable>(names_.variables.size());
    Variables bound;
    for (const Expr& variable : node.bound) bound.push_back(names_.variable_of.at(&variable));
    Relation result = truth(false);
    for (const Variable variable : bound) {
      const SystemPtr system = library_->systems().get(tracks[body.track_of(variable)].system);
      std::vector<Variables> orders{{threshold, variable}};
      if (system->is_signed()) orders.push_back({variable, threshold});
      for (const Variables& order : orders) {
        const Relation beyond = exists(
            intersect(body, on_variables(system->less(budget_), order, budget_), budget_), bound, budget_);
        const Relation unbounded =
            complement(exists(complement(beyond, budget_), {threshold}, budget_), budget_);
        result = connect(result, unbounded, either, budget_);
      }
    }
    return result;
  }

  Comparison comparison_of(const Expr& node) {
    return {node.op, node.arguments.data(), &node.arguments[1], 0, library_->systems().get(node.system)};
  }

  /// Turns a call or an indexed word into a relation on the variables of its arguments, with the same labels.
  /// If `unprojected` is given, the padding stays as it is. Variables that still hold arguments are added
  /// there.
  Relation apply(const Expr& node, Variables* unprojected = nullptr) {
    return apply(by_position(*names_.callees.at(&node)), node, unprojected);
  }

  /// The variables of `places` are positions in the node's list of arguments.
  Relation apply(const Relation& places, const Expr& node, Variables* unprojected = nullptr) {
    Variables passed;
    Variables intermediate;
    Conjuncts conjuncts(1);
    for (const Variable place : places.variables) {
      const Expr& argument = node.arguments[place];
      passed.push_back(names_.passed_for.at(&argument));
      if (argument.is_formula()) {
        conjuncts.push_back({compile(argument)});
      } else if (argument.op != Op::variable) {
        conjuncts.push_back({compare(
            {Op::equal, &argument, nullptr, passed.back(), library_->systems().get(argument.system)})});
        intermediate.push_back(passed.back());
      }
    }
    Relation callee = restrict_to_valid(on_variables(places.automaton, passed, budget_), budget_);
    if (!names_.numeric) {
      conjuncts.front() = {std::move(callee)};
      if (unprojected == nullptr) return conjoin(std::move(conjuncts), intermediate);
      unprojected->insert(unprojected->end(), intermediate.begin(), intermediate.end());
      return conjoin(std::move(conjuncts), {});
    }
    // Arguments go in one at a time, so that the callee's labels survive and its tracks do not pile up.
    for (const Conjunct& argument : std::span(conjuncts).subspan(1)) {
      const Variables value = only_in(argument.relation, intermediate);
      callee = intersect(callee, argument.relation, budget_);
      if (unprojected == nullptr) {
        callee = exists(callee, value, budget_);
      } else if (callee.variables == value) {
        unprojected->insert(unprojected->end(), value.begin(), value.end());
      } else {
        callee = exists_of_equal_length(callee, value, budget_);
      }
    }
    return callee;
  }

  static Variables only_in(const Relation& relation, Variables variables) {
    std::erase_if(variables, [&](Variable variable) { return !relation.has(variable); });
    return variables;
  }

  /// Outputs that depend on the padding are compared at each padding, before the indices are projected away.
  Relation compare(const Comparison& comparison) {
    Variables indices;
    const Relation compared =
        compare(comparison, names_.depends_on_padding && !names_.numeric ? &indices : nullptr);
    return exists(compared, indices, budget_);
  }

  Relation at_some_padding(const Expr& node) {
    Relation& relation = names_.at_some_padding.at(&node);
    if (relation.automaton.size() > 0) return relation;
    Variables indices;
    const Relation compared = compare(comparison_of(node), &indices);
    Relation strings = exists(compared, indices, budget_);
    return relation = {close_padding(strings.automaton, budget_), strings.variables};
  }

  /// Runs the words side by side, and solves the linear constraints that each tuple of outputs leaves.
  Relation compare(const Comparison& comparison, Variables* indices) {
    const std::vector<const Expr*> words = words_in(comparison);
    std::vector<std::map<const Expr*, Integer>> tuples(2);  // Each label stands for a tuple of outputs.
    Relation outputs = truth(true);
    for (const Expr* word : words) {
      const Dfao& dfao = *names_.words.at(word);
      std::vector<std::map<const Expr*, Integer>> longer(1);
      std::map<std::pair<Label, Label>, Label> numbers;
      outputs = product(
          outputs, apply(*word, indices),
          [&](Label known, Label next) -> Label {
            if (known == 0 || next == 0) return 0;
            const auto [entry, is_new] = numbers.try_emplace({known, next}, longer.size());
            if (is_new) longer.emplace_back(tuples[known]).emplace(word, dfao.outputs[next - 1]);
            return entry->second;
          },
          budget_);
      tuples = std::move(longer);
    }

    std::vector<LinearSystem> cases;
    std::vector<std::size_t> case_of(tuples.size(), SIZE_MAX);
    for (Label label = 1; label < tuples.size(); ++label) {
      LinearSystem system = linearize(comparison, tuples[label], names_, source_);
      case_of[label] = static_cast<std::size_t>(std::ranges::find(cases, system) - cases.begin());
      if (case_of[label] == cases.size()) cases.push_back(std::move(system));
    }
    if (cases.empty()) {  // No index has an output. Any case will give the empty result its tracks.
      for (const Expr* word : words) tuples[0][word] = 1;
      cases.push_back(linearize(comparison, tuples[0], names_, source_));
    }
    std::vector<Relation> solutions;
    solutions.reserve(cases.size());
    for (const LinearSystem& system : cases)
      solutions.push_back(conjoin(solved(system.constraints, *comparison.left), system.quotients));
    if (words.empty()) return solutions.front();
    if (solutions.front().variables.empty()) {
      return product(
          outputs, truth(true),
          [&](Label label, Label /*true*/) {
            return as_label(label != 0 && !solutions[case_of[label]].automaton.is_empty());
          },
          budget_);
    }
    std::optional<Relation> result;
    for (std::size_t i = 0; i < cases.size(); ++i) {
      Relation part = product(
          outputs, solutions[i],
          [&](Label label, Label holds) { return as_label(holds != 0 && case_of[label] == i); }, budget_);
      result = result ? connect(*result, part, either, budget_) : std::move(part);
    }
    return *result;
  }

  Source source_;
  Library* library_;
  const Warn* warn_;
  Budget budget_;
  Resolution names_;
  ConjunctionPlanner planner_;
  /// The first number after the formula's own variables serves the quantifier I.
  Variable next_hidden_ = static_cast<Variable>(names_.variables.size() + 1);
};

/// The parts stay as they are, since they serve other formulas that are turned to msd.
Compiled turned_back(Compiled compiled, const Budget& budget) {
  const auto turn = [&](Automaton& automaton) {
    if (!automaton.tracks.empty()) automaton = reverse(automaton, budget);
  };
  turn(compiled.result.automaton);
  if (compiled.deciding_values) turn(compiled.deciding_values->automaton);
  for (auto& [name, track] : compiled.absorbed) track = reverse(track, budget);
  return compiled;
}

}  // namespace

Compiled compile_formula(const Source& source, Library& library, const Warn& warn) {
  const Budget& budget = library.budget();
  const MacroSource macros = [&](const std::string& name) { return library.macro(name); };
  Expr formula = parse_formula(source, macros, warn);
  Resolution names = resolve(formula, source, library, warn);
  if (turn_to_msd(formula, names, budget)) {
    try {
      return turned_back(Compiler(std::move(names), source, library, warn).run(formula), budget);
    } catch (const LimitError&) {
      if (const auto left = budget.time_left(); left && left->count() <= 0) throw;
    }
    // Memory ran out, and the automata may yet be small as the formula was written.
    const Warn silent = [](const std::string& /*warning*/) {};
    formula = parse_formula(source, macros, silent);
    names = resolve(formula, source, library, silent);
  }
  return Compiler(std::move(names), source, library, warn).run(formula);
}

NamedRelation on_all_variables(const Compiled& compiled, const Budget& budget) {
  std::vector<std::string> names = compiled.result.names;
  for (const auto& [name, track] : compiled.absorbed)
    names.insert(std::ranges::lower_bound(names, name), name);
  Relation wide{compiled.result.automaton, {}};
  for (Variable variable = 0; variable < names.size(); ++variable) {
    if (!compiled.absorbed.contains(names[variable])) wide.variables.push_back(variable);
  }
  for (Variable variable = 0; variable < names.size(); ++variable) {
    if (!wide.has(variable))
      wide = intersect(wide, universe({compiled.absorbed.at(names[variable])}, {variable}, budget), budget);
  }
  return {std::move(wide.automaton), names};
}

}  // namespace morphic
