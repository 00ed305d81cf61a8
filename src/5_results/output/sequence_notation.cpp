#include "output/sequence_notation.hpp"

#include <algorithm>
#include <map>

#include "algebra/closed_form.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"

namespace morphic {
namespace {

Recurrent least(const Recurrent& sequence) {
  Recurrent result{least_recurrence(sequence.recurrence, sequence.terms), sequence.terms};
  result.terms.resize(result.recurrence.size() - 1);
  return result;
}

/// The sum starts with a positive term that grows, and then n, as in 9·2^k + n - 1.
std::string written(const ClosedForm& form, const Integer& slope) {
  std::string sum;
  if (form.denominator > 1) {
    const int sign = slope == 0 ? 1 : form.terms[0].first.sign();
    std::string top;
    for (const auto& [coefficient, text] : form.terms) add_term(top, sign * coefficient, text);
    add_term(sum, slope, "n");
    add_term(sum, sign, fmt::format("({})/{}", top, form.denominator));
    return sum;
  }
  const bool leads =
      !form.terms.empty() && form.terms[0].first > 0 && !form.terms[0].second.empty() && slope == 1;
  if (!leads) add_term(sum, slope, "n");
  for (std::size_t i = 0; i < form.terms.size(); ++i) {
    add_term(sum, form.terms[i].first, form.terms[i].second);
    if (leads && i == 0) add_term(sum, slope, "n");
  }
  return sum.empty() ? "0" : sum;
}

}  // namespace

Recurrent Recurrent::shifted() const {
  Recurrent next = *this;
  step_on(recurrence, next.terms);
  return next;
}

void add_term(std::string& sum, const Integer& coefficient, const std::string& name) {
  if (coefficient == 0) return;
  if (!sum.empty()) sum += coefficient < 0 ? " - " : " + ";
  if (sum.empty() && coefficient < 0) sum += '-';
  if (abs(coefficient) != 1 || name.empty()) sum += decimal(abs(coefficient));
  if (abs(coefficient) != 1 && !name.empty() && is_digit(name[0])) sum += R"( \cdot )";
  sum += name;
}

// A name stands for nothing else in the theorem: neither for the morphism h, the word x, the complexity p, a
// period q or the indices k, m and n, nor for a letter of the word.
std::string SequenceNotation::next_name() {
  constexpr std::string_view names = "abcdefgijrstuvwyz";
  for (;;) {
    std::string name = names[tried_ % names.size()] + std::string(tried_ / names.size(), '\'');
    ++tried_;
    if (!word_->alphabet().find(name) && !(word_->has_morphism() && word_->morphism().source().find(name)))
      return name;
  }
}

std::string SequenceNotation::name(const Recurrent& sequence) {
  Recurrent own = least(sequence);
  std::string name = next_name();
  if (closed_form_of(own.recurrence, own.terms)) {
    closed_.push_back(fmt::format("${}_{{k}} = {}$", name, expression(own)));
  } else {
    named_.emplace_back(name, std::move(own));
  }
  return name;
}

std::string SequenceNotation::expression(const Recurrent& sequence, const Integer& slope) {
  Recurrent own = least(sequence);
  if (const std::optional<ClosedForm> form = closed_form_of(own.recurrence, own.terms)) {
    if (!form->numbers.empty() && std::ranges::count(numbers_, form->numbers) == 0)
      numbers_.push_back(form->numbers);
    return written(*form, slope);
  }
  const int sign = own.terms.back() < 0 ? -1 : 1;
  for (Integer& term : own.terms) term *= sign;
  std::string sum;
  add_term(sum, slope, "n");
  // The sequence may be a named one, moved on by a term or by a constant.
  for (const auto& [known, other] : named_) {
    const Polynomial both = least_common_multiple(own.recurrence, other.recurrence);
    const Terms terms = extended(own.recurrence, own.terms, both.size() + 1);
    const Terms others = extended(other.recurrence, other.terms, both.size() + 2);
    for (const std::size_t shift : {0U, 1U}) {
      const Integer offset = terms[0] - others[shift];
      const auto agrees = [&](const Integer& a, const Integer& b) { return a - b == offset; };
      if (!std::equal(terms.begin(), terms.end(), &others[shift], agrees)) continue;
      add_term(sum, sign, known + (shift == 0 ? "_{k}" : "_{k+1}"));
      add_term(sum, sign * offset, "");
      return sum;
    }
  }
  add_term(sum, sign, name(own) + "_{k}");
  return sum;
}

std::vector<std::string> SequenceNotation::definitions() const {
  std::vector<std::string> clauses = closed_;
  std::map<Polynomial, std::vector<std::string>> sharing;
  for (const auto& [name, sequence] : named_) sharing[sequence.recurrence].push_back(name);
  const auto law = [](const std::string& name, const Polynomial& recurrence) {
    std::string sum;
    for (std::size_t back = 1; back < recurrence.size(); ++back)
      add_term(sum, -recurrence[recurrence.size() - 1 - back], fmt::format("{}_{{k-{}}}", name, back));
    return fmt::format("${}_{{k}} = {}$", name, sum);
  };
  for (const auto& [name, sequence] : named_) {
    const std::string& first = sharing.at(sequence.recurrence)[0];
    clauses.push_back(
        fmt::format("${}$ begins ${}$ and obeys {}", name, fmt::join(sequence.terms, "$, $"),
                    name == first ? law(name, sequence.recurrence) : "the recurrence of $" + first + "$"));
  }
  clauses.insert(clauses.end(), numbers_.begin(), numbers_.end());
  return clauses;
}

}  // namespace morphic
