// Two classes number things 0, 1, 2, ... as they are first seen: Numbering by hashing, and Names by order.
#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace morphic {

constexpr std::uint64_t mix_bits(std::uint64_t x) {
  x = (x ^ (x >> 32U)) * 0x9E3779B97F4A7C15ULL;
  x = (x ^ (x >> 29U)) * 0xBF58476D1CE4E5B9ULL;
  return x ^ (x >> 32U);
}

/// The caller keeps the things, and gives each a 64-bit key: itself, or a hash with a test for equality.
class Numbering {
 public:
  /// Returns the number, and whether it is new. `is_same(n)` tells if thing n, of equal key, is this one.
  template <class IsSame>
  std::pair<std::uint32_t, bool> insert(std::uint64_t key, IsSame is_same) {
    if (2 * keys_.size() >= slots_.size()) grow();
    const std::uint64_t hash = mix_bits(key);
    const auto tag = static_cast<std::uint32_t>(hash >> 32U);
    for (std::size_t at = hash & (slots_.size() - 1);; at = (at + 1) & (slots_.size() - 1)) {
      Slot& slot = slots_[at];
      if (slot.number == empty) {
        slot = {tag, size()};
        keys_.push_back(key);
        return {slot.number, true};
      }
      if (slot.tag == tag && keys_[slot.number] == key && is_same(slot.number)) return {slot.number, false};
    }
  }
  std::pair<std::uint32_t, bool> insert(std::uint64_t key) {
    return insert(key, [](std::uint32_t /*number*/) { return true; });
  }

  /// The table keeps its memory.
  void clear() {
    keys_.clear();
    slots_.assign(slots_.size(), Slot{});
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(keys_.size()); }
  [[nodiscard]] std::uint64_t key(std::uint32_t number) const { return keys_[number]; }
  /// This upper bound allows for growing.
  [[nodiscard]] std::uint64_t bytes() const { return keys_.size() * 64; }

 private:
  static constexpr std::uint32_t empty = UINT32_MAX;
  struct Slot {
    std::uint32_t tag = 0;
    std::uint32_t number = empty;
  };

  void grow() {
    slots_.assign(slots_.empty() ? 64 : 2 * slots_.size(), Slot{});
    for (std::uint32_t number = 0; number < keys_.size(); ++number) {
      const std::uint64_t hash = mix_bits(keys_[number]);
      std::size_t at = hash & (slots_.size() - 1);
      while (slots_[at].number != empty) at = (at + 1) & (slots_.size() - 1);
      slots_[at] = {static_cast<std::uint32_t>(hash >> 32U), number};
    }
  }

  std::vector<Slot> slots_;
  std::vector<std::uint64_t> keys_;
};

/// This numbering keeps the values itself, and needs only their order. References to them stay valid.
template <class Value>
class Names {
 public:
  std::uint32_t operator()(Value value) {
    const auto [place, is_new] = names_.try_emplace(std::move(value), size());
    if (is_new) values_.push_back(&place->first);
    return place->second;
  }
  const Value& operator[](std::uint32_t name) const { return *values_[name]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(values_.size()); }

 private:
  std::map<Value, std::uint32_t> names_;
  std::vector<const Value*> values_;
};

}  // namespace morphic
