// What the measures with a row for each length share.
#pragma once

#include "commands/command.hpp"

namespace morphic {

/// --to, --from and --at.
Options length_options();

/// The first and the last length that --from and --to give. A finite word's last is its length by default.
std::pair<Integer, Integer> read_range(const Arguments& arguments, const Length& length);

/// That range, or one for each --at. Throws LimitError beyond ten million lengths.
std::vector<std::pair<Integer, Integer>> read_ranges(const Arguments& arguments, const Length& length);

/// A measure's figures at one length. An infinite one is unset.
struct LengthRow {
  Integer n;
  std::vector<std::optional<Integer>> figures;
  Status status;
};

using VisitRow = std::function<void(const LengthRow&)>;

/// A table of the columns `n`, these figures, and `status`.
struct LengthTable {
  std::vector<Column> figures;
  std::function<Provenance(const Request&, const Integer& from, const Integer& to, const VisitRow&)>
      measure{};
};

/// For the lengths that length_options() name.
Job prepare_by_length(const Arguments& arguments, const Length& length, LengthTable table);

/// Adds the rows to the report as NAME.csv, and the first of them to its page.
void report_by_length(Report& report, const std::string& name, const std::string& caption,
                      const std::vector<Column>& figures, std::vector<LengthRow> rows);

/// The first figure of the first rows, as far as it fits on a line.
Finding first_figures(std::string label, const std::vector<LengthRow>& rows);

/// The first figure of the rows against their positive lengths, on a logarithmic axis, with their lowest
/// status. Where they are many, a row is left out if one nearby has its height.
Series series_of(std::string_view label, const std::vector<LengthRow>& rows);

/// Every length up to 1000, and then some hundreds of pairs of neighbours, spread evenly on a logarithmic
/// axis.
std::vector<std::pair<Integer, Integer>> plotted_ranges(const Integer& last);

}  // namespace morphic
