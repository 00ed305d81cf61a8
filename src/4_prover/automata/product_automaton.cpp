// The product construction gives the Boolean operations of relation.hpp.
#include <fmt/format.h>

#include <algorithm>

#include "automata/moore_minimization.hpp"
#include "automata/relation.hpp"
#include "automata/symbol_map.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// The result has the variables and tracks of both operands, and no states.
Relation joint_layout(const Relation& a, const Relation& b) {
  Relation joint;
  std::ranges::set_union(a.variables, b.variables, std::back_inserter(joint.variables));
  for (const Variable variable : joint.variables) {
    const Track* left = a.has(variable) ? &a.automaton.tracks[a.track_of(variable)] : nullptr;
    const Track* right = b.has(variable) ? &b.automaton.tracks[b.track_of(variable)] : nullptr;
    if (left != nullptr && right != nullptr && left->digits != right->digits)
      throw InputError("one variable is read with two different sets of digits");
    joint.automaton.tracks.push_back(right == nullptr || (left != nullptr && left->is_number()) ? *left
                                                                                                : *right);
  }
  return joint;
}

/// A move is a transition whose digits stand at their places in the product's symbol.
struct Move {
  Symbol shared;  ///< These digits are on the tracks that both operands have.
  Symbol own;
  State target;
};

/// The moves are in the order of the transitions, but sorted by `shared` within each state.
std::vector<Move> moves_of(const Relation& relation, const Relation& other, const Relation& joint) {
  const SymbolCode code(joint.automaton.tracks);
  std::vector<Symbol> shared_strides;
  std::vector<Symbol> own_strides;
  for (const Variable variable : relation.variables) {
    const Symbol stride = code.stride(joint.track_of(variable));
    shared_strides.push_back(other.has(variable) ? stride : 0);
    own_strides.push_back(other.has(variable) ? 0 : stride);
  }
  const Automaton& automaton = relation.automaton;
  const SymbolMap shared(automaton, shared_strides);
  const SymbolMap own(automaton, own_strides);
  std::vector<Move> moves;
  moves.reserve(automaton.transitions.size());
  for (State state = 0; state < automaton.size(); ++state) {
    for (const auto [symbol, target] : automaton.from(state))
      moves.push_back({shared(symbol), own(symbol), target});
    const auto added = std::span(moves).subspan(automaton.starts[state]);
    if (!std::ranges::is_sorted(added, {}, &Move::shared)) std::ranges::sort(added, {}, &Move::shared);
  }
  return moves;
}

std::span<const Move> moves_from(const std::vector<Move>& moves, const Automaton& automaton, State state) {
  if (state == no_state) return {};
  return std::span(moves).subspan(automaton.starts[state], automaton.from(state).size());
}

Relation run_together(const Relation& a, const Relation& b, const Combine& combine, bool outlive_b,
                      const Budget& budget) {
  Relation joint = joint_layout(a, b);
  Automaton& result = joint.automaton;
  {
    const std::uint64_t operand_bytes = a.automaton.growing_bytes() + b.automaton.growing_bytes();
    Budget::Reservation memory = budget.reserve(operand_bytes, "a product of automata");
    const std::vector<Move> left_moves = moves_of(a, b, joint);
    const std::vector<Move> right_moves = moves_of(b, a, joint);
    Numbering pairs;
    pairs.insert(0);
    std::size_t next_check = 0;
    const auto add = [&](Symbol symbol, State left, State right) {
      result.transitions.push_back({symbol, pairs.insert((std::uint64_t{left} << 32U) | right).first});
      if (result.transitions.size() < next_check) return;
      next_check += 65'536;
      budget.check(fmt::format("building a product, at {} states", pairs.size()));
      memory.resize(operand_bytes + result.growing_bytes() + pairs.bytes());
    };
    for (State pair = 0; pair < pairs.size(); ++pair) {
      const auto left = static_cast<State>(pairs.key(pair) >> 32U);
      const auto right = static_cast<State>(pairs.key(pair));
      const auto candidates = moves_from(right_moves, b.automaton, right);
      auto first = candidates.begin();
      for (const Move& move : moves_from(left_moves, a.automaton, left)) {
        while (first != candidates.end() && first->shared < move.shared) ++first;
        auto match = first;
        for (; match != candidates.end() && match->shared == move.shared; ++match)
          add(move.shared + move.own + match->own, move.target, match->target);
        if (outlive_b && match == first) add(move.shared + move.own, move.target, no_state);
      }
      std::ranges::sort(std::span(result.transitions).subspan(result.starts.back()), {}, &Transition::symbol);
      result.close_state(
          combine(a.automaton.labels[left], right == no_state ? 0 : b.automaton.labels[right]));
    }
  }
  result = minimize(result, budget);
  return joint;
}

Relation valid_words(const Track& track, Variable variable) {
  Automaton automaton = track.valid ? *track.valid : all_words(track);
  automaton.tracks = {track};
  return {std::move(automaton), {variable}};
}

}  // namespace

Relation product(const Relation& a, const Relation& b, const Combine& combine, const Budget& budget) {
  // A sentence has no transitions, but holds of words of every length.
  if (a.variables.empty() != b.variables.empty()) {
    Relation result = a.variables.empty() ? b : a;
    for (Label& label : result.automaton.labels) {
      label =
          a.variables.empty() ? combine(a.automaton.labels[0], label) : combine(label, b.automaton.labels[0]);
    }
    result.automaton = minimize(result.automaton, budget);
    return result;
  }
  return run_together(a, b, combine, false, budget);
}

Relation intersect(const Relation& a, const Relation& b, const Budget& budget) {
  return product(
      a, b, [](Label left, Label right) { return right != 0 ? left : 0; }, budget);
}

Relation overlay(const Relation& a, const Relation& b, const Combine& combine, const Budget& budget) {
  return b.variables.empty() ? product(a, b, combine, budget) : run_together(a, b, combine, true, budget);
}

Relation universe(const Tracks& tracks, const Variables& variables, const Budget& budget) {
  static_cast<void>(budget.reserve(std::uint64_t{SymbolCode(tracks).count()} * 3 * sizeof(Transition),
                                   "listing all tuples of digits"));
  Relation result = truth(true);
  for (std::size_t i = 0; i < tracks.size(); ++i)
    result = intersect(result, valid_words(tracks[i], variables[i]), budget);
  return result;
}

Relation restrict_to_valid(const Relation& relation, const Budget& budget) {
  Relation result = relation;
  for (std::size_t i = 0; i < relation.variables.size(); ++i) {
    const Track& track = relation.automaton.tracks[i];
    if (track.valid) result = intersect(result, valid_words(track, relation.variables[i]), budget);
  }
  return result;
}

Relation connect(const Relation& a, const Relation& b, const Combine& combine, const Budget& budget) {
  const Relation joint = joint_layout(a, b);
  const Relation widened = overlay(
      universe(joint.automaton.tracks, joint.variables, budget), a,
      [](Label valid, Label left) { return valid != 0 ? left + 1 : 0; }, budget);
  return overlay(
      widened, b, [&](Label left, Label right) { return left != 0 ? combine(left - 1, right) : 0; }, budget);
}

Relation subtract(const Relation& a, const Relation& b, const Budget& budget) {
  const auto unless = [](Label left, Label right) { return right == 0 ? left : 0; };
  return overlay(a, b, unless, budget);
}

Relation complement(const Relation& relation, const Budget& budget) {
  return subtract(universe(relation.automaton.tracks, relation.variables, budget), relation, budget);
}

}  // namespace morphic
