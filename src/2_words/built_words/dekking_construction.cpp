#include "built_words/dekking_construction.hpp"

#include <map>
#include <numeric>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

BlockActions::BlockActions(Digraph images, Node start, std::function<State(Node, State)> after_letter,
                           const Budget& budget)
    : images_(std::move(images)),
      start_(start),
      after_letter_(std::move(after_letter)),
      budget_(budget),
      memory_(budget.reserve(0, "the transducer's blocks")) {
  constexpr std::size_t most_levels = 8000;
  while (!find_repetition()) {
    if (levels_.size() > most_levels)
      throw LimitError(
          fmt::format("the blocks' actions do not repeat within {} levels, which is the limit", most_levels));
    for (std::size_t more = 1 + levels_.size() / 8; more > 0; --more) {
      levels_.emplace_back();
      after(levels_.size() - 1, start_, 0);
    }
  }
}

bool BlockActions::find_repetition() {
  const auto are_equal = [](Level& a, Level& b) {
    if (a.exits.size() != b.exits.size()) return false;
    Numbering entries = b.entries;
    for (std::uint32_t i = 0; i < a.exits.size(); ++i) {
      const auto [number, is_new] = entries.insert(a.entries.key(i));
      if (is_new || a.exits[i] != b.exits[number]) return false;
    }
    return true;
  };
  std::map<std::uint64_t, std::size_t> seen;
  for (std::size_t level = 0; level < levels_.size(); ++level) {
    const auto [earlier, is_new] = seen.try_emplace(levels_[level].hash, level);
    if (is_new || !are_equal(levels_[earlier->second], levels_[level])) continue;
    preperiod_ = earlier->second;
    period_ = level - preperiod_;
    return true;
  }
  return false;
}

BlockActions::State BlockActions::after(std::size_t level, Node node, State state) {
  constexpr std::uint64_t most_entries = 3'000'000;
  constexpr std::uint64_t most_steps = 60'000'000;
  if (period_ > 0 && level >= preperiod_) level = preperiod_ + (level - preperiod_) % period_;
  Level& known = levels_[level];
  const std::uint64_t key = std::uint64_t{node} << 32U | state;
  const auto [number, is_new] = known.entries.insert(key);
  if (!is_new) return known.exits[number];
  steps_ += level == 0 ? 0 : images_[node].size();
  if (++entries_ > most_entries || steps_ > most_steps)
    throw LimitError(
        fmt::format("the rules of the result are too large to find: the tables pass the limit of {} entries",
                    format_count(most_entries)));
  if (entries_ % 1024 == 0) {
    budget_.check("transducing");
    memory_.resize(entries_ * 70);
  }
  if (level == 0) state = after_letter_(node, state);
  for (std::size_t i = 0; level > 0 && i < images_[node].size(); ++i)
    state = after(level - 1, images_[node][i], state);
  known.hash += mix_bits(mix_bits(key + 1) + state);
  return known.exits.emplace_back(state);
}

std::optional<BlockActions::Rules> BlockActions::rules(const Digraph& power, std::size_t first,
                                                       std::size_t stride, std::uint64_t most_steps) {
  const std::size_t transient = (preperiod_ - std::min(preperiod_, first) + stride - 1) / stride;
  const std::size_t kept = transient + period_ / std::gcd(period_, stride);
  Rules found;
  Numbering letters;
  std::vector<State> entered;  // Each letter has `kept` states here.
  const auto number_of = [&](Node node, const std::vector<State>& states) {
    const auto hash = std::accumulate(states.begin(), states.end(), mix_bits(node + 1),
                                      [](std::uint64_t sum, State state) { return mix_bits(sum + state); });
    const auto [number, is_new] = letters.insert(hash, [&](std::uint32_t other) {
      return found.meanings[other].first == node &&
             std::equal(states.begin(), states.end(), &entered[other * kept]);
    });
    if (is_new) found.meanings.emplace_back(node, states[0]);
    if (is_new) entered.insert(entered.end(), states.begin(), states.end());
    return number;
  };
  number_of(start_, std::vector<State>(kept));
  std::uint64_t steps = 0;
  for (std::size_t letter = 0; letter < found.meanings.size(); ++letter) {
    budget_.check("transducing");
    const auto& image = power[found.meanings[letter].first];
    steps += (image.size() + 1) * (kept + 8);
    if (steps > most_steps) return std::nullopt;
    memory_.resize(entries_ * 70 + steps * 8);
    // A letter's first child is entered, one level down, where the letter itself is.
    std::vector<State> states(kept);
    for (std::size_t i = 0; i < kept; ++i)
      states[i] = entered[letter * kept + (i + 1 < kept ? i + 1 : transient)];
    auto& children = found.images.emplace_back();
    for (const Node child : image) {
      children.push_back(number_of(child, states));
      for (std::size_t i = 0; i < kept; ++i) states[i] = after(first + i * stride, child, states[i]);
    }
  }
  return found;
}

}  // namespace morphic
