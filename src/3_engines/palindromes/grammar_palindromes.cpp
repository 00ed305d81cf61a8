// A palindrome of two letters or more crosses the seam of some rule X = YZ, and its core there ends Y or
// begins Z. Those cores have O(log N) progressions of lengths (Matsubara, Inenaga, Ishino, Shinohara,
// Nakamura and Hashimoto 2009).
#include "palindromes/grammar_palindromes.hpp"

#include "core/format.hpp"
#include "finite_words/chomsky_normal_form.hpp"
#include "maximal_repeats/complexity_steps.hpp"

namespace morphic {
namespace {

using Symbol = Grammar::Symbol;
using Progressions = std::vector<Progression>;

Progression only(const Integer& length) { return {length, length, 1}; }

/// Adds lengths beyond those listed, in as few progressions as going from left to right gives.
void append_lengths(Progressions& list, Progression more) {
  for (; more.first <= more.last; more.first += more.step) {
    Progression& last = list.back();
    if (last.first == last.last) last.step = more.first - last.last;
    if (last.last + last.step != more.first) {
      list.push_back(only(more.first));
    } else if (last.step == more.step) {
      last.last = more.last;
      return;
    } else {
      last.last = more.first;
    }
  }
}

class SeamPalindromes {
 public:
  SeamPalindromes(Grammar& grammar, Integer longest, const Budget& budget)
      : grammar_(&grammar),
        longest_(std::move(longest)),
        budget_(budget),
        memory_(budget.reserve(0, "the palindromes of the grammar")) {
    const auto given = static_cast<Symbol>(grammar.symbol_count());
    for (Symbol symbol = 0; symbol < given; ++symbol) {
      const std::vector<Symbol> parts = grammar.parts(symbol);
      const Symbol mirror =
          parts.empty() ? symbol : grammar.concatenate({mirrors_[parts[1]], mirrors_[parts[0]]});
      mirrors_.push_back(mirror);
      prefixes_.resize(grammar.symbol_count());
      if (parts.empty()) {
        prefixes_[symbol] = {{0, 1, 1}};
      } else {
        join(symbol, parts[0], parts[1]);
      }
    }
    if (grammar.parts(grammar.root()).empty()) record(grammar.root(), 1, 0);
  }

  /// Palindromes with one centre share their arms, as far as those agree.
  [[nodiscard]] PalindromeCounts count() const {
    struct Arm {
      bool odd;
      Grammar::Place start;
      Integer length;
    };
    std::vector<Arm> arms;
    arms.reserve(reach_.size());
    for (const auto& [core, reach] : reach_) {
      const auto& [symbol, length] = core;
      arms.push_back({bit_test(length, 0), {symbol, length / 2}, reach - length / 2});
    }
    const auto common = [&](const Arm& a, const Arm& b) {
      budget_.check("sorting palindromes");
      return std::min({grammar_->common_prefix(a.start, b.start), a.length, b.length});
    };
    const auto letter = [&](const Arm& arm, const Integer& offset) {
      return grammar_->at(Grammar::Place{arm.start.symbol, arm.start.offset + offset});
    };
    std::sort(arms.begin(), arms.end(), [&](const Arm& a, const Arm& b) {
      if (a.odd != b.odd) return b.odd;
      const Integer same = common(a, b);
      return same < b.length && (same == a.length || letter(a, same) < letter(b, same));
    });
    PalindromeCounts counts;
    for (std::size_t i = 0; i < arms.size(); ++i) {
      const Integer known = i > 0 && arms[i - 1].odd == arms[i].odd ? common(arms[i - 1], arms[i]) : 0;
      const int centre = arms[i].odd ? 1 : 0;
      if (known < arms[i].length) counts.add(2 * known + 2 - centre, 2 * arms[i].length - centre);
    }
    return counts;
  }

 private:
  /// Two words are read outwards from a seam. The cores are palindromes that begin `near`.
  struct Seam {
    Symbol near;
    Symbol far;
    Progressions* to_near_end;  ///< This gets the lengths of those that grow to the end of `near`.
    Progressions* to_far_end;
  };

  void join(Symbol whole, Symbol left, Symbol right) {
    budget_.check("collecting palindromes");
    Progressions starts;
    Progressions ends;
    for (const Progression& cores : prefixes_[mirrors_[left]])
      grow({mirrors_[left], right, &starts, &ends}, cores);
    for (const Progression& cores : prefixes_[right]) grow({right, mirrors_[left], &ends, &starts}, cores);
    prefixes_[whole] = merged(prefixes_[left], std::move(starts));
    prefixes_[mirrors_[whole]] = merged(prefixes_[mirrors_[right]], std::move(ends));
    for (const Symbol part : {left, right}) {
      if (grammar_->parts(part).empty()) record(part, 1, 0);
    }
    listed_ += prefixes_[whole].size() + prefixes_[mirrors_[whole]].size();
    memory_.resize((listed_ + 2 * reach_.size()) *
                   (sizeof(Progression) + 3 * heap_bytes(grammar_->length(whole))));
  }

  [[nodiscard]] Progressions merged(Progressions list, Progressions more) const {
    std::ranges::sort(more, {}, &Progression::first);
    for (Progression& lengths : more) {
      // The empty core is grown from both sides, and the longest may be all of its part.
      if (lengths.first <= list.back().last)
        lengths.first += ((list.back().last - lengths.first) / lengths.step + 1) * lengths.step;
      if (lengths.first <= longest_) append_lengths(list, std::move(lengths));
    }
    return list;
  }

  /// The cores lie in one periodic stretch. Each grows until that ends on one side, and only one that meets
  /// both ends at once can grow further. Centres that are a period apart have the same arms, so the two
  /// longest on either side of that one hold all the others.
  void grow(const Seam& seam, const Progression& cores) {
    const auto& [first, last, period] = cores;
    if (last - first <= 2 * period) {
      for (Integer core = first; core <= last; core += period) grow(seam, core);
      return;
    }
    const Integer& near_length = grammar_->length(seam.near);
    const Integer near_end = period + grammar_->common_prefix({seam.near}, {seam.near, period});
    Integer far_end = grammar_->common_prefix({seam.near, first}, {seam.far});
    if (far_end >= period) far_end = period + grammar_->common_prefix({seam.far}, {seam.far, period});

    const Integer balanced = std::clamp(near_end - far_end, first, last);
    const Integer middle = balanced - (balanced - first) % period;
    const Integer low = std::max(first, middle - period);
    const Integer high = std::min(last, middle + 2 * period);
    for (Integer core = low; core <= high; core += period) grow(seam, core);
    if (low > first && far_end == grammar_->length(seam.far))
      seam.to_far_end->push_back({first + 2 * far_end, low - period + 2 * far_end, period});
    if (high < last && near_end == near_length)
      seam.to_near_end->push_back({2 * near_length - last, 2 * near_length - high - period, period});
  }

  void grow(const Seam& seam, const Integer& core) {
    const Integer growth = grammar_->common_prefix({seam.near, core}, {seam.far});
    if (growth == 0) return;
    if (core + growth == grammar_->length(seam.near)) seam.to_near_end->push_back(only(core + 2 * growth));
    if (growth == grammar_->length(seam.far)) seam.to_far_end->push_back(only(core + 2 * growth));
    record(seam.near, core, growth);
  }

  /// An arm is filed under the shortest symbol that holds it, so that one seen at many levels is kept once.
  void record(Symbol near, const Integer& core, const Integer& growth) {
    const Integer reach = core + growth;
    while (!grammar_->parts(near).empty() && grammar_->start(near, 1) >= reach)
      near = grammar_->parts(near)[0];
    Integer& known = reach_[{near, core}];
    known = std::max(known, reach);
  }

  Grammar* grammar_;
  Integer longest_;
  Budget budget_;
  Budget::Reservation memory_;
  std::uint64_t listed_ = 0;
  std::vector<Symbol> mirrors_;
  std::vector<Progressions> prefixes_;  ///< The lengths of the palindromes that begin each symbol.
  /// For a core that begins a symbol, how much of that symbol its arm was seen to reach.
  std::map<std::pair<Symbol, Integer>, Integer> reach_;
};

}  // namespace

PalindromeCounts palindromes_in_grammar(const Grammar& text, const Integer& longest, const Budget& budget) {
  if (text.size() == 0) return {};
  return SeamPalindromes(*in_pairs(text, budget), longest, budget).count();
}

}  // namespace morphic
