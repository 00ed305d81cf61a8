// Sequences of symbols are stored end to end, and a dictionary gives equal sequences equal numbers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "morphic/core/error.hpp"

namespace morphic::rlbwt {

using Symbol = std::uint32_t;
/// Symbols from here on stand for rules. Those below are letters of the current level.
constexpr Symbol first_rule = 1U << 31U;

struct Power {
  std::uint64_t symbol;
  std::uint64_t count;

  friend bool operator==(const Power&, const Power&) = default;
};

template <class Item>
struct Sequences {
  std::vector<Item> items;
  std::vector<std::uint64_t> starts{0};

  [[nodiscard]] Symbol size() const { return static_cast<Symbol>(starts.size() - 1); }
  std::span<const Item> operator[](std::uint64_t i) const {
    return {items.data() + starts[i], items.data() + starts[i + 1]};
  }
  Symbol add(std::span<const Item> sequence) {
    if (starts.size() >= first_rule)
      throw LimitError("the text has too many different blocks for the run-length suffix array");
    items.insert(items.end(), sequence.begin(), sequence.end());
    starts.push_back(items.size());
    return size() - 1;
  }
  [[nodiscard]] std::uint64_t bytes() const {
    return items.capacity() * sizeof(Item) + starts.capacity() * 8;
  }
};

/// Sequences are compared in full, so a hash decides nothing.
template <class Item>
class Dictionary {
 public:
  Symbol operator()(std::span<const Item> sequence) {
    const std::uint32_t hash = hash_of(sequence);
    std::size_t slot = hash & (slots_.size() - 1);
    for (; slots_[slot].number != 0; slot = (slot + 1) & (slots_.size() - 1)) {
      if (slots_[slot].hash != hash) continue;
      const std::span<const Item> known = sequences[slots_[slot].number - 1];
      if (std::equal(known.begin(), known.end(), sequence.begin(), sequence.end()))
        return slots_[slot].number - 1;
    }
    slots_[slot] = {hash, sequences.add(sequence) + 1};
    if (sequences.size() > slots_.size() / 4) grow();
    return sequences.size() - 1;
  }

  [[nodiscard]] std::uint64_t bytes() const { return sequences.bytes() + slots_.size() * sizeof(Slot); }

  Sequences<Item> sequences;

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Symbol number = 0;  ///< Numbers count from 1, and 0 marks a free slot.
  };

  static std::uint64_t bits_of(std::uint64_t item) { return item; }
  static std::uint64_t bits_of(const Power& power) { return power.symbol + power.count * 0x100000001B3U; }

  /// The products do not wait for each other.
  static std::uint32_t hash_of(std::span<const Item> sequence) {
    constexpr std::uint64_t odd = 0x9E3779B97F4A7C15U;
    std::uint64_t sum = 0;
    std::uint64_t factor = odd;
    for (const Item& item : sequence) {
      const std::uint64_t product = (bits_of(item) + 1) * factor;
      sum += product ^ (product >> 29U);
      factor += 0xD1B54A32D192ED02U;
    }
    return static_cast<std::uint32_t>(sum * odd >> 32U);
  }

  void grow() {
    std::vector<Slot> larger(2 * slots_.size());
    for (const Slot& entry : slots_) {
      if (entry.number == 0) continue;
      std::size_t slot = entry.hash & (larger.size() - 1);
      while (larger[slot].number != 0) slot = (slot + 1) & (larger.size() - 1);
      larger[slot] = entry;
    }
    slots_ = std::move(larger);
  }

  std::vector<Slot> slots_ = std::vector<Slot>(64);
};

}  // namespace morphic::rlbwt
