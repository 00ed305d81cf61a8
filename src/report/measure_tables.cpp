#include "report/measure_tables.hpp"

#include <map>

#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "plan/in_stages.hpp"

namespace morphic {
namespace {

constexpr auto big = Column::Kind::integer;
constexpr auto small = Column::Kind::number;

TableWriter open_complexity(const TableOutput& output) {
  return output.open({{"n", big},
                      {"complexity", big},
                      {"right_special", small},
                      {"left_special", small},
                      {"bispecial", small},
                      {"status"}});
}

void write_row(TableWriter& writer, const ComplexityRow& row) {
  writer.row({decimal(row.n), decimal(row.complexity), decimal(row.right_special), decimal(row.left_special),
              decimal(row.bispecial), text_of(row.status)});
}

std::string list_letters(const Alphabet& alphabet, const Word& letters) {
  std::string text;
  for (const Letter letter : letters) text.append(text.empty() ? "" : " ").append(alphabet.name(letter));
  return text;
}

/// A factor, or its two ends around `...` if it has more than 64 letters.
std::string abbreviate(const Text& text, const Integer& position, const Integer& length) {
  constexpr std::size_t end_size = 28;
  const Alphabet& alphabet = text.alphabet();
  if (length <= 64) return alphabet.spell(text.letters(position, saturate(length)));
  return alphabet.spell(text.letters(position, end_size)) + (alphabet.is_compact() ? "..." : " ... ") +
         alphabet.spell(text.letters(position + length - end_size, end_size));
}

}  // namespace

void write_complexity(const TableOutput& output, const ComplexityTable& table, const Integer& from,
                      const Budget& budget) {
  TableWriter writer = open_complexity(output);
  std::uint64_t count = 0;
  for (Integer n = from; n <= table.last(); ++n) {
    if (++count % 4096 == 0) budget.check("writing the table");
    write_row(writer, table.row(n));
  }
  writer.finish();
}

void write_complexity(const TableOutput& output, const std::vector<ComplexityRow>& rows) {
  TableWriter writer = open_complexity(output);
  for (const ComplexityRow& row : rows) write_row(writer, row);
  writer.finish();
}

void write_complexity_at(const TableOutput& output, const std::vector<Integer>& lengths,
                         const std::function<ComplexityTable(const Integer&)>& measure) {
  std::map<Integer, ComplexityRow> found;
  const auto write_found = [&] {
    std::vector<ComplexityRow> rows;
    for (const Integer& n : lengths) {
      if (found.contains(n)) rows.push_back(found[n]);
    }
    if (!rows.empty()) write_complexity(output, rows);
  };
  try {
    answer_in_stages(lengths, [&](const std::vector<Integer>& stage) {
      const ComplexityTable table = measure(stage.back());
      for (const Integer& n : stage) found[n] = table.row(n);
    });
  } catch (const LimitError&) {
    write_found();
    throw;
  }
  write_found();
}

void write_first_complexities(const TableOutput& output, const ComplexityTable& table, std::size_t last) {
  std::vector<ComplexityRow> rows;
  for (std::size_t n = 0; n <= last && n <= table.last(); ++n) rows.push_back(table.row(n));
  write_complexity(output, rows);
}

void write_pieces(const TableOutput& output, const ComplexityTable& table, const Integer& from) {
  TableWriter writer =
      output.open({{"from", big}, {"to", big}, {"complexity", big}, {"slope", small}, {"status"}});
  table.for_each_piece(from, table.last(), [&](const ComplexityPiece& piece) {
    writer.row({decimal(piece.from), decimal(piece.to), decimal(piece.complexity), decimal(piece.slope),
                text_of(piece.status)});
  });
  writer.finish();
}

void write_special(const TableOutput& output, const Subject& subject, const Integer& length,
                   const SpecialFactors& special, const Budget& budget) {
  Integer end = 0;
  for (const SpecialFactor& factor : special.factors) end = std::max(end, factor.position + length);
  const TextPtr text = subject.text(end, budget);
  TableWriter writer = output.open({{"length", big},
                                    {"position", big},
                                    {"left_extensions"},
                                    {"right_extensions"},
                                    {"factor"},
                                    {"status"}});
  for (const SpecialFactor& factor : special.factors) {
    budget.check("writing the table");
    writer.row({decimal(length), decimal(factor.position),
                list_letters(subject.alphabet(), factor.left_extensions),
                list_letters(subject.alphabet(), factor.right_extensions),
                abbreviate(*text, factor.position, length), text_of(special.status)});
  }
  writer.finish();
}

void write_periods(const TableOutput& output, const std::vector<Repetition>& rows) {
  TableWriter writer =
      output.open({{"period", big}, {"length", big}, {"exponent"}, {"position", big}, {"status"}});
  for (const Repetition& row : rows) {
    writer.row({decimal(row.period), row.length ? decimal(*row.length) : "inf",
                row.length ? to_string(Fraction{*row.length, row.period}) : "inf",
                row.position ? decimal(*row.position) : "", text_of(row.status)});
  }
  writer.finish();
}

void write_constants(const TableOutput& output, const ConstantRows& constants) {
  TableWriter writer = output.open({{"quantity"}, {"value"}, {"exact"}, {"minimal_polynomial"}, {"status"}});
  for (const ConstantRow& constant : constants) {
    writer.row({constant.quantity, constant.value, constant.exact, constant.minimal_polynomial,
                text_of(constant.status)});
  }
  writer.finish();
}

void write_checks(const TableOutput& output, const std::vector<Check>& checks) {
  TableWriter writer = output.open({{"claim"}, {"methods"}, {"range"}, {"result"}, {"detail"}});
  for (const Check& check : checks)
    writer.row(
        {check.claim, check.methods, check.range, std::string(to_string(check.verdict)), check.detail});
  writer.finish();
}

}  // namespace morphic
