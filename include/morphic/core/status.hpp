#pragma once

#include <string_view>

namespace morphic {

/// How far a figure can be trusted.
enum class Status {
  observed,    ///< Found on a finite word, and no claim beyond it. A limit that is fitted to a prefix is
               ///< observed.
  identified,  ///< No result has this status. Releases before 1.2.0 gave it to fitted limits, and some were
               ///< wrong.
  certified,   ///< Exact for the infinite word: the prefix was shown to hold every factor involved.
  proved,      ///< Holds for the infinite word by its formula, an automaton proof or exact algebra.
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
