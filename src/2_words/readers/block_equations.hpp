// This header parses the equations of blocks, as papers write them.
#pragma once

#include <optional>
#include <vector>

#include "core/source.hpp"

namespace morphic::blocks {

/// An item is a letter, or the block of a family at an index, to which n may be added.
struct Item {
  std::string name;
  std::string_view place;
  std::optional<std::int64_t> index{};  ///< A letter has none.
  bool adds_n = false;
};

/// Powers are written out in the product.
struct Equation {
  Item block;
  std::vector<Item> product{};
  std::optional<std::int64_t> least_n{};  ///< A clause such as "for n >= 2" gives this.
};

/// Throws InputError at the place of a mistake.
std::vector<Equation> read_equations(const Source& source);

}  // namespace morphic::blocks
