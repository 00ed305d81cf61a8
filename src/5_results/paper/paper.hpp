// General code knows a paper on a word of the catalogue only as claims for `verify`, and a table.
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

struct Paper {
  using Files = std::map<std::string, std::string>;
  using Table = std::vector<std::vector<std::string>>;

  std::string name;  ///< Experiments ask for its table by this name.
  std::string word;
  /// `save`, if set, first gets a Walnut library of the proofs.
  std::function<std::vector<PaperClaim>(const std::function<void(const Files&)>& save, const Budget&)> prove;
  /// The table has the names of the columns, and then the rows up to an index.
  std::function<Table(std::size_t last, const Budget&)> table;
};

const std::vector<Paper>& papers();
/// The result is null if there is no paper on the word.
const Paper* paper_on(const MorphicWord& word);

}  // namespace morphic
