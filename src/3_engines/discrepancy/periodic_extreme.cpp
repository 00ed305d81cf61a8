#include "discrepancy/periodic_extreme.hpp"

#include <numeric>
#include <set>

namespace morphic {
namespace {

class PeriodicChoices {
 public:
  PeriodicChoices(PrefixWeights& weights, PrefixSide side)
      : weights_(&weights),
        form_(&weights.form()),
        side_(side),
        ladder_(ladder_of_prefixes(weights, side)),
        memory_(weights.budget().reserve(0, "the best prefixes of the blocks")) {}

  Extreme find(std::size_t levels) {
    if (!guess_period(levels * form_->power + 2 * weights_->settled())) return {};
    const std::size_t cycle = settle();
    // Under these powers, eigenvalues with a rational angle become positive.
    std::set<std::size_t> tried;
    for (const std::size_t turns : {1U, 2U, 12U, 24U, 60U}) {
      stride_ = std::lcm(cycle, std::lcm(weights_->rotation(), turns * form_->power));
      if (stride_ > most_stride || !tried.insert(stride_).second) continue;
      progression_ = &weights_->progression(stride_, true);
      const std::optional<bool> holds = proves_choices();
      if (holds) return *holds ? limit() : Extreme();
    }
    return {};
  }

 private:
  using Node = NormalForm::Node;
  static constexpr std::size_t most_stride = 1500;

  const BestPrefixes<Tally>& at(std::size_t level) {
    for (; table_.size() <= level; ladder_.up()) {
      memory_.resize(bytes_ += 2 * bytes_of(ladder_.level().blocks));
      table_.push_back(ladder_.level());
    }
    return table_[level];
  }

  /// The choices must repeat three times in the upper half of these levels, and are then traced back.
  bool guess_period(std::size_t levels) {
    const std::size_t power = form_->power;
    for (period_ = power; period_ <= levels / 6; period_ += power) {
      first_ = levels - period_;
      while (first_ > 0 && at(first_).choices == at(first_ + period_).choices) --first_;
      if (first_ > levels / 2) continue;
      first_ = std::max((first_ + power - 1) / power * power, weights_->settled());
      return true;
    }
    return false;
  }

  /// Over one period, the choices take each node to one below it. This moves the first level up until only
  /// the cycles of that map are left, and returns a number of levels after which they all come round.
  std::size_t settle() {
    const auto chosen = [&](Node node) {
      for (std::size_t level = first_ + period_; level > first_; --level)
        node = form_->rules[node][at(level).choices[node]];
      return node;
    };
    std::set<Node> nodes;
    for (Node node = 0; node < form_->rules.size(); ++node) {
      if (at(first_ + period_).choices[node] != no_prefix) nodes.insert(node);
    }
    for (;; first_ += period_) {
      std::set<Node> images;
      for (const Node node : nodes) images.insert(chosen(node));
      if (images == nodes) break;
      // A node that competes one period up has a choice at the first level too, unless the guess is wrong.
      if (!std::ranges::includes(nodes, images)) return most_stride + 1;
      nodes = std::move(images);
      if (!repeats_up_to(first_ + 2 * period_)) return most_stride + 1;
    }
    std::size_t cycle = 1;
    for (const Node node : nodes) {
      std::size_t length = 1;
      for (Node next = chosen(node); next != node; next = chosen(next)) ++length;
      cycle = std::min(std::lcm(cycle, length), most_stride + 1);
      if (cycle > most_stride) break;
    }
    return cycle * period_;
  }

  bool repeats_up_to(std::size_t last) {
    for (std::size_t level = first_ + 1; level + period_ <= last; ++level) {
      if (at(level).choices != at(level + period_).choices) return false;
    }
    return true;
  }

  /// The result tells whether no child ever beats the chosen one. It is empty if a sign could not be found.
  std::optional<bool> proves_choices() {
    if (!repeats_up_to(first_ + (progression_->order() + 1) * stride_)) return false;
    for (std::size_t level = first_; level < first_ + stride_; ++level) {
      for (Node node = 0; node < form_->rules.size(); ++node) {
        if (at(level + 1).choices[node] == no_prefix) continue;
        // Each lead is the best prefix, less the blocks of the children so far.
        Tallies leads;
        for (std::size_t index = 0; index < progression_->order(); ++index)
          leads.push_back(at(level + 1 + index * stride_).best[node]);
        for (std::size_t i = 0; i < form_->rules[node].size(); ++i) {
          const Node child = form_->rules[node][i];
          if (i != at(level + 1).choices[node] && at(level).choices[child] != no_prefix) {
            const auto stays = stays_ahead(
                [&](std::size_t index) { return leads[index] - at(level + index * stride_).best[child]; });
            if (stays != true) return stays;
          }
          for (std::size_t index = 0; index < leads.size(); ++index)
            leads[index] = leads[index] - at(level + index * stride_).blocks[child];
        }
      }
    }
    return true;
  }

  /// Tells whether no term of the sequence has a weight of the wrong sign.
  std::optional<bool> stays_ahead(const PrefixWeights::Progression::Sequence& lead) {
    constexpr std::size_t most_terms = 5000;
    const std::optional<Tail> tail = progression_->tail(lead);
    if (!tail || tail->from > most_terms) return std::nullopt;
    if (tail->sign == -side_.sign) return false;
    Terms letters;
    Terms marks;
    for (std::size_t index = 0; index < progression_->order(); ++index) {
      letters.push_back(lead(index).letters);
      marks.push_back(lead(index).marks);
    }
    for (std::size_t index = 0; index < tail->from; ++index) {
      const Tally term{step_on(progression_->recurrence(), letters),
                       step_on(progression_->recurrence(), marks)};
      if (weights_->sign(term) == -side_.sign) return false;
    }
    return true;
  }

  /// The best weights of the word's own blocks are monotone. So they converge just if they stay behind the
  /// one value that their recurrence allows as a limit.
  Extreme limit() {
    if (at(first_ + stride_).choices[form_->start] == no_prefix) return {};
    const auto best = [&](std::size_t index) {
      return at(first_ + (index + 1) * stride_).best[form_->start];
    };
    const Tally scaled = progression_->scaled_limit(best);
    const Integer& divisor = progression_->divisor();
    const std::optional<Tail> gap =
        progression_->tail([&](std::size_t index) { return scaled - divisor * best(index); });
    if (!gap) return {};
    if (gap->sign * divisor.sign() == -side_.sign) return {Extreme::Kind::infinite};
    const Algebraic value = weights_->weight(scaled) / Algebraic(divisor);
    return {Extreme::Kind::exact, value, value, gap->sign == 0};
  }

  PrefixWeights* weights_;
  const NormalForm* form_;
  PrefixSide side_;
  Ladder<BestPrefixes<Tally>> ladder_;
  Budget::Reservation memory_;
  std::uint64_t bytes_ = 0;
  std::deque<BestPrefixes<Tally>> table_;
  std::size_t first_ = 0;  ///< The choices are periodic at the levels above this one.
  std::size_t period_ = 0;
  std::size_t stride_ = 0;  ///< It is a multiple of the period.
  PrefixWeights::Progression* progression_ = nullptr;
};

}  // namespace

Extreme periodic_extreme(PrefixWeights& weights, PrefixSide side, std::size_t levels) {
  return PeriodicChoices(weights, side).find(levels);
}

}  // namespace morphic
