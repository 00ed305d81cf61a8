// A PackedText is a word written at ⌈log2 σ⌉ bits a letter, lowest bits first, with zero bits past its end.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <memory>

#include "morphic/word/text.hpp"

namespace morphic {

class PackedText final : public Text {
 public:
  /// Room for `capacity` letters is charged to the budget now; appending more grows it.
  PackedText(Alphabet alphabet, std::uint64_t capacity, const Budget& budget);

  static unsigned bits_per_letter(std::size_t alphabet_size);

  [[nodiscard]] const Alphabet& alphabet() const override { return alphabet_; }
  [[nodiscard]] Integer size() const override { return length_; }
  [[nodiscard]] Letter at(const Integer& position) const override {
    return (*this)[position.convert_to<std::uint64_t>()];
  }
  [[nodiscard]] Word letters(const Integer& from, std::size_t length) const override;
  [[nodiscard]] Integer common_prefix(const Integer& i, const Integer& j,
                                      const Integer& limit) const override;

  [[nodiscard]] std::uint64_t length() const { return length_; }
  [[nodiscard]] unsigned width() const { return width_; }
  Letter operator[](std::uint64_t position) const {
    return static_cast<Letter>(bits_at(position * width_) & ((1U << width_) - 1));
  }
  /// The position must be a multiple of 64.
  [[nodiscard]] const std::uint64_t* words_from(std::uint64_t position) const {
    return &words_[position / 64 * width_];
  }
  /// This is always inlined, because GCC otherwise takes it for a call with no effect and drops it.
  [[gnu::always_inline]] void prefetch(std::uint64_t position) const {
    __builtin_prefetch(&words_[position * width_ / 64]);
  }

  /// Counts the letters that agree from `i` and `j` on, up to `limit`, in one step for each 64 bits.
  [[nodiscard]] std::uint64_t match_forward(std::uint64_t i, std::uint64_t j,
                                            std::uint64_t limit = UINT64_MAX) const;
  /// Counts the letters that agree just before `i` and `j`, up to `limit`.
  [[nodiscard]] std::uint64_t match_backward(std::uint64_t i, std::uint64_t j,
                                             std::uint64_t limit = UINT64_MAX) const;

  /// This pays for a text that is about to be filled to its capacity.
  void use_huge_pages();

  /// Appends `count` letters that are already packed in `bits`.
  void append_packed(std::uint64_t bits, unsigned count) {
    if (length_ + count > capacity_) reserve(length_ + count + length_ / 8 + 4096);
    const std::uint64_t bit = length_ * width_;
    // Plain stores to the second word keep the bits past the end zero without clearing the buffer first.
    words_[bit / 64] |= bits << (bit % 64);
    words_[bit / 64 + 1] = bits >> 1U >> (63 - bit % 64);
    length_ += count;
  }
  void push_back(Letter letter) { append_packed(letter, 1); }
  /// Appends a copy of `count` letters that are already written, from position `from`.
  void append_copy(std::uint64_t from, std::uint64_t count);

 private:
  struct Free {
    void operator()(std::uint64_t* words) const { std::free(words); }
  };

  [[nodiscard]] std::uint64_t bits_at(std::uint64_t bit) const {
    return (words_[bit / 64] >> (bit % 64)) | (words_[bit / 64 + 1] << 1U << (63 - bit % 64));
  }
  void reserve(std::uint64_t capacity);

  Alphabet alphabet_;
  unsigned width_;
  std::uint64_t length_ = 0;
  std::uint64_t capacity_ = 0;
  Budget::Reservation reservation_;
  std::unique_ptr<std::uint64_t[], Free> words_;  ///< realloc grows large blocks without a copy.
};

using PackedTextPtr = std::shared_ptr<const PackedText>;

PackedTextPtr packed_factor(const Text& text, std::uint64_t from, std::uint64_t length, const Budget& budget);
/// Whether several threads may call packed_factor on the text at once.
bool is_shareable(const Text& text);
/// The result is the text itself if that is already packed and has this length.
PackedTextPtr packed_prefix(const TextPtr& text, std::uint64_t length, const Budget& budget);

}  // namespace morphic
