#include "run_length_bwt/lms_parsing.hpp"

#include <numeric>

namespace morphic::rlbwt {
namespace {

using Powers = std::vector<Power>;

void append_power(Powers& word, const Power& power) {
  if (word.empty() || word.back().symbol != power.symbol || power.symbol >= first_rule)
    return word.push_back(power);
  word.back().count += power.count;
}

/// One level's string, without its first letter.
struct Rules {
  Sequences<Power> rules;
  Powers root;
};

/// The parser cuts every rule once. What lies between its first and last cut becomes a rule of the next
/// level, and its two ends are passed on to the rules that use it.
class LmsParser {
 public:
  void add_rule(std::span<const Power> rule) {
    is_cut_ = false;
    open_.clear();
    body_.clear();
    read(rule);
    if (!is_cut_) ends_.add({});
    ends_.add(open_);
    if (body_.size() > 1) body_ = {{first_rule + rules_(body_), 1}};
    bodies_.push_back(body_.empty() ? Power{0, 0} : body_[0]);
  }

  /// Returns the phrases, and sets `next` to the string that they make.
  Phrases finish(std::span<const Power> root, Rules& next) {
    is_cut_ = true;
    open_ = {{0, 1}};
    body_.clear();
    read(root);
    cut(open_.size(), 0);
    body_.erase(body_.begin());
    next = {std::move(rules_.sequences), std::move(body_)};

    const Sequences<Power>& found = phrases_.sequences;
    std::vector<Symbol> order(found.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](Symbol a, Symbol b) { return precedes(found[a].data(), found[b].data()); });
    Phrases sorted;
    std::vector<Symbol> ranks(order.size());
    for (const Symbol phrase : order) ranks[phrase] = sorted.add(found[phrase]);
    for (Powers* powers : {&next.rules.items, &next.root}) {
      for (Power& power : *powers)
        power.symbol = power.symbol < first_rule ? ranks[power.symbol] : power.symbol;
    }
    return sorted;
  }

  [[nodiscard]] std::uint64_t phrases() const { return phrases_.sequences.size(); }
  [[nodiscard]] std::uint64_t bytes() const {
    return phrases_.bytes() + rules_.bytes() + ends_.bytes() + bodies_.capacity() * sizeof(Power);
  }

 private:
  static bool precedes(const Power* a, const Power* b) {
    for (;; ++a, ++b) {
      if (a->symbol != b->symbol) return a->symbol < b->symbol;
      if (rises(a) != rises(b)) return rises(b);
      if (a->count != b->count) return rises(a) == (a->count > b->count);
      if (a->count == 0) return false;
    }
  }

  /// Closes the first runs, in front of the letter `next`.
  void cut(std::size_t runs, std::uint64_t next) {
    closed_.assign(open_.begin(), open_.begin() + static_cast<std::ptrdiff_t>(runs));
    open_.erase(open_.begin(), open_.begin() + static_cast<std::ptrdiff_t>(runs));
    closed_.push_back({next, 0});
    if (std::exchange(is_cut_, true)) return append_power(body_, {phrases_(closed_), 1});
    ends_.add(closed_);
  }

  void read_run(const Power& power) {
    append_power(open_, power);
    const std::size_t size = open_.size();
    if (size >= 3 && open_[size - 2].symbol < std::min(open_[size - 3].symbol, open_[size - 1].symbol))
      cut(size - 2, open_[size - 2].symbol);
  }

  void read(std::span<const Power> powers) {
    for (const Power& power : powers) {
      if (power.symbol < first_rule) {
        read_run(power);
        continue;
      }
      // Cutting may move the ends, so they are found by index.
      const std::uint64_t rule = power.symbol - first_rule;
      const std::uint64_t middle = ends_.starts[2 * rule + 1];
      if (middle > ends_.starts[2 * rule]) {
        for (std::uint64_t i = ends_.starts[2 * rule]; i + 1 < middle; ++i) read_run(Power(ends_.items[i]));
        cut(open_.size(), ends_.items[middle - 1].symbol);
        if (bodies_[rule].count > 0) append_power(body_, bodies_[rule]);
      }
      for (std::uint64_t i = middle; i < ends_.starts[2 * rule + 2]; ++i) read_run(Power(ends_.items[i]));
    }
  }

  Dictionary<Power> phrases_;
  Dictionary<Power> rules_;
  /// Each rule has two ends: what precedes its first cut, with the letter there, and what follows its last.
  /// Without a cut, the first is empty and the second is the whole rule.
  Sequences<Power> ends_;
  Powers bodies_;

  // These describe the rule that is being read.
  bool is_cut_ = false;
  Powers open_;  ///< These runs follow the last cut.
  Powers body_;
  Powers closed_;
};

/// The rules of level 0 are the leaves and then the groups.
Powers rule_of(const Blocks& blocks, std::span<const Symbol> symbols) {
  Powers rule;
  for (const Symbol symbol : symbols)
    rule.push_back({symbol + (symbol < first_rule ? first_rule : blocks.leaves.sequences.size()), 1});
  return rule;
}

Powers rule_of(const Blocks& blocks, Symbol number) {
  const Symbol leaves = blocks.leaves.sequences.size();
  if (number >= leaves) return rule_of(blocks, blocks.groups.sequences[number - leaves]);
  const std::span<const std::uint64_t> words = blocks.leaves.sequences[number];
  Powers rule;
  rule.reserve(blocks.leaf_letters);
  for (std::uint64_t bit = 0; bit < 64 * words.size(); bit += blocks.width) {
    std::uint64_t bits = words[bit / 64] >> (bit % 64);
    if (bit % 64 + blocks.width > 64) bits |= words[bit / 64 + 1] << (64 - bit % 64);
    append_power(rule, {(bits & ((1U << blocks.width) - 1)) + 1, 1});
  }
  return rule;
}

}  // namespace

std::optional<std::vector<Phrases>> parse_blocks(Blocks blocks, std::uint64_t most_phrases,
                                                 const Budget& budget) {
  Budget::Reservation memory = budget.reserve(0, "the run-length suffix array");
  std::vector<Phrases> levels;
  Rules level{{}, rule_of(blocks, blocks.whole)};
  for (const Letter letter : blocks.rest) append_power(level.root, {letter + 1U, 1});
  std::uint64_t held = 0;
  while (!level.root.empty()) {
    LmsParser parser;
    const Symbol rules =
        levels.empty() ? blocks.leaves.sequences.size() + blocks.groups.sequences.size() : level.rules.size();
    for (Symbol rule = 0; rule < rules; ++rule) {
      if (rule % 256 == 0) {
        budget.check("parsing the letters");
        memory.resize(held + blocks.bytes() + level.rules.bytes() + parser.bytes() * 3 / 2);
      }
      levels.empty() ? parser.add_rule(rule_of(blocks, rule)) : parser.add_rule(level.rules[rule]);
      if (parser.phrases() > most_phrases) return std::nullopt;
    }
    blocks = {};
    levels.push_back(parser.finish(Powers(std::move(level.root)), level));
    held += levels.back().bytes();
  }
  return levels;
}

}  // namespace morphic::rlbwt
