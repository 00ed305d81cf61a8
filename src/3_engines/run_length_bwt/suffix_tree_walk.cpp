#include "run_length_bwt/suffix_tree_walk.hpp"

#include <bitset>

namespace morphic::rlbwt {
namespace {

struct Ranks {
  std::uint64_t from;
  std::uint64_t to;

  [[nodiscard]] std::uint64_t size() const { return to - from; }
};

/// Each node on one periodic path from `length` up to `length + step` stands for `count` nodes.
struct Chain {
  std::uint64_t length = 0;
  std::uint64_t step = 0;
  std::uint64_t count = 1;
};

struct Pending {
  Ranks ranks;
  std::vector<std::uint64_t> ancestors{};  ///< These are their lengths, the nearest last.
  Chain chain{};
  std::shared_ptr<const IntervalExchange> returns{};  ///< This is the parent's exchange.
};

class RepeatWalk {
 public:
  RepeatWalk(const RunLengthSuffixArray& suffixes, const std::function<void(const RepeatNode&)>& visit)
      : suffixes_(&suffixes), text_(&suffixes.text()), visit_(&visit) {}

  void run(bool with_returns) {
    const auto all =
        with_returns ? std::make_shared<const IntervalExchange>(suffixes_->transform()) : nullptr;
    for (pending_.push_back({{0, text_->length() + 1}, {}, {}, all}); !pending_.empty();) {
      suffixes_->budget().check(with_returns ? "finding repetitions" : "collecting maximal repeats");
      Pending node = std::move(pending_.back());
      pending_.pop_back();
      open(std::move(node));
    }
  }

 private:
  [[nodiscard]] std::uint64_t position(std::uint64_t rank) const { return suffixes_->ranks().position(rank); }
  [[nodiscard]] std::uint64_t length_of(Ranks ranks) const {
    return text_->match(position(ranks.from), position(ranks.to - 1));
  }

  void open(Pending node) {
    constexpr std::size_t most_ancestors = 16;
    std::uint64_t length = length_of(node.ranks);
    Chain& chain = node.chain;
    if (chain.count > 1 && length >= chain.length + chain.step) {
      node.ranks = periodic_for(node.ranks, chain.step, chain.length + chain.count * chain.step);
      length = length_of(node.ranks);
      node.ancestors.clear();
      chain = {};
    }
    if (chain.count == 1) chain = find_chain(node, length);
    if (node.returns)
      node.returns =
          std::make_shared<const IntervalExchange>(node.returns->restricted(node.ranks.from, node.ranks.to));
    if (node.ancestors.size() == most_ancestors) node.ancestors.erase(node.ancestors.begin());
    node.ancestors.push_back(length);

    extensions_.clear();
    const auto symbol_after = [&](std::uint64_t rank) { return text_->symbol_at(position(rank) + length); };
    const Symbol last = symbol_after(node.ranks.to - 1);
    for (Ranks child{node.ranks.from, node.ranks.from}; child.to < node.ranks.to; child.from = child.to) {
      const Symbol next = symbol_after(child.from);
      child.to = next == last ? node.ranks.to
                              : first_passing(child.from + 1, node.ranks.to - 1,
                                              [&](std::uint64_t rank) { return symbol_after(rank) != next; });
      if (add_extensions(child, next) > 1) pending_.push_back({child, node.ancestors, chain, node.returns});
    }
    (*visit_)(
        {node.ranks.from, node.ranks.to, length, chain.count, chain.step, extensions_, node.returns.get()});
  }

  /// Returns how many letters precede those suffixes. The symbol 0 wraps round to the boundary.
  std::size_t add_extensions(Ranks ranks, Symbol next) {
    const RunLengthBwt& transform = suffixes_->transform();
    std::bitset<256> seen;
    const std::uint64_t last = transform.run_at(ranks.to - 1);
    for (std::uint64_t run = transform.run_at(ranks.from); run <= last; ++run) {
      const std::uint8_t before = transform.run(run).symbol;
      if (!seen[before])
        extensions_.push_back({static_cast<Letter>(before - 1), static_cast<Letter>(next - 1)});
      seen[before] = true;
    }
    return seen.count();
  }

  /// Among suffixes that start with one word of this period, finds those that keep it for `length` letters.
  [[nodiscard]] Ranks periodic_for(Ranks ranks, std::uint64_t period, std::uint64_t length) const {
    const auto side = [&](std::uint64_t rank) {
      const std::uint64_t start = position(rank);
      const std::uint64_t kept = text_->match(start, start + period);
      if (kept + period >= length) return 0;
      return text_->symbol_at(start + kept + period) < text_->symbol_at(start + kept) ? -1 : 1;
    };
    const std::uint64_t from =
        first_passing(ranks.from, ranks.to, [&](std::uint64_t rank) { return side(rank) >= 0; });
    return {from, first_passing(from, ranks.to, [&](std::uint64_t rank) { return side(rank) > 0; })};
  }

  /// A periodic repeat loses one occurrence in each periodic stretch for each period that is added. While
  /// that loss stays the same, no stretch has run out, and the repeats have the same extensions.
  [[nodiscard]] Chain find_chain(const Pending& node, std::uint64_t length) const {
    constexpr std::uint64_t least_periods = 8;
    constexpr std::uint64_t spare = 3;  // periods that every stretch keeps beyond the chain
    for (auto ancestor = node.ancestors.rbegin(); ancestor != node.ancestors.rend(); ++ancestor) {
      const std::uint64_t period = length - *ancestor;
      if (period > length / 4) break;
      const std::uint64_t start = position(node.ranks.from);
      if (text_->match(start, start + period) + period < length) continue;
      const auto size_after = [&](std::uint64_t periods) {
        return periodic_for(node.ranks, period, length + periods * period).size();
      };
      const std::uint64_t loss = node.ranks.size() - size_after(1);
      const auto bends = [&](std::uint64_t periods) {
        return size_after(periods) + periods * loss != node.ranks.size();
      };
      if (node.ranks.size() / loss < least_periods || bends(least_periods)) break;
      return {length, period, first_passing(least_periods, node.ranks.size() / loss + 1, bends) - 1 - spare};
    }
    return {};
  }

  const RunLengthSuffixArray* suffixes_;
  const ParsedText* text_;
  const std::function<void(const RepeatNode&)>* visit_;
  std::vector<Pending> pending_;
  std::vector<Extension> extensions_;
};

}  // namespace

void walk_repeats(const RunLengthSuffixArray& suffixes, bool with_returns,
                  const std::function<void(const RepeatNode&)>& visit) {
  RepeatWalk(suffixes, visit).run(with_returns);
}

}  // namespace morphic::rlbwt
