// This header reads the lengths, and writes and plots the rows, of the measures with a row for each length.
#pragma once

#include "commands/command.hpp"

namespace morphic {

Options length_options();

/// The options --from and --to give a range. A finite word's ends at its length by default.
std::pair<Integer, Integer> read_range(const Arguments& arguments, const Length& length);

/// Each --at gives a range of one length instead. More than ten million lengths throw LimitError.
std::vector<std::pair<Integer, Integer>> read_ranges(const Arguments& arguments, const Length& length);

/// A row holds a measure's figures at one length. An infinite figure is unset.
struct LengthRow {
  Integer n;
  std::vector<std::optional<Integer>> figures;
  Status status;
};

using VisitRow = std::function<void(const LengthRow&)>;

/// The table has the column `n`, these figures, and `status`.
struct LengthTable {
  std::vector<Column> figures;
  std::function<Provenance(const Request&, const Integer& from, const Integer& to, const VisitRow&)>
      measure{};
};

Job prepare_by_length(const Arguments& arguments, const Length& length, LengthTable table);

/// This adds the rows to the report as NAME.csv, and the first of them to its page.
void report_by_length(Report& report, const std::string& name, const std::string& caption,
                      const std::vector<Column>& figures, std::vector<LengthRow> rows);

/// The finding lists the first figure of as many rows as fit on a line.
Finding first_figures(std::string label, const std::vector<LengthRow>& rows);

/// The series shows each row's first figure against its length, on a logarithmic axis, and has the rows'
/// lowest status. A row is left out if one nearby has its height.
Series series_of(std::string_view label, const std::vector<LengthRow>& rows);

/// A plot takes every length up to 1000, and then some hundreds of evenly spread pairs of neighbours.
std::vector<std::pair<Integer, Integer>> plotted_ranges(const Integer& last);

}  // namespace morphic
