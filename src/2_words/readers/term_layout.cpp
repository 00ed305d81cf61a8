#include "readers/term_layout.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <span>

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "readers/letter_names.hpp"
#include "readers/term_fields.hpp"

namespace morphic {
namespace {

constexpr std::string_view index_names = "n|i|k|index|position|pos";
constexpr std::string_view term_names =
    "a(n)|a_n|a[n]|an|w(n)|x(n)|s(n)|t(n)|u(n)|f(n)|term|terms|value|values|letter|letters|symbol|symbols";

struct Line {
  std::uint64_t number;
  std::string_view text;
  std::vector<std::string> fields;
  std::vector<std::string> cells;

  [[nodiscard]] bool is_numeric() const {
    return std::ranges::all_of(fields, [](std::string_view field) {
      if (field.ends_with("…")) field.remove_suffix(3);
      return std::ranges::none_of(field, [](char c) { return is_alpha(c) || !is_ascii(c); });
    });
  }
  /// Whether the line is a header such as `n,a(n)` or `letter`.
  [[nodiscard]] bool names_columns() const {
    const auto is_name = [](const std::string& cell) {
      return cell.size() > 2 && (is_among(cell, term_names) || is_among(cell, index_names));
    };
    return cells.size() < 10 && std::ranges::any_of(cells, is_name) &&
           std::ranges::none_of(cells, is_integer);
  }
};

using Lines = std::span<const Line>;
using Row = std::vector<std::string> Line::*;

/// Whether most lines count up in a column. Such a file is a table, even if some of its lines are faulty.
bool counts_up(Lines lines, Row row = &Line::fields, std::size_t column = 0) {
  const auto has_index = [&](const Line& line) {
    const auto& values = line.*row;
    return values.size() >= 2 && column < values.size() && is_integer(values[column]) &&
           values[column].size() < 1000;
  };
  std::size_t steps = 0;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (has_index(lines[i - 1]) && has_index(lines[i]) &&
        parse_integer((lines[i - 1].*row)[column]) + 1 == parse_integer((lines[i].*row)[column]))
      ++steps;
  }
  return steps >= 2 && 3 * steps >= 2 * (lines.size() - std::min<std::size_t>(lines.size(), 2));
}

/// A title or column names: up to five lines with words in them, above lines that are all numeric or a table.
std::size_t count_header_lines(Lines lines) {
  for (std::size_t count = std::min<std::size_t>(lines.size(), 5); count > 0; --count) {
    const auto has_words = [](const Line& line) { return !line.is_numeric(); };
    const bool repeats = count < lines.size() && lines[count].names_columns();
    if (lines[count - 1].names_columns() && !repeats && std::ranges::all_of(lines.first(count), has_words) &&
        !is_integer(lines[0].fields[0]))
      return count;
  }
  const bool indexed = counts_up(lines) || counts_up(lines, &Line::fields, 1);
  for (std::size_t count = 0; count < lines.size() && count <= 5; ++count) {
    const Line& line = lines[count];
    // Beside a number, a word is a spoiled index and not a column name.
    if (indexed && (is_integer(line.fields[0]) || (line.fields.size() == 2 && is_integer(line.fields[1]))))
      return count;
    if (!indexed && line.is_numeric())
      return std::ranges::all_of(lines.subspan(count), &Line::is_numeric) ? count : 0;
  }
  return 0;
}

/// The file is no table. The result is empty if the lines could be read either way.
std::optional<WordFormat> terms_or_letters(Lines lines) {
  std::vector<std::string_view> fields;
  for (const Line& line : lines) fields.insert(fields.end(), line.fields.begin(), line.fields.end());
  const auto shows_terms = [](const Line& line) {
    return line.text.find_first_of(",;|") != std::string_view::npos ||
           line.text.find("' ") != std::string_view::npos;
  };
  if (std::ranges::any_of(lines, shows_terms)) return WordFormat::terms;
  if (!fields.empty() && (fields.back() == "…" || fields.back() == "...")) fields.pop_back();
  if (!std::ranges::all_of(fields, is_integer)) return WordFormat::letters;
  if (std::ranges::any_of(fields, [](std::string_view field) { return field[0] == '-'; }))
    return WordFormat::terms;
  const auto is_digit_string = [](std::string_view field) {
    return field.size() >= 8 || (field.size() > 1 && field[0] == '0');
  };
  if (fields.size() <= 1 || std::ranges::any_of(fields, is_digit_string)) return WordFormat::letters;
  // Wrapped or grouped digits come in blocks of one length, the last of which may be shorter.
  const std::size_t width = fields.front().size();
  const bool blocks = width > 1 && fields.back().size() <= width &&
                      std::all_of(fields.begin(), fields.end() - 1,
                                  [&](std::string_view field) { return field.size() == width; });
  const bool row_of_numbers = width == 2 && fields.size() > lines.size();
  if (blocks && !row_of_numbers) return std::nullopt;
  return WordFormat::terms;
}

/// Whether there are several numbers, and apart from them only words that occur once.
bool is_numeric_file(Lines lines) {
  std::size_t digits = 0;
  std::set<std::string_view> words;
  for (const Line& line : lines) {
    for (const std::string& field : line.fields) {
      if (is_integer(field)) {
        digits += field.size();
      } else if (is_alpha(field[0]) && !words.insert(field).second) {
        return false;
      }
    }
  }
  return digits >= 4 && digits >= words.size();
}

class LayoutFinder {
 public:
  LayoutFinder(const std::string& name, const WordFileOptions& options)
      : name_(&name), options_(&options), layout_{options.format} {}

  TermLayout find(std::string_view sample) {
    const std::vector<Line> all = content_lines(sample);
    const std::size_t headers = layout_.format == WordFormat::letters ? 0 : count_header_lines(all);
    for (const Line& line : std::span(all).first(headers)) skip_header(line.number, line.text);
    const Lines lines = std::span(all).subspan(headers);
    const Line* header = headers > 0 ? &all[headers - 1] : nullptr;
    if (header != nullptr && lines.empty()) fail(header->number, "there are no terms below this header");
    if (lines.empty() && layout_.format == WordFormat::detect) layout_.format = WordFormat::letters;
    if (lines.empty()) return layout_;
    const bool detects = layout_.format == WordFormat::detect;
    if (detects && !entry_.empty()) layout_.format = WordFormat::terms;
    if (layout_.format == WordFormat::detect || layout_.format == WordFormat::bfile)
      find_table(lines, header);
    if (layout_.format == WordFormat::detect) {
      const auto format = terms_or_letters(lines);
      if (!format) {
        fail(lines[0].number, quote(lines[0].fields[0]) +
                                  " could be one letter or several; say which with "
                                  "--file-format terms or --file-format letters");
      }
      layout_.format = *format;
    }
    layout_.numeric = detects && layout_.format != WordFormat::bfile && is_numeric_file(lines);
    return layout_;
  }

 private:
  [[noreturn]] void fail(std::uint64_t line, const std::string& message) const {
    throw InputError(fmt::format("{}, line {}: {}", *name_, line, message));
  }

  void skip_header(std::uint64_t number, std::string_view text) {
    layout_.skipped[number] = std::string_view::npos;
    if (options_->note)
      options_->note(
          fmt::format("{}: line {} is taken for a header and skipped: {}", *name_, number, quote(text)));
  }

  /// The size of a label in front of letters: Sage's `word:`, or `%S A010060` in the OEIS's internal format.
  std::size_t label_size(std::uint64_t number, std::string_view line, std::string_view data_tags) {
    if (line.starts_with("word:") || line.starts_with("Word:")) return 5;
    if (line.size() < 3 || line[0] != '%' || line[2] != ' ') return 0;
    const bool numbered = line.size() >= 10 && line[3] == 'A' && is_natural(line.substr(4, 6));
    const std::string_view data = line.substr(numbered ? 10 : 3);
    const auto values = split(data, " ,");
    if (values.empty() || (!numbered && !std::ranges::all_of(values, is_integer))) return 0;
    if (line[1] == 'O' && is_integer(values[0]) && values[0].size() < 10)
      layout_.offset = parse_integer(values[0]);
    if (data_tags.find(line[1]) == std::string_view::npos) return 0;
    if (line[1] == data_tags[0] && !entry_.empty())
      fail(number, "a second OEIS entry starts here; keep one of them");
    entry_ = line;
    return line.size() - data.size();
  }

  std::vector<Line> content_lines(std::string_view sample) {
    // Older entries have signed terms under %V, %W and %X, and only absolute values under %S, %T and %U.
    const std::string_view data_tags = sample.find("\n%V A") == std::string_view::npos ? "STU" : "VWX";
    std::vector<Line> lines;
    std::uint64_t number = 0;
    for (std::string_view text : lines_of(sample)) {
      ++number;
      if (text.starts_with("sage:") && lines.empty()) {
        skip_header(number, text);
        continue;
      }
      if (const std::size_t label = label_size(number, text, data_tags); label > 0) {
        if (entry_.empty() && !lines.empty() && !layout_.skipped.empty())
          fail(number, "a second word starts here; keep one of them");
        layout_.skipped[number] = label;
        text.remove_prefix(label);
      }
      text = text.substr(0, comment_start(text));
      if (auto fields = fields_of(text); !fields.empty())
        lines.push_back({number, trim(text), std::move(fields), cells_of(text)});
    }
    return lines;
  }

  /// Sets the format to `bfile`, and its columns, if the lines are a table.
  void find_table(Lines lines, const Line* header) {
    const std::size_t width = lines[0].cells.size();
    const bool has_columns =
        header != nullptr && header->cells.size() > 1 &&
        (header->cells.size() == width || (width == 1 && header->names_columns())) &&
        (header->names_columns() || header->text.find_first_of(",;|\t") != std::string_view::npos);
    refuse_bare_indices(lines, has_columns || (header != nullptr && is_among(header->text, index_names)));
    const auto is_pair = [](const Line& line) { return line.fields.size() == 2; };
    const bool pairs = std::ranges::all_of(lines, is_pair) &&
                       (width <= 2 || (!has_columns && lines[0].text.find(lines[0].fields[0] + ",,") != 0));
    // Commas at the line ends show wrapped terms, in which a column may count up by chance.
    const bool wrapped = lines[0].text.ends_with(',') && !has_columns;
    const bool may_be_table = has_columns || (!wrapped && (pairs || (width < 10 && lines.size() >= 5)));
    std::vector<std::size_t> indices;
    for (std::size_t column = 0; column < std::min<std::size_t>(pairs ? 2 : width, 20); ++column) {
      if ((column == 0 || may_be_table) && counts_up(lines, pairs ? &Line::fields : &Line::cells, column))
        indices.push_back(column);
    }
    const auto has_index = [](const Line& line) { return is_integer(line.fields[0]); };
    // Two columns with gaps are a faulty b-file.
    const bool faulty = pairs && !wrapped && lines.size() > 1 && std::ranges::all_of(lines, has_index);
    if (indices.empty() && !has_columns && !faulty && !counts_up(lines)) return;
    layout_.format = WordFormat::bfile;
    const auto named = [&](std::string_view names) {
      std::vector<std::size_t> columns;
      for (std::size_t column = 0; has_columns && column < width; ++column) {
        if (is_among(header->cells[column], names)) columns.push_back(column);
      }
      return columns;
    };
    const auto named_indices = named(index_names);
    layout_.index_column = named_indices.size() == 1 ? named_indices[0] : indices.empty() ? 0 : indices[0];
    layout_.term_column = layout_.index_column == 0 ? 1 : 0;
    layout_.by_cells = !pairs && (has_columns || !indices.empty());
    if (layout_.by_cells) choose_term_column(lines, named(term_names), indices);
  }

  void refuse_bare_indices(Lines lines, bool announced) const {
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const Line& line = lines[i];
      if (line.fields.size() != 1 || !is_integer(line.fields[0]) || line.fields[0].size() > 18 ||
          (line.cells.size() < 2 && !announced) ||
          std::stoll(line.fields[0]) != std::stoll(lines[0].fields[0]) + static_cast<long long>(i))
        return;
    }
    if (lines.size() > 1 || announced)
      fail(lines[0].number,
           "there are no terms: the rows hold only indices; fill in the second column, or "
           "use --file-format terms if these are the terms");
  }

  /// Takes the column that the header names, or else the only one, or only numeric one, that is no index.
  void choose_term_column(Lines lines, std::vector<std::size_t> columns,
                          const std::vector<std::size_t>& indices) {
    std::size_t width = 0;
    for (const Line& line : lines) width = std::max(width, line.cells.size());
    const auto keep = [&](const std::function<bool(std::string_view)>& holds) {
      std::erase_if(columns, [&](std::size_t column) {
        return std::ranges::none_of(
            lines, [&](const Line& line) { return column < line.cells.size() && holds(line.cells[column]); });
      });
    };
    if (columns.empty()) {
      for (std::size_t column = 0; column < width; ++column) {
        if (column != layout_.index_column) columns.push_back(column);
      }
      // An empty column beside the index is that of the terms, whatever follows it.
      const bool beside_index = layout_.index_column == 0 && indices.size() < 2;
      keep([](std::string_view cell) { return !cell.empty(); });
      if (beside_index && (columns.empty() || columns[0] != 1)) columns = {1};
      if (columns.size() > 1)
        std::erase_if(columns, [&](std::size_t column) { return std::ranges::count(indices, column) > 0; });
      const std::size_t nearest = columns.empty() ? 0 : columns[0];
      if (columns.size() > 1) keep(is_integer);
      if (columns.size() == 1 && columns[0] != nearest) columns.clear();
    }
    if (columns.size() != 1) {
      fail(lines[0].number,
           "several columns could hold the terms; name the right one a(n) in a header, or use "
           "--file-format terms if every number is a term");
    }
    layout_.term_column = columns[0];
    if (width > 2 && options_->note)
      options_->note(fmt::format("{}: the terms are taken from column {}", *name_, columns[0] + 1));
  }

  const std::string* name_;
  const WordFileOptions* options_;
  TermLayout layout_;
  std::string_view entry_;  ///< The last line of an OEIS entry's terms.
};

}  // namespace

std::size_t comment_start(std::string_view line) {
  std::size_t hash = line.find('#');
  for (const std::string_view error : {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"}) {
    if (hash != std::string_view::npos && line.substr(hash).starts_with(error)) hash = std::string_view::npos;
  }
  std::size_t links = line.find("(list;");
  if (line.find_first_of("0123456789", links) != std::string_view::npos) links = std::string_view::npos;
  return line.starts_with("```") ? 0 : std::min({hash, line.find('%'), links});
}

TermLayout find_layout(std::string_view sample, const std::string& name, const WordFileOptions& options) {
  return LayoutFinder(name, options).find(sample);
}

}  // namespace morphic
