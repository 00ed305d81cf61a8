// The rank map is the suffix array, level by level. A suffix at one level is the end of a phrase and then a
// suffix one level up, and long ranges of ranks have that end in common. Rank 0 is always the empty suffix.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

namespace morphic::rlbwt {

class RankMap {
 public:
  /// The suffixes of a range lie `offset` letters before those of consecutive ranks one level up.
  struct Range {
    std::uint64_t size;
    std::uint64_t above;
    std::uint64_t offset;
  };
  struct Suffix {
    std::uint64_t position;
    std::uint64_t rank;
  };

  explicit RankMap(std::uint64_t length) : length_(length) {}

  /// Starts a level below the others.
  void add_level() { levels_.emplace_front(); }
  /// Frees the room that the lowest level did not use.
  void end_level();
  /// Appends the ranges to the lowest level `copies` times, with `step` added to the offsets each time.
  void add(const std::vector<Range>& ranges, std::uint64_t copies, std::int64_t step);

  /// This takes O(log N) binary searches.
  [[nodiscard]] std::uint64_t position(std::uint64_t rank) const;
  /// Finds the suffix that starts first among the ranks in [from, to), which is not empty.
  [[nodiscard]] Suffix first(std::uint64_t from, std::uint64_t to) const {
    return first(0, from, to, UINT64_MAX);
  }
  [[nodiscard]] std::uint64_t bytes() const;

 private:
  struct Entry {
    std::uint64_t start;  ///< This counts from the start of one copy.
    std::uint64_t above;
    std::uint64_t offset;
    Suffix first_above;
  };
  struct Block {
    std::uint64_t start;
    std::uint64_t period;
    std::int64_t step;
    std::uint32_t first_entry;
    std::uint32_t entries;
  };
  struct Level {
    std::vector<Block> blocks;
    std::vector<Entry> entries;
    std::uint64_t size = 0;
  };
  /// A part holds ranks one level up that are yet to be searched.
  struct Part {
    std::uint64_t from;
    std::uint64_t to;
    std::uint64_t rank;  ///< This rank maps to `from`.
    std::uint64_t offset;
    std::uint64_t floor;  ///< No suffix among them starts earlier.
  };

  /// The result is exact if its position is below `bound`.
  [[nodiscard]] Suffix first(std::size_t level, std::uint64_t from, std::uint64_t to,
                             std::uint64_t bound) const;
  static void search_copy(const Level& level, const Block& block, std::uint64_t copy, std::uint64_t from,
                          std::uint64_t to, Suffix& best, std::vector<Part>& parts);

  std::uint64_t length_;
  std::deque<Level> levels_;  ///< The lowest comes first.
};

}  // namespace morphic::rlbwt
