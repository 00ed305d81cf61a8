#include "run_length_bwt/parsed_text.hpp"

#include <array>

#include "core/format.hpp"

namespace morphic::rlbwt {

/// A cursor reads from a position on, in symbols that are as large as possible.
class ParsedText::Cursor {
 public:
  Cursor(const ParsedText& text, std::uint64_t position) : text_(&text) {
    if (position >= text.length()) return;
    std::uint64_t offset = position + 1;
    for (push(text.weights_.size() - 1);;) {
      Frame& frame = frames_[depth_ - 1];
      const std::uint64_t weight = text.weights_[frame.run->symbol];
      const std::uint64_t skipped = offset < weight ? 0 : std::min(offset / weight, frame.left);
      offset -= skipped * weight;
      const bool is_inside = skipped < frame.left;
      skip(skipped);
      if (offset == 0) return;
      if (is_inside) expand();
    }
  }

  [[nodiscard]] bool at_end() const { return depth_ == 0; }
  [[nodiscard]] std::uint64_t symbol() const { return frames_[depth_ - 1].run->symbol; }
  /// The symbol comes at least this often in a row.
  [[nodiscard]] std::uint64_t copies() const { return frames_[depth_ - 1].left; }
  [[nodiscard]] bool is_letter() const { return symbol() < text_->level_starts_[1]; }

  void skip(std::uint64_t count) {
    Frame& frame = frames_[depth_ - 1];
    frame.left -= count;
    if (frame.left > 0) return;
    if (++frame.run == frame.end) {
      --depth_;
    } else {
      frame.left = frame.run->count;
    }
  }

  void expand() {
    const std::uint64_t whole = symbol();
    skip(1);
    push(whole);
  }

 private:
  struct Frame {
    const Power* run;
    const Power* end;
    std::uint64_t left;
  };

  void push(std::uint64_t symbol) {
    const std::span<const Power> rule = text_->rules_[symbol];
    frames_[depth_++] = {rule.data(), rule.data() + rule.size(), rule[0].count};
  }

  const ParsedText* text_;
  std::array<Frame, 66> frames_;  ///< Each level is at most half as long as the one below.
  std::size_t depth_ = 0;
};

ParsedText::ParsedText(Alphabet alphabet, const std::vector<Phrases>& levels)
    : alphabet_(std::move(alphabet)), weights_(alphabet_.size() + 1, 1) {
  rules_.starts.resize(weights_.size() + 1);
  for (const Phrases& phrases : levels) {
    const std::uint64_t below = level_starts_.back();
    level_starts_.push_back(weights_.size());
    for (Symbol phrase = 0; phrase < phrases.size(); ++phrase) {
      std::vector<Power> rule(phrases[phrase].begin(), phrases[phrase].end() - 1);
      std::uint64_t weight = 0;
      for (Power& run : rule) weight += weights_[run.symbol += below] * run.count;
      rules_.add(rule);
      weights_.push_back(weight);
    }
  }
  level_starts_.push_back(weights_.size());
  rules_.items.shrink_to_fit();
}

Symbol ParsedText::symbol_at(std::uint64_t position) const {
  Cursor cursor(*this, position);
  if (cursor.at_end()) return 0;
  while (!cursor.is_letter()) cursor.expand();
  return static_cast<Symbol>(cursor.symbol());
}

std::uint64_t ParsedText::match(std::uint64_t i, std::uint64_t j) const {
  Cursor a(*this, i);
  Cursor b(*this, j);
  std::uint64_t matched = 0;
  while (!a.at_end() && !b.at_end()) {
    if (a.symbol() == b.symbol()) {
      const std::uint64_t copies = std::min(a.copies(), b.copies());
      matched += copies * weights_[a.symbol()];
      a.skip(copies);
      b.skip(copies);
      continue;
    }
    Cursor& higher = a.symbol() > b.symbol() ? a : b;
    if (higher.is_letter()) break;
    higher.expand();
  }
  return matched;
}

Letter ParsedText::at(const Integer& position) const {
  return static_cast<Letter>(symbol_at(saturate(position)) - 1);
}

Word ParsedText::letters(const Integer& from, std::size_t length) const {
  Word word;
  for (Cursor cursor(*this, saturate(from)); word.size() < length;) {
    while (!cursor.is_letter()) cursor.expand();
    word.insert(word.end(), std::min<std::uint64_t>(cursor.copies(), length - word.size()),
                static_cast<Letter>(cursor.symbol() - 1));
    cursor.skip(cursor.copies());
  }
  return word;
}

Integer ParsedText::common_prefix(const Integer& i, const Integer& j, const Integer& limit) const {
  return std::min(match(saturate(i), saturate(j)), saturate(limit));
}

}  // namespace morphic::rlbwt
