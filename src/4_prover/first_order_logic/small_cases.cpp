#include "first_order_logic/small_cases.hpp"

#include <algorithm>

#include "first_order_logic/truth_at_values.hpp"

namespace morphic {
namespace {

/// A verdict is empty where the values tried do not tell.
using Verdict = std::optional<bool>;

Verdict opposite(Verdict verdict) { return verdict ? Verdict(!*verdict) : std::nullopt; }

class CaseSearch {
 public:
  CaseSearch(const Resolution& names, Library& library, const Source& source, std::uint64_t steps)
      : names_(&names), library_(&library), source_(source), point_(names, library, source), steps_(steps) {}

  std::optional<Settled> run(const Expr& sentence) {
    if (!point_.can_judge(sentence)) return std::nullopt;
    for (;; depth_ += depth_ / 2) {
      if (const Verdict verdict = judge(sentence)) return Settled{*verdict, point_.values};
    }
  }

 private:
  /// These are nested quantifiers of one kind. Any case that decides them meets the `guards`.
  struct Quantifiers {
    Variables open;  ///< These variables have no value yet.
    const Expr* body = nullptr;
    bool is_existential = false;
    std::vector<SmallConstraint> guards;
  };
  struct Range {
    std::int64_t first = 0;
    std::int64_t last = INT64_MAX;
  };

  void spend() {
    if (steps_-- == 0) throw Point::TooLarge();
    if (steps_ % 65536 == 0) library_->budget().check("trying small cases");
  }

  Verdict judge(const Expr& node) {
    spend();
    if (node.op == Op::negation) return opposite(judge(node.arguments[0]));
    if (node.op == Op::exists || node.op == Op::for_all) {
      const Verdict found = find_case(quantifiers_at(node));
      return node.op == Op::exists ? found : opposite(found);
    }
    if (node.op == Op::call || node.is_comparison()) return point_.holds(node);
    Verdict left = judge(node.arguments[0]);
    if (node.op == Op::exclusive_or || node.op == Op::equivalence) {
      const Verdict right = left ? judge(node.arguments[1]) : std::nullopt;
      return left && right ? Verdict((*left == *right) == (node.op == Op::equivalence)) : std::nullopt;
    }
    if (node.op == Op::implication) left = opposite(left);
    const bool deciding = node.op != Op::conjunction;
    if (left == deciding) return deciding;
    const Verdict right = judge(node.arguments[1]);
    return left || right == deciding ? right : std::nullopt;
  }

  Quantifiers& quantifiers_at(const Expr& node) {
    const auto [entry, is_new] = blocks_.try_emplace(&node);
    Quantifiers& block = entry->second;
    if (!is_new) return block;
    block.is_existential = node.op == Op::exists;
    std::tie(block.open, block.body) = leading_quantifiers(node, *names_);
    find_guards(*block.body, block.is_existential, block.guards);
    return block;
  }

  void find_guards(const Expr& node, bool positive, std::vector<SmallConstraint>& guards) {
    if (node.op == Op::negation) return find_guards(node.arguments[0], !positive, guards);
    if (positive ? node.op == Op::conjunction : node.op == Op::disjunction || node.op == Op::implication) {
      find_guards(node.arguments[0], positive || node.op == Op::implication, guards);
      return find_guards(node.arguments[1], positive, guards);
    }
    std::optional<std::vector<Constraint>> constraints;
    if (node.is_comparison() && is_arithmetic(node))
      constraints = constraints_for(point_.comparison_of(node), positive, *names_, source_);
    if (node.op == Op::call && positive)
      constraints =
          constraints_of_call(node, static_cast<Variable>(point_.values.size()), *names_, *library_, source_);
    for (const Constraint& constraint : constraints.value_or(std::vector<Constraint>())) {
      if (constraint.system->is_signed()) continue;  // It is on a call's hidden variables.
      if (constraint.kind != Constraint::Kind::nonzero) guards.emplace_back(constraint);
      if (constraint.kind == Constraint::Kind::zero)
        guards.emplace_back(
            Constraint{constraint.system, LinearForm().add(constraint.form, -1), constraint.kind});
    }
  }

  /// Each guard says that a sum is at least 0. It is of use if the open variables can only lower the sum.
  [[nodiscard]] Range range_of(Variable variable, const Quantifiers& block) const {
    Range range;
    for (const SmallConstraint& guard : block.guards) {
      std::int64_t own = 0;
      std::int64_t rest = guard.constant;
      bool is_of_use = true;
      for (const auto& [other, coefficient] : guard.terms) {
        if (other == variable) {
          own = coefficient;
        } else if (other >= point_.values.size() || std::ranges::count(block.open, other) > 0) {
          is_of_use = is_of_use && coefficient <= 0;
        } else {
          rest += coefficient * point_.values[other];
        }
      }
      if (is_of_use && own > 0) range.first = std::max(range.first, (own - 1 - rest) / own);
      if (is_of_use && own <= 0 && rest < 0) range.last = -1;
      if (is_of_use && own < 0) range.last = std::min(range.last, rest / -own);
    }
    return range;
  }

  /// Tells whether some values of the open variables decide the quantifiers.
  Verdict find_case(Quantifiers& block) {
    if (block.open.empty()) return block.is_existential ? judge(*block.body) : opposite(judge(*block.body));
    const auto bounded = std::ranges::find_if(
        block.open, [&](Variable each) { return range_of(each, block).last != INT64_MAX; });
    const auto place = bounded == block.open.end() ? 0 : bounded - block.open.begin();
    const Variable variable = block.open.begin()[place];
    const auto [first, last] = range_of(variable, block);
    const std::int64_t tried = std::min(last, first + (last == INT64_MAX ? depth_ : 16 * depth_));
    if (tried > 1 << 24U) throw Point::TooLarge();
    block.open.erase(block.open.begin() + place);
    Verdict result = tried == last ? Verdict(false) : std::nullopt;
    for (std::int64_t value = first; value <= tried && result != true; ++value) {
      spend();
      point_.values[variable] = value;
      if (const Verdict found = find_case(block); found != false) result = found;
    }
    block.open.insert(block.open.begin() + place, variable);
    return result;
  }

  const Resolution* names_;
  Library* library_;
  Source source_;
  Point point_;
  std::uint64_t steps_;
  std::int64_t depth_ = 2;  ///< So many values of an unbounded variable are tried.
  std::map<const Expr*, Quantifiers> blocks_;
};

}  // namespace

std::optional<Settled> try_small_cases(const Expr& sentence, const Resolution& names, Library& library,
                                       const Source& source, std::uint64_t steps) {
  try {
    return CaseSearch(names, library, source, steps).run(sentence);
  } catch (const Point::TooLarge&) {
    return std::nullopt;
  } catch (const InputError&) {  // The compiler reports the mistake.
    return std::nullopt;
  }
}

}  // namespace morphic
