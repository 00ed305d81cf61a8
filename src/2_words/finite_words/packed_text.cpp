#include "finite_words/packed_text.hpp"

#include <algorithm>
#include <bit>
#include <new>
#include <utility>

#include "core/format.hpp"
#include "core/large_array.hpp"
#include "finite_words/straight_line_grammar.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

PackedText::PackedText(Alphabet alphabet, std::uint64_t capacity, const Budget& budget)
    : alphabet_(std::move(alphabet)),
      width_(bits_per_letter(alphabet_.size())),
      reservation_(budget.reserve(0, "writing out the word")) {
  reserve(capacity);
  words_[0] = 0;
  words_[1] = 0;
}

unsigned PackedText::bits_per_letter(std::size_t alphabet_size) {
  return static_cast<unsigned>(std::bit_width(std::max<std::size_t>(alphabet_size, 2) - 1));
}

void PackedText::reserve(std::uint64_t capacity) {
  const std::uint64_t bytes = saturate((Integer(capacity) * width_ / 64 + 3) * 8);
  reservation_.resize(bytes);
  auto* grown = static_cast<std::uint64_t*>(std::realloc(words_.get(), bytes));
  if (grown == nullptr) throw std::bad_alloc();
  static_cast<void>(words_.release());
  words_.reset(grown);
  capacity_ = capacity;
}

void PackedText::use_huge_pages() { prefer_huge_pages(words_.get(), capacity_ / 8 * width_); }

Word PackedText::letters(const Integer& from, std::size_t length) const {
  Word word(length);
  auto position = from.convert_to<std::uint64_t>();
  for (Letter& letter : word) letter = (*this)[position++];
  return word;
}

Integer PackedText::common_prefix(const Integer& i, const Integer& j, const Integer& limit) const {
  return match_forward(saturate(i), saturate(j), saturate(limit));
}

std::uint64_t PackedText::match_forward(std::uint64_t i, std::uint64_t j, std::uint64_t limit) const {
  limit = std::min(limit, length_ - std::min(length_, std::max(i, j)));
  for (std::uint64_t bit = 0; bit < limit * width_; bit += 64) {
    const std::uint64_t difference = bits_at(i * width_ + bit) ^ bits_at(j * width_ + bit);
    if (difference != 0)
      return std::min(limit, (bit + static_cast<unsigned>(std::countr_zero(difference))) / width_);
  }
  return limit;
}

std::uint64_t PackedText::match_backward(std::uint64_t i, std::uint64_t j, std::uint64_t limit) const {
  const std::uint64_t bits = std::min({i, j, limit}) * width_;
  for (std::uint64_t done = 0; done < bits; done += 64) {
    const std::uint64_t step = std::min<std::uint64_t>(64, bits - done);
    const std::uint64_t difference = (bits_at(i * width_ - done - step) ^ bits_at(j * width_ - done - step))
                                     << (64 - step);
    if (difference != 0) return (done + static_cast<unsigned>(std::countl_zero(difference))) / width_;
  }
  return std::min({i, j, limit});
}

void PackedText::append_copy(std::uint64_t from, std::uint64_t count) {
  if (count == 0) return;
  if (length_ + count > capacity_) reserve(length_ + count);
  std::uint64_t* const words = words_.get();
  const std::uint64_t start = length_ * width_;
  const std::uint64_t end = start + count * width_;
  words[start / 64] |= bits_at(from * width_) << (start % 64);

  const std::uint64_t source_bit = from * width_ + 64 - start % 64;
  const std::uint64_t* const source = words + source_bit / 64;
  std::uint64_t* const target = words + start / 64 + 1;
  const std::uint64_t shift = source_bit % 64;
  const std::uint64_t whole_words = (end - 1) / 64 - start / 64;
  for (std::uint64_t k = 0; k < whole_words; ++k)
    target[k] = (source[k] >> shift) | (source[k + 1] << 1U << (63 - shift));

  words[end / 64] = end % 64 == 0 ? 0 : words[end / 64] & ((std::uint64_t{1} << (end % 64)) - 1);
  words[end / 64 + 1] = 0;
  length_ += count;
}

PackedTextPtr packed_factor(const Text& text, std::uint64_t from, std::uint64_t length,
                            const Budget& budget) {
  if (const auto* grammar = dynamic_cast<const Grammar*>(&text)) return grammar->write(from, length, budget);
  constexpr std::uint64_t block = 1U << 20U;
  auto packed = std::make_shared<PackedText>(text.alphabet(), length, budget);
  for (std::uint64_t done = 0; done < length; done += block) {
    for (const Letter letter : text.letters(from + done, std::min(block, length - done)))
      packed->push_back(letter);
  }
  return packed;
}

bool is_shareable(const Text& text) {
  return dynamic_cast<const Grammar*>(&text) != nullptr || dynamic_cast<const PackedText*>(&text) != nullptr;
}

PackedTextPtr packed_prefix(const TextPtr& text, std::uint64_t length, const Budget& budget) {
  const auto packed = std::dynamic_pointer_cast<const PackedText>(text);
  return packed && packed->length() == length ? packed : packed_factor(*text, 0, length, budget);
}

TextPtr make_text(Alphabet alphabet, const Word& word, const Budget& budget) {
  auto text = std::make_shared<PackedText>(std::move(alphabet), word.size(), budget);
  for (const Letter letter : word) {
    if (letter >= text->alphabet().size())
      throw InputError(fmt::format("the alphabet has no letter of rank {}", letter));
    text->push_back(letter);
  }
  return text;
}

}  // namespace morphic
