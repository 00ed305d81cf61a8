#include "run_length_bwt/rank_map.hpp"

#include <algorithm>
#include <span>

namespace morphic::rlbwt {
namespace {

/// The last item that starts at or before a place.
template <class Items>
auto item_at(const Items& items, std::uint64_t place) {
  return std::ranges::upper_bound(items, place, {}, &Items::value_type::start) - 1;
}

}  // namespace

void RankMap::end_level() {
  levels_.front().blocks.shrink_to_fit();
  levels_.front().entries.shrink_to_fit();
}

void RankMap::add(const std::vector<Range>& ranges, std::uint64_t copies, std::int64_t step) {
  Level& level = levels_.front();
  Block block{level.size, 0, step, static_cast<std::uint32_t>(level.entries.size()), 0};
  for (auto range = ranges.begin(); range != ranges.end(); ++block.entries) {
    const std::uint64_t above = range->above;
    const std::uint64_t offset = range->offset;
    std::uint64_t size = 0;
    for (; range != ranges.end() && range->above == above + size && range->offset == offset; ++range)
      size += range->size;
    level.entries.push_back({block.period, above, offset, first(1, above, above + size, UINT64_MAX)});
    block.period += size;
  }
  level.blocks.push_back(block);
  level.size += block.period * copies;
}

std::uint64_t RankMap::position(std::uint64_t rank) const {
  std::uint64_t position = length_;
  for (auto level = levels_.begin(); rank != 0; ++level) {
    const Block& block = *item_at(level->blocks, rank);
    const std::uint64_t copy = rank - block.start < block.period ? 0 : (rank - block.start) / block.period;
    const std::uint64_t place = rank - block.start - copy * block.period;
    const Entry& entry = *item_at(std::span(level->entries).subspan(block.first_entry, block.entries), place);
    position -= entry.offset + copy * static_cast<std::uint64_t>(block.step);
    rank = entry.above + place - entry.start;
  }
  return position;
}

void RankMap::search_copy(const Level& level, const Block& block, std::uint64_t copy, std::uint64_t from,
                          std::uint64_t to, Suffix& best, std::vector<Part>& parts) {
  const std::uint64_t origin = block.start + copy * block.period;
  const auto entries = std::span(level.entries).subspan(block.first_entry, block.entries);
  for (auto entry = item_at(entries, std::max(from, origin) - origin);
       entry != entries.end() && origin + entry->start < to; ++entry) {
    const std::uint64_t start = origin + entry->start;
    const std::uint64_t end = origin + (entry + 1 == entries.end() ? block.period : entry[1].start);
    const std::uint64_t offset = entry->offset + copy * static_cast<std::uint64_t>(block.step);
    const Suffix whole{entry->first_above.position - offset, start + entry->first_above.rank - entry->above};
    if (whole.rank >= from && whole.rank < to) {
      if (whole.position < best.position) best = whole;
    } else {
      const std::uint64_t low = std::max(from, start);
      parts.push_back({entry->above + low - start, entry->above + std::min(to, end) - start, low, offset,
                       whole.position});
    }
  }
}

RankMap::Suffix RankMap::first(std::size_t level, std::uint64_t from, std::uint64_t to,
                               std::uint64_t bound) const {
  Suffix best{from == 0 ? length_ : UINT64_MAX, 0};
  from = std::max<std::uint64_t>(from, 1);
  if (from >= to) return best;
  const Level& own = levels_[level];
  std::vector<Part> parts;
  for (auto block = item_at(own.blocks, from); block != own.blocks.end() && block->start < to; ++block) {
    const std::uint64_t end = block + 1 == own.blocks.end() ? own.size : block[1].start;
    const std::uint64_t low = (std::max(from, block->start) - block->start) / block->period;
    const std::uint64_t high = (std::min(to, end) - 1 - block->start) / block->period;
    // Of the copies that lie wholly inside, the outermost two have the extreme offsets.
    for (std::uint64_t copy = low; copy <= high;
         copy = copy == low + 1 && high > low + 3 ? high - 1 : copy + 1)
      search_copy(own, *block, copy, from, to, best, parts);
  }
  for (const Part& part : parts) {
    const std::uint64_t to_beat = std::min({best.position, bound, length_ + 1});
    if (part.floor >= to_beat) continue;
    const Suffix found = first(level + 1, part.from, part.to, to_beat + part.offset);
    if (found.position < to_beat + part.offset)
      best = {found.position - part.offset, part.rank + found.rank - part.from};
  }
  return best;
}

std::uint64_t RankMap::bytes() const {
  std::uint64_t bytes = levels_.size() * sizeof(Level);
  for (const Level& level : levels_)
    bytes += level.blocks.capacity() * sizeof(Block) + level.entries.capacity() * sizeof(Entry);
  return bytes;
}

}  // namespace morphic::rlbwt
