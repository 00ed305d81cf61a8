#include "walnut_scripts/matrix_files.hpp"

#include <array>

#include "core/format.hpp"

namespace morphic {
namespace {

/// A dialect has formats with named arguments, and the separators that join the entries.
struct Dialect {
  const char* ending;
  const char* remark;
  const char* opening;
  const char* row_vector;
  const char* matrix;
  const char* column_vector;
  const char* between_entries;
  const char* between_rows;
  const char* down_a_column;
  const char* closing = "";
};

// Mathematica reads _ as a pattern, so there the names get $ in its place as the file is loaded.
constexpr std::array<Dialect, 4> dialects{{
    {"mpl", "# {}\n", "with(ArrayTools):\n", "v := Vector[row]([{entries}]);\n",
     "{name} := Matrix([[{entries}]]);\n", "w := Vector[column]([{entries}]);\n", ",", "],\n[", ","},
    {"sage", "# {}\n", "", "v = matrix({ring}, 1, {size}, [{entries}])\n",
     "{name} = matrix({ring}, {size}, {size}, [[{entries}]])\n",
     "w = matrix({ring}, {size}, 1, [{entries}])\n", ",", "],[", ","},
    {"wl", "(* {} *)\n",
     "(* Each _ in a name becomes $. *)\nScan[ToExpression, StringSplit[StringReplace[\"\n",
     "v = {{{{{entries}}}}};\n", "{name} = {{{{{entries}}}}};\n", "w = {{{{{entries}}}}};\n", ",", "},{",
     "},{", "\", \"_\" -> \"$\"], \"\\n\"]];\n"},
    {"m", "% {}\n", "", "v = [{entries}];\n", "{name} = [{entries}];\n", "w = [{entries}];\n", " ", "; ",
     "; "},
}};

std::string entry_text(const Integer& numerator, const Integer& denominator) {
  return denominator == 1 ? decimal(numerator) : to_string(Fraction{numerator, denominator});
}

std::string vector_text(const LinearRepresentation::Vector& entries, const Integer& denominator,
                        const char* separator) {
  std::string text;
  for (const Integer& entry : entries)
    text.append(text.empty() ? "" : separator).append(entry_text(entry, denominator));
  return text;
}

std::string matrix_text(const LinearRepresentation::SparseMatrix& matrix, const Integer& denominator,
                        const Dialect& dialect) {
  std::string text;
  for (const auto& row : matrix) {
    auto next = row.begin();
    for (std::size_t column = 0; column < matrix.size(); ++column) {
      if (!text.empty()) text += column == 0 ? dialect.between_rows : dialect.between_entries;
      text += next != row.end() && next->first == column ? entry_text((next++)->second, denominator) : "0";
    }
  }
  return text;
}

}  // namespace

std::map<std::string, std::string> matrix_files(const LinearRepresentation& representation,
                                                const std::vector<std::string>& names,
                                                const std::vector<std::string>& remarks) {
  const char* ring =
      representation.initial_denominator * representation.denominator * representation.final_denominator == 1
          ? "ZZ"
          : "QQ";
  std::map<std::string, std::string> files;
  for (const Dialect& dialect : dialects) {
    std::string& text = files[dialect.ending];
    const auto define = [&](const char* format, const std::string& name, const std::string& entries) {
      text += fmt::format(fmt::runtime(format), fmt::arg("name", name), fmt::arg("entries", entries),
                          fmt::arg("ring", ring), fmt::arg("size", representation.initial.size()));
    };
    for (const std::string& remark : remarks) text += fmt::format(fmt::runtime(dialect.remark), remark);
    text += dialect.opening;
    define(dialect.row_vector, "v",
           vector_text(representation.initial, representation.initial_denominator, dialect.between_entries));
    for (std::size_t i = 0; i < names.size(); ++i)
      define(dialect.matrix, names[i],
             matrix_text(representation.matrices[i], representation.denominator, dialect));
    define(dialect.column_vector, "w",
           vector_text(representation.final, representation.final_denominator, dialect.down_a_column));
    text += dialect.closing;
  }
  return files;
}

}  // namespace morphic
