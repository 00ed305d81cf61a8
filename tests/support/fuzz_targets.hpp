#pragma once

#include <string>
#include <vector>

namespace morphic::test {

/// Gives the rest of the input to the reader that its first byte picks, under a small budget.
/// Returns whether the reader accepted it. Only the library's own errors are caught.
bool feed_reader(const std::string& input);

/// Valid inputs, one for each first byte that picks a reader.
const std::vector<std::string>& reader_seeds();

}  // namespace morphic::test
