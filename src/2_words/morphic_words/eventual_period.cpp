#include "morphic_words/eventual_period.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "finite_words/prefix_grammar.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/appearance_bound.hpp"

namespace morphic {
namespace {

using Node = NormalForm::Node;

/// The shortest preperiod and period that explain the prefix, if together they take at most a quarter of it.
/// By Fine and Wilf's theorem, no other infinite word of that size has this prefix.
std::optional<EventualPeriod> guess_period(const Word& prefix) {
  const Word mirror(prefix.rbegin(), prefix.rend());
  std::vector<std::size_t> border(mirror.size() + 1);
  std::size_t best = 0;  // the length of the periodic suffix: preperiod + period = size - border
  for (std::size_t length = 2; length <= mirror.size(); ++length) {
    std::size_t candidate = border[length - 1];
    while (candidate > 0 && mirror[candidate] != mirror[length - 1]) candidate = border[candidate];
    border[length] = mirror[candidate] == mirror[length - 1] ? candidate + 1 : 0;
    if (border[length] > border[best]) best = length;
  }
  if (prefix.size() - border[best] > prefix.size() / 4) return std::nullopt;
  const auto period_start = prefix.end() - static_cast<std::ptrdiff_t>(best);
  return EventualPeriod{{prefix.begin(), period_start},
                        {period_start, prefix.end() - static_cast<std::ptrdiff_t>(border[best])}};
}

/// Long images and long codings make long periods, so the search grows with them.
std::size_t searched_length(const NormalForm& form) {
  std::size_t image = 0;
  std::size_t output = 0;
  for (Node node = 0; node < form.rules.size(); ++node) {
    image = std::max(image, form.rules[node].size());
    output = std::max(output, form.output[node].size());
  }
  return std::clamp<std::size_t>(32 * image * output, 1U << 17U, 1U << 24U);
}

/// Whether the root symbol is a prefix of the eventually periodic word. Each symbol is checked once a phase.
bool spells(const Grammar& grammar, const EventualPeriod& word, const Budget& budget) {
  constexpr std::size_t max_checks = 4'000'000;
  const std::size_t preperiod = word.preperiod.size();
  std::set<std::pair<Grammar::Symbol, std::size_t>> seen;
  std::vector<std::pair<Grammar::Symbol, std::size_t>> pending{{grammar.root(), 0}};
  while (!pending.empty()) {
    const auto [symbol, state] = pending.back();
    pending.pop_back();
    const auto& parts = grammar.parts(symbol);
    if (parts.empty() &&
        symbol != (state < preperiod ? word.preperiod[state] : word.period[state - preperiod]))
      return false;
    if (seen.size() > max_checks) return false;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      Integer next = grammar.start(symbol, part) + state;
      if (next > preperiod) next = preperiod + (next - preperiod) % word.period.size();
      const auto [entry, is_new] = seen.emplace(parts[part], next.convert_to<std::size_t>());
      if (is_new) pending.push_back(*entry);
      if (is_new && seen.size() % 4096 == 0) budget.check("testing for a period");
    }
  }
  return true;
}

/// If only the start grows, its blocks come round again. The result is empty if that takes too many letters.
std::optional<EventualPeriod> period_of_blocks(const NormalForm& form, const Budget& budget) {
  constexpr std::size_t max_letters = std::size_t{1} << 22U;
  std::map<std::vector<Node>, std::size_t> starts;
  std::vector<Node> block{form.start};
  Word letters = form.output[form.start];
  for (bool first = true;; first = false) {
    for (std::uint32_t step = 0; step < form.power; ++step) {
      budget.check("testing for a period");
      std::vector<Node> image;
      for (const Node node : block) {
        image.insert(image.end(), form.rules[node].begin(), form.rules[node].end());
        if (image.size() > max_letters) return std::nullopt;
      }
      block = std::move(image);
    }
    if (first) block.erase(block.begin());
    if (!starts.try_emplace(block, letters.size()).second) break;
    for (const Node node : block) {
      letters.insert(letters.end(), form.output[node].begin(), form.output[node].end());
      if (letters.size() > max_letters) return std::nullopt;
    }
  }
  // Four times the known preperiod and period are enough for the shortest ones to show.
  for (std::size_t from = starts[block], size = 4 * letters.size(); letters.size() < size; ++from)
    letters.push_back(letters[from]);
  return guess_period(letters);
}

}  // namespace

bool only_the_start_grows(const NormalForm& form) {
  const std::vector<bool> growing = growing_nodes(form.rules);
  Node leader = form.start;
  for (std::uint32_t step = 0; step < form.power; ++step, leader = form.rules[leader].front()) {
    const auto& image = form.rules[leader];
    if (std::any_of(image.begin() + 1, image.end(), [&](Node node) { return growing[node]; })) return false;
  }
  return true;
}

std::optional<EventualPeriod> find_eventual_period(const NormalForm& form, const Budget& budget) {
  if (only_the_start_grows(form)) return period_of_blocks(form, budget);
  for (const std::size_t length : {std::size_t{1} << 9U, searched_length(form)}) {
    try {
      auto guess = guess_period(prefix_grammar(form, length, budget)->letters(0, length));
      if (!guess) continue;
      // In the guessed word a factor of length preperiod + period determines the next letter.
      // So it is the word itself if it explains a prefix that holds all factors one letter longer.
      const auto bound = appearance_bound(form, guess->preperiod.size() + guess->period.size() + 1, budget);
      if (bound && spells(*prefix_grammar(form, *bound, budget), *guess, budget)) return guess;
    } catch (const LimitError&) {
      budget.check("testing for a period");  // only a grammar that is too large is forgiven
    }
  }
  return std::nullopt;
}

}  // namespace morphic
