// In a radix order, the words that continue a prefix by j digits stand for consecutive numbers. So the future
// of a prefix at depth j is a stretch of the terms, and two prefixes are compared without spelling out a
// single suffix.

#include "guessing/myhill_nerode.hpp"

#include <algorithm>

#include "automata/moore_minimization.hpp"
#include "automata/shortest_words.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "numeration/automaton_values.hpp"

namespace morphic {
namespace {

class Inferrer {
 public:
  Inferrer(std::span<const std::int64_t> terms, GuessKind kind, const Ranking& ranking)
      : terms_(terms),
        is_function_(kind == GuessKind::function),
        ranking_(&ranking),
        largest_(is_function_ ? *std::ranges::max_element(terms) : 0),
        depths_(ranking.encode(std::max<std::int64_t>(std::ssize(terms), largest_)).size() + 1),
        counts_(ranking, 3 * depths_ + 8) {}

  /// `track` is read most significant digit first.
  Inference run(const Track& track, std::size_t most_states, const Budget& budget) {
    const Automaton& valid = ranking_->valid();
    const Reading root{0, std::vector<std::int64_t>(3 * depths_ + 8)};
    const std::vector<Transition> no_second_track{{0, 0}};
    const auto radix = static_cast<Symbol>(is_function_ ? track.digits.size() : 1);
    Dfao guess{Automaton{Tracks(is_function_ ? 2 : 1, track)}, {}};
    states_.push_back({root, root});
    for (std::size_t index = 0; index < states_.size() && states_.size() <= most_states; ++index) {
      budget.check(fmt::format("guessing from {} terms, at {} states", terms_.size(), states_.size()));
      const Prefix from = states_[index];
      for (const Transition& n_step : valid.from(from.n.state)) {
        for (const Transition& y_step : is_function_ ? valid.from(from.y.state) : no_second_track) {
          const Symbol symbol = n_step.symbol * radix + y_step.symbol;
          const State target =
              index == 0 && symbol == 0 ? 0 : classify({extend(from.n, n_step), extend(from.y, y_step)});
          if (target != no_state) guess.automaton.transitions.push_back({symbol, target});
        }
      }
      guess.automaton.close_state(label(from, guess));
    }

    Inference result{std::nullopt, states_.size(), 0};
    for (const Reading& n : examined_) {
      const std::size_t depth = std::min(telling_depth_, n.starts.size() - 1);
      result.terms_needed = std::max(result.terms_needed, n.starts[depth] + counts_.count(n.state, depth));
    }
    if (guess.automaton.size() == states_.size() && result.terms_needed <= std::ssize(terms_)) {
      guess.automaton = minimize(guess.automaton, budget);
      if (fits(guess)) result.automaton = std::move(guess);
    }
    if (!result.automaton)
      result.terms_needed = std::max<std::int64_t>(result.terms_needed, std::ssize(terms_) * 3 / 2);
    return result;
  }

 private:
  /// A reading is one track of a prefix.
  struct Reading {
    State state;
    std::vector<std::int64_t> starts;  ///< Entry j is the least number that continues it by j digits.
  };
  struct Prefix {
    Reading n;
    Reading y;
  };

  [[nodiscard]] Reading extend(const Reading& reading, const Transition& step) const {
    Reading longer{step.target, std::vector<std::int64_t>(reading.starts.size(), SmallCounts::huge)};
    for (std::size_t j = 0; j + 1 < reading.starts.size(); ++j) {
      longer.starts[j] =
          std::min(SmallCounts::huge, reading.starts[j + 1] + counts_.worth(reading.state, step.symbol, j));
    }
    return longer;
  }

  /// Counts the continuations by `depth` digits that have a known term.
  [[nodiscard]] std::int64_t known(const Prefix& prefix, std::size_t depth) const {
    return std::min(counts_.count(prefix.n.state, depth), std::ssize(terms_) - prefix.n.starts[depth]);
  }

  /// Returns the term at a continuation or, for a function, which continuation of y's prefix it is, or -1.
  [[nodiscard]] std::int64_t observe(const Prefix& prefix, std::size_t depth, std::int64_t offset) const {
    const std::int64_t term = terms_[static_cast<std::size_t>(prefix.n.starts[depth] + offset)];
    if (!is_function_) return term;
    const std::int64_t place = term - prefix.y.starts[depth];
    return place >= 0 && place < counts_.count(prefix.y.state, depth) ? place : -1;
  }

  /// Returns the least depth at which the prefix differs from `other`, where null is the dead state.
  [[nodiscard]] std::optional<std::size_t> difference(const Prefix& prefix, const Prefix* other) const {
    for (std::size_t depth = 0; depth < depths_; ++depth) {
      const std::int64_t count =
          std::min(known(prefix, depth), other != nullptr ? known(*other, depth) : SmallCounts::huge);
      for (std::int64_t offset = 0; offset < count; ++offset) {
        if (observe(prefix, depth, offset) != (other != nullptr ? observe(*other, depth, offset) : -1))
          return depth;
      }
    }
    return std::nullopt;
  }

  /// Returns the first state that nothing tells from the prefix, or a new one.
  State classify(Prefix prefix) {
    examined_.push_back(prefix.n);
    const auto alive = is_function_ ? difference(prefix, nullptr) : std::optional<std::size_t>(0);
    if (!alive) return no_state;
    std::size_t depth = *alive;
    for (State state = 0; state < states_.size(); ++state) {
      if (states_[state].n.state != prefix.n.state || states_[state].y.state != prefix.y.state) continue;
      const auto apart = difference(prefix, &states_[state]);
      if (!apart) return state;
      depth = std::max(depth, *apart);
    }
    telling_depth_ = std::max(telling_depth_, depth);
    states_.push_back(std::move(prefix));
    return static_cast<State>(states_.size() - 1);
  }

  [[nodiscard]] Label label(const Prefix& prefix, Dfao& guess) const {
    if (known(prefix, 0) <= 0) return 0;
    if (is_function_) return observe(prefix, 0, 0) == 0 ? guess.label_for(1) : 0;
    return guess.label_for(observe(prefix, 0, 0));
  }

  [[nodiscard]] bool fits(const Dfao& guess) const {
    std::size_t right = 0;
    std::size_t all = 0;
    tabulate(guess.automaton, *ranking_, std::ssize(terms_), largest_, [&](std::int64_t n, std::int64_t y) {
      ++all;
      if (terms_[static_cast<std::size_t>(n)] ==
          (is_function_ ? y : guess.outputs[static_cast<std::size_t>(y - 1)]))
        ++right;
    });
    return right == terms_.size() && all == right;
  }

  std::span<const std::int64_t> terms_;
  bool is_function_;
  const Ranking* ranking_;
  std::int64_t largest_;
  std::size_t depths_;
  SmallCounts counts_;
  std::vector<Prefix> states_;
  std::vector<Reading> examined_;
  std::size_t telling_depth_ = 1;
};

/// Joins the automata of the positive and the negative parts of the terms.
Inference infer_signed(std::span<const std::int64_t> terms, const System& system, const Budget& budget,
                       std::size_t most_states) {
  const auto memory = budget.reserve(terms.size_bytes(), "the terms to guess from");
  const auto infer_part = [&](std::int64_t sign) {
    std::vector<std::int64_t> part(terms.begin(), terms.end());
    for (std::int64_t& term : part) term = std::max<std::int64_t>(sign * term, 0);
    return infer(part, GuessKind::function, system, budget, most_states);
  };
  Inference positive = infer_part(1);
  if (!positive.automaton) return positive;
  Inference result = infer_part(-1);
  if (result.automaton)
    result.automaton->automaton =
        intersect({positive.automaton->automaton, {0, 1}}, {result.automaton->automaton, {0, 2}}, budget)
            .automaton;
  return result;
}

/// Lists the values on one track of a function. Throws InputError if they are many.
std::vector<Integer> values_on_track(const Automaton& function, std::size_t track, const System& system) {
  constexpr std::size_t max_values = 1000;
  const auto words = first_words(function, max_values + 1, track);
  if (words.size() > max_values)
    throw InputError(fmt::format(
        "the sequence takes over {} values, so it is no --kind sequence; use --kind function", max_values));
  std::vector<Integer> values;
  values.reserve(words.size());
  for (const auto& word : words) values.push_back(system.decode(word).value());
  return values;
}

}  // namespace

std::string signed_note(std::string_view sequence) {
  return fmt::format(
      "{0} has negative terms, so its automaton accepts (n, x, y), where {0}(n) = x - y and x or y is 0",
      sequence);
}

std::int64_t checked_term(const Integer& term) {
  if (abs(term) > max_term)
    throw LimitError(
        "a term may be at most 2^59; a function that grows faster than linearly has no synchronized "
        "automaton");
  return term.convert_to<std::int64_t>();
}

Inference infer(std::span<const std::int64_t> terms, GuessKind kind, const System& system,
                const Budget& budget, std::size_t most_states) {
  if (terms.empty()) throw InputError("there are no terms to guess from");
  if (kind == GuessKind::function && std::ranges::min(terms) < 0)
    return infer_signed(terms, system, budget, most_states);
  if (system.ranking().count(0, 1000) <=
      std::max<std::int64_t>(std::ssize(terms), *std::ranges::max_element(terms))) {
    throw LimitError(fmt::format("these terms have over 1000 digits in {}, which is the limit for guessing",
                                 system.name()));
  }
  const bool lsd = system.track().is_lsd();
  Inference result = Inferrer(terms, kind, system.ranking())
                         .run(lsd ? reverse(system.track(), budget) : system.track(), most_states, budget);
  if (result.automaton && lsd) result.automaton->automaton = reverse(result.automaton->automaton, budget);
  return result;
}

std::optional<Dfao> GrowingSample::attempt(std::span<const std::int64_t> terms, const System& system,
                                           const Budget& budget) {
  Inference inference = infer(terms, GuessKind::function, system, budget, most_states);
  if (inference.automaton) return std::move(inference.automaton);
  if (count == most_terms || inference.states_seen > most_states)
    failure = fmt::format(
        "{} terms show at least {} states, and more terms keep showing more{}", format_count(count),
        inference.states_seen,
        most_terms == max_guessing_terms ? ". The sequence is probably not automatic in this system" : "");
  count = std::min(most_terms,
                   std::clamp(static_cast<std::size_t>(inference.terms_needed), 2 * count, 8 * count));
  return std::nullopt;
}

Dfao as_sequence(const Automaton& function, const System& system, const Budget& budget) {
  std::vector<Integer> values = values_on_track(function, 1, system);
  if (is_signed(function)) {
    for (const Integer& value : values_on_track(function, 2, system)) {
      if (value != 0) values.emplace_back(-value);
    }
  }
  Dfao result;
  Relation outputs{single_state({system.track()}, false), {0}};
  for (const Integer& value : values) {
    Relation where = by_position(function);
    for (Variable track = 1; track < function.tracks.size(); ++track) {
      const Integer part = std::max<Integer>(track == 1 ? value : Integer(-value), 0);
      where = exists(intersect(where, {system.constant(part), {track}}, budget), {track}, budget);
    }
    if (where.automaton.is_empty()) continue;
    const Label label = result.label_for(checked_term(value));
    outputs = connect(
        outputs, where, [&](Label old, Label here) { return here != 0 ? label : old; }, budget);
  }
  result.automaton = std::move(outputs.automaton);
  return result;
}

}  // namespace morphic
