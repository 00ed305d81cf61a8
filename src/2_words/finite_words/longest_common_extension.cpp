#include "finite_words/longest_common_extension.hpp"

#include <algorithm>
#include <utility>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

Grammar::Matcher::Matcher(const Grammar& grammar)
    : grammar_(&grammar), reservation_(grammar.budget_.reserve(0, "comparing factors in the grammar")) {}

std::size_t Grammar::Matcher::Hash::operator()(const Overlap& overlap) const {
  const std::uint64_t symbols = (std::uint64_t{overlap.lower} << 32U) | overlap.upper;
  return (symbols * 0x9E3779B97F4A7C15ULL) ^ (*overlap.shift.backend().limbs() * 0xC2B2AE3D27D4EB4FULL);
}

Integer Grammar::Matcher::common_prefix(Place i, Place j, const Integer& limit) {
  if (i.symbol == j.symbol && i.offset == j.offset) return limit;
  Cursor lower(*grammar_, std::move(i));
  Cursor upper(*grammar_, std::move(j));
  Integer shift = 0;  // letters of lower's symbol that are already matched
  Integer matched = 0;
  while (matched < limit) {
    if (shift.is_zero() && lower.symbol() == upper.symbol()) {
      matched += grammar_->length(lower.symbol());
      lower.skip();
      upper.skip();
      continue;
    }
    if (const Mismatch& mismatch = first_mismatch({lower.symbol(), upper.symbol(), shift})) {
      matched += *mismatch;
      break;
    }
    const Integer rest = grammar_->length(lower.symbol()) - shift;
    const Integer& upper_length = grammar_->length(upper.symbol());
    matched += std::min(rest, upper_length);
    if (upper_length < rest) {
      shift += upper_length;
      upper.skip();
    } else if (upper_length == rest) {
      shift = 0;
      lower.skip();
      upper.skip();
    } else {
      shift = rest;
      lower.skip();
      std::swap(lower, upper);
    }
  }
  return std::min(matched, limit);
}

const Grammar::Matcher::Mismatch& Grammar::Matcher::first_mismatch(Overlap overlap) {
  const Mismatch* answer = known(overlap);
  if (answer != nullptr) return *answer;
  std::vector<Frame> frames;  // not recursion: polynomial growth makes grammars very deep
  frames.push_back(open(std::move(overlap)));
  while (!frames.empty()) {
    Frame& frame = frames.back();
    const bool disagreed = answer != nullptr && answer->has_value();
    std::optional<Overlap> part = disagreed ? std::nullopt : next_part(frame);
    if (part) {
      answer = known(*part);
      if (answer == nullptr) frames.push_back(open(std::move(*part)));
    } else {
      answer = &remember(std::move(frame.overlap),
                         disagreed ? Mismatch(answer->value_or(0) + frame.part_offset) : std::nullopt);
      frames.pop_back();
    }
  }
  return *answer;
}

const Grammar::Matcher::Mismatch* Grammar::Matcher::known(const Overlap& overlap) const {
  if (overlap.lower == overlap.upper && overlap.shift.is_zero()) return &agreement_;
  if (grammar_->parts(overlap.lower).empty() && grammar_->parts(overlap.upper).empty()) return &at_once_;
  const auto found = answers_.find(overlap);
  return found == answers_.end() ? nullptr : &found->second;
}

Grammar::Matcher::Frame Grammar::Matcher::open(Overlap overlap) const {
  const bool splits_lower = grammar_->length(overlap.lower) >= grammar_->length(overlap.upper);
  const std::uint32_t part = splits_lower ? grammar_->part_at(overlap.lower, overlap.shift) : 0;
  return {std::move(overlap), splits_lower, part};
}

std::optional<Grammar::Matcher::Overlap> Grammar::Matcher::next_part(Frame& frame) const {
  const auto& [lower, upper, shift] = frame.overlap;
  const Symbol whole = frame.splits_lower ? lower : upper;
  if (frame.part == grammar_->parts(whole).size()) return std::nullopt;
  const Symbol part = grammar_->parts(whole)[frame.part];
  const Integer& start = grammar_->start(whole, frame.part++);
  if (!frame.splits_lower) {
    frame.part_offset = start;
    Integer part_shift = shift + start;
    if (part_shift >= grammar_->length(lower)) return std::nullopt;
    return Overlap{lower, part, std::move(part_shift)};
  }
  if (start <= shift) return Overlap{part, upper, shift - start};
  frame.part_offset = start - shift;
  if (frame.part_offset >= grammar_->length(upper)) return std::nullopt;
  return Overlap{upper, part, frame.part_offset};
}

const Grammar::Matcher::Mismatch& Grammar::Matcher::remember(Overlap overlap, Mismatch mismatch) {
  constexpr std::size_t max_overlaps = 8'000'000;
  bytes_ += 128 + heap_bytes(overlap.shift) + (mismatch ? heap_bytes(*mismatch) : 0);
  if (answers_.size() % 4096 == 0) {
    reservation_.resize(bytes_);
    grammar_->budget_.check("comparing factors in the grammar");
    if (answers_.size() > max_overlaps) {
      throw LimitError(
          "equal factors of this word are parsed in too many different ways to compare them in the grammar; "
          "ask for shorter factors, or use --engine suffix-array");
    }
  }
  return answers_.emplace(std::move(overlap), std::move(mismatch)).first->second;
}

}  // namespace morphic
