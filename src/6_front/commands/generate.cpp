#include <algorithm>

#include "catalogue/names.hpp"
#include "commands/factor_option.hpp"
#include "commands/word_options.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/polynomial_growth.hpp"
#include "output/letter_writer.hpp"
#include "readers/letter_names.hpp"

namespace morphic {
namespace {

Subject read_printed_word(const Request& request) {
  const auto level = request.natural("--iterate");
  if (!level) return read_whole_subject(request);
  for (const char* option : {"--level", "--file", "--file-format"})
    request.forbid_together("--iterate", option);
  return iterate(
      read_expression(request).source(request.text("--start"), request.text("--coding"), StartOf::iterates),
      *level, request.budget());
}

/// A note says where a b-file would not suit the OEIS.
void note_bfile(const Request& request, const Subject& subject) {
  for (std::size_t letter = 0; letter < subject.alphabet().size(); ++letter) {
    const std::string& name = subject.alphabet().name(static_cast<Letter>(letter));
    if (is_plain_integer(name)) continue;
    request.note(
        fmt::format("the letter {} is not an integer as the OEIS writes them, and it accepts no "
                    "other terms in a b-file; --coding can turn letters into integers",
                    quote(name)));
    break;
  }
  const auto& word = subject.word();
  const CatalogueWord* known = word && !request.has("--offset") ? find_in_catalogue(*word) : nullptr;
  if (known == nullptr) return;
  // The catalogue also finds a word whose letters are renamed, which is another sequence.
  const auto begins = [](const MorphicWord& of) {
    return of.alphabet().spell(of.prefix(64)->letters(0, 64));
  };
  const auto entry = std::ranges::find_if(oeis_entries(), [&](const OeisEntry& each) {
    return each.word == known && begins(*word) == begins(parse_word(each.oeis));
  });
  if (entry != oeis_entries().end() && entry->offset != 0) {
    request.note(
        fmt::format("the indices count from 0, but {0} has the offset {1}; add --offset {1} to match it",
                    entry->oeis, entry->offset));
  }
}

void write_rules(const Request& request) {
  for (const char* option : {"--length", "--level", "--from", "--offset", "--iterate", "--file"}) {
    if (request.has(option))
      throw InputError(
          fmt::format("--format rules prints the rules of the infinite word, and takes no {}", option));
  }
  const MorphicWord& word = *request.subject->word();
  if (!word.has_morphism())
    request.note(
        "these rules have more than 255 letters, so they cannot be pasted back; type the steps instead");
  const auto [rules, start, coding] = spell_rules(word);
  write_rows({TableFormat::csv, request.output.sink}, {{"rules", "start", "coding"}, {rules, start, coding}});
}

void run_generate(Request& request) {
  const TableFormat format = request.output.format;
  if (format == TableFormat::rules) return write_rules(request);
  if (request.has("--offset") && (format == TableFormat::text || format == TableFormat::terms))
    throw InputError("--offset numbers the lines of --format bfile; to skip letters use --from");
  const Integer offset = read_offset(request);
  const Subject& subject = *request.subject;
  const Integer from = request.natural("--from").value_or(0);
  const auto& size = subject.length();
  std::optional<Integer> length = read_length(request, subject);
  if (!length && size) length = *size - std::min(from, *size);
  if (!length)
    throw InputError(
        "give the number of letters with --length, as in --length 100, or with --level or --iterate");
  if (size && from + *length > *size)
    throw InputError(fmt::format("the {} has only {} letters; lower --from or --length",
                                 request.has("--file") ? "file" : "iterate", *size));
  const std::uint64_t max_letters = format > TableFormat::json ? 1'000'000'000'000 : most_rows(request);
  if (*length > max_letters)
    throw LimitError(fmt::format("at most {} letters can be printed; use --from to look far into the word",
                                 format_count(max_letters)));

  if (format == TableFormat::bfile) note_bfile(request, subject);

  const Integer end = from + *length;
  // Beyond this, a polynomially growing word may need more levels than a grammar can have.
  constexpr std::uint64_t far_out = 1'000'000'000;
  const auto& word = subject.word();
  const bool skip_levels =
      word && end > far_out && !word->eventual_period() && grows_polynomially(normal_form(*word));
  const TextPtr text = skip_levels ? nullptr : subject.text(end, request.budget());
  LetterWriter writer(subject.alphabet(), request.output, offset + from);
  constexpr std::uint64_t block = 1U << 18U;
  for (Integer position = from; position < end; position += block) {
    request.budget().check("printing letters");
    const std::uint64_t count = std::min(block, saturate(end - position));
    writer.write(text ? text->letters(position, count)
                      : far_letters(normal_form(*word), position, count, request.budget()));
  }
  writer.finish();
}

}  // namespace

Command generate_command() {
  return {.name = "generate",
          .summary = "Print letters of a word, from any position",
          .examples = {"morphic generate kimberling --length 40",
                       "morphic generate kimberling --from 1e100 --length 50",
                       "morphic generate '0->01,1->0' --length 10 --format bfile --offset 1",
                       "morphic generate '0->11,1->001' --iterate 3",
                       "morphic generate 'paperfolding | runs' --format rules"},
          .options =
              prefix_options("The number of letters.") +
              Options{{"--from", "I", "The first position, counted from 0."},
                      {"--offset", "K", "In a b-file, the index of the letter at position 0. Default: 0."}},
          .prepare = unprepared(run_generate),
          .takes = Command::Takes::infinite_word,
          .own_formats = {TableFormat::text, TableFormat::terms, TableFormat::bfile, TableFormat::rules},
          .group = Command::Group::words,
          .word_source = {
              {text_options() +
                   Options{{"--iterate", "K",
                            "Print h^K(start) itself, which need not begin an infinite fixed point."}},
               read_printed_word}}};
}

}  // namespace morphic
