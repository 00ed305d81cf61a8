#include "readers/term_reader.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "readers/term_fields.hpp"

namespace morphic {
namespace {

constexpr std::size_t longest_term = 20'000;

/// Drops a last line that the end of the block may have cut.
std::string_view whole_lines(std::string_view sample) {
  const std::size_t end = sample.rfind('\n');
  return sample.size() > 30'000 && end != std::string_view::npos && end > 15'000 ? sample.substr(0, end)
                                                                                 : sample;
}

}  // namespace

TermReader::TermReader(const std::filesystem::path& path, const WordFileOptions& options)
    : input_(path),
      sample_(input_.next()),
      layout_(find_layout(whole_lines(sample_), input_.name(), options)),
      first_index_(format() == WordFormat::terms ? layout_.offset : 0) {}

void TermReader::fail(const std::string& message) const {
  throw InputError(fmt::format("{}, line {}: {}", name(), line_, message));
}

void TermReader::refuse_remark(std::string_view field) const {
  if (!layout_.numeric || field.size() < 2 || !is_alpha(field[0]) || !is_alpha(field[1])) return;
  fail(fmt::format(
      "{} is a word among numbers; put # in front of a remark, or use --file-format {} if it belongs "
      "to the word",
      quote(field), format() == WordFormat::letters ? "letters" : "terms"));
}

void TermReader::read(const Consumer& consume, const Budget& budget) {
  for (std::string_view block = sample_; !block.empty(); block = input_.next()) {
    budget.check("reading the file");
    for (std::size_t end = block.find('\n'); end != std::string_view::npos; end = block.find('\n')) {
      read_stretch(block.substr(0, end), true, consume);
      block.remove_prefix(end + 1);
      in_comment_ = false;
      ++line_;
    }
    read_stretch(block, false, consume);
  }
  read_stretch({}, true, consume);
}

void TermReader::read_stretch(std::string_view stretch, bool ends_line, const Consumer& consume) {
  if (const auto label = layout_.skipped.extract(line_)) {
    in_comment_ = label.mapped() == std::string_view::npos;
    stretch.remove_prefix(std::min(label.mapped(), stretch.size()));
  }
  if (in_comment_) stretch = {};
  if (const std::size_t end = comment_start(stretch); end != std::string_view::npos) {
    stretch = stretch.substr(0, end);
    in_comment_ = true;
  }
  if (format() == WordFormat::letters) {
    const std::size_t dots = ended_ ? 0 : std::min({stretch.find('.'), stretch.find("…"), stretch.size()});
    consume(stretch.substr(0, dots));
    if (dots < stretch.size()) end_with(stretch.substr(dots));
    return;
  }
  unfinished_ += stretch;
  const std::size_t whole_terms =
      format() == WordFormat::bfile ? 0 : unfinished_.find_last_of(term_separators) + 1;
  for (std::size_t open = unfinished_.find('('); open != std::string::npos;
       open = unfinished_.find('(', open + 1)) {
    const std::size_t close = unfinished_.find_first_not_of("0123456789", open + 1);
    const std::string digits = unfinished_.substr(open + 1, close - open - 1);
    if (close != std::string::npos && unfinished_[close] == ')' && !digits.empty() && digits != "0")
      fail(fmt::format("({0}) may be a spreadsheet's -{0}; write -{0} or {0}", digits));
  }
  const std::string_view complete =
      std::string_view(unfinished_).substr(0, ends_line ? unfinished_.size() : whole_terms);
  if (format() == WordFormat::bfile) {
    read_bfile_line(complete, consume);
  } else {
    read_terms(complete, consume);
  }
  unfinished_.erase(0, complete.size());
  if (unfinished_.size() > longest_term)
    fail("this is too long for one term; if it is bare letters, use --file-format letters");
}

void TermReader::end_with(std::string_view dots) {
  ended_ = true;
  const std::string rest = replace_all(std::string(dots), "…", "");
  if (const auto more = split(rest, ". \t\"\x1a"); !more.empty())
    fail(quote(more[0]) + " follows dots, which may only end the word; write out what they stand for");
}

void TermReader::read_terms(std::string_view text, const Consumer& consume) {
  std::string_view previous;
  for (const std::string_view field : split(text, term_separators)) {
    if (!previous.empty() &&
        std::count_if(previous.end(), field.begin(), [](char c) { return c == ',' || c == ';'; }) > 1)
      fail("a term is missing before " + quote(field) + "; fill it in, or remove the extra comma");
    previous = field;
    const std::string_view term = without_quotes(field, quoted_);
    const std::size_t dots =
        ended_ || term == "." ? 0 : std::min({term.find(".."), term.find("…"), term.size()});
    // The OEIS's `stripped` file puts a sequence's number in front of its terms.
    const bool is_label = term.size() == 7 && term[0] == 'A' && is_natural(term.substr(1));
    if (is_label && term_count_ > 0 && labelled_) fail("a second OEIS entry starts here; keep one of them");
    if (is_label && term_count_ == 0) {
      labelled_ = true;
    } else if (dots > 0) {
      refuse_remark(term);
      ++term_count_;
      consume(plain_number(term.substr(0, dots)));
    }
    if (dots < term.size()) end_with(term.substr(dots));
  }
}

void TermReader::read_bfile_line(std::string_view line, const Consumer& consume) {
  std::vector<std::string> fields = fields_of(line);
  if (fields.empty()) return;
  if (ended_ || fields[0] == "..." || fields[0] == "…") return end_with(line);
  if (layout_.by_cells) fields = cells_of(line);
  const bool complete = layout_.by_cells ? fields.size() > std::max(layout_.index_column, layout_.term_column)
                                         : fields.size() == 2;
  if (!complete || !is_integer(fields[layout_.index_column]) || fields[layout_.term_column].empty())
    fail(quote(trim(line)) + " is not an index and a term, as each line of a b-file must be");
  const Integer index = parse_integer(fields[layout_.index_column]);
  if (term_count_ == 0) first_index_ = index;
  if (const Integer expected = first_index_ + term_count_; index != expected) {
    fail(
        fmt::format("the b-file has a gap: index {} stands where {} should; add the missing terms, or use "
                    "--file-format terms if no column is an index",
                    index, expected));
  }
  ++term_count_;
  consume(fields[layout_.term_column]);
}

}  // namespace morphic
