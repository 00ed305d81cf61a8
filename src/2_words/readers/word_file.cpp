// This file reads a finite word from a file into a PackedText, and finds its alphabet on the way.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "core/strings.hpp"
#include "finite_words/packed_text.hpp"
#include "morphic/core/error.hpp"
#include "morphic/word/text.hpp"
#include "readers/letter_names.hpp"
#include "readers/term_reader.hpp"

namespace morphic {
namespace {

/// Packs letters as they come. The first ones wait until the alphabet has probably shown itself,
/// because a new letter means packing everything again.
class Packer {
 public:
  Packer(const TermReader& reader, Budget budget) : reader_(&reader), budget_(std::move(budget)) {
    ranks_.fill(unknown);
  }

  void add_term(std::string_view term) {
    if (term.size() > 1 && term[0] == '+' && is_natural(term.substr(1))) term.remove_prefix(1);
    if (term.size() > 1 && term.ends_with('.')) term.remove_suffix(1);
    if (!text_) {
      if (!alphabet_.find(term)) check_letter(term);
      waiting_.emplace_back(term);
      if (waiting_.size() == 4096) start_packing();
      return;
    }
    if (!text_->alphabet().find(term)) {
      check_letter(term);
      repack();
    }
    text_->push_back(alphabet_.find(term).value_or(0));
  }

  void add_characters(std::string_view characters) {
    const std::string_view line = characters;
    while (!characters.empty()) {
      if (text_) characters.remove_prefix(add_known_bytes(characters));
      if (characters.empty()) return;
      const std::string_view character = characters.substr(0, character_size(characters));
      if (characters.size() == line.size() || is_space(line[line.size() - characters.size() - 1]))
        reader_->refuse_remark(characters.substr(0, characters.find(' ')));
      if (!is_space(character[0]) && character != "\"" && character != "\x1a") add_term(character);
      characters.remove_prefix(character.size());
    }
  }

  TextPtr finish() {
    if (!text_) start_packing();
    if (text_->length() == 0)
      throw InputError(quote(reader_->name()) + " holds no letters, apart from comments after # or %");
    return text_;
  }

 private:
  static constexpr std::uint16_t unknown = 0x100;

  /// Admits a new letter to the alphabet.
  void check_letter(std::string_view name) {
    if (name.size() == 1 && !is_ascii(name[0]))
      reader_->fail("this line is not UTF-8; save the file as UTF-8 or UTF-16");
    const std::string_view unprimed = name.substr(0, name.find_last_not_of('\'') + 1);
    if (unprimed.empty() || !std::ranges::all_of(characters_of(unprimed), is_name_character)) {
      reader_->fail(quote(name) + " cannot be a letter; use digits, integers or names" +
                    (reader_->format() == WordFormat::letters
                         ? ", and --file-format terms if they are separated"
                         : ""));
    }
    if (names_.size() == Alphabet::max_size) {
      throw LimitError(fmt::format("{} has more than {} different letters, which is the limit",
                                   quote(reader_->name()), Alphabet::max_size));
    }
    names_.emplace_back(name);
    alphabet_ = Alphabet(names_);
  }

  void start_packing() {
    repack();
    for (const std::string& name : waiting_) text_->push_back(alphabet_.find(name).value_or(0));
    waiting_.clear();
  }

  void repack() {
    const std::uint64_t capacity = reader_->format() == WordFormat::letters ? reader_->size_hint() : 0;
    const auto old = std::exchange(text_, std::make_shared<PackedText>(alphabet_, capacity, budget_));
    for (std::size_t letter = 0; letter < alphabet_.size(); ++letter) {
      const std::string& name = alphabet_.name(static_cast<Letter>(letter));
      if (name.size() == 1) ranks_[static_cast<unsigned char>(name[0])] = static_cast<std::uint16_t>(letter);
    }
    if (!old) return;
    budget_.check("reading the file");
    Word renamed;
    for (std::size_t letter = 0; letter < old->alphabet().size(); ++letter) {
      renamed.push_back(alphabet_.find(old->alphabet().name(static_cast<Letter>(letter))).value_or(0));
    }
    for (std::uint64_t position = 0; position < old->length(); ++position)
      text_->push_back(renamed[(*old)[position]]);
  }

  /// The fast path: packs one-byte letters, many at a time, up to any other byte. Returns how many it took.
  std::size_t add_known_bytes(std::string_view bytes) {
    PackedText& text = *text_;
    const std::size_t done =
        text.width() == 1 ? add_groups<32>(bytes, 1) : add_groups<8>(bytes, text.width());
    return done + add_groups<1>(bytes.substr(done), text.width());
  }

  template <unsigned Group>
  std::size_t add_groups(std::string_view bytes, unsigned width) {
    std::size_t done = 0;
    for (; done + Group <= bytes.size(); done += Group) {
      std::uint64_t bits = 0;
      unsigned seen = 0;
#pragma GCC unroll 32
      for (unsigned i = 0; i < Group; ++i) {
        const unsigned rank = ranks_[static_cast<unsigned char>(bytes[done + i])];
        seen |= rank;
        bits |= std::uint64_t{rank} << (i * width);
      }
      if (seen >= unknown) break;
      text_->append_packed(bits, Group);
    }
    return done;
  }

  const TermReader* reader_;
  Budget budget_;
  std::vector<std::string> names_;
  Alphabet alphabet_;
  std::array<std::uint16_t, 256> ranks_{};
  std::vector<std::string> waiting_;
  std::shared_ptr<PackedText> text_;
};

}  // namespace

TextPtr read_word_file(const std::filesystem::path& path, const WordFileOptions& options,
                       const Budget& budget) {
  TermReader reader(path, options);
  Packer packer(reader, budget);
  if (reader.format() == WordFormat::letters) {
    reader.read([&](std::string_view characters) { packer.add_characters(characters); }, budget);
  } else {
    reader.read([&](std::string_view term) { packer.add_term(term); }, budget);
  }
  return packer.finish();
}

}  // namespace morphic
