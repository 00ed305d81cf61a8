// A Status says how far a figure can be trusted. docs/methods.md has the argument behind each.
#pragma once

#include <string_view>

namespace morphic {

enum class Status {
  observed,    ///< It was found on a finite word or fitted to a prefix, and claims nothing beyond.
  identified,  ///< No result has this status. Before 1.2.0 fitted limits had it, and some were wrong.
  certified,   ///< It is exact for the infinite word: the prefix was shown to hold every factor involved.
  proved,      ///< It holds for the infinite word by its formula, an automaton proof or exact algebra.
};

constexpr std::string_view to_string(Status status) {
  switch (status) {
    case Status::identified: return "identified";
    case Status::certified: return "certified";
    case Status::proved: return "proved";
    case Status::observed: break;
  }
  return "observed";
}

}  // namespace morphic
