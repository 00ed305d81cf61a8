#include "first_order_logic/truth_at_values.hpp"

#include <algorithm>

namespace morphic {
namespace {

constexpr std::int64_t greatest_small = std::int64_t{1} << 24U;

template <class Number>
std::int64_t small(const Number& value) {
  if (value > greatest_small || value < -greatest_small) throw Point::TooLarge();
  return static_cast<std::int64_t>(value);
}

}  // namespace

SmallConstraint::SmallConstraint(const Constraint& constraint)
    : constant(small(constraint.form.constant)), kind(constraint.kind) {
  for (const auto& [variable, coefficient] : constraint.form.coefficients)
    terms.emplace_back(variable, small(coefficient));
}

Point::Point(const Resolution& names, Library& library, const Source& source)
    : values(names.variables.size()), names_(&names), library_(&library), source_(source) {}

bool Point::can_judge(const Expr& node) {
  const bool has_places = node.op == Op::call || node.op == Op::word;
  if (!names_->numeric || node.op == Op::infinitely_many) return false;
  if (!system_ && (has_places || node.is_comparison())) system_ = library_->systems().get(node.system);
  if (system_ && (system_->is_signed() || node.system != system_->name())) return false;
  if (has_places && (std::ranges::any_of(node.arguments, &Expr::is_formula) ||
                     std::ranges::any_of(names_->callees.at(&node)->tracks,
                                         [&](const Track& track) { return track.system != node.system; })))
    return false;
  if (!std::ranges::all_of(node.arguments, [&](const Expr& argument) { return can_judge(argument); }))
    return false;
  // What is not linear is a mistake even where the search would not look.
  const auto linearize_once = [&](const Expr& part) {
    constraints_of(part, Outputs(words_in(comparison_of(part)).size(), 1));
  };
  if (node.is_comparison()) linearize_once(node);
  for (const Expr& argument : node.arguments) {
    if (has_places && argument.op != Op::variable) linearize_once(argument);
  }
  return true;
}

bool Point::holds(const Expr& atom) {
  if (atom.op == Op::call) return label_of(atom) != 0;
  if (const auto known = names_->at_some_padding.find(&atom); known != names_->at_some_padding.end()) {
    Outputs numbers;
    for (const Variable variable : known->second.variables) numbers.push_back(values[variable]);
    return label_at(known->second.automaton, numbers) != 0;
  }
  Outputs outputs;
  return value_of(atom.arguments[0], outputs) && value_of(atom.arguments[1], outputs) &&
         satisfies(atom, outputs);
}

Comparison Point::comparison_of(const Expr& node) const {
  return node.is_comparison() ? Comparison{node.op, node.arguments.data(), &node.arguments[1], 0, system_}
                              : Comparison{Op::equal, &node, nullptr, names_->passed_for.at(&node), system_};
}

// The term is computed over the integers. This sets the quotients, so that the compiler's own constraints can
// say whether a subtraction fails.
std::optional<std::int64_t> Point::value_of(const Expr& term, Outputs& outputs) {
  if (term.op == Op::number || term.op == Op::letter) return small(term.number);
  if (term.op == Op::variable) return small(values[names_->variable_of.at(&term)]);
  if (term.op == Op::word) {
    const Label label = label_of(term);
    if (label == 0) return std::nullopt;
    return outputs.emplace_back(small(names_->words.at(&term)->outputs[label - 1]));
  }
  const auto left = term.op == Op::negative ? 0 : value_of(term.arguments.front(), outputs);
  const auto right = value_of(term.arguments.back(), outputs);
  if (!left || !right) return std::nullopt;
  if (term.op == Op::add) return small(*left + *right);
  if (term.op == Op::multiply) return small(*left * *right);
  if (term.op != Op::divide) return small(*left - *right);
  if (*right <= 0 || *left < 0) throw TooLarge();
  return values[names_->variable_of.at(&term)] = *left / *right;
}

bool Point::satisfies(const Expr& node, const Outputs& outputs) {
  return std::ranges::all_of(constraints_of(node, outputs), [&](const SmallConstraint& constraint) {
    std::int64_t sum = constraint.constant;
    for (const auto& [variable, coefficient] : constraint.terms) sum += coefficient * values[variable];
    if (constraint.kind == Constraint::Kind::nonnegative) return sum >= 0;
    return (sum == 0) == (constraint.kind == Constraint::Kind::zero);
  });
}

const std::vector<SmallConstraint>& Point::constraints_of(const Expr& node, const Outputs& outputs) {
  auto& known = constraints_[&node];
  if (const auto found = known.find(outputs); found != known.end()) return found->second;
  const Comparison comparison = comparison_of(node);
  std::map<const Expr*, Integer> of_words;
  for (const Expr* word : words_in(comparison)) of_words.emplace(word, outputs.at(of_words.size()));
  const std::vector<Constraint> constraints = linearize(comparison, of_words, *names_, source_).constraints;
  return known[outputs] = std::vector<SmallConstraint>(constraints.begin(), constraints.end());
}

Label Point::label_of(const Expr& node) {
  Outputs numbers;
  numbers.reserve(node.arguments.size());
  for (const Expr& argument : node.arguments) {
    Outputs outputs;
    std::int64_t& passed = values[names_->passed_for.at(&argument)];
    const auto value = argument.op == Op::variable ? passed : value_of(argument, outputs);
    if (!value || *value < 0) return 0;
    passed = *value;
    if (argument.op != Op::variable && !satisfies(argument, outputs)) return 0;
    numbers.push_back(*value);
  }
  return label_at(*names_->callees.at(&node), numbers);
}

Label Point::label_at(const Automaton& automaton, const Outputs& numbers) {
  std::vector<const std::vector<Symbol>*> places;
  places.reserve(numbers.size());
  std::size_t length = 0;
  for (const std::int64_t number : numbers) {
    const auto [entry, is_new] = digits_.try_emplace(number);
    if (is_new) entry->second = system_->encode(number);
    places.push_back(&entry->second);
    length = std::max(length, entry->second.size());
  }
  const auto radix = static_cast<Symbol>(system_->track().digits.size());
  const bool is_lsd = system_->track().is_lsd();
  State state = 0;
  for (std::size_t i = 0; i < length; ++i) {
    Symbol symbol = 0;
    for (const std::vector<Symbol>* digits : places) {
      const std::size_t place = is_lsd ? i : i + digits->size() - length;  // It wraps round in the padding.
      symbol = symbol * radix + (place < digits->size() ? (*digits)[place] : 0);
    }
    state = automaton.next(state, symbol);
  }
  return state == no_state ? 0 : automaton.labels[state];
}

}  // namespace morphic
