#include "discrepancy/enclosed_extreme.hpp"

#include <bit>

#include "discrepancy/indicator_word.hpp"
#include "discrepancy/prefix_families.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// Within this class all weights are multiplied by the side's sign, so that the extreme is a supremum.
class Enclosure {
 public:
  Enclosure(PrefixWeights& weights, PrefixSide side)
      : weights_(&weights), form_(&weights.form()), side_(side), stride_(weights.rotation()) {}

  Extreme find(std::size_t digits) {
    if (!find_limits()) return {};
    if (!find_gains()) return {Extreme::Kind::infinite};
    // An extreme that is attained mostly shows at a low level, and is then exact.
    constexpr std::size_t few_digits = 30;
    Bounds bounds = enclose(few_digits);
    if (bounds.is_first_block) {
      const Algebraic value = best_in_first_block(bounds.level).value();
      return {Extreme::Kind::exact, value, value, true};
    }
    if (digits > few_digits) bounds = enclose(digits);
    Extreme extreme{Extreme::Kind::enclosed, oriented(bounds.low), oriented(bounds.high)};
    if (side_.sign < 0) std::swap(extreme.low, extreme.high);
    if (const auto level = level_of_beaten_prefixes(*weights_, side_.sign)) {
      const std::optional<Algebraic> early = best_in_first_block(*level);
      if (!early || oriented(*early) < bounds.low) extreme.is_attained = false;
    }
    return extreme;
  }

 private:
  using Node = NormalForm::Node;
  struct Bounds {
    Algebraic low;
    Algebraic high;
    std::size_t level;
    bool is_first_block;  ///< A prefix of the first block of that level beats all longer ones.
  };

  [[nodiscard]] Algebraic oriented(const Algebraic& value) const {
    return side_.sign > 0 ? value : Algebraic() - value;
  }

  std::optional<Algebraic> best_in_first_block(std::size_t level) {
    auto ladder = ladder_of_prefixes(*weights_, side_);
    while (ladder.height() < level) ladder.up();
    if (ladder.level().choices[form_->start] == no_prefix) return std::nullopt;
    return weights_->weight(ladder.level().best[form_->start]);
  }

  /// Finds the limit of each block's weight along each residue of the levels, and how fast it is approached.
  bool find_limits() {
    PrefixWeights::Progression& progression = weights_->progression(stride_, false);
    divisor_ = abs(progression.divisor());
    limits_.assign(stride_, Tallies(form_->rules.size()));
    for (std::size_t residue = 0; residue < stride_; ++residue) {
      for (Node node = 0; node < form_->rules.size(); ++node) {
        if (form_->phase[node] != residue % form_->power) continue;
        const auto block = [&](std::size_t index) {
          return weights_->blocks(weights_->settled() + residue + index * stride_)[node];
        };
        auto remainder = progression.remainder(block);
        if (!remainder) return false;
        remainders_.push_back(std::move(*remainder));
        limits_[residue][node] = side_.sign * progression.divisor().sign() * progression.scaled_limit(block);
      }
    }
    return true;
  }

  /// The gain of a node is the greatest sum of limits to the left of a path that leaves the first blocks and
  /// comes down to it. Bellman and Ford's algorithm finds them all, or else a cycle of positive gain.
  bool find_gains() {
    const std::vector<Node> leaders = leading_nodes(*form_);
    gains_.assign(stride_, std::vector<std::optional<Tally>>(form_->rules.size()));
    bool has_changed = true;
    const auto relax = [&](std::size_t residue, Node parent, Tally gain, bool skips_first) {
      for (const Node child : form_->rules[parent]) {
        std::optional<Tally>& known = gains_[residue][child];
        if (!std::exchange(skips_first, false) && (!known || weights_->sign(gain - *known) > 0)) {
          known = gain;
          has_changed = true;
        }
        gain += limits_[residue][child];
      }
    };
    for (std::size_t residue = 0; residue < stride_; ++residue)
      relax(residue, leaders[(residue + 1) % form_->power], {}, true);
    for (std::size_t round = 0; std::exchange(has_changed, false); ++round) {
      if (round > form_->rules.size() + 1) return false;
      weights_->budget().check("bounding the discrepancy");
      for (std::size_t residue = stride_; residue-- > 0;) {
        for (Node node = 0; node < form_->rules.size(); ++node) {
          if (const auto& gain = gains_[(residue + 1) % stride_][node]) relax(residue, node, *gain, false);
        }
      }
    }
    return true;
  }

  /// From the resulting level on, the weights to the left of any path are within 2^-bits of their limits, in
  /// all.
  [[nodiscard]] std::size_t level_for(std::int64_t bits) const {
    constexpr std::size_t most_levels = 1'000'000;
    std::size_t terms = 0;
    for (const auto& image : form_->rules) terms = std::max(terms, image.size() * remainders_.size());
    const std::int64_t wanted = -bits - static_cast<std::int64_t>(std::bit_width(terms));
    std::size_t index = form_->rules.size() / stride_ + 1;  // By then the first block has a mark.
    for (const auto& remainder : remainders_) {
      while (remainder(index) > wanted) {
        index += 1 + index / 16;
        if (index * stride_ > most_levels)
          throw LimitError(
              "the discrepancy converges so slowly that these digits need over a million levels; ask for "
              "fewer");
      }
    }
    return weights_->settled() + index * stride_;
  }

  /// The best prefixes are weighed in fixed point, where each mark is off by less than one unit.
  Bounds enclose(std::size_t digits) {
    const auto bits = static_cast<unsigned>(digits * 10 / 3 + 8);
    const std::size_t level = level_for(bits);
    std::vector<Integer> lengths = output_lengths(*form_);
    for (std::size_t height = 0; height < level; ++height) {
      weights_->budget().check("bounding the discrepancy");
      lengths = next_lengths(form_->rules, lengths);
    }
    const std::size_t places = digits + 3 + msb(std::ranges::max(lengths)) / 3;
    const Integer unit = power_of_ten(places);
    const Integer mark = weights_->ratio().scaled_floor(places) - unit;
    auto prefixes =
        ground_prefixes<Integer>(*form_, side_, {-side_.sign * unit, side_.sign * mark}, std::greater<>());
    const auto memory =
        weights_->budget().reserve(4 * heap_bytes(unit) * lengths.size(), "the digits of the blocks");
    BestPrefixes<Integer> above;
    for (std::size_t height = 0; height < level; ++height) {
      weights_->budget().check("bounding the discrepancy");
      next_prefixes(*form_, prefixes, above, std::greater<>());
      std::swap(prefixes, above);
    }

    // The sums are rounded down, and are then off by less than the error.
    const Integer error = std::ranges::max(lengths) + (unit >> bits) + 2;
    std::optional<Integer> later;
    for (Node node = 0; node < lengths.size(); ++node) {
      if (!gains_[0][node] || prefixes.choices[node] == no_prefix) continue;
      later = std::max<std::optional<Integer>>(
          later, prefixes.best[node] +
                     scaled_quotient(weights_->weight(*gains_[0][node]), Algebraic(divisor_), places));
    }
    std::optional<Integer> first;
    if (prefixes.choices[form_->start] != no_prefix) first = prefixes.best[form_->start];
    const Integer best = std::max(first, later).value();
    return {Algebraic(Fraction{best - error, unit}), Algebraic(Fraction{best + error, unit}), level,
            first && (!later || *later + 2 * error < *first)};
  }

  PrefixWeights* weights_;
  const NormalForm* form_;
  PrefixSide side_;
  std::size_t stride_;
  Integer divisor_;  ///< The limits and the gains are the weights of their tallies over this.
  std::vector<Tallies> limits_;
  std::vector<Asymptotics::Remainder> remainders_;
  std::vector<std::vector<std::optional<Tally>>> gains_;
};

}  // namespace

Extreme enclosed_extreme(PrefixWeights& weights, PrefixSide side, std::size_t digits) {
  return Enclosure(weights, side).find(digits);
}

}  // namespace morphic
