#include "bispecial_factors/interleaving.hpp"

#include <algorithm>
#include <cmath>

namespace morphic::bispecial {
namespace {

Polynomial least_recurrence_of_both(const Polynomial& recurrence, const Terms& lengths, const Terms& values) {
  Polynomial least = least_recurrence(recurrence, lengths);
  return values.empty() ? least : least_common_multiple(least, least_recurrence(recurrence, values));
}

/// Takes the terms of the sequences in turn, unless their recurrence would be long, or no shorter than theirs
/// together.
std::optional<InfiniteRow> interleave(const std::vector<const LengthSequence*>& turns, const Rounds& rounds) {
  const std::size_t count = turns.size();
  std::size_t apart = 0;
  std::size_t longest = 0;
  InfiniteRow row{turns[0]->change, Polynomial(count * rounds.degree() + 1), {}, {}};
  for (std::size_t m = 0; m <= rounds.degree(); ++m) row.recurrence[m * count] = rounds.recurrence[m];
  for (std::size_t m = 0; m < rounds.degree(); ++m) {
    for (const LengthSequence* turn : turns) {
      row.lengths.push_back(turn->lengths[m]);
      if (!turn->values.empty()) row.values.push_back(turn->values[m]);
    }
  }
  row.recurrence = least_recurrence_of_both(row.recurrence, row.lengths, row.values);
  const std::size_t order = row.recurrence.size() - 1;
  row.lengths.resize(order);
  if (!row.values.empty()) row.values.resize(order);
  if (count == 1) return row;
  for (const LengthSequence* turn : turns) {
    const std::size_t own =
        least_recurrence_of_both(rounds.recurrence, turn->lengths, turn->values).size() - 1;
    apart += own;
    longest = std::max(longest, own);
  }
  if (order >= apart || order > std::max<std::size_t>(12, 3 * longest)) return std::nullopt;
  for (std::size_t i = 0; i < count; ++i) {
    const auto increasing = rounds.asymptotics->positive_from(termwise_difference(
        rounds.recurrence, turns[(i + 1) % count]->lengths, (i + 1) / count, turns[i]->lengths));
    if (!increasing) return std::nullopt;
    row.early = std::max(row.early, *increasing * count);
  }
  return row;
}

}  // namespace

std::vector<Integer> InfiniteRow::coefficients() const {
  std::vector<Integer> stated;
  for (std::size_t power = recurrence.size() - 1; power-- > 0;) stated.push_back(-recurrence[power]);
  return stated;
}

// Sequences of one change are tried if their scales are evenly spread over a round, as many at a time as
// possible.
std::vector<InfiniteRow> interleaved(const std::vector<LengthSequence>& sequences, const Rounds& rounds) {
  std::multimap<double, const LengthSequence*> left;  // The key is the place in the round.
  const double round = logarithm(rounds.ratio);
  for (const LengthSequence& sequence : sequences) left.emplace(logarithm(sequence.scale) / round, &sequence);
  const auto find = [&](double place, std::int64_t change) {
    constexpr double tolerance = 1e-9;
    const auto end = left.upper_bound(place + tolerance);
    const auto found = std::find_if(left.lower_bound(place - tolerance), end,
                                    [&](const auto& entry) { return entry.second->change == change; });
    return found == end ? nullptr : found->second;
  };
  std::vector<InfiniteRow> rows;
  while (!left.empty()) {
    const auto [place, first] = *left.begin();
    for (std::size_t count = left.size();; --count) {
      std::vector<const LengthSequence*> turns{first};
      while (turns.size() < count && turns.back() != nullptr)
        turns.push_back(
            find(place + static_cast<double>(turns.size()) / static_cast<double>(count), first->change));
      auto row = turns.back() == nullptr ? std::nullopt : interleave(turns, rounds);
      if (!row) continue;
      rows.push_back(std::move(*row));
      std::erase_if(left, [&](const auto& entry) { return std::ranges::count(turns, entry.second) > 0; });
      break;
    }
  }
  return rows;
}

Terms termwise_difference(const Polynomial& recurrence, const Terms& a, std::size_t shift, const Terms& b) {
  const Terms later = extended(recurrence, a, recurrence.size());
  Terms result;
  for (std::size_t m = 0; m + 1 < recurrence.size(); ++m) result.push_back(later[m + shift] - b[m]);
  return result;
}

Polynomial recurrence_of(const std::vector<Integer>& coefficients) {
  Polynomial recurrence{1};
  for (const Integer& coefficient : coefficients) recurrence.insert(recurrence.begin(), -coefficient);
  return recurrence;
}

}  // namespace morphic::bispecial
