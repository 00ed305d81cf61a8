#include "bispecial_factors/formula_rows.hpp"

#include <algorithm>
#include <cmath>

namespace morphic::bispecial {
namespace {

using Changes = std::map<Integer, std::int64_t>;

/// An increasing solution of its least recurrence.
struct Sequence {
  std::int64_t change;
  Polynomial recurrence;
  Terms lengths;
};

/// a[m + shift] - b[m], for as many m as the recurrence needs.
Terms differences(const Polynomial& recurrence, const Terms& a, std::size_t shift, const Terms& b) {
  const Terms later = extended(recurrence, a, recurrence.size());
  Terms result;
  for (std::size_t m = 0; m + 1 < recurrence.size(); ++m) result.push_back(later[m + shift] - b[m]);
  return result;
}

/// The tracks' terms in turn, unless that is no shorter to state. Terms that come before it increases become
/// sporadic.
std::optional<Sequence> interleave(const std::vector<const Slopes::Track*>& tracks, const Rounds& rounds,
                                   Changes& sporadic) {
  const std::size_t count = tracks.size();
  std::size_t apart = 0;
  std::size_t from = 0;
  Terms terms(count * rounds.degree());
  Polynomial recurrence(terms.size() + 1);
  for (std::size_t m = 0; m <= rounds.degree(); ++m) recurrence[m * count] = rounds.recurrence[m];
  for (std::size_t i = 0; i < count; ++i) {
    const Terms& lengths = tracks[i]->lengths;
    for (std::size_t m = 0; m < rounds.degree(); ++m) terms[m * count + i] = lengths[m];
    apart += least_recurrence(rounds.recurrence, lengths).size() - 1;
    if (count == 1) break;
    const auto increasing = rounds.asymptotics->positive_from(
        differences(rounds.recurrence, tracks[(i + 1) % count]->lengths, (i + 1) / count, lengths));
    if (!increasing) return std::nullopt;
    from = std::max(from, *increasing);
  }
  Sequence sequence{tracks[0]->change, least_recurrence(recurrence, terms), std::move(terms)};
  if (count > 1 && sequence.recurrence.size() > apart) return std::nullopt;
  sequence.lengths.resize(sequence.recurrence.size() - 1);
  for (from *= count; from > 0; --from)
    sporadic[step_on(sequence.recurrence, sequence.lengths)] += sequence.change;
  return sequence;
}

/// Merges tracks of one change whose scales are evenly spread over a round, as many at a time as possible.
std::vector<Sequence> merge_tracks(Slopes& slopes, const Rounds& rounds) {
  std::multimap<double, const Slopes::Track*> left;  // by place in the round
  const double round = logarithm(rounds.ratio);
  for (const Slopes::Track& track : slopes.tracks) left.emplace(logarithm(track.scale) / round, &track);
  const auto find = [&](double place, std::int64_t change) {
    constexpr double tolerance = 1e-9;
    const auto end = left.upper_bound(place + tolerance);
    const auto found = std::find_if(left.lower_bound(place - tolerance), end,
                                    [&](const auto& entry) { return entry.second->change == change; });
    return found == end ? nullptr : found->second;
  };
  std::vector<Sequence> sequences;
  while (!left.empty()) {
    const auto [place, first] = *left.begin();
    for (std::size_t count = left.size();; --count) {
      std::vector<const Slopes::Track*> tracks{first};
      while (tracks.size() < count && tracks.back() != nullptr)
        tracks.push_back(
            find(place + static_cast<double>(tracks.size()) / static_cast<double>(count), first->change));
      auto sequence = tracks.back() == nullptr ? std::nullopt : interleave(tracks, rounds, slopes.sporadic);
      if (!sequence) continue;
      sequences.push_back(std::move(*sequence));
      std::erase_if(left, [&](const auto& entry) { return std::ranges::count(tracks, entry.second) > 0; });
      break;
    }
  }
  return sequences;
}

/// Moves the start of a sequence back as far as it goes on increasing, and makes up for that among the
/// sporadic changes.
void start_early(Sequence& sequence, Changes& sporadic) {
  for (;;) {
    const std::optional<Integer> before = previous_term(sequence.recurrence, sequence.lengths);
    if (!before || *before < 0 || *before >= sequence.lengths[0]) return;
    sequence.lengths.insert(sequence.lengths.begin(), *before);
    sequence.lengths.pop_back();
    sporadic[*before] -= sequence.change;
  }
}

/// Moves the start on to where the fewest sporadic lengths are left, besides 0. Returns whether it moved.
bool start_later(Sequence& sequence, Changes& sporadic) {
  std::size_t best = 0;
  Terms terms = sequence.lengths;
  std::int64_t saved = 0;
  std::int64_t most_saved = 0;
  for (std::size_t steps = 1; terms[0] <= sporadic.rbegin()->first; ++steps) {
    const Integer length = step_on(sequence.recurrence, terms);
    const auto found = sporadic.find(length);
    const std::int64_t change = found == sporadic.end() ? 0 : found->second;
    if (length > 0) saved += (change != 0 ? 1 : 0) - (change + sequence.change != 0 ? 1 : 0);
    if (saved <= most_saved) continue;
    most_saved = saved;
    best = steps;
  }
  for (std::size_t steps = best; steps > 0; --steps)
    sporadic[step_on(sequence.recurrence, sequence.lengths)] += sequence.change;
  return best > 0;
}

}  // namespace

Formula formula_of(Slopes slopes, const Rounds* rounds) {
  std::vector<Sequence> sequences =
      slopes.tracks.empty() ? std::vector<Sequence>() : merge_tracks(slopes, *rounds);
  for (Sequence& sequence : sequences) start_early(sequence, slopes.sporadic);
  for (bool moved = true; std::exchange(moved, false);) {
    for (Sequence& sequence : sequences) moved = start_later(sequence, slopes.sporadic) || moved;
  }
  Formula formula;
  for (const auto& entry : slopes.sporadic) {
    if (entry.second == 0) continue;
    auto row = std::ranges::find(formula.rows, Integer(entry.second), &FormulaRow::change);
    if (row == formula.rows.end()) row = formula.rows.insert(row, {entry.second, {}, {}});
    row->lengths.push_back(entry.first);
  }
  std::ranges::stable_sort(sequences, std::less(), &Sequence::lengths);
  for (const auto& [change, recurrence, lengths] : sequences) {
    FormulaRow& row = formula.rows.emplace_back(FormulaRow{change, lengths, {}});
    for (std::size_t power = lengths.size(); power-- > 0;) row.recurrence.push_back(-recurrence[power]);
  }
  return formula;
}

Polynomial recurrence_of(const FormulaRow& row) {
  Polynomial recurrence{1};
  for (const Integer& coefficient : row.recurrence) recurrence.insert(recurrence.begin(), -coefficient);
  return recurrence;
}

Terms lengths_up_to(const FormulaRow& row, const Integer& last) {
  Terms lengths = row.lengths;
  const Polynomial recurrence = recurrence_of(row);
  while (!row.recurrence.empty() && lengths.back() <= last) lengths.push_back(next_term(recurrence, lengths));
  lengths.erase(std::ranges::upper_bound(lengths, last), lengths.end());
  return lengths;
}

bool alternate(const FormulaRow& a, const FormulaRow& b) {
  const Polynomial both =
      multiply(recurrence_of(a), without_common_factors(recurrence_of(b), recurrence_of(a)));
  const Terms first = extended(recurrence_of(a), a.lengths, both.size());
  const Terms second = extended(recurrence_of(b), b.lengths, both.size());
  Asymptotics asymptotics(both);
  return asymptotics.positive_from(differences(both, second, 0, first)) == 0U &&
         asymptotics.positive_from(differences(both, first, 1, second)) == 0U;
}

}  // namespace morphic::bispecial
