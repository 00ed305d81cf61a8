// An Alphabet has the names of up to 255 letters, in order: integers by value, then other names by bytes.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace morphic {

/// A letter is its rank in its Alphabet.
using Letter = std::uint8_t;
using Word = std::vector<Letter>;

class Alphabet {
 public:
  static constexpr std::size_t max_size = 255;

  Alphabet() = default;
  /// Sorts the names and drops repeats. Throws LimitError beyond max_size.
  explicit Alphabet(std::vector<std::string> names);

  [[nodiscard]] std::size_t size() const { return names_.size(); }
  [[nodiscard]] const std::string& name(Letter letter) const { return names_[letter]; }
  [[nodiscard]] std::optional<Letter> find(std::string_view name) const;
  /// Whether each name is one character, so that words need no separators.
  [[nodiscard]] bool is_compact() const { return compact_; }

  /// Writes `0110`, or `10 2 -1` if the alphabet is not compact.
  [[nodiscard]] std::string spell(std::span<const Letter> word) const;
  /// Reads letters separated by commas or spaces, or run together if the alphabet is compact.
  /// Returns nothing if one of them is not in the alphabet.
  [[nodiscard]] std::optional<Word> read(std::string_view text) const;

  friend bool operator==(const Alphabet&, const Alphabet&) = default;

 private:
  std::vector<std::string> names_;
  bool compact_ = true;
};

}  // namespace morphic
