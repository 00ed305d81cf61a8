#include "bispecial_factors/shortest_returns.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// A distance is a count of letters, below 2^64, times a bound on a weight, below 2^33.
__extension__ using Distance = unsigned __int128;

/// Bounds the distance at which a maximal pair may still reach the quotient, in the unit of `bounds`.
class Reach {
 public:
  Reach(const InitialBispecial& initial, const WeightBounds& bounds, Quotient quotient)
      : bounds_(&bounds), quotient_(quotient), own_(bounds.overhang) {
    for (const auto& [letter, count] : initial.word) own_ += Distance{saturate(count)} * bounds.most[letter];
    for (const Extension& first : initial.extensions) {
      for (const Extension& second : initial.extensions) longest_ = std::max(longest_, border(first, second));
    }
  }

  [[nodiscard]] bool holds(Distance distance, const Extension& a, const Extension& b) const {
    return distance * quotient_.scaled < border(a, b);
  }
  /// All pairs within reach are closer than this.
  [[nodiscard]] Distance farthest() const { return longest_ / quotient_.scaled + 1; }

 private:
  /// The common extension of two letters is shorter than either, plus the overhang on the right. The result
  /// is zero if the extensions share a letter.
  [[nodiscard]] Distance border(const Extension& a, const Extension& b) const {
    if (a.first == b.first || a.second == b.second) return 0;
    const auto& most = bounds_->most;
    return (own_ + 1 + std::min(most[a.first], most[b.first]) + std::min(most[a.second], most[b.second])) *
           Quotient::one;
  }

  const WeightBounds* bounds_;
  Quotient quotient_;
  Distance own_;
  Distance longest_ = 0;
};

/// A candidate is a maximal pair whose Parikh vector is computed only on demand.
struct Candidate {
  const InitialBispecial* initial;
  Extension first;
  Extension second;
  Distance least_distance;
  const RunLengthText* text;
  const RunLengthText::Occurrence* earlier;
  const RunLengthText::Occurrence* later;

  [[nodiscard]] ParikhVector distance() const { return text->parikh_between(*earlier, *later); }
};

/// A search may keep to the pairs whose earlier occurrence starts by one run, and whose later one from
/// another on.
struct Window {
  std::size_t later_from = 0;
  std::size_t earlier_to = SIZE_MAX;
};

/// The positions in this text are measured by the lower bounds on the weights.
class WeightedText : public RunLengthText {
 public:
  WeightedText(Runs word, const WeightBounds& bounds, StepLimit& steps)
      : RunLengthText(std::move(word), bounds.least.size(), steps), bounds_(&bounds), steps_(&steps) {
    for (const auto& [letter, count] : runs())
      starts_.push_back(starts_.back() + saturate(count) * bounds.least[letter]);
  }

  /// Visits each maximal pair within reach, unless the repetition's border occurs once more in between. Once
  /// `visit` gives true, the result is the Parikh vector of what precedes that pair.
  // NOLINTNEXTLINE(modernize-use-nodiscard)
  std::optional<ParikhVector> find_pair(const InitialBispecial& initial, const Reach& reach,
                                        const std::function<bool(const Candidate&)>& visit,
                                        Window window = {}) const {
    const std::vector<Occurrence> found = occurrences(initial.word);
    const Distance farthest = reach.farthest();
    for (std::size_t later = 0; later < found.size(); ++later) {
      if (found[later].run < window.later_from) continue;
      if (found[later].run > window.earlier_to &&
          start(found[later]) - starts_[window.earlier_to + 1] >= farthest)
        break;
      const Extension& own = found[later].extension;
      ExtensionType between;
      for (std::size_t earlier = later; earlier-- > 0 && found[earlier].extension != own;) {
        const Extension& other = found[earlier].extension;
        const Distance distance = start(found[later]) - start(found[earlier]);
        if (distance >= farthest) break;
        steps_->spend(1 + between.size() / 16);
        const auto same_border = [&](const Extension& middle) {
          return (middle.first == own.first || middle.first == other.first) &&
                 (middle.second == own.second || middle.second == other.second);
        };
        if (found[earlier].run <= window.earlier_to && reach.holds(distance, own, other) &&
            std::ranges::none_of(between, same_border) &&
            visit({&initial, other, own, distance, this, &found[earlier], &found[later]}))
          return parikh_between({}, found[earlier]);
        if (std::ranges::find(between, other) == between.end()) between.push_back(other);
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::uint64_t start(const Occurrence& occurrence) const {
    return starts_[occurrence.run] + occurrence.offset * bounds_->least[runs()[occurrence.run].letter];
  }

  const WeightBounds* bounds_;
  StepLimit* steps_;
  std::vector<std::uint64_t> starts_{0};  ///< The runs start at these positions.
};

/// Returns for each level above x_k a lower bound on the weights of its letters other than 0. The list ends
/// where they are too long to search.
std::vector<std::uint64_t> shortest_blocks(const SAdicRepresentation& s_adic, std::size_t k,
                                           const WeightBounds& bounds) {
  constexpr std::size_t most_levels = 200;
  std::vector<std::uint64_t> shortest{};
  std::vector<Integer> weights(bounds.least.begin(), bounds.least.end());
  while (shortest.empty() || (shortest.back() < UINT64_MAX && shortest.size() < most_levels)) {
    weights = s_adic[k + shortest.size()].weights_above(weights);
    shortest.push_back(saturate(*std::min_element(weights.begin() + 1, weights.end())));
  }
  return shortest;
}

/// Lists the factors of x_(k+1) in which the letters after the first just weigh `farthest`. Each lies in two
/// neighbours at that height above x_k.
std::set<Runs> factors_that_reach(const SAdicRepresentation& s_adic, std::size_t k, std::size_t height,
                                  const WeightBounds& bounds, Distance farthest, StepLimit& steps) {
  std::vector<Distance> weights;
  for (const Integer& weight : s_adic[k].weights_above({bounds.least.begin(), bounds.least.end()}))
    weights.push_back(saturate(weight));
  std::set<Runs> factors;
  for (const auto& [first, second] : letter_pairs(s_adic[k + height])) {
    if (height == 1) {
      Runs both{{first}};
      append(both, {second});
      factors.insert(std::move(both));
      continue;
    }
    const Runs text = expanded({{first}, {second}}, s_adic, k + 1, height - 1, steps);
    const std::size_t seam = expanded({{first}}, s_adic, k + 1, height - 1, steps).size() - 1;
    for (std::size_t start = 0; start <= seam; ++start) {
      // A factor starts with the last copies of a run, until those alone weigh enough.
      Distance own = 0;
      for (Integer copies = 1; copies <= text[start].count; ++copies, own += weights[text[start].letter]) {
        Runs factor{{text[start].letter, copies}};
        Distance weight = own;
        for (std::size_t run = start + 1; run < text.size() && weight < farthest; ++run) {
          factor.push_back(text[run]);
          weight += weights[text[run].letter] * std::min<std::uint64_t>(saturate(text[run].count), INT64_MAX);
        }
        steps.spend(4 + 2 * factor.size());
        factors.insert(std::move(factor));
        if (own >= farthest) break;
      }
    }
  }
  return factors;
}

/// Keeps the maximal pairs that may be closest, among those with one initial bispecial factor, one pair of
/// left letters and one pair of right letters, and so one border.
struct Closest {
  std::vector<MaximalPair> pairs;
  Distance ceiling = ~Distance{0};  ///< One of the pairs is no farther apart than this.

  void add_if_primitive(const Candidate& seen, StepLimit& steps) {
    ParikhVector distance = seen.distance();
    steps.spend(4 + pairs.size());
    if (std::ranges::count(pairs, distance, &MaximalPair::distance) == 0 &&
        seen.text->is_primitive_between(*seen.earlier, *seen.later))
      pairs.push_back({seen.initial, seen.first, seen.second, std::move(distance)});
  }

  void add(const Candidate& seen, const WeightBounds& bounds, StepLimit& steps) {
    if (seen.least_distance > ceiling) return;
    const auto is_within = [](const ParikhVector& a, const ParikhVector& b) {
      return std::ranges::equal(a, b, std::less_equal());
    };
    const auto measure = [](const ParikhVector& counts, const std::vector<std::uint64_t>& weights) {
      return std::inner_product(counts.begin(), counts.end(), weights.begin(), Distance{0}, std::plus(),
                                [](std::uint64_t a, std::uint64_t b) { return Distance{a} * b; });
    };
    ParikhVector distance = seen.distance();
    steps.spend(4 + pairs.size());
    const auto is_closer = [&](const MaximalPair& other) { return is_within(other.distance, distance); };
    if (std::ranges::any_of(pairs, is_closer)) return;
    ceiling = std::min(ceiling, measure(distance, bounds.most));
    std::erase_if(pairs, [&](const MaximalPair& other) {
      return is_within(distance, other.distance) || measure(other.distance, bounds.least) > ceiling;
    });
    pairs.push_back({seen.initial, seen.first, seen.second, std::move(distance)});
  }
};

/// Groups the initial factors by a height. A pair within reach spans no whole letter that many levels up, so
/// it lies in two neighbours there.
auto initials_by_height(const SAdicRepresentation& s_adic, const std::vector<InitialBispecial>& all,
                        std::size_t k, const WeightBounds& bounds, Quotient quotient, StepLimit& steps) {
  std::map<std::size_t, std::vector<std::pair<const InitialBispecial*, Reach>>> by_height;
  const std::vector<std::uint64_t> shortest = shortest_blocks(s_adic, k, bounds);
  for (const InitialBispecial& initial : all) {
    if (initial.count > 1) continue;  // These return sooner within their run.
    steps.spend(initial.extensions.size() * initial.extensions.size() / 8);
    const Reach reach(initial, bounds, quotient);
    const auto block =
        std::ranges::find_if(shortest, [&](Distance length) { return length >= reach.farthest(); });
    if (block == shortest.end()) throw LimitError("its runs are too long to search for returns");
    by_height[static_cast<std::size_t>(block - shortest.begin()) + 1].emplace_back(&initial, reach);
  }
  return by_height;
}

}  // namespace

Quotient Quotient::below(const Fraction& value) {
  return {std::clamp<std::uint64_t>(saturate(value.numerator * one / value.denominator), 1, UINT32_MAX)};
}

Integer weigh(const ParikhVector& counts, const std::vector<Integer>& weights) {
  Integer weight = 0;
  for (std::size_t letter = 0; letter < counts.size(); ++letter) {
    if (counts[letter] > 0) weight += weights[letter] * counts[letter];
  }
  return weight;
}

std::vector<MaximalPair> maximal_pairs(const SAdicRepresentation& s_adic,
                                       const std::vector<InitialBispecial>& all, std::size_t k,
                                       const WeightBounds& bounds, Quotient quotient, Keep keep,
                                       StepLimit& steps) {
  using Kind = std::tuple<const InitialBispecial*, Extension, Extension>;
  Numbering kinds;
  std::vector<std::pair<Kind, Closest>> closest;
  const auto add = [&](const Candidate& seen) {
    steps.spend(2);
    const Extension lefts = std::minmax(seen.first.first, seen.second.first);
    const Extension rights = std::minmax(seen.first.second, seen.second.second);
    const Kind kind{seen.initial, lefts, rights};
    auto hash = static_cast<std::uint64_t>(seen.initial - all.data());
    for (const Symbol letter : {lefts.first, lefts.second, rights.first, rights.second})
      hash = hash * mix_bits(1) + letter;
    const auto [number, is_new] =
        kinds.insert(hash, [&](std::uint32_t known) { return closest[known].first == kind; });
    if (is_new) closest.emplace_back(kind, Closest());
    if (keep == Keep::closest) closest[number].second.add(seen, bounds, steps);
    if (keep == Keep::primitive) closest[number].second.add_if_primitive(seen, steps);
    return false;
  };
  for (const auto& [height, initials] : initials_by_height(s_adic, all, k, bounds, quotient, steps)) {
    Distance farthest = 0;
    for (const auto& [initial, reach] : initials) farthest = std::max(farthest, reach.farthest());
    // A pair is sought where its earlier occurrence lies in the first letter, and only once if both do.
    std::optional<Symbol> first;
    std::size_t seam = 0;
    std::vector<std::size_t> held;
    for (const Runs& factor : factors_that_reach(s_adic, k, height, bounds, farthest, steps)) {
      const bool is_new = std::exchange(first, factor[0].letter) != factor[0].letter;
      if (is_new) {
        const RunLengthText letter(expanded({{*first}}, s_adic, k, 1, steps), bounds.least.size(), steps);
        seam = letter.runs().size() - 1;
        held.clear();
        for (std::size_t i = 0; i < initials.size(); ++i) {
          if (initials[i].first->word.empty() || !letter.occurrences(initials[i].first->word).empty())
            held.push_back(i);
        }
      }
      if (held.empty()) continue;
      const WeightedText text(expanded(factor, s_adic, k, 1, steps), bounds, steps);
      for (const std::size_t i : held)
        text.find_pair(*initials[i].first, initials[i].second, add, {is_new ? 0 : seam, seam});
    }
  }
  std::vector<MaximalPair> pairs;
  for (auto& [kind, kept] : closest) std::ranges::move(kept.pairs, std::back_inserter(pairs));
  return pairs;
}

ParikhVector place_of(const MaximalPair& wanted, const SAdicRepresentation& s_adic, std::size_t k,
                      const WeightBounds& bounds, Quotient quotient, StepLimit& steps) {
  const Reach reach(*wanted.initial, bounds, quotient);
  const auto is_wanted = [&](const Candidate& seen) {
    return seen.first == wanted.first && seen.second == wanted.second && seen.distance() == wanted.distance;
  };
  for (std::size_t height = 1;; ++height) {
    const Runs prefix{{0}, {letter_pairs(s_adic[k + height]).front().second}};
    if (auto place = WeightedText(expanded(prefix, s_adic, k, height, steps), bounds, steps)
                         .find_pair(*wanted.initial, reach, is_wanted))
      return *place;
  }
}

}  // namespace morphic::bispecial
