#include "run_length_bwt/distinct_blocks.hpp"

#include <array>
#include <atomic>
#include <bit>
#include <cmath>
#include <deque>

#include "core/format.hpp"
#include "core/parallel.hpp"
#include "finite_words/packed_text.hpp"

namespace morphic::rlbwt {
namespace {

constexpr std::size_t group_size = 8;

/// The readers of one text share this state.
struct Reading {
  const Text* text;
  std::uint64_t chunk;  ///< This many letters are written out at a time.
  std::uint64_t most_letters;
  std::atomic<std::uint64_t> letters_read = 0;
  std::atomic<bool> abandoned = false;
};

/// A reader cuts one part of the text into blocks of its own.
class BlockReader {
 public:
  BlockReader(unsigned width, std::uint64_t leaf_letters) : blocks{width, leaf_letters} {}

  /// Both ends are multiples of the leaves' length. Returns false if the reading is abandoned.
  bool read_chunk(Reading& reading, std::uint64_t from, std::uint64_t to) {
    const auto* held = dynamic_cast<const PackedText*>(reading.text);
    const PackedTextPtr written =
        held != nullptr ? nullptr : packed_factor(*reading.text, from, to - from, unlimited_);
    const std::uint64_t* words = held != nullptr ? held->words_from(from) : written->words_from(0);
    const std::size_t leaf_words = blocks.leaf_letters / 64 * blocks.width;
    for (std::uint64_t leaves = (to - from) / blocks.leaf_letters; leaves > 0; --leaves, words += leaf_words)
      add(blocks.leaves({words, leaf_words}));
    reading.letters_read += to - from;
    bytes = blocks.bytes();
    if (blocks.leaves.sequences.size() * blocks.leaf_letters > reading.most_letters) reading.abandoned = true;
    return !reading.abandoned;
  }

  void finish() {
    for (std::size_t level = pending_.size(); level-- > 0;)
      blocks.whole.insert(blocks.whole.end(), pending_[level].symbols.begin(),
                          pending_[level].symbols.begin() + pending_[level].size);
  }

  Blocks blocks;
  std::atomic<std::uint64_t> bytes = 0;

 private:
  struct Pending {
    std::array<Symbol, group_size> symbols{};
    std::uint32_t size = 0;
  };

  void add(Symbol symbol) {
    for (Pending* pending = pending_.data();; ++pending) {
      pending->symbols[pending->size++] = symbol;
      if (pending->size < group_size) return;
      pending->size = 0;
      symbol = first_rule + blocks.groups(pending->symbols);
    }
  }

  std::array<Pending, 22> pending_{};  ///< Each level has one unfinished group.
  Budget unlimited_;                   ///< The caller charges for the chunks, and alone reports progress.
};

void append_blocks(Blocks& blocks, const Blocks& later) {
  std::vector<Symbol> leaves;
  std::vector<Symbol> groups;
  const auto renamed = [&](std::span<const Symbol> symbols) {
    std::vector<Symbol> names;
    for (const Symbol symbol : symbols)
      names.push_back(symbol < first_rule ? leaves[symbol] : groups[symbol - first_rule]);
    return names;
  };
  for (Symbol i = 0; i < later.leaves.sequences.size(); ++i)
    leaves.push_back(blocks.leaves(later.leaves.sequences[i]));
  for (Symbol i = 0; i < later.groups.sequences.size(); ++i)
    groups.push_back(first_rule + blocks.groups(renamed(later.groups.sequences[i])));
  std::ranges::copy(renamed(later.whole), std::back_inserter(blocks.whole));
}

}  // namespace

std::optional<Blocks> read_blocks(const Text& text, std::uint64_t most_letters, const Budget& budget) {
  const std::uint64_t length = saturate(text.size());
  const unsigned width = PackedText::bits_per_letter(text.alphabet().size());
  // Longer leaves are read faster, but their letters together grow like the square of their length.
  const std::uint64_t leaf_letters =
      64 * std::bit_floor(std::clamp<std::uint64_t>(
               static_cast<std::uint64_t>(std::pow(static_cast<double>(length), 0.25) / 32), 1, 32));
  const std::uint64_t end = length - length % leaf_letters;
  Reading reading{&text, (std::uint64_t{1} << 23U) / std::bit_ceil(width), most_letters};
  const std::uint64_t chunks = (end + reading.chunk - 1) / reading.chunk;
  const std::uint64_t parts = is_shareable(text) ? std::clamp<std::uint64_t>(chunks / 4, 1, most_parts()) : 1;

  std::deque<BlockReader> readers;
  while (readers.size() < parts) readers.emplace_back(width, leaf_letters);
  Budget::Reservation memory = budget.reserve(0, "the run-length suffix array");
  const auto account = [&] {
    std::uint64_t bytes = parts * std::min(reading.chunk, length) * width / 8;
    for (const BlockReader& reader : readers) bytes += reader.bytes * 3 / 2;  // a table moves as it grows
    memory.resize(bytes);
    budget.check(fmt::format("reading the letters ({}%)", reading.letters_read / (length / 100 + 1)));
  };
  const auto read_part = [&](std::uint64_t part) {
    for (std::uint64_t chunk = chunks * part / parts; chunk < chunks * (part + 1) / parts; ++chunk) {
      if (part == 0) account();
      if (!readers[part].read_chunk(reading, chunk * reading.chunk,
                                    std::min(end, (chunk + 1) * reading.chunk)))
        return;
    }
    readers[part].finish();
  };
  in_parallel(parts, reading.abandoned, read_part, account);
  if (reading.abandoned) return std::nullopt;
  account();
  Blocks blocks = std::move(readers[0].blocks);
  for (std::uint64_t part = 1; part < parts; ++part) append_blocks(blocks, readers[part].blocks);
  blocks.rest = text.letters(end, length - end);
  return blocks;
}

}  // namespace morphic::rlbwt
