#include "output/letter_writer.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic {

LetterWriter::LetterWriter(const Alphabet& alphabet, const TableOutput& output, Integer first_index)
    : alphabet_(&alphabet), output_(&output), index_(std::move(first_index)) {
  if (output.format <= TableFormat::json)
    table_.emplace(std::vector<Column>{{"n", Column::Kind::integer}, {"letter"}}, output);
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter)
    bytes_ += alphabet.name(static_cast<Letter>(letter));
}

void LetterWriter::write(const Word& letters) {
  const TableFormat format = output_->format;
  std::string text;
  if (format == TableFormat::text && bytes_.size() == alphabet_->size()) {
    text.resize(letters.size());
    std::ranges::transform(letters, text.begin(), [&](Letter letter) { return bytes_[letter]; });
    return output_->sink(text);
  }
  for (const Letter letter : letters) {
    const std::string& name = alphabet_->name(letter);
    if (table_) {
      table_->row({decimal(index_++), name});
    } else if (format == TableFormat::bfile) {
      text.append(decimal(index_++)).append(" ").append(name).append("\n");
    } else {
      if (std::exchange(started_, true) && (format == TableFormat::terms || !alphabet_->is_compact()))
        text += format == TableFormat::terms ? ',' : ' ';
      text += name;
    }
  }
  output_->sink(text);
}

void LetterWriter::finish() {
  if (table_) return table_->finish();
  if (output_->format != TableFormat::bfile) output_->sink("\n");
}

}  // namespace morphic
