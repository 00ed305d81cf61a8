#include "abelian_complexity/sliding_window.hpp"

#include <algorithm>
#include <map>

#include "core/format.hpp"
#include "core/numbering.hpp"

namespace morphic {
namespace {

/// A text as the word of its overlapping blocks of k letters.
class BlockWord {
 public:
  BlockWord(const PackedText& text, std::size_t k, const Budget& budget)
      : text_(&text), memory_(budget.reserve(k > 1 ? 4 * text.length() : 0, "the blocks of the word")) {
    if (k == 1) {
      heads.resize(text.alphabet().size());
      return;
    }
    std::map<Word, std::uint32_t> names;
    std::map<Word, std::uint32_t> head_names;
    Numbering steps;  // a block and the next letter
    std::vector<std::uint32_t> after_step;
    const auto name_at = [&](std::uint64_t position) {
      budget.check("naming the blocks");
      Word block = text.letters(position, k);
      const auto [entry, is_new] = names.try_emplace(block, names.size());
      block.pop_back();
      if (is_new) heads.push_back(head_names.try_emplace(std::move(block), head_names.size()).first->second);
      memory_.resize(4 * text.length() + names.size() * (300 + 2 * k));
      return entry->second;
    };
    blocks_.reserve(text.length());
    blocks_.push_back(name_at(0));
    for (std::uint64_t position = 1; position + k <= text.length(); ++position) {
      const auto [step, is_new] = steps.insert(std::uint64_t{blocks_.back()} << 8U | text[position + k - 1]);
      if (is_new) after_step.push_back(name_at(position));
      blocks_.push_back(after_step[step]);
    }
  }

  std::uint32_t operator[](std::uint64_t position) const {
    return blocks_.empty() ? (*text_)[position] : blocks_[position];
  }

  std::vector<std::uint32_t> heads;  ///< For each block, a name of its first k - 1 letters.

 private:
  const PackedText* text_;
  Budget::Reservation memory_;
  std::vector<std::uint32_t> blocks_;
};

/// A window collects the classes it has shown. The hash only finds them; the counts are compared in full.
class SlidingWindow {
 public:
  SlidingWindow(const BlockWord& word, const Budget& budget)
      : word_(&word),
        budget_(&budget),
        memory_(budget.reserve(0, "the abelian classes")),
        counts_(word.heads.size() + 1) {
    for (std::size_t block = 0; block < word.heads.size(); ++block) codes_.push_back(mix_bits(block + 1));
  }

  void restart(std::uint64_t size) {
    size_ = size;
    end_ = 0;
    numbering_.clear();
    seen_.clear();
  }

  void slide(std::uint64_t from, std::uint64_t to) {
    if (from >= end_) {
      std::ranges::fill(counts_, 0);
      hash_ = 0;
      start_ = end_ = from;
    }
    for (; end_ < from + size_ - 1; ++end_) enter(end_);
    for (; start_ < from; ++start_) leave(start_);
    while (start_ < to) {
      if (start_ % (1U << 20U) == 0) budget_->check("counting abelian classes");
      enter(end_++);
      note();
      leave(start_++);
    }
  }

  [[nodiscard]] AbelianClasses classes() const {
    std::uint64_t imbalance = 0;
    for (std::size_t block = 0; block + 1 < counts_.size(); ++block) {
      std::uint64_t least = UINT64_MAX;
      std::uint64_t most = 0;
      for (std::size_t at = block; at < seen_.size(); at += counts_.size()) {
        least = std::min(least, seen_[at]);
        most = std::max(most, seen_[at]);
      }
      imbalance = std::max(imbalance, most - least);
    }
    return {numbering_.size(), imbalance};
  }

 private:
  void enter(std::uint64_t position) {
    const std::uint32_t block = (*word_)[position];
    ++counts_[block];
    hash_ += codes_[block];
  }

  void leave(std::uint64_t position) {
    const std::uint32_t block = (*word_)[position];
    --counts_[block];
    hash_ -= codes_[block];
  }

  void note() {
    counts_.back() = word_->heads[(*word_)[start_]];
    const auto is_same = [&](std::uint32_t known) {
      return std::equal(counts_.begin(), counts_.end(), &seen_[known * counts_.size()]);
    };
    if (!numbering_.insert(hash_ + counts_.back(), is_same).second) return;
    if (seen_.size() + counts_.size() > seen_.capacity())
      memory_.resize(24 * seen_.size() + 2 * numbering_.bytes());
    seen_.insert(seen_.end(), counts_.begin(), counts_.end());
  }

  const BlockWord* word_;
  std::uint64_t size_ = 0;
  const Budget* budget_;
  Budget::Reservation memory_;
  std::vector<std::uint64_t> codes_;
  std::vector<std::uint64_t> counts_;  ///< These count the blocks in [start_, end_). The last is the head.
  std::uint64_t hash_ = 0;
  std::uint64_t start_ = 0;
  std::uint64_t end_ = 0;
  Numbering numbering_;
  std::vector<std::uint64_t> seen_;
};

}  // namespace

void classes_in_letters(const PackedText& text, std::size_t k, std::uint64_t from, std::uint64_t to,
                        const std::function<Intervals(const Integer& n)>& starts, const VisitClasses& visit,
                        const Budget& budget) {
  const BlockWord word(text, k, budget);
  SlidingWindow window(word, budget);
  for (std::uint64_t n = from; n <= to; ++n) {
    window.restart(n - k + 1);
    for (const Interval& interval : starts(n)) window.slide(saturate(interval.from), saturate(interval.to));
    visit(n, window.classes());
  }
}

std::uint64_t balance_of(const PackedText& text, const Budget& budget) {
  std::map<Letter, std::vector<std::int64_t>> places;  // of each letter, between the two ends
  for (std::uint64_t i = 0; i < text.length(); ++i)
    places.try_emplace(text[i], 1, -1).first->second.push_back(static_cast<std::int64_t>(i));
  std::uint64_t balance = 0;
  for (auto& [letter, at] : places) {
    at.push_back(static_cast<std::int64_t>(text.length()));
    const auto shortest_with = [&at = at](std::size_t count) {
      std::int64_t length = INT64_MAX;
      for (std::size_t i = 1; i + count < at.size(); ++i)
        length = std::min(length, at[i + count - 1] - at[i] + 1);
      return length;
    };
    for (std::size_t count = 0; count + balance + 2 < at.size(); ++count) {
      budget.check("finding the balance");
      std::int64_t longest = 0;
      for (std::size_t i = 0; i + count + 1 < at.size(); ++i)
        longest = std::max(longest, at[i + count + 1] - at[i] - 1);
      while (shortest_with(count + balance + 1) <= longest) ++balance;
    }
  }
  return balance;
}

}  // namespace morphic
