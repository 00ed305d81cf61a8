#pragma once

#include <map>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct PaperClaim {
  std::string claim;
  std::string methods;
  std::string range;
  bool holds;
  std::string detail;
};

/// A published paper on one word of the catalogue, whose results `verify` proves. General code knows no more
/// of it.
struct Paper {
  using Files = std::map<std::string, std::string>;
  using Table = std::vector<std::vector<std::string>>;

  std::string name;  ///< Of its table, in experiments.
  std::string word;
  /// `save`, if set, first gets a Walnut library of the proofs.
  std::function<std::vector<PaperClaim>(const std::function<void(const Files&)>& save, const Budget&)> prove;
  /// The names of the columns, and then the rows up to an index.
  std::function<Table(std::size_t last, const Budget&)> table;
};

const std::vector<Paper>& papers();
/// Null if there is none.
const Paper* paper_on(const MorphicWord& word);

}  // namespace morphic
