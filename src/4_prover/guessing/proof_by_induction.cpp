#include "guessing/proof_by_induction.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "numeration/dumont_thomas.hpp"
#include "numeration/linear_constraints.hpp"

namespace morphic {

namespace expression {
namespace {

std::string variable_name(Variable variable) { return variable == 0 ? "n" : fmt::format("v{}", variable); }
LinearForm form_of(Variable variable) { return {{{variable, 1}}}; }
LinearForm minus(LinearForm a, const LinearForm& b, const Integer& factor = 1) { return a.add(b, -factor); }

/// Writes the terms of one sign, made positive.
std::string side_of(const LinearForm& form, int sign) {
  std::vector<std::string> terms;
  for (const auto& [variable, factor] : form.coefficients) {
    if (factor * sign > 0)
      terms.push_back((factor == sign ? "" : decimal(abs(factor)) + "*") + variable_name(variable));
  }
  if (form.constant * sign > 0 || terms.empty())
    terms.push_back(decimal(std::max<Integer>(form.constant * sign, 0)));
  return fmt::format("{}", fmt::join(terms, "+"));
}

/// The comparison is written without subtraction, which in Walnut has no value below zero.
std::string compared(const LinearForm& a, std::string_view sign, const LinearForm& b) {
  const LinearForm difference = minus(a, b);
  // A comparison of constants would be a sentence, which in Walnut can swallow the variables beside it.
  const bool is_constant =
      std::ranges::all_of(difference.coefficients, [](const auto& term) { return term.second == 0; });
  return fmt::format("{0}{1}{2}{0}{3}", is_constant ? "n+" : "", side_of(difference, 1), sign,
                     side_of(difference, -1));
}

std::string natural_text(const LinearForm& form) {
  const std::string negative = side_of(form, -1);
  if (negative == "0") return side_of(form, 1);
  return side_of(form, 1) == "0" ? "n-(n+" + negative + ")" : side_of(form, 1) + "-(" + negative + ")";
}

std::string negated(const std::string& formula) { return "(~(" + formula + "))"; }

std::string joined(const std::vector<std::string>& formulas, std::string_view connective,
                   const std::string& if_none) {
  if (formulas.size() < 2) return formulas.empty() ? if_none : formulas[0];
  return fmt::format("({})", fmt::join(formulas, connective));
}

/// Each call, division, choice and search gets a variable, and each thing that could leave it without a value
/// gets a sentence. A value that was seen to be negative gets two variables, and is their difference.
class ScriptWriter {
 public:
  ScriptWriter(const DefinitionTerms& terms, const std::vector<std::string>& automata,
               const std::vector<bool>& are_signed, const std::string& system)
      : terms_(&terms), automata_(&automata), are_signed_(&are_signed), system_(&system) {}

  std::string run() {
    const RecursiveDefinition& sequences = terms_->definition();
    for (sequence_ = 0; sequence_ < sequences.size(); ++sequence_) {
      if (sequences[sequence_].word) continue;
      const std::string& name = (*automata_)[sequence_];
      const bool has_sign = (*are_signed_)[sequence_];
      if (has_sign) {
        claim("total", fmt::format("An Ex,y ${}(n,x,y) & (x=0 | y=0)", name));
        claim("unique", fmt::format("An,x,y,z,w (${0}(n,x,y) & ${0}(n,z,w)) => (x=z & y=w)", name));
      } else {
        claim("total", fmt::format("An Ex ${}(n,x)", name));
        claim("unique", fmt::format("An,x,y (${0}(n,x) & ${0}(n,y)) => x=y", name));
      }
      for (const auto& [index, value] : sequences[sequence_].initial)
        claim(fmt::format("base_{}", index),
              has_sign || value >= 0 ? accepts(sequence_, {{}, index}, {{}, value}) : "An n<n");
    }
    for (sequence_ = 0; sequence_ < sequences.size(); ++sequence_) {
      if (!sequences[sequence_].word) write_clauses(sequences[sequence_].clauses);
    }
    return script_;
  }

 private:
  /// A scope holds what is known at some point of a rule.
  struct Scope {
    LinearForm index;
    std::array<LinearForm, 3> slots{};
    Variables bound{0};
    std::vector<std::string> known{};
    std::map<std::string, LinearForm> named{};
    bool makes_claims = true;  ///< It is false where the same text is written a second time.
  };
  using Write = std::function<std::string(Scope&)>;

  void claim(const std::string& name, const std::string& formula) {
    script_ += fmt::format("eval {}_{} \"?{} {}\":\n", (*automata_)[sequence_], name, *system_, formula);
  }

  void claim(const std::string& name, const Scope& scope, const std::string& conclusion) {
    if (scope.makes_claims)
      claim(name,
            fmt::format("A{} ({}) => {}", names_of(scope.bound), fmt::join(scope.known, " & "), conclusion));
  }

  void require(std::string_view what, const Scope& scope, const std::string& conclusion) {
    if (scope.makes_claims) claim(fmt::format("{}_{}", what, ++claims_), scope, conclusion);
  }

  static std::string names_of(std::span<const Variable> variables) {
    std::string names;
    for (const Variable variable : variables)
      names.append(names.empty() ? "" : ",").append(variable_name(variable));
    return names;
  }

  LinearForm add_variable(Scope& scope) { return form_of(scope.bound.emplace_back(++variables_)); }

  /// Writes the formula, and quantifies the variables that it brings in.
  static std::string closed(const Scope& outer, const Write& write) {
    Scope inner = outer;
    const std::string last = write(inner);
    std::vector<std::string> parts(inner.known.begin() + std::ssize(outer.known), inner.known.end());
    parts.push_back(last);
    const std::string own = names_of(std::span(inner.bound).subspan(outer.bound.size()));
    return own.empty() ? joined(parts, " & ", "") : fmt::format("(E{} {})", own, fmt::join(parts, " & "));
  }

  static Scope with(Scope scope, const std::string& fact) {
    scope.known.push_back(fact);
    return scope;
  }

  static Scope quiet(Scope scope) {
    scope.makes_claims = false;
    return scope;
  }

  /// The scope covers the indices stride·n + shift that are not initial.
  [[nodiscard]] Scope scope_of(std::int64_t stride, std::int64_t shift) const {
    const Sequence& sequence = terms_->definition()[sequence_];
    Scope scope{{{{0, stride}}, shift}, {form_of(0)}};
    std::int64_t start = sequence.first;
    while (sequence.initial.contains(start)) ++start;
    scope.known.push_back(compared(scope.index, ">=", {{}, start}));
    for (auto given = sequence.initial.upper_bound(start); given != sequence.initial.end(); ++given)
      scope.known.push_back(compared(scope.index, "!=", {{}, given->first}));
    return scope;
  }

  void write_clauses(const std::vector<Clause>& clauses) {
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      variables_ = 0;
      Scope scope = scope_of(clauses[i].stride, clauses[i].shift);
      for (std::size_t earlier = 0; clauses[i].yields && earlier < i; ++earlier)
        scope.known.push_back(negated(applies(clauses[earlier], scope)));
      if (!clauses[i].guard.parts.empty() || clauses[i].guard.kind != Condition::Kind::all)
        scope.known.push_back(formula_of(clauses[i].guard, scope));
      const std::string conclusion = has_term(form_of_sum(clauses[i].value, scope), scope);
      claim(i == 0 ? "step" : fmt::format("step_{}", i + 1), scope, conclusion);
    }
    variables_ = 0;
    const Scope scope = scope_of(1, 0);
    std::vector<std::string> cases;
    cases.reserve(clauses.size());
    for (const Clause& clause : clauses) cases.push_back(applies(clause, scope));
    if (cases != std::vector<std::string>{always}) claim("covered", scope, joined(cases, " | ", ""));
  }

  std::string applies(const Clause& clause, const Scope& at) {
    return closed(quiet(at), [&](Scope& scope) {
      if (scope.index != LinearForm{{{0, clause.stride}}, clause.shift}) {
        scope.slots[own] = add_variable(scope);
        scope.known.push_back(
            compared(LinearForm{{}, clause.shift}.add(scope.slots[own], clause.stride), "=", scope.index));
      }
      return formula_of(clause.guard, scope);
    });
  }

  std::string formula_of(const Condition& condition, const Scope& outer) {
    using Kind = Condition::Kind;
    if (condition.kind == Kind::negation) return negated(formula_of(condition.parts[0], outer));
    if (condition.kind == Kind::all || condition.kind == Kind::any) {
      Scope scope = outer;
      std::vector<std::string> parts;
      for (const Condition& part : condition.parts) {
        parts.push_back(formula_of(part, scope));
        scope.known.push_back(condition.kind == Kind::all ? parts.back() : negated(parts.back()));
      }
      return condition.kind == Kind::all ? joined(parts, " & ", always) : joined(parts, " | ", "n<n");
    }
    return closed(outer, [&](Scope& scope) {
      LinearForm form = form_of_sum(condition.sum, scope);
      if (condition.kind == Kind::member) {
        const LinearForm below = form_of_sum(condition.below, scope);
        const LinearForm& index = scope.slots[dummy] = add_variable(scope);
        if (const std::int64_t from = first_dummy(condition, terms_->definition()); from > 0)
          scope.known.push_back(compared(index, ">=", {{}, from}));
        scope.known.push_back(compared(index, "<", below));
        form = minus(form, form_of_sum(condition.generator, scope));
      }
      return compared(form, condition.kind == Kind::nonnegative ? ">=" : "=", {});
    });
  }

  LinearForm form_of_sum(const Sum& sum, Scope& scope) {
    LinearForm form{{}, sum.constant};
    for (const auto& [factor, part] : sum.terms) form.add(form_of_part(*part, scope), factor);
    return form;
  }

  LinearForm form_of_part(const Part& part, Scope& scope) {
    switch (part.kind) {
      case Part::Kind::variable: return scope.slots.at(part.id);
      case Part::Kind::call: return form_of_call(part, scope);
      case Part::Kind::choice: return form_of_choice(part, scope);
      case Part::Kind::least: return form_of_least(part, scope);
      default: return form_of_division(part, scope);
    }
  }

  /// Returns the variables of a part that was met before, or else new ones, whose formula `define` writes.
  LinearForm named(const std::string& key, bool has_sign, Scope& scope,
                   const std::function<std::string(const LinearForm&)>& define) {
    if (!scope.named.contains(key)) {
      LinearForm value = form_of(++variables_);
      if (has_sign) value = minus(value, form_of(++variables_));
      const std::string definition = define(value);
      for (const auto& term : value.coefficients) scope.bound.push_back(term.first);
      scope.known.push_back(definition);
      if (has_sign)
        scope.known.push_back(fmt::format("({}=0 | {}=0)", side_of(value, 1), side_of(value, -1)));
      scope.named[key] = value;
    }
    return scope.named[key];
  }

  /// Says that a sequence has this term. For a signed automaton it is a constant, or comes from `named`.
  [[nodiscard]] std::string accepts(std::size_t sequence, const LinearForm& index,
                                    const LinearForm& term) const {
    if (const Sequence& given = terms_->definition()[sequence]; given.word) {
      std::vector<std::string> cases;
      for (const std::int64_t output : letter_outputs(given.word->alphabet()))
        cases.push_back(fmt::format("({}[{}]=@{} & {})", given.name, natural_text(index), output,
                                    compared(term, "=", {{}, output})));
      return joined(cases, " | ", "");
    }
    return fmt::format(
        "${}({},{})", (*automata_)[sequence], natural_text(index),
        (*are_signed_)[sequence] ? side_of(term, 1) + "," + side_of(term, -1) : natural_text(term));
  }

  /// Says that the term at the present index has this value.
  std::string has_term(const LinearForm& value, Scope& scope) {
    if (!(*are_signed_)[sequence_]) return accepts(sequence_, scope.index, value);
    const LinearForm term = named("term", true, scope, [&](const LinearForm& own_term) {
      return accepts(sequence_, scope.index, own_term);
    });
    return compared(term, "=", value);
  }

  LinearForm form_of_call(const Part& part, Scope& scope) {
    const LinearForm index = form_of_sum(part.arguments[0], scope);
    return named(accepts(part.id, index, {}), (*are_signed_)[part.id], scope, [&](const LinearForm& value) {
      std::vector<std::string> bounds{compared(index, ">=", {{}, terms_->definition()[part.id].first})};
      if (const auto reach = terms_->reach(sequence_, part.id); reach != DefinitionTerms::Reach::any)
        bounds.push_back(compared(index, reach == DefinitionTerms::Reach::earlier ? "<" : "<=", scope.index));
      require("earlier", scope, joined(bounds, " & ", ""));
      return accepts(part.id, index, value);
    });
  }

  LinearForm form_of_division(const Part& part, Scope& scope) {
    const LinearForm dividend = form_of_sum(part.arguments[0], scope);
    const LinearForm divisor = form_of_sum(part.arguments[1], scope);
    const bool has_sign = terms_->was_negative(part);
    const std::string text = fmt::format("({})/{}", natural_text(dividend), natural_text(divisor));
    const std::string key = (has_sign ? "signed " : "") + text;
    const bool is_remainder = part.kind == Part::Kind::remainder;
    if (!has_sign && !dividend.is_never_negative()) require("dividend", scope, compared(dividend, ">=", {}));
    if (part.arguments[1].terms.empty()) {
      const LinearForm whole = named(key, has_sign, scope, [&](const LinearForm& value) {
        if (!has_sign) return natural_text(value) + "=" + text;
        const LinearForm rest = minus(dividend, value, divisor.constant);
        return joined({compared(rest, ">=", {}), compared(rest, "<", divisor)}, " & ", "");
      });
      const LinearForm rest = minus(dividend, whole, divisor.constant);
      if (part.kind == Part::Kind::exact_quotient) require("divisible", scope, compared(rest, "=", {}));
      return is_remainder ? rest : whole;
    }
    const std::int64_t least = terms_->quotient_range(part).first;
    const std::int64_t greatest = terms_->quotient_range(part).second;
    if (has_sign) require("bounded", scope, compared(dividend, ">=", LinearForm().add(divisor, least)));
    require("bounded", scope, compared(dividend, "<", LinearForm().add(divisor, greatest + 1)));
    return named(
        fmt::format("{} {} {} {}", key, is_remainder, least, greatest), has_sign && !is_remainder, scope,
        [&](const LinearForm& value) {
          std::vector<std::string> cases;
          for (std::int64_t times = least; times <= greatest; ++times) {
            const LinearForm rest = minus(dividend, divisor, times);
            cases.push_back(joined({compared(rest, ">=", {}), compared(rest, "<", divisor),
                                    compared(value, "=", is_remainder ? rest : LinearForm{{}, times})},
                                   " & ", ""));
          }
          return joined(cases, " | ", "");
        });
  }

  LinearForm form_of_choice(const Part& part, Scope& scope) {
    const std::string test = formula_of(part.condition, scope);
    const bool has_sign = terms_->was_negative(part);
    return named(std::to_string(variables_), has_sign, scope, [&](const LinearForm& value) {
      std::vector<std::string> cases;
      for (std::size_t i = 0; i < 2; ++i) {
        const std::string guard = i == 0 ? test : negated(test);
        const std::string taken = closed(with(scope, guard), [&](Scope& branch) {
          const LinearForm result = form_of_sum(part.arguments[i], branch);
          if (!has_sign && !result.is_never_negative())
            require("natural", branch, compared(result, ">=", {}));
          return compared(value, "=", result);
        });
        cases.push_back(joined({guard, taken}, " & ", ""));
      }
      return joined(cases, " | ", "");
    });
  }

  /// The condition must have a meaning for each candidate up to the least.
  LinearForm form_of_least(const Part& part, Scope& scope) {
    const LinearForm from = form_of_sum(part.arguments[0], scope);
    if (!from.is_never_negative()) require("natural", scope, compared(from, ">=", {}));
    const auto meets = [&](Scope inner, const LinearForm& value) {
      inner.slots[candidate] = value;
      return formula_of(part.condition, with(inner, compared(value, ">=", from)));
    };
    LinearForm least = named(std::to_string(variables_), false, scope, [&](const LinearForm& value) {
      const std::string fits = joined({compared(value, ">=", from), meets(quiet(scope), value)}, " & ", "");
      require("exists", scope, fmt::format("(E{} {})", natural_text(value), fits));
      const std::string smaller = closed(quiet(scope), [&](Scope& inner) {
        const LinearForm other = add_variable(inner);
        return joined({compared(other, ">=", from), compared(other, "<", value), meets(inner, other)}, " & ",
                      "");
      });
      return fmt::format("{} & (~{})", fits, smaller);
    });
    Scope tried = scope;
    const LinearForm value = add_variable(tried);
    meets(with(tried, compared(value, "<=", least)), value);
    return least;
  }

  static constexpr const char* always = "n=n";

  const DefinitionTerms* terms_;
  const std::vector<std::string>* automata_;
  const std::vector<bool>* are_signed_;
  const std::string* system_;
  std::size_t sequence_ = 0;
  Variable variables_ = 0;
  std::size_t claims_ = 0;
  std::string script_;
};

}  // namespace
}  // namespace expression

std::string induction_script(const DefinitionTerms& terms, const std::vector<std::string>& automata,
                             const std::vector<bool>& are_signed, const std::string& system) {
  return expression::ScriptWriter(terms, automata, are_signed, system).run();
}

}  // namespace morphic
