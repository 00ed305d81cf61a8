#pragma once

// The columns of each measure. The commands and the experiments both write through these.

#include <string>
#include <vector>

#include "crosscheck/check.hpp"
#include "measure/constant_row.hpp"
#include "morphic/measure/complexity.hpp"
#include "morphic/measure/periods.hpp"
#include "morphic/measure/special.hpp"
#include "output/table.hpp"

namespace morphic {

inline std::string text_of(Status status) { return std::string(to_string(status)); }

/// The rows from `from` to the table's last.
void write_complexity(const TableOutput& output, const ComplexityTable& table, const Integer& from,
                      const Budget& budget);
void write_complexity(const TableOutput& output, const std::vector<ComplexityRow>& rows);
/// The rows of these lengths, from the tables that `measure` gives up to a length. After a LimitError the
/// rows that were found are still written.
void write_complexity_at(const TableOutput& output, const std::vector<Integer>& lengths,
                         const std::function<ComplexityTable(const Integer&)>& measure);
/// The rows from 0 to `last`, or to the table's last if that is less.
void write_first_complexities(const TableOutput& output, const ComplexityTable& table, std::size_t last);
void write_pieces(const TableOutput& output, const ComplexityTable& table, const Integer& from);
void write_special(const TableOutput& output, const Subject& subject, const Integer& length,
                   const SpecialFactors& special, const Budget& budget);
void write_periods(const TableOutput& output, const std::vector<Repetition>& rows);
void write_constants(const TableOutput& output, const ConstantRows& constants);
void write_checks(const TableOutput& output, const std::vector<Check>& checks);

}  // namespace morphic
