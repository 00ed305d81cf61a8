#include "first_order_logic/linear_terms.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic {
namespace {

bool is_constant(const LinearForm& form) { return form.coefficients.empty(); }

LinearForm difference(LinearForm a, const LinearForm& b, int extra = 0) {
  a.add(b, -1).constant += extra;
  return a;
}

class Linearizer {
 public:
  Linearizer(SystemPtr system, const std::map<const Expr*, Integer>& outputs, const Resolution& names,
             const Source& source)
      : system_(std::move(system)), outputs_(&outputs), names_(&names), source_(source) {}

  LinearSystem run(const Comparison& comparison) {
    const LinearForm left = evaluate(*comparison.left);
    const LinearForm right =
        comparison.right != nullptr ? evaluate(*comparison.right) : LinearForm{{{comparison.variable, 1}}};
    require_natural(left, right, *comparison.left);
    const Op op = comparison.op;
    if (op == Op::equal || op == Op::not_equal) {
      add(difference(left, right), op == Op::equal ? Constraint::Kind::zero : Constraint::Kind::nonzero);
    } else {
      const int slack = op == Op::less || op == Op::greater ? -1 : 0;
      add(op == Op::less || op == Op::less_equal ? difference(right, left, slack)
                                                 : difference(left, right, slack),
          Constraint::Kind::nonnegative);
    }
    if (!system_->is_signed()) drop_implied();
    // Constant truths are all alike, which lets the outputs that give them be grouped.
    if (Constraint& last = result_.constraints.back(); is_constant(last.form)) {
      last = {system_, {{}, solutions_of(last, {}).automaton.is_empty() ? 1 : 0}, Constraint::Kind::zero};
    }
    return std::move(result_);
  }

 private:
  void add(LinearForm form, Constraint::Kind kind) {
    result_.constraints.push_back({system_, std::move(form), kind});
  }

  /// Drops each side condition that a later constraint implies.
  void drop_implied() {
    auto& constraints = result_.constraints;
    for (std::size_t i = constraints.size() - 1; i-- > 0;) {
      const LinearForm& form = constraints[i].form;
      const auto implies = [&](const Constraint& later) {
        const bool covers = std::ranges::all_of(form.coefficients, [&](const auto& term) {
          return later.form.coefficients.contains(term.first);
        });
        return covers && later.kind != Constraint::Kind::nonzero &&
               (difference(form, later.form).is_never_negative() ||
                (later.kind == Constraint::Kind::zero &&
                 LinearForm(form).add(later.form).is_never_negative()));
      };
      const auto place = constraints.begin() + static_cast<std::ptrdiff_t>(i);
      if (std::any_of(place + 1, constraints.end(), implies)) constraints.erase(place);
    }
  }

  void require_natural(const LinearForm& a, const LinearForm& b, const Expr& place) const {
    for (const LinearForm* form : {&a, &b}) {
      if (!system_->is_signed() && is_constant(*form) && form->constant < 0 &&
          !(is_constant(a) && is_constant(b))) {
        source_.fail(
            place.offset,
            fmt::format(
                "the negative value {} meets a variable or an index here, but these are natural numbers; "
                "move it to the other side",
                form->constant));
      }
    }
  }

  LinearForm evaluate(const Expr& term) {
    if (term.op == Op::number || term.op == Op::letter) return {{}, term.number};
    if (term.op == Op::word) return {{}, outputs_->at(&term)};
    if (term.op == Op::variable) return {{{names_->variable_of.at(&term), 1}}};
    const LinearForm left = term.op == Op::negative ? LinearForm{} : evaluate(term.arguments.front());
    const LinearForm right = evaluate(term.arguments.back());
    require_natural(left, right, term);
    if (term.op == Op::add) return LinearForm(left).add(right);
    if (term.op == Op::multiply) {
      if (!is_constant(left) && !is_constant(right))
        source_.fail(term.offset, "two variables cannot be multiplied; one factor must be a constant");
      return is_constant(left) ? LinearForm().add(right, left.constant)
                               : LinearForm().add(left, right.constant);
    }
    if (term.op == Op::divide) return divide(left, right, term);
    LinearForm result = difference(left, right);
    if (!system_->is_signed() && !is_constant(result) && !result.is_never_negative())
      add(result, Constraint::Kind::nonnegative);
    return result;
  }

  LinearForm divide(const LinearForm& top, const LinearForm& bottom, const Expr& term) {
    if (!is_constant(bottom)) source_.fail(term.offset, "the divisor must be a constant");
    const Integer& divisor = bottom.constant;
    if (divisor == 0) source_.fail(term.offset, "this divides by zero");
    if (is_constant(top)) {
      const bool round_down = top.constant % divisor != 0 && (top.constant < 0) != (divisor < 0);
      return {{}, top.constant / divisor - (round_down ? 1 : 0)};
    }
    const Variable quotient = names_->variable_of.at(&term);
    result_.quotients.push_back(quotient);
    const LinearForm multiple{{{quotient, abs(divisor)}}};
    const LinearForm dividend = LinearForm().add(top, divisor.sign());
    add(difference(dividend, multiple), Constraint::Kind::nonnegative);
    add(difference(LinearForm{multiple.coefficients, abs(divisor)}, dividend, -1),
        Constraint::Kind::nonnegative);
    return {{{quotient, 1}}};
  }

  SystemPtr system_;
  const std::map<const Expr*, Integer>* outputs_;
  const Resolution* names_;
  Source source_;
  LinearSystem result_;
};

}  // namespace

bool is_arithmetic(const Expr& node) {
  if (node.op == Op::word || node.op == Op::divide ||
      (node.is_formula() && !node.is_comparison() && node.op != Op::conjunction))
    return false;
  return std::ranges::all_of(node.arguments, is_arithmetic);
}

std::vector<const Expr*> words_in(const Comparison& comparison) {
  std::vector<const Expr*> words;
  collect_words(*comparison.left, words);
  if (comparison.right != nullptr) collect_words(*comparison.right, words);
  return words;
}

LinearSystem linearize(const Comparison& comparison, const std::map<const Expr*, Integer>& outputs,
                       const Resolution& names, const Source& source) {
  return Linearizer(comparison.system, outputs, names, source).run(comparison);
}

std::optional<std::vector<Constraint>> constraints_for(const Comparison& comparison, bool holds,
                                                       const Resolution& names, const Source& source) {
  std::vector<Constraint> constraints = linearize(comparison, {}, names, source).constraints;
  if (holds) return constraints;
  if (constraints.size() != 1 || constraints[0].kind != Constraint::Kind::nonnegative) return std::nullopt;
  constraints[0].form = LinearForm{{}, -1}.add(constraints[0].form, -1);
  return constraints;
}

std::optional<std::vector<Constraint>> constraints_of_call(const Expr& call, Variable fresh,
                                                           const Resolution& names, Library& library,
                                                           const Source& source) {
  const auto parts = library.parts(call.name);
  const auto is_linear = [](const Expr& argument) {
    return !argument.is_formula() && is_arithmetic(argument);
  };
  if (!parts || !names.numeric || !std::ranges::all_of(call.arguments, is_linear)) return std::nullopt;
  // Only one of the two formulas may have been turned from lsd to msd.
  const Tracks& tracks = names.callees.at(&call)->tracks;
  if (!tracks.empty() && std::ranges::any_of(parts->conjuncts, [&](const Conjunct& part) {
        return part.constraint && part.constraint->system->track().is_lsd() != tracks[0].is_lsd();
      }))
    return std::nullopt;

  std::vector<Constraint> constraints;
  std::map<Variable, LinearForm> values;
  for (const Variable hidden : parts->hidden) values[hidden] = {{{fresh++, 1}}};
  for (Variable track = 0; track < call.arguments.size(); ++track) {
    const Expr& argument = call.arguments[track];
    const Variable passed = names.passed_for.at(&argument);
    values[track] = {{{passed, 1}}};
    if (argument.op == Op::variable) continue;
    // The last constraint is argument - passed = 0, and the others say that no subtraction fails.
    const SystemPtr system = library.systems().get(argument.system);
    std::vector<Constraint> own =
        linearize({Op::equal, &argument, nullptr, passed, system}, {}, names, source).constraints;
    values[track] = own.back().form;
    values[track].coefficients.erase(passed);
    own.back() = {system, values[track], Constraint::Kind::nonnegative};
    if (system->is_signed() || values[track].is_never_negative()) own.pop_back();
    constraints.insert(constraints.end(), own.begin(), own.end());
  }
  for (const Conjunct& part : parts->conjuncts) {
    if (!part.constraint) continue;
    LinearForm form{{}, part.constraint->form.constant};
    for (const auto& [variable, coefficient] : part.constraint->form.coefficients)
      form.add(values.at(variable), coefficient);
    constraints.push_back({part.constraint->system, std::move(form), part.constraint->kind});
  }
  return constraints;
}

}  // namespace morphic
