#include "suffix_array/suffix_and_lcp_array.hpp"

#include <divsufsort.h>

#include <bitset>
#include <new>

#include "core/format.hpp"
#include "core/large_array.hpp"
#include "morphic/core/error.hpp"
#include "suffix_array/repetition_scan.hpp"

namespace morphic {
namespace {

std::uint64_t text_bytes(const Integer& length, std::size_t alphabet_size) {
  return saturate(length * PackedText::bits_per_letter(alphabet_size) / 8);
}

/// The open nodes of the suffix tree on the path to the current suffix, with their finished children.
class LcpIntervals {
 public:
  LcpIntervals(const PackedText& text, const std::function<void(const Repeat&)>& visit)
      : text_(&text), visit_(&visit) {}

  /// Adds the next suffix, which shares `lcp` letters with the previous one.
  void add(std::uint32_t position, Letter before, std::uint32_t lcp) {
    std::uint32_t last_child = children_.empty() ? 0 : static_cast<std::uint32_t>(children_.size() - 1);
    while (nodes_.back().depth > lcp) last_child = close();
    if (nodes_.back().depth < lcp) nodes_.push_back({lcp, last_child});
    children_.push_back({position, before});
  }

  void finish() {
    while (!nodes_.empty()) close();
  }

  [[nodiscard]] std::uint64_t bytes() const {
    return 2 * (nodes_.capacity() * sizeof(Node) + children_.capacity() * sizeof(Child));
  }

 private:
  struct Node {
    std::uint32_t depth;
    std::uint32_t first_child;
  };
  /// A finished child has one entry for each letter that precedes it.
  struct Child {
    std::uint32_t first_position;
    Letter before;
  };

  /// Turns the deepest node into a finished child of the next, and returns where its entries start.
  std::uint32_t close() {
    const Node node = nodes_.back();
    nodes_.pop_back();
    const std::span<Child> entries = std::span(children_).subspan(node.first_child);
    std::uint32_t first = UINT32_MAX;
    bool left_maximal = node.depth == 0;
    for (const Child& entry : entries) {
      first = std::min(first, entry.first_position);
      left_maximal = left_maximal || entry.before != entries.front().before;
    }
    std::size_t kept = 1;
    if (left_maximal) {
      report(node.depth, first, entries);
      std::bitset<256> seen;
      kept = 0;
      for (const Child entry : entries) {
        if (!seen[entry.before]) entries[kept++] = {first, entry.before};
        seen[entry.before] = true;
      }
    }
    entries.front().first_position = first;
    children_.resize(node.first_child + kept);
    return node.first_child;
  }

  void report(std::uint32_t depth, std::uint32_t first, std::span<const Child> entries) {
    extensions_.clear();
    for (const Child& entry : entries) {
      const std::uint64_t after = std::uint64_t{entry.first_position} + depth;
      extensions_.push_back({entry.before, after == text_->length() ? boundary : (*text_)[after]});
    }
    (*visit_)(Repeat{depth, first, extensions_});
  }

  const PackedText* text_;
  const std::function<void(const Repeat&)>* visit_;
  std::vector<Node> nodes_{{0, 0}};
  std::vector<Child> children_;
  std::vector<Extension> extensions_;
};

}  // namespace

std::uint64_t SuffixArray::peak_bytes(const Integer& length, std::size_t alphabet_size) {
  // This counts the array, a byte a letter for sorting and then for the BWT, and bit vectors and samples.
  return saturate(length * 56 / 10 + text_bytes(length, alphabet_size) + 300'000);
}

bool SuffixArray::fits(const Integer& length, std::size_t alphabet_size, const Budget& budget) {
  return length <= max_length && peak_bytes(length, alphabet_size) <= budget.memory_left();
}

SuffixArray::SuffixArray(const TextPtr& text, const Budget& budget) : budget_(budget) {
  const Integer length = text->size();
  const std::uint64_t peak = peak_bytes(length, text->alphabet().size());
  const std::string purpose = fmt::format("the suffix array of {} letters", format_count(length));
  if (length > max_length) {
    throw LimitError(fmt::format(
        "{} would need {} of memory, and text that is not repetitive stops at {} letters; ask for less",
        purpose, format_bytes(peak), format_count(max_length)));
  }
  // The packed text makes its own reservation.
  const std::uint64_t own = peak - text_bytes(length, text->alphabet().size());
  reservation_ = budget.reserve(dynamic_cast<const PackedText*>(text.get()) != nullptr ? own : peak, purpose);
  reservation_.resize(own);
  text_ = packed_prefix(text, saturate(length), budget);
  sort();
  sample_reach();
}

void SuffixArray::sort() {
  budget_.check("sorting suffixes");
  const std::uint64_t length = text_->length();
  const auto bytes = make_large_array<Letter>(length);
  for (std::uint64_t i = 0; i < length; ++i) bytes[i] = (*text_)[i];
  positions_ = make_large_array<std::int32_t>(length + 1);
  positions_[0] = static_cast<std::int32_t>(length);
  if (length > 0 && divsufsort(bytes.get(), &positions_[1], static_cast<saidx_t>(length)) != 0)
    throw std::bad_alloc();
}

void SuffixArray::sample_reach() {
  budget_.check("finding common prefixes");
  const auto length = static_cast<std::uint32_t>(text_->length());
  reach_.assign(length / reach_step + 2, length);
  for (std::size_t rank = 1; rank <= length; ++rank) {  // first each sample's predecessor
    const auto position = static_cast<std::uint32_t>(positions_[rank]);
    if (position % reach_step == 0)
      reach_[position / reach_step] = static_cast<std::uint32_t>(positions_[rank - 1]);
  }
  std::uint32_t reach = 0;
  for (std::uint32_t position = 0; position < length; position += reach_step) {
    reach = std::max(reach, position);
    reach += static_cast<std::uint32_t>(
        text_->match_forward(reach, std::uint64_t{reach_[position / reach_step]} + reach - position));
    reach_[position / reach_step] = reach;
  }
  for (std::size_t first = 0; first < reach_.size(); first += segment / reach_step) {
    const std::size_t last = std::min<std::size_t>(first + segment / reach_step, reach_.size() - 1);
    even_reach_.push_back(reach_[first] == reach_[last] ? reach_[first] : 0);
  }
}

void SuffixArray::for_each_repeat(const std::function<void(const Repeat&)>& visit) const {
  // The walk may use the byte a letter that sorting has given back.
  Budget::Reservation extra = budget_.reserve(0, "walking the suffix tree");
  LcpIntervals intervals(*text_, visit);
  for (std::size_t rank = 0; rank <= text_->length(); ++rank) {
    if (rank % (1U << 18U) == 0) {
      budget_.check("collecting maximal repeats");
      extra.resize(intervals.bytes() - std::min(intervals.bytes(), text_->length() + 4096));
    }
    prefetch_after(rank);
    intervals.add(static_cast<std::uint32_t>(positions_[rank]), letter_before(rank),
                  rank == 0 ? 0 : lcp(rank));
  }
  intervals.finish();
}

void SuffixArray::for_each_repetition(const Integer& max_period, const Fraction& min_exponent,
                                      const std::function<void(const PeriodicFactor&)>& visit) const {
  scan_repetitions(*text_, saturate(max_period), min_exponent, visit, budget_);
}

}  // namespace morphic
