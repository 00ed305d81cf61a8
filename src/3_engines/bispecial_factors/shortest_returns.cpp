#include "bispecial_factors/shortest_returns.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// Bounds are widened by far more than floating-point arithmetic can lose.
constexpr double rounding_margin = 1.001;

/// How far apart, in the gauge's units, two occurrences of a seed may be for their repetition to matter.
class Reach {
 public:
  Reach(const InitialBispecial& initial, const Gauge& gauge, double quotient)
      : gauge_(&gauge), quotient_(quotient), own_(static_cast<double>(gauge.overhang)) {
    for (const auto& [letter, count] : initial.word)
      own_ += count.convert_to<double>() * static_cast<double>(gauge.most[letter]);
    for (const Extension& first : initial.extensions) {
      for (const Extension& second : initial.extensions)
        farthest = std::max(farthest, between(first, second));
    }
  }

  /// Two letters agree on less than either, and on the right also on the overhang. Zero if the contexts share
  /// a letter.
  [[nodiscard]] double between(const Extension& a, const Extension& b) const {
    if (a.first == b.first || a.second == b.second) return 0;
    const auto& most = gauge_->most;
    const std::uint64_t sides =
        std::min(most[a.first], most[b.first]) + std::min(most[a.second], most[b.second]);
    return (own_ + static_cast<double>(sides)) / quotient_ * rounding_margin;
  }

  double farthest = 0;

 private:
  const Gauge* gauge_;
  double quotient_;
  double own_;
};

/// A return whose letters are counted only if they are wanted.
struct Sighting {
  const InitialBispecial* initial;
  Extension first;
  Extension second;
  double least_distance;
  std::function<Parikh()> distance;
};

/// A stretch in which to look for returns.
class GaugedStretch : Stretch {
 public:
  GaugedStretch(Runs word, const Gauge& gauge, StepLimit& steps)
      : Stretch(std::move(word), gauge.least.size(), steps), gauge_(&gauge), steps_(&steps) {
    for (const auto& [letter, count] : runs())
      starts_.push_back(starts_.back() + saturate(count) * gauge.least[letter]);
  }

  /// Visits each return within reach, unless the repetition's border occurs once more in between, until
  /// `visit` gives true. Then it returns what precedes that one.
  // NOLINTNEXTLINE(modernize-use-nodiscard)
  std::optional<Parikh> find_return(const InitialBispecial& initial, const Reach& reach,
                                    const std::function<bool(const Sighting&)>& visit) const {
    const std::vector<Occurrence> found = occurrences(initial.word);
    for (std::size_t later = 0; later < found.size(); ++later) {
      const Extension& own = found[later].extension;
      ExtensionType between;
      for (std::size_t earlier = later; earlier-- > 0 && found[earlier].extension != own;) {
        const Extension& other = found[earlier].extension;
        const auto distance = static_cast<double>(start(found[later]) - start(found[earlier]));
        if (distance >= reach.farthest) break;
        steps_->spend(1 + between.size() / 16);
        const auto same_border = [&](const Extension& middle) {
          return (middle.first == own.first || middle.first == other.first) &&
                 (middle.second == own.second || middle.second == other.second);
        };
        const auto count = [&] { return letters_between(found[earlier], found[later]); };
        if (distance < reach.between(own, other) && std::ranges::none_of(between, same_border) &&
            visit({&initial, other, own, distance, std::cref(count)}))
          return letters_between({}, found[earlier]);
        if (std::ranges::find(between, other) == between.end()) between.push_back(other);
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::uint64_t start(const Occurrence& occurrence) const {
    return starts_[occurrence.run] + occurrence.offset * gauge_->least[runs()[occurrence.run].letter];
  }

  const Gauge* gauge_;
  StepLimit* steps_;
  std::vector<std::uint64_t> starts_{0};  ///< Of the runs, by the gauge's least weights.
};

/// For each level above x_k, by the gauge, the least weight of a letter other than 0. It ends where they are
/// too long to search.
std::vector<double> shortest_blocks(const SAdicRepresentation& s_adic, std::size_t k, const Gauge& gauge) {
  constexpr std::size_t most_levels = 200;
  std::vector<double> shortest{};
  std::vector<Integer> weights(gauge.least.begin(), gauge.least.end());
  while (shortest.empty() || (shortest.back() < 1e18 && shortest.size() < most_levels)) {
    weights = s_adic[k + shortest.size()].weights_above(weights);
    shortest.push_back(std::min_element(weights.begin() + 1, weights.end())->convert_to<double>());
  }
  return shortest;
}

/// Of returns that have one seed, one pair of left letters and one pair of right letters, and so one border.
struct Closest {
  std::vector<Return> returns;
  double ceiling = HUGE_VAL;  ///< One of them is no longer than this.

  void add(const Sighting& seen, const Gauge& gauge, StepLimit& steps) {
    if (seen.least_distance > ceiling) return;
    const auto is_within = [](const Parikh& a, const Parikh& b) {
      return std::ranges::equal(a, b, std::less_equal());
    };
    const auto measure = [](const Parikh& counts, const std::vector<std::uint64_t>& weights) {
      return std::inner_product(
          counts.begin(), counts.end(), weights.begin(), 0.0, std::plus(),
          [](std::uint64_t a, std::uint64_t b) { return static_cast<double>(a) * static_cast<double>(b); });
    };
    Parikh distance = seen.distance();
    steps.spend(4 + returns.size());
    if (std::ranges::any_of(returns,
                            [&](const Return& other) { return is_within(other.distance, distance); }))
      return;
    ceiling = std::min(ceiling, measure(distance, gauge.most) * rounding_margin);
    std::erase_if(returns, [&](const Return& other) {
      return is_within(distance, other.distance) || measure(other.distance, gauge.least) > ceiling;
    });
    returns.push_back({seen.initial, seen.first, seen.second, std::move(distance)});
  }
};

}  // namespace

Integer weigh(const Parikh& counts, const std::vector<Integer>& weights) {
  Integer weight = 0;
  for (std::size_t letter = 0; letter < counts.size(); ++letter) {
    if (counts[letter] > 0) weight += weights[letter] * counts[letter];
  }
  return weight;
}

std::vector<Return> closest_returns(const SAdicRepresentation& s_adic, ExtendedImages& images, std::size_t k,
                                    const Gauge& gauge, double quotient, StepLimit& steps) {
  // A return within reach spans no whole letter that many levels up, so it lies in two neighbours there.
  std::map<std::size_t, std::vector<std::pair<const InitialBispecial*, Reach>>> by_lift;
  const std::vector<double> shortest = shortest_blocks(s_adic, k, gauge);
  for (const InitialBispecial& initial : images.initial_bispecials(k)) {
    if (initial.count > 1) continue;  // these return sooner within their run
    steps.spend(initial.extensions.size() * initial.extensions.size() / 8);
    const Reach reach(initial, gauge, quotient);
    const auto block =
        std::ranges::find_if(shortest, [&](double length) { return length >= reach.farthest; });
    if (block == shortest.end()) throw LimitError("its runs are too long to search for returns");
    by_lift[static_cast<std::size_t>(block - shortest.begin()) + 1].emplace_back(&initial, reach);
  }
  std::map<std::tuple<const InitialBispecial*, Extension, Extension>, Closest> closest;
  const auto keep = [&](const Sighting& seen) {
    steps.spend(2);
    closest[{seen.initial, std::minmax(seen.first.first, seen.second.first),
             std::minmax(seen.first.second, seen.second.second)}]
        .add(seen, gauge, steps);
    return false;
  };
  for (const auto& [lift, initials] : by_lift) {
    for (const auto& [first, second] : letter_pairs(s_adic[k + lift])) {
      const GaugedStretch stretch(lowered({{first}, {second}}, s_adic, k, lift, steps), gauge, steps);
      for (const auto& [initial, reach] : initials) stretch.find_return(*initial, reach, keep);
    }
  }
  std::vector<Return> returns;
  for (const auto& [kind, kept] : closest)
    returns.insert(returns.end(), kept.returns.begin(), kept.returns.end());
  return returns;
}

Parikh place_of(const Return& wanted, const SAdicRepresentation& s_adic, std::size_t k, const Gauge& gauge,
                double quotient, StepLimit& steps) {
  const Reach reach(*wanted.initial, gauge, quotient);
  const auto is_wanted = [&](const Sighting& seen) {
    return seen.first == wanted.first && seen.second == wanted.second && seen.distance() == wanted.distance;
  };
  for (std::size_t lift = 1;; ++lift) {
    const Runs prefix{{0}, {letter_pairs(s_adic[k + lift]).front().second}};
    if (auto place = GaugedStretch(lowered(prefix, s_adic, k, lift, steps), gauge, steps)
                         .find_return(*wanted.initial, reach, is_wanted))
      return *place;
  }
}

}  // namespace morphic::bispecial
