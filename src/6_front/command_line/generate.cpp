#include <algorithm>

#include "catalogue/names.hpp"
#include "command_line/commands.hpp"
#include "command_line/word_options.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/polynomial_growth.hpp"
#include "readers/letter_names.hpp"

namespace morphic::cli {
namespace {

enum class Layout { text, terms, bfile };

constexpr std::uint64_t max_letters = 1'000'000'000'000;

/// Writes letters block by block, keeping the place in the line.
class LetterWriter {
 public:
  LetterWriter(const Alphabet& alphabet, Layout layout, Integer first_index)
      : alphabet_(&alphabet), layout_(layout), index_(std::move(first_index)) {
    for (std::size_t letter = 0; letter < alphabet.size(); ++letter)
      bytes_ += alphabet.name(static_cast<Letter>(letter));
  }

  std::string format(const Word& letters) {
    std::string text;
    if (layout_ == Layout::text && bytes_.size() == alphabet_->size()) {
      text.resize(letters.size());
      std::ranges::transform(letters, text.begin(), [&](Letter letter) { return bytes_[letter]; });
      return text;
    }
    for (const Letter letter : letters) {
      if (layout_ == Layout::bfile) {
        text.append(decimal(index_++)).append(" ").append(alphabet_->name(letter)).append("\n");
        continue;
      }
      if (std::exchange(started_, true) && (layout_ == Layout::terms || !alphabet_->is_compact()))
        text += layout_ == Layout::terms ? ',' : ' ';
      text += alphabet_->name(letter);
    }
    return text;
  }

 private:
  const Alphabet* alphabet_;
  Layout layout_;
  Integer index_;
  std::string bytes_;  ///< All the names run together.
  bool started_ = false;
};

Subject read_printed_word(const Invocation& call) {
  const auto level = call.natural("--iterate");
  if (!level) return read_whole_subject(call);
  for (const char* option : {"--level", "--file", "--file-format"}) call.forbid_together("--iterate", option);
  return iterate(read_word_definition(call, StartOf::iterates), *level, call.budget());
}

/// Says where a b-file would not suit the OEIS.
void note_bfile(const Invocation& call, const Subject& subject) {
  for (std::size_t letter = 0; letter < subject.alphabet().size(); ++letter) {
    const std::string& name = subject.alphabet().name(static_cast<Letter>(letter));
    if (is_plain_integer(name)) continue;
    call.console().note(
        fmt::format("the letter {} is not an integer as the OEIS writes them, and it accepts no "
                    "other terms in a b-file; --coding can turn letters into integers",
                    quote(name)));
    break;
  }
  const auto& word = subject.word();
  const CatalogueWord* known = word && !call.has("--offset") ? find_in_catalogue(*word) : nullptr;
  if (known == nullptr) return;
  // The catalogue also finds a word whose letters are renamed, which is another sequence.
  const auto begins = [](const MorphicWord& of) {
    return of.alphabet().spell(of.prefix(64)->letters(0, 64));
  };
  const auto entry = std::ranges::find_if(oeis_entries(), [&](const OeisEntry& each) {
    return each.word == known && begins(*word) == begins(parse_word(each.oeis));
  });
  if (entry != oeis_entries().end() && entry->offset != 0) {
    call.console().note(
        fmt::format("the indices count from 0, but {0} has the offset {1}; add --offset {1} to match it",
                    entry->oeis, entry->offset));
  }
}

ExitCode run_generate(const Invocation& call) {
  const auto layout = static_cast<Layout>(call.choice("--format", {"text", "terms", "bfile"}));
  if (call.has("--offset") && layout != Layout::bfile)
    throw InputError("--offset numbers the lines of --format bfile; to skip letters use --from");
  Integer offset = 0;
  call.reading("--offset", [&] { offset = parse_integer(call.text("--offset", "0")); });
  const Subject subject = read_printed_word(call);
  const Integer from = call.natural("--from").value_or(0);
  const auto& size = subject.length();
  std::optional<Integer> length = read_length(call, subject);
  if (!length && size) length = *size - std::min(from, *size);
  if (!length)
    throw InputError(
        "give the number of letters with --length, as in --length 100, or with --level or --iterate");
  if (size && from + *length > *size)
    throw InputError(fmt::format("the {} has only {} letters; lower --from or --length",
                                 call.has("--file") ? "file" : "iterate", *size));
  if (*length > max_letters)
    throw LimitError(fmt::format("at most {} letters can be printed; use --from to look far into the word",
                                 format_count(max_letters)));

  if (layout == Layout::bfile) note_bfile(call, subject);

  const Integer end = from + *length;
  // Beyond this, a polynomially growing word may need more levels than a grammar can have.
  constexpr std::uint64_t far_out = 1'000'000'000;
  const auto& word = subject.word();
  const bool skip_levels =
      word && end > far_out && !word->eventual_period() && grows_polynomially(normal_form(*word));
  const TextPtr text = skip_levels ? nullptr : subject.text(end, call.budget());
  LetterWriter writer(subject.alphabet(), layout, offset + from);
  constexpr std::uint64_t block = 1U << 18U;
  for (Integer position = from; position < end; position += block) {
    call.budget().check("printing letters");
    const std::uint64_t count = std::min(block, saturate(end - position));
    call.console().print(
        writer.format(text ? text->letters(position, count)
                           : far_letters(normal_form(*word), position, count, call.budget())));
  }
  if (layout != Layout::bfile) call.console().print("\n");
  return exit_done;
}

}  // namespace

Command generate_command() {
  return {"generate",
          "Print letters of a word, from any position",
          {"morphic generate kimberling --length 40", "morphic generate kimberling --from 1e100 --length 50",
           "morphic generate '0->01,1->0' --length 10 --format bfile --offset 1",
           "morphic generate '0->11,1->001' --iterate 3"},
          text_options("The number of letters.") +
              Options{{"--iterate", "K",
                       "Print h^K(start) itself, which need not begin an infinite fixed point."},
                      {"--from", "I", "The first position, counted from 0."},
                      {"--format", "FORMAT", "text (default), terms (comma-separated) or bfile."},
                      {"--offset", "K", "In a b-file, the index of the letter at position 0. Default: 0."}},
          run_generate};
}

}  // namespace morphic::cli
