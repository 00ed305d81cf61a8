// These functions cut a line of a file of terms into fields or cells.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace morphic {

constexpr std::string_view term_separators = " \t\v\f,;|\"()[]{}\x1a";

/// Removes single quotes from a field, but not primes. `quoted` says whether a quote is open.
std::string_view without_quotes(std::string_view field, bool& quoted);

/// Gives `1` for `1.`, `1.0` or `1.0e+00`, as spreadsheets and NumPy save integers. Other text is unchanged,
/// and so is `1.000`, which may be a thousand.
std::string plain_number(std::string_view field);

/// The fields are the non-empty pieces between separators, as plain numbers.
std::vector<std::string> fields_of(std::string_view line);

/// The cells of a table's row are given as plain numbers. Empty ones keep their place.
std::vector<std::string> cells_of(std::string_view line);

}  // namespace morphic
